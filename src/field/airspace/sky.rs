//! Imported and received zones together, at one moment.

use super::{Air, Airspace, Vertical, ZoneRef};
use crate::field::landmarks::Mark;
use crate::geo::{Ground, LatLon, LocalPlane};
use crate::model::Doubt;
use crate::model::Time;
use crate::model::zone::Zone;

/// An aircraft's place.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Probe {
    pub position: LatLon,
    pub alt_m: f64,
    pub qne_offset_m: Option<f64>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Clearance {
    pub zone: ZoneRef,
    /// To the outline; zero over or under the zone.
    pub horizontal_m: f64,
    pub vertical: Vertical,
    /// From inside.
    pub way_out: Option<WayOut>,
    pub doubt: Option<Doubt>,
}

/// The shortest way out of a zone.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum WayOut {
    Across { by_m: f64 },
    UpOrDown { by_m: f64 },
}

impl Clearance {
    /// Closer than this across, and a tenth of it up or down, a pilot is near a zone.
    pub const NEAR_M: f64 = 1500.0;

    pub fn is_inside(&self) -> bool {
        self.way_out.is_some()
    }

    /// A glider covers about ten metres across in the time that it takes to climb one.
    pub fn nearness_m(&self) -> f64 {
        self.horizontal_m.max(10.0 * self.vertical.gap_m())
    }
}

pub struct Sky<'a> {
    airspace: &'a Airspace,
    ground: &'a dyn Ground,
    at: Time,
    received: Vec<ZoneRef>,
    no_warning: Vec<ZoneRef>,
}

