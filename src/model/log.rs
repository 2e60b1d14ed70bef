//! A list in time order that is cheap to clone and to search by time.

use std::sync::Arc;

use super::Time;

pub trait Timed {
    fn time(&self) -> Time;
}

impl Timed for Time {
    fn time(&self) -> Time {
        *self
    }
}

impl<T> Timed for (Time, T) {
    fn time(&self) -> Time {
        self.0
    }
}

/// Sealed, shared chunks plus a short tail: a clone copies one pointer and the tail.
#[derive(Debug, Clone, PartialEq)]
pub struct Log<T> {
    sealed: Option<Arc<Vec<Arc<[T]>>>>,
    tail: Vec<T>,
}

impl<T> Default for Log<T> {
    fn default() -> Self {
        Self { sealed: None, tail: Vec::new() }
    }
}

impl<T: Timed> Log<T> {
    pub const CHUNK: usize = 64;

    /// Entries must come in time order.
    pub fn push(&mut self, entry: T) {
        // Most logs of most stations only ever hold one entry.
        if self.is_empty() {
            self.tail.reserve_exact(1);
        }
        self.tail.push(entry);
        if self.tail.len() == Self::CHUNK {
            Arc::make_mut(self.sealed.get_or_insert_default()).push(self.tail.drain(..).collect());
        }
    }

    /// The full chunks, which never change.
    pub fn sealed(&self) -> &[Arc<[T]>] {
        self.sealed.as_deref().map_or(&[], Vec::as_slice)
    }

    pub fn len(&self) -> usize {
        self.sealed().len() * Self::CHUNK + self.tail.len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        match self.sealed().get(index / Self::CHUNK) {
            Some(chunk) => chunk.get(index % Self::CHUNK),
            None => self.tail.get(index - self.sealed().len() * Self::CHUNK),
        }
    }

    pub fn last(&self) -> Option<&T> {
        self.tail.last().or_else(|| self.sealed().last()?.last())
    }

    /// How many entries there are up to and including this time.
    pub fn count_until(&self, at: Time) -> usize {
        if self.last().is_none_or(|last| last.time() <= at) {
            return self.len();
        }
        let whole = self.sealed().partition_point(|chunk| chunk.last().is_some_and(|last| last.time() <= at));
        let next = self.sealed().get(whole).map_or(&self.tail[..], |chunk| chunk);
        whole * Self::CHUNK + next.partition_point(|entry| entry.time() <= at)
    }

    /// The newest entry up to and including this time.
    pub fn at(&self, at: Time) -> Option<&T> {
        self.get(self.count_until(at).checked_sub(1)?)
    }

    pub fn range(&self, indexes: std::ops::Range<usize>) -> impl DoubleEndedIterator<Item = &T> + Clone {
        indexes.filter_map(|index| self.get(index))
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &T> + Clone {
        self.range(0..self.len())
    }

    pub fn until(&self, at: Time) -> impl DoubleEndedIterator<Item = &T> + Clone {
        self.range(0..self.count_until(at))
    }

    /// Later than `after`, up to and including `until`.
    pub fn between(&self, after: Time, until: Time) -> impl DoubleEndedIterator<Item = &T> + Clone {
        self.range(self.count_until(after)..self.count_until(until))
    }

    /// Forgets the entries from this time on.
    pub fn truncate(&mut self, from: Time)
    where
        T: Clone,
    {
        let keep = if from == Time::DAWN { 0 } else { self.count_until(from.plus_ms(-1)) };
        if let Some(chunk) = self.sealed().get(keep / Self::CHUNK) {
            self.tail = chunk.to_vec();
            self.sealed = Some(Arc::new(self.sealed()[..keep / Self::CHUNK].to_vec()));
        }
        self.tail.truncate(keep % Self::CHUNK);
    }

    /// Forgets the oldest chunks until about `keep` entries are left. Indexes shift.
    pub fn keep_newest(&mut self, keep: usize) {
        let excess = self.sealed().len().saturating_sub(keep.div_ceil(Self::CHUNK));
        if let Some(sealed) = self.sealed.as_mut().filter(|_| excess > 0) {
            Arc::make_mut(sealed).drain(..excess);
        }
    }
}

impl<T> Log<(Time, T)> {
    pub fn value_at(&self, at: Time) -> Option<&T> {
        self.at(at).map(|(_, value)| value)
    }
}

impl<T: PartialEq> Log<(Time, T)> {
    /// Adds the value unless it is the current one.
    pub fn set(&mut self, time: Time, value: T) {
        if self.last().is_none_or(|(_, current)| *current != value) {
            self.push((time, value));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn searches_agree_with_a_plain_list_across_chunks() {
        let times: Vec<Time> = (0..200).map(|index| Time(index / 3 * 10)).collect();
        let mut log = Log::default();
        for (count, time) in times.iter().enumerate() {
            log.push(*time);
            for at in [-1, 0, 205, 210, 215, 420, 430, 9999].map(Time) {
                let expected: Vec<_> = times[..=count].iter().filter(|time| **time <= at).collect();
                assert_eq!(log.until(at).collect::<Vec<_>>(), expected);
                assert_eq!(log.at(at), expected.last().copied());
            }
        }
    }
}
