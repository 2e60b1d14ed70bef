use super::*;
use crate::model::task::{Facing, GoalShape, Role, Timing};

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
    assert!(cup("wide").unwrap_err().message.contains("the radius \"wide\" on line 6"));
    let point = |lat| format!(r#"{{"radius":"1,000","waypoint":{{"name":"A","lat":{lat},"lon":0}}}}"#);
    let xctsk = format!(r#"{{"taskType":"CLASSIC","turnpoints":[{},{}]}}"#, point(45), point(0));
    assert!(read_all(xctsk.as_bytes()).unwrap().warnings.iter().any(|warning| warning.contains("0, 0")));
    assert_eq!(first_radius(xctsk), Ok(1000.0));
}

fn warnings(text: &str) -> String {
    read_all(text.as_bytes()).unwrap().warnings.join("\n")
}

fn names(task: &Task) -> String {
    task.turnpoints.iter().map(|point| point.waypoint.name.as_str()).collect()
}

#[test]
fn an_empty_landing_cell_keeps_the_finish() {
    for line in [r#"T,"",A,B,C,"""#, "T,,A,B,C,", "T,???,A,B,C,???,,", r#"T,A,A,B,C,"""#, "T,A,A,B,C,C,,,"] {
        assert_eq!(names(&task(&format!("{CUP}{line}"))), "ABC", "{line}");
    }
}

#[test]
fn sectors_keyholes_and_start_lines_keep_their_shape_in_every_format() {
    let original = task(&format!(
        "{CUP}T,A,B,C,B,A\nObsZone=0,Style=2,R1=500m,Line=1\nObsZone=1,Style=0,R1=3km,A1=22,5,A12=270\n\
        ObsZone=2,Style=1,R1=10km,A1=45,R2=500m,A2=180\nObsZone=3,R1=500m,A1=180,R2=10km,A2=45\nObsZone=4,R1=1km,A1=180"
    ));
    assert_eq!(original.turnpoints[1].sector.unwrap().facing, Facing::Bearing(90.0));
    for task in [task(&xctsk::write(&original)), task(&xctsk::write_qr_text(&original)), original] {
        let keyhole = "90° keyhole of 10000 m";
        let shapes = ["line of 1000 m", "45° sector of 3000 m", keyhole, keyhole, "1000 m"];
        assert_eq!([0, 1, 2, 3, 4].map(|index| task.shape_words(index)), shapes);
        assert_eq!(
            [0, 1, 2].map(|index| task.fan(index).unwrap().axis_deg().round() % 360.0),
            [180.0, 90.0, 0.0]
        );
    }
}

#[test]
fn what_a_task_loses_or_is_given_is_named_by_its_line() {
    for (file, warning) in [
        (format!("{CUP}T,A,B"), "line 6: 2 of the points have no radius"),
        (format!("{CUP}T,A,A,B,C"), "line 6: \"C\" is taken for the landing place"),
        (format!("{CUP}T,A,A,,B,B"), "line 6: point 2 of the course is blank"),
        (format!("{CUP}T,A,B\nObsZone=5,R1=1km"), "line 7: this zone belongs to no point"),
        (format!("{CUP}T,A,B\nObsZone=0,R1=1.500m"), "line 7: R1 was read as 1500 m"),
        (format!("{CUP}T,A,B\nOptions,TaskTime=02:00:00"), "line 7: this is an assigned-area task"),
        (format!("{CUP}T,A,B\nSTARTS=A,C"), "line 7: the further starts"),
        (CUP.replace("C,,,", "B,,,") + "T,A,B", "line 6: several waypoints are named \"B\""),
        (FILE.replace("06:00:00Z", "25:00:00Z"), "line 7: the time 25:00:00Z was read as 01:00:00Z"),
        (FILE.replace("22:00:00Z", "-2:00:00Z"), "line 5: the time -2:00:00Z was read as 22:00:00Z"),
        (FILE.replace("\"ESS\"", "\"END\""), "line 4: \"END\" is none of"),
        (FILE.replace("LINE", "RING"), "line 7: \"RING\" is none of LINE, CYLINDER"),
        (FILE.replace("\"radius\":2000,", ""), "line 3: 1 of the points have no radius"),
        (format!("Today:\n{}", FILE.replace(":900", ":\"high\"")), "line 3: the height \"high\""),
        (format!("{FILE}\n{FILE}"), "line 8: a second task follows"),
    ] {
        assert!(warnings(&file).contains(warning), "{warning}: {}", warnings(&file));
    }
    assert_eq!(warnings(&format!("Task {{today}}:\n```json\n{FILE}\n```")), "");
}

/// Each task is the attributes of its definition, its day in January 1970, and its state.
fn database(tasks: &[(&str, u8, &str)]) -> String {
    let task = |(definition, day, state): &(&str, u8, &str)| {
        let point = |lat| {
            format!(r#"<FsTurnpoint lat="{lat}" lon="6" radius="400" open="1970-01-0{day}T12:00:00Z"/>"#)
        };
        let (points, state) = (point(45) + &point(46), format!(r#"<FsTaskState task_state="{state}"/>"#));
        format!("\n<FsTask><FsTaskDefinition {definition}{points}</FsTaskDefinition>{state}</FsTask>")
    };
    format!(
        "<Fs><FsCompetition><FsTasks>{}</FsTasks></FsCompetition></Fs>",
        String::from_iter(tasks.iter().map(task))
    )
}

const RACE: &str = r#"ss="1" es="2">"#;

fn on_day(day: i64) -> Choice {
    Choice::Near(Time((day * 24 - 10) * 3_600_000))
}

#[test]
fn an_open_distance_task_is_named_and_keeps_its_number() {
    for open in
        [">", r#"ss="1" es="0">"#, r#"ss="2" es="2">"#, r#"ss="1" es="2"><FsHeadingpoint lat="47" lon="6"/>"#]
    {
        let file = database(&[(RACE, 1, "REGULAR"), (open, 2, "REGULAR"), (RACE, 3, "REGULAR")]);
        for choice in [Choice::Number(2), on_day(2)] {
            let error = read(file.as_bytes(), choice).unwrap_err().to_string();
            assert!(
                error.starts_with("line 3: task 2 cannot be used: this is an open-distance task"),
                "{error}"
            );
        }
        assert_eq!(read(file.as_bytes(), Choice::Number(3)).unwrap().data.opened, Some(Time(60 * 3_600_000)));
        let all = read_all(file.as_bytes()).unwrap();
        assert_eq!(Vec::from_iter(all.data.iter().map(|offered| offered.number)), [1, 3]);
        assert!(all.warnings[0].contains("open-distance"));
    }
    let launch_only = r#"{"turnpoints":[{"type":"TAKEOFF","radius":5000,"waypoint":{"lat":45,"lon":6}}]}"#;
    for file in [&FILE.replace("CLASSIC", "OPEN-DISTANCE"), launch_only] {
        assert!(error(file).contains("open-distance"), "{file}");
    }
}

#[test]
fn a_cancelled_task_gives_way_only_to_one_of_its_own_day() {
    let file = database(&[(RACE, 1, "CANCELLED"), (RACE, 1, "REGULAR"), (RACE, 2, "CANCELLED")]);
    assert_eq!(read(file.as_bytes(), on_day(1)).unwrap().data.number, 2);
    let second_day = read(file.as_bytes(), on_day(2)).unwrap();
    assert_eq!(
        (second_day.data.number, second_day.warnings[1].as_str()),
        (3, "line 4: task 3 was cancelled")
    );
}
