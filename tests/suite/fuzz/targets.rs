//! Each parser, followed by what the program does with its result, and samples to start from.

use std::collections::BTreeMap;
use std::io::Cursor;

use fanetscope::fanet::{Frame, Payload, Region, hex};
use fanetscope::field::Day;
use fanetscope::field::race::Course;
use fanetscope::formats::capture::CaptureReader;
use fanetscope::formats::{
    frame_from_json, frame_json, igc, igc_frames, openair, recognise, roster, tasks, waypoints,
};
use fanetscope::geo::spelling::parse_position;
use fanetscope::geo::{Ground, LatLon};
use fanetscope::link::recording;
use fanetscope::link::session::Session;
use fanetscope::model::{Time, Units};
use fanetscope::runtime::Settings;
use fanetscope::runtime::demo::as_event;
use fanetscope::sim;
use fanetscope::tiles::{Library, Loading, Network, Source, Terrain, TerrainChoice, TileKey, content};

use crate::support::shared;

/// The warnings, or the error.
type Outcome = Result<Vec<String>, String>;

pub struct Target {
    pub name: &'static str,
    pub run: fn(&[u8]) -> Outcome,
    pub samples: fn() -> Vec<Vec<u8>>,
    /// Folders of the reference data with further samples.
    pub folders: &'static [&'static str],
}

pub static TARGETS: [Target; 13] = [
    Target {
        name: "frame",
        run: frame,
        samples: || frames().map(|frame| frame.encode().unwrap()).collect(),
        folders: &[],
    },
    Target { name: "json", run: json, samples: || frames().map(json_of).collect(), folders: &[] },
    Target { name: "lines", run: lines, samples: || texts(&LINES), folders: &["cases", "protocol/vectors"] },
    Target { name: "position", run: position, samples: || texts(&POSITIONS), folders: &[] },
    Target { name: "task", run: task, samples: || texts(&[XCTSK, CUP, FSDB]), folders: &["files/tasks"] },
    Target {
        name: "waypoints",
        run: waypoint_list,
        samples: || texts(&[CUP, GPX, XCTSK]),
        folders: &["files/waypoints"],
    },
    Target {
        name: "roster",
        run: pilot_list,
        samples: || texts(&[ROSTER, FSDB]),
        folders: &["files/rosters"],
    },
    Target { name: "igc", run: track, samples: || texts(&[IGC]), folders: &["files/igc"] },
    Target { name: "airspace", run: airspace, samples: || texts(&[OPENAIR]), folders: &["files/airspace"] },
    Target { name: "map", run: map, samples: || vec![small_map()], folders: &[] },
    Target { name: "mbtiles", run: map, samples: || vec![small_mbtiles()], folders: &[] },
    Target {
        name: "hgt",
        run: heights,
        samples: || texts(&["N45E006.hgt\n\0a\0b\0c\0d", "s01w180.HGT\n012345678901234567"]),
        folders: &[],
    },
    Target {
        name: "settings",
        run: settings,
        samples: || texts(&[include_str!("../../fixtures/settings-format-1.json")]),
        folders: &[],
    },
];

