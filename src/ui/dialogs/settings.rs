//! Choices that are made once.

use egui::{DragValue, Ui};

use crate::link::radio::RadioSettings;
use crate::link::spec::ReceiverSpec;
use crate::model::SilenceWatch;
use crate::model::{Theme, Units};
use crate::ui::Shared;
use crate::ui::action::Action;
use crate::ui::widgets::{self, Named, section, segments};

/// Base stations ignore the rest of a longer key.
const KEY_BYTES_USED: usize = 16;

pub fn show(ui: &mut Ui, app: &mut Shared) -> bool {
    let settings = &mut app.settings;
    section(ui, "Display");
    segments(
        ui,
        &mut settings.theme,
        &[(Theme::Light, "Light"), (Theme::Dark, "Dark"), (Theme::Sunlight, "Sunlight (high contrast)")],
    );
    segments(ui, &mut settings.units, &[(Units::Metric, "Metres, km/h"), (Units::Imperial, "Feet, mph")]);
    let before = (ui.ctx().zoom_factor() * 100.0).round() as u32;
    let mut percent = before;
    segments(
        ui,
        &mut percent,
        &[(85, "Size 85 %"), (100, "100 %"), (115, "115 %"), (130, "130 %"), (150, "150 %")],
    );
    if percent != before {
        ui.ctx().set_zoom_factor(percent as f32 / 100.0);
    }

    section(ui, "Alarm when a flying pilot goes silent");
    let watched = [
        (SilenceWatch::Pilots, "Paragliders and hang gliders"),
        (SilenceWatch::AllAircraft, "All aircraft"),
        (SilenceWatch::Nobody, "Nobody"),
    ];
    segments(ui, &mut settings.watch.silence, &watched);
    ui.horizontal(|ui| {
        ui.label("After at least");
        ui.add(DragValue::new(&mut settings.watch.silence_min).range(2..=60).suffix(" min"))
            .named("Silence limit");
    });
    widgets::hint(
        ui,
        "In a crowd, devices report less often, and the limit grows with that. With a pilot list, only its pilots are watched.",
    );

    section(ui, "Sound");
    let test = ui.horizontal(|ui| {
        ui.checkbox(&mut settings.chime, "Chime for messages and ride requests");
        ui.button(Action::TestAlarm.label()).clicked()
    });

    section(ui, "Shared key");
    let mut key = settings.key.clone().unwrap_or_default();
    ui.add(widgets::text_edit(&mut key, "None").password(true).desired_width(f32::INFINITY))
        .named("Shared key");
    widgets::hint(
        ui,
        "Signs what you send, and marks what you receive from now on as verified, unsigned or wrong. A distress call always shows.",
    );
    if key.len() > KEY_BYTES_USED {
        widgets::caution(
            ui,
            "Base stations use only the first 16 bytes of a key, so they will not accept this one",
        );
    }
    settings.key = Some(key).filter(|key| !key.is_empty());

    let has_chip =
        app.live.receivers.iter().any(|receiver| matches!(receiver.spec, Some(ReceiverSpec::Chip { .. })));
    if has_chip {
        stick(ui, &mut settings.radio);
    }

    section(ui, "Data");
    widgets::hint(ui, format!("Days, maps and settings are kept in {}", app.data_dir.display()));
    if test.inner {
        Action::TestAlarm.run(app);
    }
    true
}

fn stick(ui: &mut Ui, radio: &mut RadioSettings) {
    section(ui, "LoRa stick");
    ui.horizontal(|ui| {
        ui.label("Antenna gain");
        ui.add(DragValue::new(&mut radio.antenna_gain_db).range(0..=20).suffix(" dBi")).named("Antenna gain");
        ui.checkbox(&mut radio.relay, "Relay weak frames for others");
    });
    widgets::hint(
        ui,
        "More gain lowers the power, to stay within the limit. Disconnect and connect again to apply these.",
    );
}
