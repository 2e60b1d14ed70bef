//! Starts the real station or the demo's, each waking the window.

use std::sync::Arc;

use anyhow::Context as _;
use egui::Context;

use crate::fanet::Region;
use crate::link::spec::ReceiverSpec;
use crate::model::Unsaved;
use crate::runtime::demo::Demo;
use crate::runtime::{Console, Options, Runtime, Settings, today, wall_time};
use crate::sim;
use crate::tiles::{Library, Loading, Terrain};

pub fn demo_settings(settings: &Settings) -> Settings {
    let mut settings = settings.clone();
    (settings.region, settings.key, settings.own_position) = (Some(Region::Eu868), None, None);
    settings
}

pub fn start_demo(
    ctx: &Context,
    library: &Library,
    terrain: &Terrain,
    settings: &Settings,
) -> anyhow::Result<Box<dyn Console>> {
    // Only terrain that is on this computer: the demo must not wait for a download.
    let ground = Terrain::new(library, Loading::Wait);
    if matches!(settings.maps.terrain, crate::tiles::TerrainChoice::Path(_)) {
        let _ = ground.choose(&settings.maps.terrain);
    }
    let now = wall_time();
    run(
        ctx,
        terrain,
        Options::demo(demo_settings(settings), Demo::new(sim::day::Options::default(), &ground, now), now),
    )
}

/// A day that cannot be recorded is no reason to stay deaf: the station runs, under a standing alarm.
pub fn start_station(
    ctx: &Context,
    data_dir: &std::path::Path,
    terrain: &Terrain,
    settings: &Settings,
    receivers: Vec<ReceiverSpec>,
    notes: &mut Vec<String>,
) -> anyhow::Result<Box<dyn Console>> {
    let options = match Options::recorded(data_dir, settings.clone(), receivers.clone(), false) {
        Ok((options, more)) => {
            notes.extend(more);
            options
        }
        Err(error) => {
            let warning = match error {
                today::Error::InUse(_) => Unsaved::InUse,
                error => Unsaved::Storage(format!("Nothing is saved: {error}")),
            };
            Options::unrecorded(settings.clone(), receivers, Some(warning))
        }
    };
    run(ctx, terrain, options)
}

fn run(ctx: &Context, terrain: &Terrain, options: Options) -> anyhow::Result<Box<dyn Console>> {
    let runtime = Runtime::start(Options { ground: Some(Arc::new(terrain.clone())), ..options })
        .context("the station cannot be started")?;
    let ctx = ctx.clone();
    // A plain request would cost two frames.
    runtime.on_news(move || ctx.request_repaint_after(std::time::Duration::from_millis(1)))?;
    Ok(Box::new(runtime))
}