const LINES: [&str; 4] = [
    "2026-07-04T10:00:00.120Z #FNF 20,C9E,1,0,1,B,601A43330F06B91100008C\n2026-07-04 10:00:05 47112B1AFF2142C1D405E1\n",
    "#FNR MSG,1,initialized\n#DGV 1.06\n#FNA 11,003F\n#DGR OK\n#FNR OK\n#FNZ 6,EU868\n#FNR ACK,11,1A2B\n#FNF 11,1FE3,0,0,3,4,00596573,11,42,1\n",
    "$PSRFI,1562151723,41112b1aff2142c1d405589a4574c000,-97\n$FNNGB,11,1A2B,Pilot 017,1,46.50000,8.20000,1840,1.2,34.5,270*00\n",
    "$GPGGA,100000.00,4630.000,N,00812.000,E,1,08,1.0,900.0,M,48.0,M,,*00\n$GPRMC,100000.00,A,4630.000,N,00812.000,E,0.0,0.0,040726,,,A*00\n\
     $PFLAA,0,500,-328,40,3,04C002!FAN_04C002,10,,9,1.5,7*00\n",
];
const POSITIONS: [&str; 10] = [
    "45.81400, 6.20800",
    "N 45°48.510' E 6°14.772'",
    "45°48'30.6\"N 6°14'46.3\"E",
    "17 landed at -33,9 18,4",
    "32T 282412 5075639",
    "32TKR8241275639",
    "geo:45.8,6.2;u=35",
    "https://maps.example/place/x/@45.8,6.2,15z/data=!3d45.81!4d6.21?q=45.8%2C6.2",
    "https://maps.example/?mlat=45.8&mlon=6.2#map=15/45.8/6.2",
    "8FQ8R622+22",
];
const XCTSK: &str = r#"{"taskType":"CLASSIC","version":1,"earthModel":"WGS84","turnpoints":[
{"type":"TAKEOFF","radius":400,"waypoint":{"name":"A","lat":45.8,"lon":6.2,"altSmoothed":1200}},
{"type":"SSS","radius":2000,"waypoint":{"name":"B","lat":45.9,"lon":6.2,"altSmoothed":900}},
{"type":"ESS","radius":1000,"waypoint":{"name":"C","lat":45.7,"lon":6.1,"altSmoothed":500}},
{"radius":200,"waypoint":{"name":"C","lat":45.7,"lon":6.1,"altSmoothed":500}}],
"sss":{"type":"RACE","direction":"EXIT","timeGates":["11:00:00Z"]},"goal":{"type":"LINE","deadline":"17:00:00Z"}}"#;
const CUP: &str = "name,code,country,lat,lon,elev,style\n\"A\",A,FR,4548.000N,00612.000E,1200.0m,1\n\"B\",B,FR,4554.000N,00612.000E,3000ft,1\n\
    -----Related Tasks-----\n\"Task\",\"A\",\"A\",\"B\",\"A\",\"A\"\nOptions,NoStart=11:00:00\nObsZone=0,Style=2,R1=400m,A1=180\nObsZone=2,R1=1.5km,Line=1\n";
const GPX: &str =
    r#"<?xml version="1.0"?><gpx><wpt lat="45.8" lon="6.2"><ele>1200</ele><name>A</name></wpt></gpx>"#;
const FSDB: &str = r#"<Fs><FsCompetition utc_offset="2"><FsParticipants><FsParticipant id="17" name="Pilot 017" glider="Wing">
<FsCustomAttributes><FsCustomAttribute name="FANET" value="111A2B"/></FsCustomAttributes></FsParticipant></FsParticipants>
<FsTasks><FsTask id="1" name="Task 1"><FsTaskDefinition ss="1" es="2" goal="LINE">
<FsTurnpoint id="A" lat="45.8" lon="6.2" altitude="1200" radius="400" open="2026-07-04T12:00:00+02:00" close="2026-07-04T19:00:00+02:00"/>
<FsTurnpoint id="B" lat="45.9" lon="6.2" altitude="500" radius="400" open="2026-07-04T12:00:00+02:00" close="2026-07-04T19:00:00+02:00"/>
<FsStartGate open="2026-07-04T13:00:00+02:00"/></FsTaskDefinition>
<FsTaskState task_state="STOPPED" stop_time="2026-07-04T15:00:00+02:00" score_back_time="5"/></FsTask></FsTasks></FsCompetition></Fs>"#;
const ROSTER: &str = "Open 2026\nNumber;Name;FANET;Phone;Glider\n17;Pilot 017;11:1A2B;+00 123;Wing\n18;\"Pilot; 018\";1.11E+05, 200c9e;;\n";
const IGC: &str = "AXXX001\nHFDTE040726\nHFPLTPILOTINCHARGE:Pilot 017\nI023636LAD3737LOD\n\
    B2359504548000N00612000EA012000125012\nB2359594548100N00612100EA012100126034\nB0000094548200S00612200WV-001200000\n";
