//! The built-in overview, for wherever the map has no tiles.

mod sheet;

use std::sync::mpsc::{Receiver, TryRecvError, sync_channel};

use egui::emath::TSTransform;
use egui::{Mesh, Rect, Vec2};
use walkers::{Canvas, Drawables};

use super::retained::drawables;
use crate::ui::canvas::{Label, MapFrame, Rank, Viewport};
use crate::ui::kit::map_colours::map_colours;
use crate::ui::shown::Shown;
use crate::words::say;
use sheet::{Plan, Sheet};

/// Keeps these labels' ids apart from all others.
const ID_BIT: u64 = 1 << 62;
const MAX_PLACES: usize = 20;

pub fn credits() -> String {
    say!("overview-credits")
}

#[derive(Default)]
pub struct Overview {
    sheet: Option<Sheet>,
    coming: Option<Receiver<Sheet>>,
    /// The sheet's mesh, as the graphics card keeps it.
    kept: Option<Drawables>,
}

impl Overview {
    /// Coasts, lakes and borders, which tiles may cover.
    pub fn draw(&mut self, canvas: &mut Canvas, view: &Viewport, shown: &Shown) {
        self.keep_up(view, shown);
        if let Some((sheet, kept)) = self.sheet.as_ref().zip(self.kept.clone()) {
            canvas.add_drawables(kept.with_transform(onto_screen(&sheet.plan, view)));
        }
    }

    /// For where there are no tiles at all, since those have names of their own.
    pub fn add_places(&self, map: &mut MapFrame, shown: &Shown) {
        let (view, colours) = (map.view, map_colours(shown.palette));
        let places = self.sheet.iter().flat_map(|sheet| &sheet.places);
        let in_view = places.filter_map(|(place, at)| Some((place, at, view.visible(*at, 0.0)?)));
        for (place, at, anchor) in in_view.take(MAX_PLACES) {
            let is_town = place.size >= 8;
            let (radius, colour) = if is_town { (2.5, colours.label) } else { (1.8, colours.minor_label) };
            map.painter.circle_filled(anchor, radius, colours.minor_label.gamma_multiply(0.6));
            map.labels.add(Label {
                id: (at.x.to_bits() ^ at.y.to_bits().rotate_left(32)) >> 2 | ID_BIT,
                rank: Rank::Background,
                anchor,
                radius: 0.0,
                title: place.name.clone(),
                detail: None,
                colour,
            });
        }
    }

    /// Takes a finished sheet, and has another drawn if the view has left this one.
    fn keep_up(&mut self, view: &Viewport, shown: &Shown) {
        match self.coming.as_ref().map(Receiver::try_recv) {
            Some(Err(TryRecvError::Empty)) => return,
            Some(Ok(mut sheet)) => {
                self.kept = for_the_card(std::mem::take(&mut sheet.mesh));
                (self.sheet, self.coming) = (Some(sheet), None);
            }
            // Its thread failed, and would fail again.
            Some(Err(TryRecvError::Disconnected)) => return,
            None => {}
        }
        let plan = Plan::new(view, shown.palette);
        let serves = |Sheet { plan: held, .. }: &Sheet| {
            let region = onto_screen(held, view) * Rect::from_center_size(egui::Pos2::ZERO, held.size);
            (held.zoom, held.palette) == (plan.zoom, plan.palette)
                && region.contains_rect(view.rect.expand2(Vec2::splat(40.0)))
        };
        if !self.sheet.as_ref().is_some_and(serves) {
            let ((sender, receiver), ctx) = (sync_channel(1), shown.ctx.clone());
            self.coming = Some(receiver);
            let drawing = std::thread::Builder::new().name("overview".into()).spawn(move || {
                let _ = sender.send(Sheet::draw(plan));
                ctx.request_repaint();
            });
            drawing.err().into_iter().for_each(|error| log::warn!("The overview map is missing: {error}"));
        }
    }
}

fn for_the_card(mesh: Mesh) -> Option<Drawables> {
    let vertices =
        mesh.vertices.iter().map(|vertex| walkers::Vertex { position: vertex.pos, color: vertex.color });
    drawables(walkers::Mesh { vertices: vertices.collect(), indices: mesh.indices }, Vec::new())
}

fn onto_screen(plan: &Plan, view: &Viewport) -> TSTransform {
    TSTransform::new(view.screen(plan.middle).to_vec2(), (view.zoom - plan.zoom).exp2() as f32)
}
