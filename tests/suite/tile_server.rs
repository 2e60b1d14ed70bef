//! A loopback tile server that can misbehave.

use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use fanetscope::tiles::{Library, Network, Patience};
use tiny_http::{Header, Response, Server};

#[derive(Clone)]
pub enum Behaviour {
    /// A terrain tile of this height, which also serves as a picture.
    Tile(u8),
    /// A picture with something on it up to this zoom, and a blank one beyond.
    PictureUpTo(u8),
    /// OpenStreetMap's refusal.
    Blocked,
    Status(u16),
    LoginPage,
    Silent,
    /// One file, by range requests.
    Archive(Vec<u8>),
}

pub struct TileServer {
    server: Arc<Server>,
    behaviour: Arc<Mutex<Behaviour>>,
    /// Path and user agent of each request.
    pub requests: Arc<Mutex<Vec<(String, String)>>>,
}

impl TileServer {
    pub fn start(behaviour: Behaviour) -> Self {
        let server = Arc::new(Server::http("127.0.0.1:0").unwrap());
        let this = Self {
            server: server.clone(),
            behaviour: Arc::new(Mutex::new(behaviour)),
            requests: Arc::default(),
        };
        let (behaviour, requests) = (this.behaviour.clone(), this.requests.clone());
        std::thread::spawn(move || {
            let mut unanswered = Vec::new();
            for request in server.incoming_requests() {
                let header = |name| {
                    request
                        .headers()
                        .iter()
                        .find(|header| header.field.equiv(name))
                        .map(|header| header.value.to_string())
                };
                requests
                    .lock()
                    .unwrap()
                    .push((request.url().into(), header("User-Agent").unwrap_or_default()));
                let zoom = request.url().split('/').nth(1).and_then(|zoom| zoom.parse::<u8>().ok());
                let behaviour = behaviour.lock().unwrap().clone();
                let (status, body) = match &behaviour {
                    Behaviour::PictureUpTo(finest) if zoom <= Some(*finest) => (200, picture_png(1)),
                    Behaviour::PictureUpTo(_) => (200, terrarium_png(0)),
                    Behaviour::Blocked => (200, picture_png(2)),
                    Behaviour::Tile(height_m) => (200, terrarium_png(*height_m)),
                    Behaviour::Status(status) => (*status, b"no".to_vec()),
                    Behaviour::LoginPage => (200, b"<html>Accept our terms</html>".to_vec()),
                    Behaviour::Archive(bytes) => {
                        let range = header("Range").unwrap();
                        let (first, last) = range.trim_start_matches("bytes=").split_once('-').unwrap();
                        (206, bytes[first.parse::<usize>().unwrap()..=last.parse().unwrap()].to_vec())
                    }
                    Behaviour::Silent => {
                        unanswered.push(request);
                        continue;
                    }
                };
                let mut response = Response::from_data(body).with_status_code(status);
                if matches!(behaviour, Behaviour::Blocked) {
                    response.add_header(Header::from_bytes("x-blocked", "Access denied").unwrap());
                }
                // The client may have given up.
                let _ = request.respond(response);
            }
        });
        this
    }

    pub fn behave(&self, behaviour: Behaviour) {
        *self.behaviour.lock().unwrap() = behaviour;
    }

    pub fn url(&self, path: &str) -> String {
        format!("http://{}/{path}", self.server.server_addr())
    }

    pub fn template(&self) -> String {
        self.url("{z}/{x}/{y}.png")
    }

    pub fn request_count(&self) -> usize {
        self.requests.lock().unwrap().len()
    }
}

impl Drop for TileServer {
    fn drop(&mut self) {
        self.server.unblock();
    }
}

pub fn terrarium_png(height_m: u8) -> Vec<u8> {
    png_of(&[128, height_m, 0].repeat(16))
}

pub fn picture_png(step: u8) -> Vec<u8> {
    png_of(&(0..48).map(|index| index * step).collect::<Vec<_>>())
}

/// A PMTiles archive in which every tile up to zoom 15 is this one.
pub fn archive_of(tile: &[u8]) -> Vec<u8> {
    let directory = [1, 0, 0xFF, 0xFF, 0xFF, 0xFF, 0x07, u8::try_from(tile.len()).unwrap(), 1];
    assert!(tile.len() < 0x80, "its length is written as one byte");
    let mut header = [b"PMTiles\x03".as_slice(), &[0; 119]].concat();
    (header[8], header[16], header[56], header[64], header[101]) = (127, 9, 136, directory[7], 15);
    [&header, directory.as_slice(), tile].concat()
}

fn png_of(pixels: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, 4, 4);
    encoder.set_color(png::ColorType::Rgb);
    encoder.write_header().unwrap().write_image_data(pixels).unwrap();
    bytes
}

/// Only ever give it sources on loopback.
pub fn impatient_library(data_dir: &std::path::Path) -> Library {
    Library::new(
        data_dir,
        Network::Online(Patience { timeout: Duration::from_secs(2), first_pause: Duration::from_millis(1) }),
    )
}

/// Polls background work until it gives something.
pub fn eventually<T>(mut look: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(found) = look() {
            return found;
        }
        assert!(start.elapsed() < Duration::from_secs(60), "it never happened");
        std::thread::sleep(Duration::from_millis(5));
    }
}