const OPENAIR: &str = "AC D\nAY CTR\nAN Zone\nAL 1500ft AGL\nAH FL 95\nAA 2026-07-04T10:00Z/2026-07-04T12:00Z\nDP 45:48:00 N 006:12:00 E\n\
    V X=45:50.5 N 006:12.0 E\nV D=-\nDB 45:52:00 N 006:12:00 E, 45:50:30 N 006:14:00 E\nDA 2,10,200\n* note\n\
    AC R\nAN Circle\nAL GND\nAH 2500m AMSL\nV X=45:40:00 N 006:00:00 E\nDC 1.5\n";

fn texts(samples: &[&str]) -> Vec<Vec<u8>> {
    samples.iter().map(|sample| sample.as_bytes().to_vec()).collect()
}

/// One of each type and length from a simulated day, and what such a day lacks.
fn frames() -> impl Iterator<Item = Frame> {
    let day =
        sim::day::Day::new(sim::day::Options { pilots: 10, minutes: 2, ..sim::day::Options::default() });
    let distinct: BTreeMap<_, _> =
        day.map(|(_, frame)| ((frame.kind, frame.payload.len(), frame.payload[0] & 15), frame)).collect();
    let rare = [
        "83114200B0112B1A892A705A004869",
        "0611420002FF2142C1D4059340",
        "061142000493A0FF2142C1D40549C14701B73E4701",
        "0A1142007801210D563412050010112B1A",
    ];
    distinct.into_values().chain(rare.map(|frame| Frame::decode(&hex::decode(frame).unwrap()).unwrap()))
}

fn json_of(frame: Frame) -> Vec<u8> {
    serde_json::to_vec(&frame_json::describe(&frame, true, None).unwrap()).unwrap()
}

/// The beginning of each file, and the lines that test vectors quote.
pub fn reference_samples(target: &Target) -> Vec<Vec<u8>> {
    let files = target
        .folders
        .iter()
        .filter(|_| cfg!(reference_data))
        .map(|folder| shared(folder))
        .flat_map(|folder| folder.read_dir().unwrap());
    let sample = |path: std::path::PathBuf| {
        let mut bytes = std::fs::read(&path).ok()?;
        match path.extension()?.to_str()? {
            "tsv" | "md" | "png" => return None,
            "xlsx" => {}
            "jsonl" => {
                let rows = serde_json::Deserializer::from_slice(&bytes)
                    .into_iter::<serde_json::Value>()
                    .step_by(9)
                    .take(12);
                bytes = rows
                    .filter_map(|row| Some(format!("{}\n", row.ok()?["line"].as_str()?)))
                    .collect::<String>()
                    .into();
            }
            _ => bytes.truncate(4000),
        }
        Some(bytes)
    };
    files.filter_map(|entry| sample(entry.unwrap().path())).collect()
}

fn text(error: impl ToString) -> String {
    error.to_string()
}

fn look_at(day: &Day) {
    let at = day.span().map_or(Time(0), |(_, last)| last);
    std::hint::black_box((
        day.thermals(at),
        day.marks(at),
        day.stations(at).map(|station| day.label(station.address, at).len()).sum::<usize>(),
    ));
}

fn frame(bytes: &[u8]) -> Outcome {
    let frame = Frame::decode(bytes).map_err(text)?;
    assert_eq!(Frame::decode(&frame.encode().unwrap()).unwrap(), frame);
    look_at(&Day::from_events(&[as_event(Time(0), &frame, 0)]));
    let described = frame_json::describe(&frame, true, Some(b"key")).map_err(text)?;
    let again = frame.content().and_then(|content| content.encode()).map_err(text)?;
    Payload::decode(frame.kind, &again).expect("what was encoded can be decoded");
    Ok(vec![described.keys().rev().map(|key| &key[..2]).collect()])
}

fn json(bytes: &[u8]) -> Outcome {
    let object = serde_json::from_slice(bytes).map_err(|_| "no JSON")?;
    let frame = frame_from_json::build(&object).map_err(text)?;
    frame.encode().map(|_| vec![fanetscope::fanet::kind::name(frame.kind).into()]).map_err(text)
}

