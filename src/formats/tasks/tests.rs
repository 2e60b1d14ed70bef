use super::*;
use crate::model::task::{GoalShape, Role, Timing};

const FILE: &str = r#"{"taskType":"CLASSIC","version":1,"turnpoints":[
 {"type":"TAKEOFF","radius":400,"waypoint":{"name":"D01","lat":-30.7,"lon":-0.5,"altSmoothed":900}},
 {"type":"SSS","radius":2000,"waypoint":{"name":"B\\02","lat":-30.6,"lon":0.1,"altSmoothed":0}},
 {"type":"ESS","radius":61000,"waypoint":{"name":"Säntis","lat":-30.0,"lon":0.9,"altSmoothed":-5}}],
 "takeoff":{"timeOpen":"22:00:00Z"},
 "sss":{"type":"ELAPSED-TIME","direction":"ENTER","timeGates":["23:45:00Z","00:05:00Z"]},
 "goal":{"type":"LINE","deadline":"06:00:00Z"}}"#;

fn task(text: &str) -> Task {
    read(text.as_bytes(), Choice::Newest).unwrap().data.task
}

fn error(text: &str) -> String {
    read_all(text.as_bytes()).unwrap_err().to_string()
}

#[test]
fn a_task_survives_both_exports() {
    let original = task(FILE);
    assert_eq!((original.goal, original.timing, original.gates.len()), (GoalShape::Line, Timing::Elapsed, 2));
    assert_eq!(task(&xctsk::write(&original)), original);
    assert_eq!(task(&xctsk::write_qr_text(&original)), original);
}

#[test]
fn qr_text_survives_a_chat_program() {
    let original = task(FILE);
    let letters: Vec<char> = xctsk::write_qr_text(&original).chars().collect();
    let lines: Vec<String> = letters.chunks(19).map(String::from_iter).collect();
    assert_eq!(task(&format!("Today's task:\n{}\nFly safely", lines.join("\r\n"))), original);
}

#[test]
fn unusable_tasks_name_the_cause() {
    assert!(error(&FILE[..200]).contains("cut short"));
    assert!(error(r#"XCTSK:{"t":[{"z":"nlScyvuH{Jg^","n":"A"}]}"#).contains("at least two points"));
    assert!(error(&FILE.replace("-30.6", "-130.6")).contains("turnpoint 2"));
    assert!(error(&FILE.replace("23:45:00Z", "soon")).contains("soon"));
    assert!(error("number,name\n1,Pilot 001").contains("pilot list"));
    assert!(error("<!DOCTYPE html><html></html>").contains("web page"));
}

const CUP: &str = "name,code,country,lat,lon,elev\nA,,,4500.000N,00600.000E,\nB,,,4510.000N,00600.000E,\nC,,,4520.000N,00600.000E,\n-----Related Tasks-----\n";

fn outline(task: &Task) -> Vec<(&str, f64, Role)> {
    task.turnpoints.iter().map(|point| (point.waypoint.name.as_str(), point.radius_m, point.role)).collect()
}

#[test]
fn cup_zones_count_from_the_start() {
    let framed = task(&format!("{CUP}\"Day 1\",A,B,C,C\nObsZone=0,R1=3km\nObsZone=1,R1=200m,Line=1"));
    assert_eq!(
        outline(&framed),
        [("A", 400.0, Role::Launch), ("B", 3000.0, Role::Start), ("C", 200.0, Role::Turn)]
    );
    assert_eq!(framed.goal, GoalShape::Line);
    assert_eq!(
        outline(&task(&format!("{CUP},???,A,B,???"))),
        [("A", 400.0, Role::Start), ("B", 400.0, Role::Turn)]
    );
    let bare = task(&format!("{CUP}Day,A,B,C,A\nObsZone=3,R1=1000m"));
    assert_eq!((bare.turnpoints.len(), bare.turnpoints[3].radius_m), (4, 1000.0));
    assert!(error(&format!("{CUP}Day,A,X,C")).contains("\"X\" is not among"));
}

#[test]
fn the_task_of_the_day_is_chosen_from_a_database() {
    let day = |date: &str, state: &str| {
        let point = |id| {
            format!(
                r#"<FsTurnpoint id="{id}" lat="4{id}" lon="6" radius="400" open="{date}T12:00:00+02:00" close="{date}T18:00:00+02:00"/>"#
            )
        };
        format!(
            r#"<FsTask name="{date}"><FsTaskDefinition ss="1" es="2" goal="CIRCLE">{}{}<FsStartGate open="{date}T13:00:00+02:00"/></FsTaskDefinition>
            <FsTaskState task_state="{state}" score_back_time="5" stop_time="{date}T14:00:00+02:00"/></FsTask>"#,
            point(1),
            point(2)
        )
    };
    let file = format!(
        "<Fs><FsCompetition><FsTasks>{}{}</FsTasks></FsCompetition></Fs>",
        day("1970-01-01", "STOPPED"),
        day("1970-01-02", "REGULAR")
    );
    let first = read(file.as_bytes(), Choice::Near(Time(15 * 3_600_000))).unwrap().data;
    assert_eq!(first.stop.unwrap().scored_until(), Time((12 * 60 - 5) * 60_000));
    assert_eq!(first.task.gates[0].to_string(), "11:00:00Z");
    let newest = read(file.as_bytes(), Choice::Newest).unwrap();
    assert_eq!(
        (newest.data.task.name.as_str(), newest.data.stop, newest.warnings.len()),
        ("1970-01-02", None, 1)
    );
}

#[test]
fn a_radius_with_a_comma_is_read_whole_and_an_unreadable_one_is_named() {
    let first_radius =
        |file: String| read_all(file.as_bytes()).map(|read| read.data[0].task.turnpoints[0].radius_m);
    let cup = |radius: &str| {
        let places = "name,code,lat,lon\nA,A,4548.510N,00614.772E\nB,B,4558.510N,00614.772E";
        first_radius(format!("{places}\n-----Related Tasks-----\nT,A,B\nObsZone=0,R1={radius},A1=180"))
    };
    assert_eq!(["1,5km", "1,500m", "1500"].map(cup), [Ok(1500.0), Ok(1500.0), Ok(1500.0)]);
    assert!(cup("wide").unwrap_err().message.contains("line 5: task skipped: the radius"));
    let point = |lat| format!(r#"{{"radius":"1,000","waypoint":{{"name":"A","lat":{lat},"lon":0}}}}"#);
    let xctsk = format!(r#"{{"taskType":"CLASSIC","turnpoints":[{},{}]}}"#, point(45), point(0));
    assert!(read_all(xctsk.as_bytes()).unwrap().warnings.iter().any(|warning| warning.contains("0, 0")));
    assert_eq!(first_radius(xctsk), Ok(1000.0));
}
