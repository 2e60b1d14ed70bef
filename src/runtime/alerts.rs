//! Sound, desktop notifications and keeping the computer awake. Each can block, so each has a
//! thread, and none depends on the window.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};

use super::audio;
use crate::engine::Sound;

/// A loudspeaker that is plugged in later is noticed within this.
const RECHECK_AUDIO: Duration = Duration::from_secs(60);

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub enum Audio {
    #[default]
    Unknown,
    Works,
    Missing(String),
}

pub(super) struct Alerts {
    sounds: Sender<Sound>,
    notifications: Sender<(String, String)>,
    keep_awake: Sender<bool>,
}

impl Alerts {
    pub fn start(audio: Arc<Mutex<Audio>>) -> std::io::Result<Self> {
        Ok(Self {
            sounds: worker("sound", move |sounds| play_sounds(&sounds, &audio))?,
            notifications: worker("notifications", |texts| texts.iter().for_each(notify))?,
            keep_awake: worker("keep awake", hold_awake)?,
        })
    }

    pub fn sound(&self, sound: Sound) {
        let _ = self.sounds.try_send(sound);
    }

    pub fn notify(&self, title: String, text: String) {
        let _ = self.notifications.try_send((title, text));
    }

    pub fn keep_awake(&self, awake: bool) {
        let _ = self.keep_awake.try_send(awake);
    }
}

fn worker<T: Send + 'static>(
    name: &str,
    work: impl FnOnce(Receiver<T>) + Send + 'static,
) -> std::io::Result<Sender<T>> {
    let (sender, receiver) = crossbeam_channel::bounded(16);
    std::thread::Builder::new().name(name.into()).spawn(move || work(receiver))?;
    Ok(sender)
}

fn play_sounds(sounds: &Receiver<Sound>, state: &Mutex<Audio>) {
    let mut result = audio::check();
    loop {
        *state.lock().unwrap_or_else(PoisonError::into_inner) =
            result.clone().map_or_else(Audio::Missing, |()| Audio::Works);
        result = match sounds.recv_timeout(RECHECK_AUDIO) {
            Ok(first) => audio::play(sounds.try_iter().fold(first, Sound::max)),
            Err(RecvTimeoutError::Timeout) => result.or_else(|_| audio::check()),
            Err(RecvTimeoutError::Disconnected) => return,
        };
    }
}

/// A desktop without notifications still has the sound and the alarm bar.
fn notify((title, text): (String, String)) {
    let mut notification = notify_rust::Notification::new();
    // Some desktops read the body as markup.
    notification
        .appname("fanetscope")
        .summary(&title)
        .body(&text.replace('&', "and").replace(['<', '>'], " "));
    #[cfg(all(unix, not(target_os = "macos")))]
    notification.urgency(notify_rust::Urgency::Critical);
    let _ = notification.show();
}

/// Where the system refuses, a sleep still shows as a receiver alarm.
fn hold_awake(wishes: Receiver<bool>) {
    let mut hold = None;
    for awake in wishes {
        let ask = || {
            keepawake::Builder::default()
                .idle(true)
                .sleep(true)
                .app_name("fanetscope")
                .reason("Listening for pilots")
                .create()
                .ok()
        };
        hold = if awake { hold.or_else(ask) } else { None };
    }
}