/// A mutation would hardly ever get past a sentence's checksum.
fn with_checksums(bytes: &[u8]) -> Vec<u8> {
    let mend = |line: &[u8]| match line {
        [b'$', body @ .., b'*', _, _, b'\n'] => {
            [b"$", body, format!("*{:02X}\n", body.iter().fold(0, |sum, byte| sum ^ byte)).as_bytes()]
                .concat()
        }
        _ => line.to_vec(),
    };
    bytes.split_inclusive(|&byte| byte == b'\n').flat_map(mend).collect()
}

fn lines(bytes: &[u8]) -> Outcome {
    let bytes = with_checksums(bytes);
    let mut session = Session::new(true, Some(Region::Eu868), Time(0));
    for (second, chunk) in (0..).zip(bytes.chunks(23)) {
        session.handle_bytes(chunk, Time(second * 1000));
        session.poll(Time(second * 1000));
    }
    let parsed = recording::read_lines(CaptureReader::new(Cursor::new(bytes)).map_err(text)?, "radio")
        .map_err(text)?;
    look_at(&Day::from_events(&parsed.data));
    Ok(parsed.warnings)
}

fn assert_on_earth(at: LatLon) {
    assert!(LatLon::checked(at.lat, at.lon).is_some(), "a position off the globe was accepted: {at:?}");
}

fn position(bytes: &[u8]) -> Outcome {
    let near = bytes.len().is_multiple_of(2).then_some(LatLon::new(45.0, 6.0));
    let reading = parse_position(&String::from_utf8_lossy(bytes), near).map_err(text)?;
    assert_on_earth(reading.position);
    Ok(reading.caution.into_iter().chain([format!("{:?}", reading.spelling)]).collect())
}

fn task(bytes: &[u8]) -> Outcome {
    let _ = recognise::kind(bytes);
    let parsed = tasks::read_all(bytes).map_err(text)?;
    for offered in parsed.data {
        offered.task.turnpoints.iter().for_each(|turnpoint| assert_on_earth(turnpoint.waypoint.position));
        assert_storable(&offered.task);
        tasks::xctsk::write_qr_text(&offered.task);
        let course = Course::new(offered.task, 0.1)?;
        assert!(course.distance_m().is_finite(), "the task has no distance");
        course.schedule(Time(1_783_159_200_000), 0);
    }
    Ok(parsed.warnings)
}

fn waypoint_list(bytes: &[u8]) -> Outcome {
    let _ = recognise::kind(bytes);
    let parsed = waypoints::read(bytes).map_err(text)?;
    parsed.data.iter().for_each(|waypoint| assert_on_earth(waypoint.position));
    assert_storable(&parsed.data);
    Ok(parsed.warnings)
}

/// The journal keeps imports as JSON, which has no NaN or infinity.
fn assert_storable<T: serde::Serialize + serde::de::DeserializeOwned>(value: &T) {
    let stored = serde_json::to_vec(value).unwrap();
    assert!(
        serde_json::from_slice::<T>(&stored).is_ok(),
        "the import could not be read back from the journal"
    );
}

fn pilot_list(bytes: &[u8]) -> Outcome {
    let _ = recognise::kind(bytes);
    roster::read(bytes).map(|parsed| parsed.warnings).map_err(text)
}

fn track(bytes: &[u8]) -> Outcome {
    let _ = recognise::kind(bytes);
    let parsed = igc::read(bytes).map_err(text)?;
    igc_frames::frames(&parsed.data);
    igc::write(&mut Vec::new(), &parsed.data, &[]).map_err(text)?;
    Ok(parsed.warnings)
}

fn airspace(bytes: &[u8]) -> Outcome {
    let _ = recognise::kind(bytes);
    let parsed = openair::read(bytes).map_err(text)?;
    for zone in &parsed.data {
        std::hint::black_box((
            zone.contains(LatLon::new(45.8, 6.2)),
            zone.limits(Units::Imperial),
            zone.is_active(Time(0)),
        ));
    }
    Ok(parsed.warnings)
}

