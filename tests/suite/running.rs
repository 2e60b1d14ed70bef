//! The real program as a child, and lines for its radio.

use std::io::{BufRead, BufReader, Lines, Write};
use std::net::{TcpListener, TcpStream};
use std::path::Path;
use std::process::{Child, ChildStderr, ChildStdout, Command as Process, Stdio};
use std::time::Duration;

use serde_json::Value;

use crate::support::program;

/// A distress call from 12:0001.
pub const CALL: &str = "#FNF 12,1,1,0,7,7,F46B4158B005E1\n";

/// A child that does not outlive its test.
pub struct Running {
    pub child: Child,
    pub out: Lines<BufReader<ChildStdout>>,
    err: Lines<BufReader<ChildStderr>>,
}

impl Running {
    pub fn spawn(command: &mut Process) -> Self {
        let mut child =
            command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let (out, err) = (
            BufReader::new(child.stdout.take().unwrap()).lines(),
            BufReader::new(child.stderr.take().unwrap()).lines(),
        );
        Self { child, out, err }
    }

    pub fn listen(data_dir: &Path, sources: &[&str]) -> Self {
        Self::spawn(
            program(data_dir)
                .args(["listen", "--silent", "--region", "EU868"])
                .args(sources.iter().flat_map(|source| ["--source", source])),
        )
    }

    /// With the radio's end of the connection.
    pub fn on_tcp(data_dir: &Path) -> (Self, TcpStream) {
        let server = TcpListener::bind("127.0.0.1:0").unwrap();
        let station = Self::listen(data_dir, &[&format!("tcp:{}", server.local_addr().unwrap())]);
        (station, server.accept().unwrap().0)
    }

    pub fn line(&mut self) -> String {
        self.out.next().unwrap().unwrap()
    }

    pub fn frame(&mut self) -> Value {
        serde_json::from_str(&self.line()).unwrap()
    }

    /// Gives the line that has these words.
    pub fn await_note(&mut self, words: &str) -> String {
        let line = self.err.by_ref().map(Result::unwrap).find(|line| line.contains(words));
        line.unwrap_or_else(|| panic!("it ended without saying {words:?}"))
    }

    /// SIGKILL, and then every whole line that it had printed.
    pub fn kill(mut self) -> Vec<String> {
        self.child.kill().unwrap();
        self.out.by_ref().map_while(Result::ok).collect()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

pub fn name_line(id: usize, name: &str) -> String {
    format!("#FNF 11,{id:X},1,0,2,{:X},{}\n", name.len(), fanetscope::fanet::hex::encode(name.as_bytes()))
}

/// Serves numbered names as fast as a station takes them, about 5,000 a second.
pub fn flood(round: usize) -> String {
    let server = TcpListener::bind("127.0.0.1:0").unwrap();
    let source = format!("tcp:{}", server.local_addr().unwrap());
    std::thread::spawn(move || {
        let mut tcp = server.accept()?.0;
        (0..2000).try_for_each(|burst| {
            std::thread::sleep(Duration::from_millis(2));
            (0..10).try_for_each(|index| {
                tcp.write_all(name_line(1 + index, &format!("{round}-{burst}-{index}")).as_bytes())
            })
        })
    });
    source
}
