//! The database of the FS scoring program: tasks and participants.

use roxmltree::{Document, Node};

use super::table::{Cell, Row};
use super::tasks::Offered;
use super::text::{FormatError, Parsed, at_line, number};
use super::waypoints::{position, waypoint};
use super::xml;
use crate::model::Time;
use crate::model::task::{GoalShape, Role, Task, TaskStop, TimeOfDay, Timing, Turnpoint};

/// Attributes of a participant, and the column headings that stand for them.
const PARTICIPANT_COLUMNS: [(&str, &str); 5] = [
    ("id", "Number"),
    ("name", "Name"),
    ("nat_code_3166_a3", "Nation"),
    ("glider", "Glider"),
    ("glider_main_colors", "Colours"),
];
const MAX_CUSTOM_COLUMNS: usize = 50;

pub fn is_fsdb(text: &str) -> bool {
    xml::root_name(text).is_some_and(|name| name == "fs")
}

fn listed<'a, 'text>(
    document: &'a Document<'text>,
    list: &'static str,
    item: &'static str,
) -> impl Iterator<Item = Node<'a, 'text>> {
    let list = xml::child(document.root_element(), "FsCompetition")
        .and_then(|competition| xml::child(competition, list));
    list.into_iter().flat_map(move |list| xml::children(list, item))
}

/// The participants as a table under a row of headings, with a column for each custom attribute.
pub fn participants(text: &str) -> Result<Vec<Row>, FormatError> {
    let document = xml::parse(text)?;
    let lines = xml::Lines::of(&document);
    let mut headings: Vec<&str> = PARTICIPANT_COLUMNS.map(|(_, heading)| heading).to_vec();
    let mut rows = vec![Row::default()];
    for node in listed(&document, "FsParticipants", "FsParticipant") {
        let mut cells = PARTICIPANT_COLUMNS
            .map(|(name, _)| Cell::typed(node.attribute(name).unwrap_or_default()))
            .to_vec();
        let custom =
            node.descendants().filter_map(|inner| inner.attribute("name").zip(inner.attribute("value")));
        for (name, value) in custom {
            if !headings.contains(&name) && headings.len() < MAX_CUSTOM_COLUMNS {
                headings.push(name);
            }
            if let Some(column) = headings.iter().position(|heading| *heading == name) {
                cells.resize(cells.len().max(column + 1), Cell::default());
                cells[column] = Cell::typed(value);
            }
        }
        rows.push(Row { line: lines.line(node), cells });
    }
    rows[0] = Row { line: 1, cells: headings.into_iter().map(Cell::typed).collect() };
    Ok(rows)
}

pub fn tasks(text: &str) -> Result<Parsed<Vec<Offered>>, FormatError> {
    let document = xml::parse(text)?;
    let lines = xml::Lines::of(&document);
    let mut parsed = Parsed { data: Vec::new(), warnings: Vec::new() };
    for node in listed(&document, "FsTasks", "FsTask") {
        match task(node) {
            Ok(offered) => parsed.data.push(offered),
            Err(cause) => parsed.warnings.push(at_line(lines.line(node), format!("task skipped: {cause}"))),
        }
    }
    Ok(parsed)
}

fn time(node: Node, attribute: &str) -> Result<Option<Time>, String> {
    let parse = |text: &str| {
        text.parse::<jiff::Timestamp>().map_err(|_| format!("{text:?} is no date and time with a UTC offset"))
    };
    let stamp = node.attribute(attribute).filter(|text| !text.is_empty()).map(parse).transpose()?;
    Ok(stamp.map(|stamp| Time(stamp.as_millisecond())))
}

fn task(node: Node) -> Result<Offered, String> {
    let definition = xml::child(node, "FsTaskDefinition").ok_or("it has no turnpoints yet")?;
    let points: Vec<Node> = xml::children(definition, "FsTurnpoint").collect();
    let marked = |attribute| definition.attribute(attribute)?.parse::<usize>().ok()?.checked_sub(1);
    let mut turnpoints = Vec::new();
    for (index, point) in points.iter().enumerate() {
        let value = |attribute| point.attribute(attribute).and_then(number);
        let name = point.attribute("id").unwrap_or_default();
        let place =
            position(value("lat"), value("lon")).map_err(|cause| format!("turnpoint {name:?}: {cause}"))?;
        let role = match Some(index) {
            index if index == marked("ss") => Role::Start,
            index if index == marked("es") => Role::EndOfSpeed,
            Some(0) => Role::Launch,
            _ => Role::Turn,
        };
        let radius_m = value("radius").ok_or_else(|| format!("turnpoint {name:?} has no radius"))?;
        turnpoints.push(Turnpoint { waypoint: waypoint(name, "", place, value("altitude")), radius_m, role });
    }
    let time_at =
        |index: usize, attribute| points.get(index).map_or(Ok(None), |point| time(*point, attribute));
    let mut gates: Vec<Time> = xml::children(definition, "FsStartGate")
        .filter_map(|gate| time(gate, "open").transpose())
        .collect::<Result<_, _>>()?;
    // Without gates the task is against the clock, from when the start opens.
    let timing = if gates.is_empty() { Timing::Elapsed } else { Timing::Race };
    let start = marked("ss").unwrap_or(0);
    if gates.is_empty() {
        gates.extend(time_at(start, "open")?);
    }
    let opened = time_at(0, "open")?;
    let surrounds = |pair: &[Turnpoint]| {
        pair[0].waypoint.position.distance_m(pair[1].waypoint.position) < pair[0].radius_m
    };
    let task = Task {
        name: Cell::typed(node.attribute("name").unwrap_or_default()).text,
        goal: if definition.attribute("goal") == Some("LINE") {
            GoalShape::Line
        } else {
            GoalShape::Cylinder
        },
        timing,
        start_by_entering: turnpoints.windows(2).nth(start).is_some_and(surrounds),
        gates: gates.into_iter().map(TimeOfDay::of).collect(),
        deadline: time_at(points.len().saturating_sub(1), "close")?.map(TimeOfDay::of),
        launch_opens: opened.map(TimeOfDay::of),
        launch_closes: time_at(0, "close")?.map(TimeOfDay::of),
        fai_sphere: false,
        turnpoints,
    };
    task.fault().map_or(Ok(Offered { task, opened, stop: stop(node)? }), Err)
}

/// FS keeps a stop time on tasks that were never stopped, so the state decides.
fn stop(task: Node) -> Result<Option<TaskStop>, String> {
    let Some(state) =
        xml::child(task, "FsTaskState").filter(|state| state.attribute("task_state") == Some("STOPPED"))
    else {
        return Ok(None);
    };
    let score_back_min = state.attribute("score_back_time").and_then(|text| text.parse().ok()).unwrap_or(0);
    Ok(time(state, "stop_time")?.map(|announced| TaskStop { announced, score_back_min }))
}
