//! Waypoints in GPX and KML.

use super::{FormatError, Parsed, Waypoint, collect, number, position, waypoint, xml};

pub(super) fn gpx(text: &str) -> Result<Parsed<Vec<Waypoint>>, FormatError> {
    let document = xml::parse(text)?;
    let lines = xml::Lines::of(&document);
    let named =
        |name: &'static str| document.descendants().filter(move |node| node.tag_name().name() == name);
    // A route's points usually repeat the waypoints, so they count only when alone.
    let element = if named("wpt").next().is_some() { "wpt" } else { "rtept" };
    Ok(collect(named(element).map(|node| {
        let coordinate = |name| node.attribute(name).and_then(number);
        let text = |name| xml::child_text(node, name);
        let description = if text("desc").is_empty() { text("cmt") } else { text("desc") };
        let place = position(coordinate("lat"), coordinate("lon"));
        (lines.line(node), place.map(|place| waypoint(text("name"), description, place, number(text("ele")))))
    })))
}

pub(super) fn kml(text: &str) -> Result<Parsed<Vec<Waypoint>>, FormatError> {
    let document = xml::parse(text)?;
    let lines = xml::Lines::of(&document);
    let placemarks = document.descendants().filter(|node| node.tag_name().name() == "Placemark");
    Ok(collect(placemarks.filter_map(|node| {
        let point = node.descendants().find(|inner| inner.tag_name().name() == "Point")?;
        let mut values = xml::child_text(point, "coordinates").split(',').map(number);
        let (lon, lat, alt_m) = (values.next().flatten(), values.next().flatten(), values.next().flatten());
        // Descriptions are often web pages, and a height of 0 means "on the ground".
        let description =
            Some(xml::child_text(node, "description")).filter(|text| !text.contains('<')).unwrap_or_default();
        let name = xml::child_text(node, "name");
        Some((
            lines.line(node),
            position(lat, lon)
                .map(|place| waypoint(name, description, place, alt_m.filter(|alt| *alt != 0.0))),
        ))
    })))
}
