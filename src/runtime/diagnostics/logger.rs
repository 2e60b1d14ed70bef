//! The log: two small files in the data directory.

use std::collections::HashMap;
use std::fs::File;
use std::io::Write;
use std::panic::PanicHookInfo;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use log::{Level, LevelFilter, Log, Metadata, Record};

use super::scrub::{self, scrub};
use crate::link::spec::ReceiverSpec;
use crate::runtime::wall_time;

/// The older, and the one that is written.
const FILES: [&str; 2] = ["fanetscope.old.log", "fanetscope.log"];
const MAX_FILE_BYTES: u64 = 256 * 1024;
const MAX_MESSAGE_CHARS: usize = 2000;
/// A warning on every frame must not push out everything else.
const MAX_LINES_PER_PLACE: u32 = 30;
const PLACES_REST_AFTER: Duration = Duration::from_secs(600);
/// Their panics say what a driver lacks, and know nothing of pilots.
const GRAPHICS_CRATES: [&str; 4] = ["wgpu", "egui-wgpu", "naga", "winit"];

/// Takes this program's notes, its libraries' warnings and all panics. Only the first call counts.
pub fn install_logger(data_dir: &Path, command: &str) {
    let logger: &'static Logger = Box::leak(Box::new(Logger::new(data_dir)));
    if log::set_logger(logger).is_ok() {
        log::set_max_level(LevelFilter::Info);
        let _ = std::fs::create_dir_all(data_dir);
        let print = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            logger.log_panic(panic);
            print(panic);
        }));
        logger.append(&format!("START fanetscope {}, {command}", env!("CARGO_PKG_VERSION")));
    }
}

/// A radio's state as the user is told it. A replay's would quote its file.
pub fn log_receiver(spec: &ReceiverSpec, words: &str) {
    let words = match spec {
        ReceiverSpec::Replay { .. } => return,
        ReceiverSpec::Tcp(address) | ReceiverSpec::Udp(address) => {
            let host = address.rsplit_once(':').map_or(address.as_str(), |(host, _)| host);
            scrub::without_words(words, [address.clone(), host.to_owned()].into_iter())
        }
        _ => words.to_owned(),
    };
    log::info!("{}: {words}", scrub::source(spec));
}

pub fn read(data_dir: &Path) -> String {
    let bytes = FILES.map(|name| std::fs::read(data_dir.join(name)).unwrap_or_default());
    String::from_utf8_lossy(&bytes.concat()).into_owned()
}

struct Logger {
    data_dir: PathBuf,
    /// For each place in the code: since when its lines are counted, and how many there were.
    places: Mutex<HashMap<String, (Instant, u32)>>,
    writing: Mutex<()>,
}

impl Logger {
    fn new(data_dir: &Path) -> Self {
        Self { data_dir: data_dir.to_owned(), places: Mutex::default(), writing: Mutex::default() }
    }

    /// A message that was put together at run time can quote anything, and its place says enough.
    fn log_panic(&self, panic: &PanicHookInfo) {
        let (file, line) =
            panic.location().map_or((String::new(), 0), |at| (within_crate(at.file()), at.line()));
        let is_harmless =
            panic.payload().is::<&str>() || GRAPHICS_CRATES.iter().any(|name| file.starts_with(name));
        let message = panic.payload_as_str().filter(|_| is_harmless).unwrap_or("its message is left out");
        let heading = format!(
            "PANIC at {file}:{line} in thread {}",
            std::thread::current().name().unwrap_or("unnamed")
        );
        self.write(format!("{file}:{line}"), &heading, &message);
    }

    fn write(&self, place: String, heading: &str, message: &dyn std::fmt::Display) {
        let remark = match self.count(place) {
            ..MAX_LINES_PER_PLACE => "",
            MAX_LINES_PER_PLACE => " (more like this are left out for some minutes)",
            _ => return,
        };
        let message: String = message.to_string().chars().take(MAX_MESSAGE_CHARS).collect();
        self.append(&format!("{heading}: {}{remark}", scrub(&message)));
    }

    fn count(&self, place: String) -> u32 {
        let mut places = self.places.lock().unwrap_or_else(PoisonError::into_inner);
        places.retain(|_, (since, _)| since.elapsed() < PLACES_REST_AFTER);
        let (_, count) = places.entry(place).or_insert((Instant::now(), 0));
        *count = count.saturating_add(1);
        *count
    }

    /// The file is opened for each line, since it may have gone, or another process may have renamed it.
    fn append(&self, line: &str) {
        let line = format!("{} {line}\n", wall_time().with_millis());
        let [older, current] = FILES.map(|name| self.data_dir.join(name));
        let _writing = self.writing.lock().unwrap_or_else(PoisonError::into_inner);
        let is_full = current.metadata().is_ok_and(|file| file.len() + line.len() as u64 > MAX_FILE_BYTES);
        if !is_full || std::fs::rename(&current, older).is_ok() {
            let _ = File::options()
                .create(true)
                .append(true)
                .open(current)
                .and_then(|mut file| file.write_all(line.as_bytes()));
        }
    }
}

impl Log for Logger {
    fn enabled(&self, metadata: &Metadata) -> bool {
        let is_own = metadata.target().starts_with(env!("CARGO_CRATE_NAME"));
        metadata.level() <= if is_own { Level::Info } else { Level::Warn }
    }

    fn log(&self, record: &Record) {
        if self.enabled(record.metadata()) {
            let place = format!("{}:{}", record.target(), record.line().unwrap_or(0));
            self.write(place, &format!("{} {}", record.level(), record.target()), record.args());
        }
    }

    fn flush(&self) {}
}

/// A library's path begins in the home folder of whoever built the program.
fn within_crate(file: &str) -> String {
    let parts: Vec<&str> = file.split(['/', '\\']).collect();
    let start = parts.iter().rposition(|part| *part == "src").unwrap_or(parts.len());
    parts[start.saturating_sub(1)..].join("/")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn warn(logger: &Logger, line: u32, text: &str) {
        logger.log(
            &Record::builder()
                .level(Level::Warn)
                .target("wgpu")
                .line(Some(line))
                .args(format_args!("{text}"))
                .build(),
        );
    }

    #[test]
    fn the_log_stays_small_and_keeps_the_newest_lines() {
        let data = tempfile::tempdir().unwrap();
        let logger = Logger::new(data.path());
        (0..2000).for_each(|number| logger.append(&format!("{number} {}", "x".repeat(1000))));
        let log = read(data.path());
        assert!((MAX_FILE_BYTES..=2 * MAX_FILE_BYTES).contains(&(log.len() as u64)), "{}", log.len());
        assert!(log.lines().last().unwrap().contains(" 1999 "));
    }

    #[test]
    fn one_place_cannot_flood_the_log() {
        let data = tempfile::tempdir().unwrap();
        let logger = Logger::new(data.path());
        (0..1000).for_each(|_| warn(&logger, 1, "again\nand again"));
        warn(&logger, 2, "something else");
        let log = read(data.path());
        assert!(log.lines().count() == MAX_LINES_PER_PLACE as usize + 1 && log.ends_with("something else\n"));
    }

    #[test]
    fn a_panics_place_lacks_the_builders_home() {
        assert_eq!(
            within_crate("/home/u/.cargo/registry/src/x/wgpu-30.0.0/src/a/b.rs"),
            "wgpu-30.0.0/src/a/b.rs"
        );
        assert_eq!(within_crate(r"src\engine\mod.rs"), "src/engine/mod.rs");
    }
}