impl<'a> Sky<'a> {
    /// `marks` are the landmarks that show at this time and in its wind.
    pub fn new<'m>(
        airspace: &'a Airspace,
        marks: impl IntoIterator<Item = &'m Mark>,
        ground: &'a dyn Ground,
        at: Time,
    ) -> Self {
        let (mut received, mut no_warning) = (Vec::new(), Vec::new());
        for mark in marks {
            if mark.stops_warnings() { &mut no_warning } else { &mut received }.extend(mark.zone.clone());
        }
        Self { airspace, ground, at, received, no_warning }
    }

    pub fn all(&self) -> impl Iterator<Item = &ZoneRef> {
        self.airspace.imported().chain(&self.received)
    }

    /// The zone, and the other pieces of its airspace where a file or the radio has split that.
    pub fn pieces(&self, zone: &ZoneRef) -> Vec<ZoneRef> {
        const MOST_PIECES: usize = 64;
        let namesakes = self.all().filter(|other| other.name == zone.name && *other != zone);
        let mut loose: Vec<&ZoneRef> = namesakes.take(MOST_PIECES).collect();
        let (mut pieces, mut followed) = (vec![zone.clone()], 0);
        while let Some(piece) = pieces.get(followed).cloned() {
            pieces.extend(loose.extract_if(.., |other| other.adjoins(&piece)).cloned());
            followed += 1;
        }
        pieces
    }

    /// Switched on, and active at this time.
    pub fn applies(&self, zone: &ZoneRef) -> bool {
        self.airspace.is_on(zone.id) && zone.is_active(self.at)
    }

    pub fn air_at(&self, position: LatLon, qne_offset_m: Option<f64>) -> Air {
        Air {
            qne_offset_m,
            qnh_hpa: self.airspace.qnh_hpa(self.at),
            ground_m: self.ground.height_m(position).map(f64::from),
        }
    }

    /// Every zone over the point, lowest floor first, whether it applies or not.
    pub fn stack(&self, position: LatLon) -> Vec<ZoneRef> {
        let air = self.air_at(position, None);
        let mut stack: Vec<ZoneRef> =
            self.candidates(position).filter(|zone| zone.contains(position)).cloned().collect();
        stack.sort_by(|a, b| air.floor(a).alt_m.total_cmp(&air.floor(b).alt_m));
        stack
    }

    /// The strictest watched zone that the aircraft is in, unless it is in a no-warning zone.
    pub fn entered(&self, probe: &Probe) -> Option<Clearance> {
        let inside = |zone: &ZoneRef| self.is_inside(zone, probe).then(|| self.clearance(zone, probe));
        let entered = self.candidates(probe.position).filter(|zone| self.watches(zone)).filter_map(inside);
        let strictest = entered
            .min_by_key(|clearance| (clearance.doubt >= Some(Doubt::NoTerrain), clearance.zone.category))?;
        self.no_warning
            .iter()
            .filter(|zone| self.airspace.is_on(zone.id))
            .all(|zone| inside(zone).is_none())
            .then_some(strictest)
    }

    pub fn is_inside(&self, zone: &Zone, probe: &Probe) -> bool {
        zone.contains(probe.position)
            && Vertical::of(zone, probe.alt_m, &self.air_for(zone, probe)).0 == Vertical::Within
    }

    /// The watched zones within `range_m` across, nearest first.
    pub fn clearances(&self, probe: &Probe, range_m: f64) -> Vec<Clearance> {
        let plane = LocalPlane::new(probe.position);
        let in_range = |zone: &&ZoneRef| {
            zone.outlines.iter().any(|outline| outline.ring.extent().distance_m(&plane) <= range_m)
        };
        let corners = [-range_m, range_m].map(|metres| plane.unproject([metres; 2]));
        let imported = self.airspace.files().iter().flat_map(|file| file.candidates_between(corners));
        let near = imported
            .chain(&self.received)
            .filter(in_range)
            .filter(|zone| self.watches(zone))
            .map(|zone| self.clearance(zone, probe));
        let mut near: Vec<_> = near.filter(|clearance| clearance.horizontal_m <= range_m).collect();
        near.sort_by(|a, b| a.nearness_m().total_cmp(&b.nearness_m()));
        near
    }

    /// Whether watched zones near the place have limits above a ground that is unknown.
    pub fn lacks_terrain_near(&self, position: LatLon) -> bool {
        const RANGE_M: f64 = 20_000.0;
        let near = self.clearances(&Probe { position, alt_m: 0.0, qne_offset_m: None }, RANGE_M);
        near.iter().any(|clearance| clearance.zone.needs_ground()) && self.ground.height_m(position).is_none()
    }

    fn clearance(&self, zone: &ZoneRef, probe: &Probe) -> Clearance {
        let plane = LocalPlane::new(probe.position);
        let to_edges = zone.outlines.iter().map(|outline| outline.ring.edge_distance_m(&plane));
        let edge_m = to_edges.fold(f64::INFINITY, f64::min);
        let horizontal_m = if zone.contains(probe.position) { 0.0 } else { edge_m };
        let air = self.air_for(zone, probe);
        let (vertical, doubt) = Vertical::of(zone, probe.alt_m, &air);
        let way_out = (horizontal_m == 0.0 && vertical == Vertical::Within).then(|| {
            let by_m = (probe.alt_m - air.floor(zone).alt_m).min(air.ceiling(zone).alt_m - probe.alt_m);
            if by_m < edge_m { WayOut::UpOrDown { by_m } } else { WayOut::Across { by_m: edge_m } }
        });
        Clearance { zone: zone.clone(), horizontal_m, vertical, way_out, doubt }
    }

    pub fn watches(&self, zone: &ZoneRef) -> bool {
        self.airspace.watches(zone.category) && self.applies(zone)
    }

    fn candidates(&self, position: LatLon) -> impl Iterator<Item = &ZoneRef> {
        self.airspace.files().iter().flat_map(move |file| file.candidates(position)).chain(&self.received)
    }

    /// Terrain is asked only where a limit needs it, since asking may start a download.
    fn air_for(&self, zone: &Zone, probe: &Probe) -> Air {
        let ground_m =
            zone.needs_ground().then(|| self.ground.height_m(probe.position)).flatten().map(f64::from);
        Air { qne_offset_m: probe.qne_offset_m, qnh_hpa: self.airspace.qnh_hpa(self.at), ground_m }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geo::UnknownGround;
    use crate::model::Doubt;
    use crate::model::zone::{AirspaceChange, Category};

    const CENTRE: LatLon = LatLon::new(45.0, 6.0);

    struct Plateau;

    impl Ground for Plateau {
        fn height_m(&self, _: LatLon) -> Option<f32> {
            Some(1000.0)
        }
    }

    fn airspace(zones: &[(&str, &str, &str)]) -> Airspace {
        let zone = |(class, floor, ceiling): &(&str, &str, &str)| {
            format!("AC {class}\nAN {class}\nAL {floor}\nAH {ceiling}\nV X=45 N 6 E\nDC 1\n")
        };
        let mut airspace = Airspace::default();
        airspace.apply(
            Time(0),
            Default::default(),
            &AirspaceChange::Imported { file: "zones.txt".into(), text: zones.iter().map(zone).collect() },
        );
        airspace
    }

    fn probe(alt_m: f64) -> Probe {
        Probe { position: CENTRE, alt_m, qne_offset_m: None }
    }

    fn nearest(airspace: &Airspace, ground: &dyn Ground, probe: Probe) -> (String, Option<Doubt>) {
        let clearance = Sky::new(airspace, [], ground, Time(0)).clearances(&probe, 5000.0).remove(0);
        (
            format!("{:.0} {:.0?} {:.0?}", clearance.horizontal_m, clearance.vertical, clearance.way_out),
            clearance.doubt,
        )
    }

    #[test]
    fn a_flight_level_uses_the_frames_offset_then_the_qnh_then_standard_pressure() {
        let mut airspace = airspace(&[("D", "FL100", "FL195")]);
        assert_eq!(
            nearest(&airspace, &UnknownGround, probe(3000.0)),
            ("0 Below { by_m: 48 } None".into(), Some(Doubt::StandardPressure))
        );
        airspace.apply(Time(0), Default::default(), &AirspaceChange::Qnh { hpa: Some(1023.25) });
        assert_eq!(
            nearest(&airspace, &UnknownGround, probe(3000.0)),
            ("0 Below { by_m: 131 } None".into(), Some(Doubt::FromQnh))
        );
        assert_eq!(
            nearest(&airspace, &UnknownGround, Probe { qne_offset_m: Some(60.0), ..probe(3000.0) }),
            ("0 Within Some(UpOrDown { by_m: 12 })".into(), None)
        );
    }

    #[test]
    fn a_limit_above_ground_follows_the_terrain() {
        let airspace = airspace(&[("P", "GND", "300m AGL")]);
        assert_eq!(
            nearest(&airspace, &Plateau, probe(1200.0)),
            ("0 Within Some(UpOrDown { by_m: 100 })".into(), Some(Doubt::FromTerrain))
        );
        assert_eq!(
            nearest(&airspace, &UnknownGround, probe(1200.0)),
            ("0 Above { by_m: 900 } None".into(), Some(Doubt::NoTerrain))
        );
        let outside = Probe { position: CENTRE.destination(90.0, 3052.0), ..probe(1400.0) };
        let clearance =
            |probe| Sky::new(&airspace, [], &Plateau, Time(0)).clearances(&probe, 5000.0).remove(0);
        assert!((clearance(outside).horizontal_m - 1200.0).abs() < 10.0);
        assert_eq!(clearance(outside).vertical, Vertical::Above { by_m: 100.0 });
        let by_the_edge = Probe { position: CENTRE.destination(90.0, 1812.0), ..probe(1100.0) };
        assert!(matches!(clearance(by_the_edge).way_out, Some(WayOut::Across { by_m: 30.0..50.0 })));
    }

    #[test]
    fn only_watched_zones_are_entered_but_all_are_in_the_stack() {
        let mut airspace = airspace(&[("E", "500m", "FL100"), ("D", "900m", "FL100"), ("R", "GND", "2000m")]);
        let entered = |airspace: &Airspace| {
            Sky::new(airspace, [], &UnknownGround, Time(0)).entered(&probe(1500.0)).map(|found| found.zone)
        };
        let strictest = entered(&airspace).unwrap();
        assert_eq!(strictest.name, "R");
        airspace.apply(Time(0), Default::default(), &AirspaceChange::Zone { id: strictest.id, on: false });
        assert_eq!(entered(&airspace).unwrap().name, "D");
        airspace.apply(
            Time(0),
            Default::default(),
            &AirspaceChange::CategoryAlarm { category: Category::Controlled, on: false },
        );
        assert_eq!(entered(&airspace), None);
        let stack = Sky::new(&airspace, [], &UnknownGround, Time(0)).stack(CENTRE);
        assert_eq!(stack.iter().map(|zone| zone.name.as_str()).collect::<Vec<_>>(), ["R", "E", "D"]);
    }
}