/// An uncompressed PMTiles archive whose root points to a leaf with two vector tiles.
fn small_map() -> Vec<u8> {
    let tile = b"\x1A\x0B\x0A\x05roads\x78\x02\x12\x00";
    let leaf = [2, 0, 1, 1, 4, tile.len() as u8, tile.len() as u8, 1, 1];
    let sections: [&[u8]; 4] =
        [&[1, 0, 0, leaf.len() as u8, 1], br#"{"attribution":"<a>A</a> &amp; B"}"#, &leaf, tile];
    let (mut header, mut offset) = (b"PMTiles\x03".to_vec(), 127);
    for section in sections {
        header.extend([offset, section.len() as u64].into_iter().flat_map(u64::to_le_bytes));
        offset += section.len() as u64;
    }
    header.resize(96, 0);
    header.extend([1, 1, 1, 1, 0, 1]);
    header.extend([60_000_000, 450_000_000, 70_000_000, 460_000_000].into_iter().flat_map(i32::to_le_bytes));
    header.resize(127, 0);
    [header, sections.concat()].concat()
}

fn map(bytes: &[u8]) -> Outcome {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    let without_path = |error| text(error).replace(&*file.path().to_string_lossy(), "");
    let source = Source::local(file.path()).map_err(without_path)?;
    let centre = LatLon::new(45.5, 6.5).into();
    let zooms = [0, 1, *source.info().zooms.end()];
    let tiles = zooms.map(|zoom| {
        source
            .stored(TileKey::containing(centre, zoom), content::recognise)
            .map(|tile| tile.is_some().to_string())
    });
    tiles.into_iter().collect::<Result<_, _>>().map_err(without_path)
}

fn small_mbtiles() -> Vec<u8> {
    let file = tempfile::NamedTempFile::new().unwrap();
    let content = "PRAGMA page_size = 512;
        CREATE TABLE metadata (name, value);
        INSERT INTO metadata VALUES ('format', 'png'), ('bounds', '6,45,7,46'), ('minzoom', '0'), ('maxzoom', '1');
        CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data);
        INSERT INTO tiles VALUES (0, 0, 0, x'89504E4749454E44'), (1, 1, 1, x'1A0B0A05726F61647378021200');";
    rusqlite::Connection::open(file.path()).unwrap().execute_batch(content).unwrap();
    std::fs::read(file).unwrap()
}

/// The first line is the file's name, which gives its corner.
fn heights(bytes: &[u8]) -> Outcome {
    let (name, posts) = bytes.split_at(bytes.iter().position(|byte| *byte == b'\n').ok_or("no name")?);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(String::from_utf8_lossy(name).replace(['/', '\\', ':'], ""));
    std::fs::write(&path, &posts[1..]).map_err(|_| "no usable name")?;
    // Nearly every other length is refused at once.
    if !posts.len().is_multiple_of(8) {
        std::fs::File::options().write(true).open(&path).unwrap().set_len(2 * 1201 * 1201).unwrap();
    }
    let terrain = Terrain::new(&Library::new(folder.path(), Network::Offline), Loading::Wait);
    terrain.choose(&TerrainChoice::Path(path)).map_err(|_| "refused")?;
    let places = [(45.0, 6.0), (45.5, 6.5), (45.999_999, 6.999_999), (-0.5, -180.0), (90.0, 180.0)];
    let heights = places.map(|(lat, lon)| terrain.height_m(LatLon::new(lat, lon)));
    assert!(heights.iter().flatten().all(|height| height.is_finite()));
    Ok(heights.map(|height| height.is_some().to_string()).into())
}

/// With the source names in them. Whatever is recovered must save and load without complaint.
fn settings(bytes: &[u8]) -> Outcome {
    let (folder, again) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    std::fs::write(folder.path().join("settings.json"), bytes).unwrap();
    let (settings, problem) = Settings::load(folder.path());
    settings.save(again.path()).map_err(text)?;
    assert_eq!(Settings::load(again.path()).1, None);
    Ok(vec![format!("{} {}", problem.is_some(), settings.source_specs().len())])
}
