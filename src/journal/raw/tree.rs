//! The b-tree of a table `WITHOUT ROWID`, whose inner pages hold rows too.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::collections::HashSet;

use super::values::declared_length;
use super::{Pages, take_varint, u16_at, u32_at};

const INNER: u8 = 0x02;
const LEAF: u8 = 0x0A;
/// SQLite's own limit.
const MAX_DEPTH: usize = 20;

/// The tree cannot be followed, or a visitor has met a row that it does not trust.
#[derive(Debug, PartialEq, Eq)]
pub struct Broken;

struct Node<'a> {
    /// Each with the page that holds the rows before it.
    cells: Vec<(Option<u32>, Cell<'a>)>,
    last_child: Option<u32>,
}

struct Cell<'a> {
    local: &'a [u8],
    payload_length: usize,
    first_overflow: Option<u32>,
    size: usize,
}

impl<'a> Cell<'a> {
    #[inline]
    fn parse(bytes: &'a [u8], page_size: usize) -> Option<Self> {
        let mut rest = bytes;
        let payload_length = take_varint(&mut rest)?;
        let [least, most] = [32, 64].map(|share| (page_size - 12) * share / 255 - 23);
        let (local, first_overflow) = if payload_length <= most {
            (rest.split_off(..payload_length)?, None)
        } else {
            let filling = least + (payload_length - least) % (page_size - 4);
            let local = rest.split_off(..if filling <= most { filling } else { least })?;
            (local, Some(u32_at(rest.split_off(..4)?, 0)?))
        };
        Some(Self { local, payload_length, first_overflow, size: bytes.len() - rest.len() })
    }
}

impl<'a> Node<'a> {
    /// `None` unless every byte of the page is accounted for.
    fn parse(page: &'a [u8], page_size: usize) -> Option<Self> {
        let (last_child, pointers) = match *page.first().filter(|_| page.len() == page_size)? {
            INNER => (Some(u32_at(page, 8)?), 12),
            LEAF => (None, 8),
            _ => return None,
        };
        let count = u16_at(page, 3)?;
        let (mut cells, mut cell_bytes) = (Vec::with_capacity(count), 0);
        for index in 0..count {
            let mut bytes = page.get(u16_at(page, pointers + 2 * index)?..)?;
            let child = if last_child.is_some() { Some(u32_at(bytes.split_off(..4)?, 0)?) } else { None };
            let cell = Cell::parse(bytes, page_size)?;
            cell_bytes += cell.size + child.map_or(0, |_| 4);
            cells.push((child, cell));
        }
        (room_in_use(page, 0, pointers)? == cell_bytes).then_some(Self { cells, last_child })
    }
}

/// How many bytes the cells must take, going by the page's header and its list of free blocks.
pub(super) fn room_in_use(page: &[u8], header: usize, pointers: usize) -> Option<usize> {
    let count = u16_at(page, header + 3)?;
    let content = u16_at(page, header + 5).map(|start| if start == 0 { 65536 } else { start })?;
    let is_in_content = |index| u16_at(page, pointers + 2 * index) >= Some(content);
    if pointers + 2 * count > content || !(0..count).all(is_in_content) {
        return None;
    }
    let (mut unused, mut free) = (content + usize::from(*page.get(header + 7)?), u16_at(page, header + 1)?);
    while free != 0 {
        unused += u16_at(page, free + 2).filter(|_| free >= content)?;
        free = u16_at(page, free).filter(|next| *next == 0 || *next > free)?;
    }
    page.len().checked_sub(unused)
}

impl Pages {
    /// Visits each row in the order of the keys. One whose overflow pages are gone comes empty.
    pub fn walk(&self, root: u32, mut visit: impl FnMut(&[u8]) -> Result<(), Broken>) -> Result<(), Broken> {
        self.walk_from(root, 0, &mut HashSet::new(), &mut visit)
    }

    fn walk_from(
        &self,
        number: u32,
        depth: usize,
        seen: &mut HashSet<u32>,
        visit: &mut impl FnMut(&[u8]) -> Result<(), Broken>,
    ) -> Result<(), Broken> {
        let page = self.get(number);
        let node = Node::parse(&page, self.size)
            .filter(|_| depth < MAX_DEPTH && seen.insert(number))
            .ok_or(Broken)?;
        for (child, cell) in &node.cells {
            if let Some(child) = child {
                self.walk_from(*child, depth + 1, seen, visit)?;
            }
            visit(&self.payload(cell).unwrap_or_default())?;
        }
        node.last_child.map_or(Ok(()), |child| self.walk_from(child, depth + 1, seen, visit))
    }

    /// The rows that `place` finds equal. It says whether a row lies before or after those.
    pub fn seek(&self, root: u32, place: impl Fn(&[u8]) -> Option<Ordering>) -> Result<Vec<Vec<u8>>, Broken> {
        let (mut found, mut to_search, mut seen) = (Vec::new(), vec![root], HashSet::new());
        while let Some(number) = to_search.pop() {
            let page = self.get(number);
            let node = Node::parse(&page, self.size).filter(|_| seen.insert(number)).ok_or(Broken)?;
            let mut is_broken = false;
            let mut index = node.cells.partition_point(|(_, cell)| {
                let order = self.payload(cell).and_then(|payload| place(&payload));
                is_broken |= order.is_none();
                order == Some(Ordering::Less)
            });
            if is_broken {
                return Err(Broken);
            }
            loop {
                let Some((child, cell)) = node.cells.get(index) else {
                    to_search.extend(node.last_child);
                    break;
                };
                to_search.extend(child);
                let payload = self.payload(cell).ok_or(Broken)?;
                if place(&payload).ok_or(Broken)?.is_ne() {
                    break;
                }
                found.push(payload.into_owned());
                index += 1;
            }
        }
        Ok(found)
    }

    /// Gives, page by page, whatever may be a row, with no help from the tree. The flag is true where the
    /// page itself listed them; a damaged one is searched byte by byte, and that finds stale scraps too.
    pub fn scan(&self, mut visit: impl FnMut(&[Cow<[u8]>], bool)) {
        for page in self.every_page() {
            let node = Node::parse(&page, self.size);
            let payloads: Vec<_> = match &node {
                Some(node) => node.cells.iter().filter_map(|(_, cell)| self.payload(cell)).collect(),
                None => (0..page.len())
                    .filter_map(|offset| Cell::parse(&page[offset..], self.size))
                    .filter(|cell| declared_length(cell.local) == Some(cell.payload_length))
                    .filter_map(|cell| self.payload(&cell))
                    .collect(),
            };
            visit(&payloads, node.is_some());
        }
    }

    #[inline]
    fn payload<'a>(&self, cell: &Cell<'a>) -> Option<Cow<'a, [u8]>> {
        match cell.first_overflow {
            None => Some(cell.local.into()),
            Some(first) => self.gather(cell, first).map(Cow::Owned),
        }
    }

    fn gather(&self, cell: &Cell, mut next: u32) -> Option<Vec<u8>> {
        if cell.payload_length / self.size > self.stored_count() {
            return None;
        }
        let mut payload = cell.local.to_vec();
        while payload.len() < cell.payload_length {
            let page = self.get(next);
            next = u32_at(&page, 0)?;
            payload.extend(page[4..].get(..(cell.payload_length - payload.len()).min(self.size - 4))?);
        }
        Some(payload)
    }
}
