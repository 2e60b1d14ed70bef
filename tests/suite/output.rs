//! `listen` with a full disk, a closed pipe or a stalled reader behind its output.

use std::fs::File;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use crate::running::{CALL, name_line};
use crate::support::{json, program, run_in, stderr};

struct Station {
    child: Child,
    radio: TcpStream,
}

impl Station {
    fn start(data_dir: &Path, flags: &[&str], out: impl Into<Stdio>, err: impl Into<Stdio>) -> Self {
        let server = TcpListener::bind("127.0.0.1:0").unwrap();
        let mut command = program(data_dir);
        command
            .args(["listen", "--silent", "--source", &format!("tcp:{}", server.local_addr().unwrap())])
            .args(flags);
        Self { child: command.stdout(out).stderr(err).spawn().unwrap(), radio: server.accept().unwrap().0 }
    }

    fn hear(&mut self, lines: &str) {
        self.radio.write_all(lines.as_bytes()).unwrap();
    }

    fn terminate(&mut self) {
        let kill = format!("kill -TERM {}", self.child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        self.await_success();
    }

    fn await_success(&mut self) {
        eventually("the end", || self.child.try_wait().unwrap().is_some());
        assert!(self.child.wait().unwrap().success());
    }
}

impl Drop for Station {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// The limit only keeps a failure from hanging.
fn eventually(what: &str, mut has_come: impl FnMut() -> bool) {
    let mut pauses = std::iter::repeat_with(|| std::thread::sleep(Duration::from_millis(50))).take(1200);
    assert!(pauses.any(|()| has_come()), "{what} never came");
}

fn await_frames(data_dir: &Path, count: usize) {
    eventually("the last frame", || {
        let output = run_in(data_dir, &["report", "--json"], "");
        output.status.success() && json(&output)["frames"] == count
    });
}

fn full_disk() -> File {
    File::options().write(true).open("/dev/full").unwrap()
}

fn closed_pipe() -> std::io::PipeWriter {
    std::io::pipe().unwrap().1
}

/// Hears a frame, waits for the complaint, and hears a call. Gives all that was said after the complaint.
fn go_on_after(complaint: &str, flags: &[&str], out: impl Into<Stdio>) -> String {
    let data = tempfile::tempdir().unwrap();
    let mut station = Station::start(data.path(), flags, out, Stdio::piped());
    let mut said = BufReader::new(station.child.stderr.take().unwrap()).lines().map(Result::unwrap);
    station.hear(&name_line(1, "First"));
    assert!(said.any(|line| line.contains(complaint)));
    station.hear(CALL);
    await_frames(data.path(), 2);
    station.terminate();
    said.collect()
}

#[test]
fn a_full_disk_behind_standard_output_is_told_once_and_stops_nothing() {
    let said = go_on_after("Standard output cannot be written", &[], full_disk());
    assert!(said.contains("ALARM Distress call") && !said.contains("Standard output"), "{said}");
}

#[test]
fn a_closed_pipe_does_not_end_a_daily_station() {
    let said = go_on_after("Standard output cannot be written", &["--daily"], closed_pipe());
    assert!(said.contains("ALARM Distress call") && !said.contains("Standard output"), "{said}");
}

#[test]
fn a_full_disk_behind_both_outputs_stops_nothing() {
    let data = tempfile::tempdir().unwrap();
    let mut station = Station::start(data.path(), &[], full_disk(), full_disk());
    for count in 1..=2 {
        station.hear(&name_line(count, "Heard"));
        await_frames(data.path(), count);
    }
    station.terminate();
}

#[test]
fn a_closed_pipe_ends_a_station_with_a_word() {
    let (data, mut said) = (tempfile::tempdir().unwrap(), String::new());
    let mut station = Station::start(data.path(), &[], closed_pipe(), Stdio::piped());
    station.hear(CALL);
    station.await_success();
    station.child.stderr.take().unwrap().read_to_string(&mut said).unwrap();
    assert!(said.contains("Standard output was closed"), "{said}");
}

#[test]
fn a_replay_whose_frames_could_not_be_printed_fails() {
    let data = tempfile::tempdir().unwrap();
    let capture = data.path().join("day.cap");
    std::fs::write(&capture, format!("2026-07-04T10:00:00Z {CALL}")).unwrap();
    let source = format!("replay:{}", capture.display());
    let output = program(data.path())
        .args(["listen", "--silent", "--source", &source])
        .stdout(full_disk())
        .output()
        .unwrap();
    assert!(
        output.status.code() == Some(1) && stderr(&output).contains("not every frame"),
        "{}",
        stderr(&output)
    );
}

#[test]
fn sigterm_ends_a_station_whose_outputs_share_a_stalled_pipe() {
    let (data, (unread, pipe)) = (tempfile::tempdir().unwrap(), std::io::pipe().unwrap());
    let mut station = Station::start(data.path(), &[], pipe.try_clone().unwrap(), pipe.try_clone().unwrap());
    // Single bytes fill the pipe to the brim, where the station's long lines would leave room for an alarm.
    let filler = std::thread::spawn(move || while (&pipe).write_all(b".").is_ok() {});
    station.hear(&(1..=1000).map(|id| name_line(id, "Filler")).collect::<String>());
    await_frames(data.path(), 1000);
    station.hear(CALL);
    await_frames(data.path(), 1001);
    station.terminate();
    drop(unread);
    filler.join().unwrap();
}
