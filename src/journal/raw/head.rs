//! The first page: the file's header and its list of tables.

use super::tree::room_in_use;
use super::{Pages, Value, Values, take_varint, u16_at, u32_at};

pub const MAGIC: &[u8; 16] = b"SQLite format 3\0";
const HEADER: usize = 100;
const POINTERS: usize = HEADER + 8;
const TABLE_LEAF: u8 = 0x0D;

#[derive(Default)]
pub struct Head {
    pub application_id: i32,
    pub user_version: i32,
    /// The header agrees with the file, and with how days are written.
    pub is_sound: bool,
    /// A database in which nothing was ever created.
    pub is_blank: bool,
    tables: Vec<Table>,
}

struct Table {
    definition: String,
    root: u32,
}

impl Head {
    pub fn of(pages: &Pages) -> Self {
        Self::parse(&pages.get(1), pages).unwrap_or_default()
    }

    fn parse(page: &[u8], pages: &Pages) -> Option<Self> {
        let field = |offset| u32_at(page, offset);
        let count = u16_at(page, HEADER + 3)?;
        let entries: Vec<_> =
            (0..count).map_while(|index| entry(page.get(u16_at(page, POINTERS + 2 * index)?..)?)).collect();
        let is_intact = pages.is_sound()
            && page.starts_with(MAGIC)
            && u16_at(page, 16)? == pages.size % 65535
            && matches!(page[18..24], [1, 1, 0, 64, 32, 32] | [2, 2, 0, 64, 32, 32])
            && field(28)? == pages.count()
            && page[HEADER] == TABLE_LEAF
            && entries.len() == count
            && room_in_use(page, HEADER, POINTERS) == Some(entries.iter().map(|(_, size)| size).sum());
        let free_list_agrees = (field(32)? == 0) == (field(36)? == 0);
        let (schema_format, auto_vacuum, encoding) = (field(44)?, field(52)? | field(64)?, field(56)?);
        Some(Self {
            application_id: field(68)?.cast_signed(),
            user_version: field(60)?.cast_signed(),
            is_sound: is_intact && free_list_agrees && (schema_format, auto_vacuum, encoding) == (4, 0, 1),
            is_blank: is_intact && count == 0 && pages.count() == 1,
            tables: entries.into_iter().filter_map(|(payload, _)| table(payload)).collect(),
        })
    }

    /// The root page of the table that this statement created.
    pub fn root(&self, definition: &str) -> Option<u32> {
        let is_it = |table: &&Table| {
            table.definition.split_ascii_whitespace().eq(definition.split_ascii_whitespace())
        };
        self.tables.iter().find(is_it).map(|table| table.root)
    }
}

/// The payload of the cell that starts here, and the cell's size.
fn entry(cell: &[u8]) -> Option<(&[u8], usize)> {
    let mut rest = cell;
    let (length, _row_id) = (take_varint(&mut rest)?, take_varint(&mut rest)?);
    Some((rest.split_off(..length)?, cell.len() - rest.len()))
}

fn table(payload: &[u8]) -> Option<Table> {
    use Value::{Integer, Text};
    match *Values::parse(payload)?.columns() {
        [Text("table"), Text(name), Text(same), Integer(root), Text(definition)] if name == same => {
            Some(Table { definition: definition.to_owned(), root: root.try_into().ok()? })
        }
        _ => None,
    }
}
