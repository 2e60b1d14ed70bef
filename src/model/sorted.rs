//! An ordered list that takes an entry anywhere, and is cheap to clone.

use std::sync::Arc;

use super::{Time, Timed};

const CHUNK: usize = 64;

/// Shared chunks plus a short tail. Unlike a [`super::Log`], it has no indexes.
///
/// A place in it is named by `is_before`, which must hold for the entries before that place and
/// for no others.
#[derive(Debug, Clone)]
pub struct Sorted<T> {
    sealed: Option<Arc<Vec<Arc<[T]>>>>,
    tail: Vec<T>,
}

impl<T> Default for Sorted<T> {
    fn default() -> Self {
        Self { sealed: None, tail: Vec::new() }
    }
}

impl<T> Sorted<T> {
    fn sealed(&self) -> &[Arc<[T]>] {
        self.sealed.as_deref().map_or(&[], Vec::as_slice)
    }

    fn chunk(&self, index: usize) -> &[T] {
        self.sealed().get(index).map_or(&self.tail, |chunk| chunk)
    }

    /// The chunk, and the place in it.
    fn find(&self, is_before: impl Fn(&T) -> bool) -> (usize, usize) {
        let index = self.sealed().partition_point(|chunk| chunk.last().is_some_and(&is_before));
        (index, self.chunk(index).partition_point(is_before))
    }

    fn slice(&self, from: (usize, usize), to: (usize, usize)) -> impl DoubleEndedIterator<Item = &T> + Clone {
        (from.0..=to.0).flat_map(move |index| {
            let chunk = self.chunk(index);
            let start = if index == from.0 { from.1 } else { 0 };
            chunk.get(start..if index == to.0 { to.1 } else { chunk.len() }).unwrap_or_default()
        })
    }

    pub fn len(&self) -> usize {
        self.sealed().iter().map(|chunk| chunk.len()).sum::<usize>() + self.tail.len()
    }

    pub fn is_empty(&self) -> bool {
        self.last().is_none()
    }

    pub fn last(&self) -> Option<&T> {
        self.tail.last().or_else(|| self.sealed().last()?.last())
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &T> + Clone {
        self.slice((0, 0), (self.sealed().len(), self.tail.len()))
    }

    pub fn before(&self, is_before: impl Fn(&T) -> bool) -> impl DoubleEndedIterator<Item = &T> + Clone {
        self.slice((0, 0), self.find(is_before))
    }

    pub fn after(&self, is_before: impl Fn(&T) -> bool) -> impl DoubleEndedIterator<Item = &T> + Clone {
        self.slice(self.find(is_before), (self.sealed().len(), self.tail.len()))
    }

    pub fn count_before(&self, is_before: impl Fn(&T) -> bool) -> usize {
        let (index, place) = self.find(is_before);
        self.sealed()[..index].iter().map(|chunk| chunk.len()).sum::<usize>() + place
    }

    /// The entry must belong at the end.
    pub fn push(&mut self, entry: T) {
        // Most lists of made-up devices only ever hold one entry.
        if self.tail.capacity() == 0 {
            self.tail.reserve_exact(1);
        }
        self.tail.push(entry);
        self.seal_full_tail();
    }

    fn seal_full_tail(&mut self) {
        if self.tail.len() >= CHUNK {
            Arc::make_mut(self.sealed.get_or_insert_default()).push(self.tail.drain(..).collect());
        }
    }

    /// Forgets the oldest chunks until about `keep` entries are left.
    pub fn keep_newest(&mut self, keep: usize) {
        let excess = self.sealed().len().saturating_sub(keep.div_ceil(CHUNK));
        if let Some(sealed) = self.sealed.as_mut().filter(|_| excess > 0) {
            Arc::make_mut(sealed).drain(..excess);
        }
    }
}

impl<T: Clone> Sorted<T> {
    pub fn insert(&mut self, entry: T, is_before: impl Fn(&T) -> bool) {
        if self.last().is_none_or(&is_before) {
            return self.push(entry);
        }
        let (index, place) = self.find(is_before);
        let Some(sealed) = self.sealed.as_mut().filter(|sealed| index < sealed.len()).map(Arc::make_mut)
        else {
            self.tail.insert(place, entry);
            return self.seal_full_tail();
        };
        let (earlier, later) = sealed[index].split_at(place);
        let grown: Arc<[T]> = earlier.iter().cloned().chain([entry]).chain(later.iter().cloned()).collect();
        if grown.len() < 2 * CHUNK {
            sealed[index] = grown;
        } else {
            sealed.splice(index..=index, grown.chunks(CHUNK).map(Arc::from));
        }
    }

    /// Removes the entries from a place on that are `unwanted`.
    pub fn remove_after(&mut self, is_before: impl Fn(&T) -> bool, unwanted: impl Fn(&T) -> bool) {
        let is_doomed = |entry: &T| unwanted(entry) && !is_before(entry);
        let (first, _) = self.find(&is_before);
        self.tail.retain(|entry| !is_doomed(entry));
        for index in (first..self.sealed().len()).rev() {
            if let Some(sealed) = self.sealed.as_mut().filter(|sealed| sealed[index].iter().any(is_doomed)) {
                let left: Arc<[T]> =
                    sealed[index].iter().filter(|entry| !is_doomed(entry)).cloned().collect();
                Arc::make_mut(sealed).splice(index..=index, Some(left).filter(|left| !left.is_empty()));
            }
        }
    }
}

impl<T> FromIterator<T> for Sorted<T> {
    /// The entries must come in order.
    fn from_iter<I: IntoIterator<Item = T>>(entries: I) -> Self {
        let mut list = Self::default();
        entries.into_iter().for_each(|entry| list.push(entry));
        list
    }
}

impl<T: Timed> Sorted<T> {
    pub fn until(&self, at: Time) -> impl DoubleEndedIterator<Item = &T> + Clone {
        self.before(move |entry| entry.time() <= at)
    }

    pub fn count_until(&self, at: Time) -> usize {
        self.count_before(|entry| entry.time() <= at)
    }

    /// Later than `after`, up to and including `until`.
    pub fn between(&self, after: Time, until: Time) -> impl DoubleEndedIterator<Item = &T> + Clone {
        self.slice(self.find(|entry| entry.time() <= after), self.find(|entry| entry.time() <= until))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_a_plain_list_and_a_clone_keeps_its_content() {
        let (mut list, mut plain, mut random) = (Sorted::default(), Vec::new(), fastrand::Rng::with_seed(3));
        for step in 0..1500 {
            let (time, before) = (Time(random.i64(0..400)), (list.clone(), plain.clone()));
            if step % 200 == 199 {
                list.remove_after(|entry| *entry < time, |entry: &Time| entry.0 % 5 > 0);
                plain.retain(|entry: &Time| *entry < time || entry.0 % 5 == 0);
            } else {
                list.insert(time, |entry| *entry <= time);
                plain.insert(plain.partition_point(|entry| *entry <= time), time);
            }
            assert!(list.iter().eq(&plain) && before.0.iter().eq(&before.1));
            let within = plain.iter().filter(|entry| **entry > time && entry.0 <= 300);
            assert!(list.between(time, Time(300)).rev().eq(within.rev()));
            assert_eq!(list.count_until(time), plain.partition_point(|entry| *entry <= time));
        }
    }
}
