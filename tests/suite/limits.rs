//! Input past a stated limit is refused in words that name the limit. The endless inputs here would
//! never finish otherwise.

use std::io::{self, Read, Write};

use base64::Engine;
use fanetscope::formats::capture::{CaptureLine, CaptureReader};
use fanetscope::formats::{openair, tasks, text, waypoints};
use fanetscope::link::capture;

const FRAME: &str = "2026-07-04T10:00:00Z #FNF 11,1A2B,1,0,2,1,41\n";

#[test]
fn a_capture_that_runs_into_endless_zeros_keeps_its_frames_and_says_where_it_stopped() {
    let reader = CaptureReader::new(FRAME.as_bytes().chain(io::repeat(0))).unwrap();
    let parsed = capture::read_lines(reader, "radio").unwrap();
    assert_eq!(parsed.data.into_events().count(), 1);
    assert_eq!(parsed.warnings, ["line 2: reading stopped after 16 MB without a line of text"]);
}

#[test]
fn endless_lines_that_are_no_frames_are_refused() {
    let noise = (1..)
        .map(|number| Ok(CaptureLine { number, time: None, zone_assumed: false, text: Err(String::new()) }));
    let error = capture::read_lines(noise, "radio").unwrap_err();
    assert_eq!(
        error.to_string(),
        "line 1000001: reading stopped after 1000000 lines in a row that are no frames"
    );
}

#[test]
fn an_endless_file_is_refused() {
    let error = text::read_limited(io::repeat(b' '), text::MAX_FILE_BYTES).unwrap_err();
    assert!(error.to_string().contains("limit of 64 MB"));
}

#[test]
fn a_packed_task_that_swells_is_refused_for_its_size() {
    let mut packer = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(&vec![b' '; 5 << 20]).unwrap();
    let text =
        format!("XCTSKZ:{}", base64::engine::general_purpose::STANDARD.encode(packer.finish().unwrap()));
    assert!(tasks::read_all(text.as_bytes()).unwrap_err().to_string().contains("limit of 4 MB"));
}

#[test]
fn deep_nesting_is_refused() {
    let xml = format!("<gpx>{}", "<a>".repeat(50_000));
    assert!(waypoints::read(xml.as_bytes()).unwrap_err().to_string().contains("100 deep"));
    let json = format!("{{\"turnpoints\":{}", "[".repeat(50_000));
    assert!(tasks::read_all(json.as_bytes()).unwrap_err().to_string().contains("limit"));
}

#[test]
fn one_zone_past_the_limit_is_refused() {
    let zones = "AC R\nDP 45N 6E\nDP 46N 6E\n".repeat(100_001);
    assert!(openair::parse(&zones).is_err_and(|error| error.message.contains("more than 100000 zones")));
}

#[test]
fn a_task_with_endless_gates_is_refused() {
    let gates = vec!["25:00:00Z"; 1441];
    let points = serde_json::json!([{"lat": 45, "lon": 6}, {"lat": 46, "lon": 6}]);
    let task = serde_json::json!({"turnpoints": points, "sss": {"timeGates": gates}}).to_string();
    assert!(tasks::read_all(task.as_bytes()).is_err_and(|error| error.message.contains("1440 start gates")));
}
