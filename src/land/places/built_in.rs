//! The towns and villages of the built-in overview, from GeoNames.

use std::sync::{Once, OnceLock};

use super::Place;
use crate::formats::table::simplified;
use crate::geo::LatLon;
use crate::land::packed::{take_count, take_step, unpack};
use crate::tiles::{Area, Loading};

const STEPS_PER_DEGREE: f64 = 1000.0;
const STEPS_PER_BAND: i32 = 250;

pub struct Entry {
    lat: i32,
    lon: i32,
    name_start: u32,
    pub size: u8,
}

impl Entry {
    pub fn position(&self) -> LatLon {
        LatLon::new(f64::from(self.lat) / STEPS_PER_DEGREE, f64::from(self.lon) / STEPS_PER_DEGREE)
    }

    fn order(&self) -> (i32, i32) {
        (self.lat.div_euclid(STEPS_PER_BAND), self.lon)
    }
}

#[derive(Default)]
pub struct BuiltIn {
    entries: Vec<Entry>,
    /// One a line.
    names: String,
    /// The names as they are searched, each after a space and on a line of its own, and where each line starts.
    plain_names: OnceLock<(String, Vec<u32>)>,
}

impl BuiltIn {
    /// The first call unpacks them, in the background unless it may wait.
    pub fn get(loading: Loading) -> Option<&'static Self> {
        static UNPACKED: OnceLock<BuiltIn> = OnceLock::new();
        static STARTED: Once = Once::new();
        let unpacked = || {
            let file = include_bytes!("../../../assets/overview/places.bin");
            UNPACKED.get_or_init(|| Self::read(file).unwrap_or_default())
        };
        if loading == Loading::Wait {
            return Some(unpacked());
        }
        STARTED.call_once(|| super::in_background(move || _ = unpacked().plain_names()));
        UNPACKED.get()
    }

    fn read(file: &[u8]) -> Option<Self> {
        let content = unpack(file, b"FSPL")?;
        let bytes = &mut content.as_slice();
        let count = take_count(bytes)?;
        let mut column = || {
            let mut value = 0;
            (0..count).map(|_| take_step(bytes, &mut value)).collect::<Option<Vec<i32>>>()
        };
        let (lats, lons) = (column()?, column()?);
        let (sizes, names) = bytes.split_at_checked(count)?;
        let (names, mut entries, mut name_start) =
            (str::from_utf8(names).ok()?, Vec::with_capacity(count), 0);
        for (index, name) in names.split('\n').take(count).enumerate() {
            entries.push(Entry { lat: lats[index], lon: lons[index], name_start, size: sizes[index] });
            name_start += name.len() as u32 + 1;
        }
        Some(Self { entries, names: names.to_owned(), plain_names: OnceLock::new() })
    }

    pub fn place(&self, entry: &Entry) -> Place {
        let name = self.names[entry.name_start as usize..].lines().next().unwrap_or_default();
        Place { name: name.to_owned(), position: entry.position(), size: entry.size }
    }

    /// The area may reach beyond 180° on either side.
    pub fn within(&self, area: Area) -> impl Iterator<Item = &Entry> {
        let steps = |degrees: f64| (degrees * STEPS_PER_DEGREE).round() as i32;
        let (south, north) = (steps(area.south.max(-90.0)), steps(area.north.min(90.0)));
        let width_deg = (area.east - area.west).clamp(0.0, 359.999);
        let runs =
            (south.div_euclid(STEPS_PER_BAND)..=north.div_euclid(STEPS_PER_BAND)).flat_map(move |band| {
                [-360.0, 0.0, 360.0].map(|turn| {
                    let (west, east) = (steps(area.west + turn), steps(area.west + turn + width_deg));
                    let rest =
                        &self.entries[self.entries.partition_point(|entry| entry.order() < (band, west))..];
                    &rest[..rest.partition_point(|entry| entry.order() <= (band, east))]
                })
            });
        runs.flatten().filter(move |entry| (south..=north).contains(&entry.lat))
    }

    /// Those whose plain name holds `wanted`, each with that name.
    pub fn holding<'a>(
        &'a self,
        wanted: &'a str,
        loading: Loading,
    ) -> impl Iterator<Item = (&'a Entry, &'a str)> {
        let ready = if loading == Loading::Wait { Some(self.plain_names()) } else { self.plain_names.get() };
        ready.into_iter().flat_map(move |(text, starts)| {
            text.match_indices(wanted).filter_map(move |(at, _)| {
                let index = starts.partition_point(|start| *start as usize <= at).checked_sub(1)?;
                Some((self.entries.get(index)?, text[starts[index] as usize..].lines().next()?))
            })
        })
    }

    fn plain_names(&self) -> &(String, Vec<u32>) {
        self.plain_names.get_or_init(|| {
            let (mut text, mut starts) = (String::new(), Vec::new());
            for name in self.names.lines() {
                starts.push(text.len() as u32);
                text.push_str(&plain(name));
                text.push('\n');
            }
            (text, starts)
        })
    }
}

/// Without case, accents or marks, and with a space before each word.
pub fn plain(name: &str) -> String {
    // Most names are one word of plain letters, and there are very many.
    let is_simple = name.bytes().all(|byte| byte.is_ascii_alphabetic());
    format!(" {}", if is_simple { name.to_ascii_lowercase() } else { simplified(name) })
}
