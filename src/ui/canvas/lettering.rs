//! Text with an outline, so that it reads on any map without a box.

use std::collections::HashMap;
use std::sync::Arc;

use egui::{Color32, Galley, Mesh, Vec2};

const OUTLINE: f32 = 1.4;

/// Keeps each outlined text for as long as it is asked for in every frame.
#[derive(Default)]
pub struct Lettering {
    /// By the address of the plain text, which is held so that nothing else gets that address.
    kept: HashMap<(usize, Color32), Kept>,
}

struct Kept {
    _plain: Arc<Galley>,
    outlined: Arc<Galley>,
    is_used: bool,
}

impl Lettering {
    pub fn outlined(&mut self, plain: Arc<Galley>, halo: Color32) -> Arc<Galley> {
        let kept = self.kept.entry((Arc::as_ptr(&plain).addr(), halo)).or_insert_with(|| Kept {
            outlined: Arc::new(outline(&plain, halo)),
            _plain: plain,
            is_used: true,
        });
        kept.is_used = true;
        kept.outlined.clone()
    }

    pub fn end_frame(&mut self) {
        self.kept.retain(|_, kept| std::mem::take(&mut kept.is_used));
    }
}

/// Glyphs cannot be stroked, so the outline is the same text stamped around it.
fn outline(plain: &Galley, halo: Color32) -> Galley {
    const STAMPS: u8 = 6;
    let mut galley = plain.clone();
    for placed in &mut galley.rows {
        let visuals = &mut Arc::make_mut(&mut placed.row).visuals;
        let mut mesh = Mesh::default();
        for step in 0..STAMPS {
            let offset = OUTLINE * Vec2::angled(f32::from(step) * std::f32::consts::TAU / f32::from(STAMPS));
            let first = mesh.vertices.len();
            mesh.append_ref(&visuals.mesh);
            for vertex in &mut mesh.vertices[first..] {
                (vertex.pos, vertex.color) = (vertex.pos + offset, halo);
            }
        }
        mesh.append_ref(&visuals.mesh);
        (visuals.mesh, visuals.glyph_vertex_range) = (mesh, 0..0);
    }
    galley.num_vertices *= usize::from(STAMPS) + 1;
    galley.num_indices *= usize::from(STAMPS) + 1;
    galley
}
