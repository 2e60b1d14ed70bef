//! One thread for each source.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use crossbeam_channel::Sender;

use super::Message;
use crate::engine::{Input, SourceId};
use crate::fanet::Region;
use crate::link::port::{Clock, Health, SourceCommand, SourceEvent, SourcePort, SourceStatus};
use crate::model::Time;

const RESTART_AFTER: Duration = Duration::from_secs(1);
/// A source can be stuck in a connect; it must not hold up the exit.
const STOP_WITHIN: Duration = Duration::from_millis(500);
/// A source that is this far ahead of the engine waits for it. No radio is that fast.
const MAX_WAITING_MESSAGES: usize = 50_000;

pub(super) struct SourceThreads {
    running: BTreeMap<SourceId, (Sender<SourceCommand>, JoinHandle<()>)>,
    inbox: Sender<Message>,
    clock: Clock,
    /// Lines keep the times that their replay gives them.
    on_replay_time: bool,
}

impl SourceThreads {
    pub fn new(inbox: Sender<Message>, clock: Clock, on_replay_time: bool) -> Self {
        Self { running: BTreeMap::new(), inbox, clock, on_replay_time }
    }

    pub fn start(
        &mut self,
        id: SourceId,
        region: Option<Region>,
        body: impl FnMut(&mut SourcePort) + Send + 'static,
    ) {
        let (sender, commands) = crossbeam_channel::unbounded();
        let (inbox, clock, on_replay_time) = (self.inbox.clone(), self.clock.clone(), self.on_replay_time);
        let sink = Box::new(move |time: Time, event: SourceEvent| {
            let time = match event {
                SourceEvent::Line { .. } if on_replay_time => time,
                _ if on_replay_time => Time::default(),
                _ => clock(),
            };
            if inbox.len() > MAX_WAITING_MESSAGES {
                std::thread::sleep(Duration::from_millis(1));
            }
            let _ = inbox.send(Message::Input(time, Input::Source(id, event)));
        });
        let port = SourcePort { clock: self.clock.clone(), region, commands, sink };
        match std::thread::Builder::new().name(format!("source {id}")).spawn(move || supervise(port, body)) {
            Ok(thread) => _ = self.running.insert(id, (sender, thread)),
            Err(error) => {
                _ = self.inbox.send(Message::Input(
                    Time::default(),
                    Input::Source(id, down(format!("It cannot be started: {error}"))),
                ))
            }
        }
    }

    pub fn send(&mut self, id: SourceId, command: SourceCommand) {
        self.running.retain(|_, (_, thread)| !thread.is_finished());
        if let Some((sender, _)) = self.running.get(&id) {
            let _ = sender.send(command);
        }
    }

    pub fn stop_all(&mut self) {
        let threads: Vec<JoinHandle<()>> =
            std::mem::take(&mut self.running).into_values().map(|(_, thread)| thread).collect();
        let started = Instant::now();
        while threads.iter().any(|thread| !thread.is_finished()) && started.elapsed() < STOP_WITHIN {
            std::thread::sleep(Duration::from_millis(5));
        }
    }
}

/// A fault in one driver must not take the station down, nor go unseen.
fn supervise(mut port: SourcePort, mut body: impl FnMut(&mut SourcePort)) {
    while let Err(panic) = catch_unwind(AssertUnwindSafe(|| body(&mut port))) {
        let text =
            panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        port.emit(down(format!(
            "The radio's driver failed ({}) and is starting again",
            text.unwrap_or("no reason given")
        )));
        if !port.pause(RESTART_AFTER) {
            return;
        }
    }
}

fn down(reason: String) -> SourceEvent {
    SourceEvent::Status(SourceStatus::new(Health::Down(reason)))
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;

    #[test]
    fn a_source_that_panics_is_shown_and_restarted() {
        let (inbox, messages) = crossbeam_channel::unbounded();
        let (mut threads, mut runs) = (SourceThreads::new(inbox, Arc::new(Time::default), false), 0);
        threads.start(0, None, move |port| {
            runs += 1;
            assert!(runs > 1, "first run");
            port.emit(SourceEvent::Status(SourceStatus::new(Health::Listening)));
        });
        let healths = [(); 2].map(|()| match messages.recv_timeout(Duration::from_secs(30)) {
            Ok(Message::Input(_, Input::Source(0, SourceEvent::Status(status)))) => status.health,
            _ => panic!("no status"),
        });
        assert!(matches!(&healths[0], Health::Down(reason) if reason.contains("first run")));
        assert_eq!(healths[1], Health::Listening);
    }
}
