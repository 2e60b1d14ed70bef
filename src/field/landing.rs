//! Landings inferred from a track. They are hints: a pilot in a tree looks just the same.

use std::time::Duration;

use super::{Activity, Fix, Station};
use crate::geo::Ground;
use crate::model::Time;

const WALKING_KMH: f32 = 7.0;
const FLYING_KMH: f32 = 15.0;
const LEVEL_MS: f32 = 1.0;
/// Soaring into the wind can stand still too, but not for this long at one height.
const STILL_FOR: Duration = Duration::from_secs(120);
const STILL_WITHIN_M: f32 = 25.0;
/// GPS height and terrain data together are off by this much.
const ON_THE_GROUND_M: f32 = 50.0;
const LOW_M: f32 = 120.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LandingHint {
    StillOnTheGround,
    /// The height above ground is unknown or unclear.
    Still,
    LostWhileLow,
}

impl LandingHint {
    pub const fn words(self) -> &'static str {
        match self {
            Self::StillOnTheGround => "not moving, at ground level",
            Self::Still => "not moving for two minutes",
            Self::LostWhileLow => "last heard low and sinking",
        }
    }
}

impl Fix {
    pub fn height_above_ground_m(&self, ground: &dyn Ground) -> Option<f32> {
        Some(self.alt_m? - ground.height_m(self.position)?)
    }

    fn is_still(&self) -> bool {
        self.speed_kmh <= WALKING_KMH && self.climb_ms.abs() <= LEVEL_MS
    }
}

impl Station {
    /// Why it has probably landed, while it still reports that it flies. Never a reason to call anyone safe.
    pub fn landing_hint(&self, at: Time, ground: &dyn Ground) -> Option<LandingHint> {
        let last = self.fixes.at(at).filter(|_| matches!(self.activity(at), Some(Activity::Flying(_))))?;
        let is_below = |limit_m: f32| last.height_above_ground_m(ground).map(|height_m| height_m < limit_m);
        let hint = if !last.is_still() {
            (last.is_stale(at) && last.climb_ms < 0.0 && is_below(LOW_M)?)
                .then_some(LandingHint::LostWhileLow)?
        } else if is_below(ON_THE_GROUND_M) == Some(true)
            && (last.is_stale(at) || self.was_still_for(last, STILL_FOR / 4))
        {
            LandingHint::StillOnTheGround
        } else {
            (is_below(LOW_M) != Some(false) && self.was_still_for(last, STILL_FOR))
                .then_some(LandingHint::Still)?
        };
        // Some instruments report flying from the moment that they are switched on.
        self.fixes.until(at).any(|fix| fix.speed_kmh >= FLYING_KMH).then_some(hint)
    }

    fn was_still_for(&self, last: &Fix, span: Duration) -> bool {
        let at_same_height = |fix: &Fix| {
            fix.alt_m.zip(last.alt_m).is_none_or(|(then_m, now_m)| (then_m - now_m).abs() <= STILL_WITHIN_M)
        };
        let mut still =
            self.fixes.until(last.time).rev().take_while(|fix| fix.is_still() && at_same_height(fix));
        still.any(|fix| last.time.since(fix.time) >= span)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fanet::Aircraft;
    use crate::field::Report;
    use crate::geo::{LatLon, UnknownGround};

    struct Valley;

    impl Ground for Valley {
        fn height_m(&self, _: LatLon) -> Option<f32> {
            Some(500.0)
        }
    }

    /// Each leg is a number of fixes 10 s apart, with their altitude, speed and climb.
    fn hint(legs: &[(usize, f32, f32, f32)], later_s: i64, ground: &dyn Ground) -> Option<LandingHint> {
        let (mut station, mut time) = (Station::default(), Time(0));
        station
            .reports
            .push((time, Report { activity: Activity::Flying(Aircraft::Paraglider), online: true }));
        for &(_, alt_m, speed_kmh, climb_ms) in legs.iter().flat_map(|leg| std::iter::repeat_n(leg, leg.0)) {
            time = time.plus_ms(10_000);
            station.fixes.push(Fix {
                time,
                alt_m: Some(alt_m),
                speed_kmh,
                climb_ms,
                interval_s: 10,
                ..Fix::default()
            });
        }
        station.landing_hint(time.plus_ms(later_s * 1000), ground)
    }

    const GLIDE: (usize, f32, f32, f32) = (5, 580.0, 35.0, -1.2);

    #[test]
    fn standing_still_after_a_flight_is_a_hint_sooner_with_terrain() {
        assert_eq!(hint(&[GLIDE, (4, 510.0, 0.0, 0.0)], 0, &Valley), Some(LandingHint::StillOnTheGround));
        assert_eq!(hint(&[GLIDE, (4, 510.0, 0.0, 0.0)], 0, &UnknownGround), None);
        assert_eq!(hint(&[GLIDE, (13, 510.0, 0.0, 0.0)], 0, &UnknownGround), Some(LandingHint::Still));
    }

    #[test]
    fn waiting_on_launch_and_hovering_high_are_no_landings() {
        assert_eq!(hint(&[(30, 510.0, 0.0, 0.0)], 0, &Valley), None);
        assert_eq!(hint(&[GLIDE, (30, 900.0, 2.0, 0.0)], 0, &Valley), None);
    }

    #[test]
    fn a_low_pilot_is_a_hint_only_once_unheard() {
        assert_eq!(hint(&[GLIDE], 0, &Valley), None);
        assert_eq!(hint(&[GLIDE], 60, &Valley), Some(LandingHint::LostWhileLow));
        assert_eq!(hint(&[GLIDE], 60, &UnknownGround), None);
    }
}
