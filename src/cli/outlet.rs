//! Standard output or error behind a thread, so that a stalled reader or a full disk holds up nothing.

use std::io::{self, ErrorKind, Write};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use crossbeam_channel::Sender;

const RETRY_AFTER: Duration = Duration::from_millis(250);

/// Told once for each change.
pub enum Change<'a> {
    Failed(&'a io::Error),
    Recovered,
    /// So many lines found no room to wait in.
    Skipped(usize),
}

#[derive(Clone)]
pub struct Outlet {
    lines: Sender<Vec<u8>>,
    state: Arc<State>,
    max_waiting_bytes: usize,
}

#[derive(Default)]
struct State {
    waiting_bytes: AtomicUsize,
    skipped_lines: AtomicUsize,
    failure: Mutex<Option<ErrorKind>>,
}

impl Outlet {
    pub fn start(
        mut sink: impl Write + Send + 'static,
        max_waiting_bytes: usize,
        tell: impl Fn(Change) + Send + 'static,
    ) -> io::Result<Self> {
        let (lines, queue) = crossbeam_channel::unbounded::<Vec<u8>>();
        let state = Arc::<State>::default();
        let shared = state.clone();
        std::thread::Builder::new().name("outlet".into()).spawn(move || {
            for lines in &queue {
                shared.deliver(&lines, &mut sink, &tell);
                if queue.is_empty()
                    && let skipped @ 1.. = shared.skipped_lines.swap(0, Ordering::Relaxed)
                {
                    tell(Change::Skipped(skipped));
                }
                shared.waiting_bytes.fetch_sub(lines.len(), Ordering::SeqCst);
            }
        })?;
        Ok(Self { lines, state, max_waiting_bytes })
    }

    /// Takes whole lines, and never waits.
    pub fn send(&self, lines: Vec<u8>) {
        if self.state.waiting_bytes.load(Ordering::SeqCst) >= self.max_waiting_bytes {
            let count = lines.iter().filter(|byte| **byte == b'\n').count();
            self.state.skipped_lines.fetch_add(count, Ordering::Relaxed);
        } else if !lines.is_empty() {
            self.state.waiting_bytes.fetch_add(lines.len(), Ordering::SeqCst);
            let _ = self.lines.send(lines);
        }
    }

    /// Why the last write failed, if it did.
    pub fn failure(&self) -> Option<ErrorKind> {
        *self.state.failure.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Nothing waits, or waiting is of no use.
    pub fn has_settled(&self) -> bool {
        self.state.waiting_bytes.load(Ordering::SeqCst) == 0 || self.failure().is_some()
    }
}

impl State {
    /// Goes on where a full disk has cut a line, so that every line comes whole. A closed pipe gets none.
    fn deliver(&self, mut rest: &[u8], sink: &mut impl Write, tell: &impl Fn(Change)) {
        loop {
            let result = write_out(&mut rest, sink);
            // A pipe that does not block says this while its reader is slow.
            if !result.as_ref().is_err_and(|error| error.kind() == ErrorKind::WouldBlock) {
                self.note(&result, tell);
            }
            match result {
                Err(error) if error.kind() != ErrorKind::BrokenPipe => std::thread::sleep(RETRY_AFTER),
                _ => return,
            }
        }
    }

    fn note(&self, result: &io::Result<()>, tell: &impl Fn(Change)) {
        let mut failure = self.failure.lock().unwrap_or_else(PoisonError::into_inner);
        let now = result.as_ref().err().map(io::Error::kind);
        if std::mem::replace(&mut *failure, now) != now {
            tell(result.as_ref().map_or_else(Change::Failed, |()| Change::Recovered));
        }
    }
}

fn write_out(rest: &mut &[u8], sink: &mut impl Write) -> io::Result<()> {
    while !rest.is_empty() {
        match sink.write(rest) {
            Ok(0) => return Err(ErrorKind::WriteZero.into()),
            Ok(count) => *rest = &rest[count..],
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    sink.flush()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What was written, and how much fits.
    #[derive(Clone, Default)]
    struct Disk(Arc<Mutex<(Vec<u8>, usize)>>);

    impl Write for Disk {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            let (written, size) = &mut *self.0.lock().unwrap();
            let count = bytes.len().min(*size - written.len());
            written.extend(&bytes[..count]);
            if count > 0 { Ok(count) } else { Err(ErrorKind::StorageFull.into()) }
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    #[test]
    fn a_full_disk_is_told_once_and_whole_lines_follow_when_there_is_room() {
        let (disk, (told, changes)) = (Disk::default(), crossbeam_channel::unbounded());
        disk.0.lock().unwrap().1 = 3;
        let tell = move |change: Change| {
            let _ = told.send(match change {
                Change::Failed(_) => "failed".to_owned(),
                Change::Recovered => "recovered".to_owned(),
                Change::Skipped(lines) => format!("skipped {lines}"),
            });
        };
        let outlet = Outlet::start(disk.clone(), 10, tell).unwrap();
        ["first\n", "second\n", "third\nfourth\n"].into_iter().for_each(|lines| outlet.send(lines.into()));
        assert_eq!(changes.recv().unwrap(), "failed");
        std::thread::sleep(2 * RETRY_AFTER);
        disk.0.lock().unwrap().1 = 100;
        drop(outlet);
        assert_eq!(changes.iter().collect::<Vec<_>>(), ["recovered", "skipped 2"]);
        assert_eq!(disk.0.lock().unwrap().0, b"first\nsecond\n");
    }
}
