//! A landmark that is alive.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Sighting, expiry};
use crate::fanet::{Address, Landmark, Position, Shape};
use crate::field::airspace::ZoneRef;
use crate::formats::text::printable;
use crate::geo::LatLon;
use crate::model::Time;
use crate::model::zone::{Category, Limit, Outline, Reference, Zone, ZoneId};

const CALM_KMH: f64 = 4.0;

#[derive(Debug, Clone)]
pub struct Mark {
    /// Its identity.
    pub body: Arc<[u8]>,
    pub landmark: Arc<Landmark>,
    /// Who sent it last, and when.
    pub src: Address,
    pub heard: Time,
    pub expires: Time,
    /// Its own text, or that of the text at its first point.
    pub label: Option<String>,
    /// A text that labels another landmark, and is drawn with that one.
    pub is_label: bool,
    /// The body of the landmark that stands for the whole shape, where that is another.
    pub piece_of: Option<Arc<[u8]>>,
    /// For a volume, and for any area on the no-warning layer.
    pub zone: Option<ZoneRef>,
    pub first_point: LatLon,
}

impl Mark {
    pub(super) fn new(body: &Arc<[u8]>, heard: Time, sighting: &Sighting) -> Self {
        let landmark = &sighting.landmark;
        let zone = || {
            Some(ZoneRef {
                id: ZoneId::of(body.iter().copied()),
                zone: Arc::new(zone_of(landmark, sighting.src)?),
            })
        };
        Self {
            body: body.clone(),
            landmark: landmark.clone(),
            src: sighting.src,
            heard,
            expires: expiry(heard, landmark),
            label: match &landmark.shape {
                Shape::Text { text, .. } => Some(printable(text).into_owned()),
                _ => None,
            },
            is_label: false,
            piece_of: None,
            zone: sighting.zone.get_or_init(zone).clone(),
            first_point: landmark.shape.points().first().copied().unwrap_or_default().into(),
        }
    }

    pub fn stops_warnings(&self) -> bool {
        self.landmark.layer == Landmark::LAYER_NO_WARNING
    }

    /// Whether it shows in a wind from so many degrees at so many km/h. An unknown wind hides nothing.
    pub fn suits(&self, wind: Option<(f64, f64)>) -> bool {
        match (self.landmark.wind_sectors, wind) {
            (None | Some(0xFF), _) | (_, None) => true,
            (Some(sectors), Some((_, speed_kmh))) if speed_kmh <= CALM_KMH => sectors == 0,
            (Some(sectors), Some((from_deg, _))) => {
                sectors >> ((from_deg.rem_euclid(360.0) / 45.0).round() as u8 % 8) & 1 == 1
            }
        }
    }

    pub const fn layer_title(layer: u8) -> &'static str {
        match layer {
            Landmark::LAYER_WARNING => "Warning",
            Landmark::LAYER_KEEP_OUT => "Keep out",
            Landmark::LAYER_TOUCH_DOWN => "Touch down",
            Landmark::LAYER_NO_WARNING => "No airspace warning",
            _ => "Information",
        }
    }

    fn is_text(&self) -> bool {
        matches!(self.landmark.shape, Shape::Text { .. })
    }
}

/// Equal bytes decode to equal numbers, so positions are compared exactly. The newest text wins.
pub(super) fn attach_labels(marks: &mut [Mark]) {
    let place = |mark: &Mark| (mark.first_point.lat.to_bits(), mark.first_point.lon.to_bits());
    let mut texts: Vec<usize> = (0..marks.len()).filter(|index| marks[*index].is_text()).collect();
    texts.sort_by_key(|index| marks[*index].heard);
    let texts: BTreeMap<_, usize> = texts.into_iter().map(|index| (place(&marks[index]), index)).collect();
    for index in 0..marks.len() {
        let Some(&text) = texts.get(&place(&marks[index])).filter(|_| !marks[index].is_text()) else {
            continue;
        };
        marks[text].is_label = true;
        let (label, mark) = (marks[text].label.clone(), &mut marks[index]);
        if let (Some(zone), Some(label)) = (&mut mark.zone, &label) {
            Arc::make_mut(&mut zone.zone).name.clone_from(label);
        }
        mark.label = label;
    }
}

fn zone_of(landmark: &Landmark, src: Address) -> Option<Zone> {
    let polygon =
        |points: &[Position]| vec![Outline::polygon(points.iter().map(|point| LatLon::from(*point)))];
    let no_warning = landmark.layer == Landmark::LAYER_NO_WARNING;
    let (outlines, bottom_m, top_m) = match &landmark.shape {
        Shape::Area3d { points, bottom_m, top_m } => (polygon(points), *bottom_m, Some(*top_m)),
        Shape::Cylinders { circles, bottom_m, top_m } => (discs(circles), *bottom_m, Some(*top_m)),
        Shape::Area { points, .. } if no_warning => (polygon(points), 0, None),
        Shape::Circles { circles, .. } if no_warning => (discs(circles), 0, None),
        _ => return None,
    };
    let limit = |reference, m: Option<i32>| Limit { reference, m: m.map(f64::from), text: String::new() };
    let title = Mark::layer_title(landmark.layer);
    Some(Zone {
        name: format!("{title} from {src}"),
        class: Zone::RECEIVED_CLASS.to_owned(),
        kind: Some(title.to_owned()),
        category: match landmark.layer {
            Landmark::LAYER_KEEP_OUT => Category::Prohibited,
            Landmark::LAYER_WARNING => Category::Danger,
            _ => Category::Advisory,
        },
        floor: limit(if bottom_m == 0 { Reference::Gnd } else { Reference::Msl }, Some(bottom_m)),
        ceiling: limit(if top_m.is_some() { Reference::Msl } else { Reference::Unlimited }, top_m),
        outlines,
        radio: String::new(),
        active: None,
    })
}

fn discs(circles: &[(Position, u32)]) -> Vec<Outline> {
    let disc = |&(centre, radius_m): &(Position, u32)| match (circles.len(), LatLon::from(centre)) {
        (1, centre) => Outline::circle(centre, radius_m.into()),
        // Coarser, so that a flood of full frames stays small.
        (_, centre) => {
            Outline::polygon((0..36).map(|step| centre.destination(f64::from(step * 10), radius_m.into())))
        }
    };
    circles.iter().map(disc).collect()
}
