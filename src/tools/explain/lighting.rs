//! Lighting that does not do what the program means.

use std::sync::Arc;

use glam::{Mat3A, Vec3, Vec4Swizzles};

use super::progress::sample;
use crate::base::registry::GL_LIGHTING;
use crate::batch::{Geometry, ObservedEvent};
use crate::model::geometry::{Layout, Shaded, Topology, normal_matrix};
use crate::model::state::{Attribute, Capability, Current, Lighting, Material, State};
use crate::tools::calls::Situation;
use crate::tools::calls::call::Call;
use crate::tools::calls::numbers::{color, number};
use crate::tools::finding::{Code, Finding};

/// Normals whose length is off by less than this factor change the brightness too little to matter.
const TOLERATED_LENGTH: f32 = 1.4;
/// Shades that are closer than this look the same. A grey is a colour that lighting may well be meant to replace.
const SAME_SHADE: f32 = 0.1;
const MOST_COLORS: usize = 64;

/// What is known of the lighting in one frame.
#[derive(Default)]
pub struct LightingCheck {
    /// The first lit draw, while no lit draw has had any light.
    in_the_dark: Option<Arc<Call>>,
    has_light: bool,
    /// The hues that lit draws were given in vain, each with its call.
    ignored: Vec<(Vec3, Arc<Call>)>,
    /// Colours that something was drawn in. One that is merely left over from there is not ignored.
    used_colors: Vec<Vec3>,
    material: Option<Material>,
    has_several_materials: bool,
}

impl LightingCheck {
    pub fn observe(&mut self, event: ObservedEvent, situation: Situation) {
        let state = situation.state;
        match event {
            ObservedEvent::Draw(_) if state.programs.executable().is_some() || state.pipeline.is_indexed => {}
            ObservedEvent::Draw(geometry) if !geometry.indices.is_empty() => {
                let first = geometry.vertices.attributes(geometry.indices[0], &state.current).color().xyz();
                let is_lit = state.is_enabled(Capability::Lighting);
                if is_lit {
                    self.check_lit(geometry, situation);
                }
                if !is_lit || state.is_enabled(Capability::ColorMaterial) {
                    self.note_used_color(first);
                    self.note_used_color(state.current.color().xyz());
                } else if state.textures.enabled(0).is_none() {
                    self.note_ignored(first, state);
                }
            }
            ObservedEvent::RasterPosition(_) if !state.is_enabled(Capability::Lighting) => {
                self.note_used_color(state.current.color().xyz())
            }
            ObservedEvent::FrameEnds { .. } => std::mem::take(self).conclude(),
            _ => {}
        }
    }

    fn note_used_color(&mut self, color: Vec3) {
        if !self.used_colors.contains(&color) && self.used_colors.len() < MOST_COLORS {
            self.used_colors.push(color);
        }
    }

    fn note_ignored(&mut self, given: Vec3, state: &State) {
        let material = state.materials[0];
        self.has_several_materials |= *self.material.get_or_insert(material) != material;
        let is_hue = given.max_element() - given.min_element() > SAME_SHADE;
        let is_matched = given.abs_diff_eq(material.diffuse.xyz(), SAME_SHADE);
        if is_hue
            && !is_matched
            && self.ignored.len() < MOST_COLORS
            && self.ignored.iter().all(|(known, _)| *known != given)
        {
            let call = Call::last("glColor").filter(|_| state.current.color().xyz() == given);
            self.ignored.push((given, call.unwrap_or_else(Call::drawing)));
        }
    }

    fn check_lit(&mut self, geometry: Geometry, situation: Situation) {
        let state = situation.state;
        let has_enabled_light = state.pipeline.enabled_lights().next().is_some();
        let is_dim = state.pipeline.lighting.ambient.xyz().cmple(Lighting::default().ambient.xyz()).all();
        let glows = state.effective_materials()[0].emission.xyz() != Vec3::ZERO;
        self.has_light |= has_enabled_light || !is_dim || glows || state.textures.enabled(0).is_some();
        if !self.has_light {
            self.in_the_dark.get_or_insert_with(Call::drawing);
        }
        if has_enabled_light
            && geometry.topology == Topology::Triangles
            && !state.is_enabled(Capability::Normalize)
            && Code::ScaledNormals.is_new()
        {
            scaled_normals(geometry, situation).into_iter().for_each(Finding::publish);
        }
    }

    fn conclude(mut self) {
        if let Some(draw) = self.in_the_dark.filter(|_| !self.has_light && Code::NoLight.is_new()) {
            let message = "lighting is on, but no light is, so everything is nearly black";
            return Finding::new(Code::NoLight, message, "call glEnable(GL_LIGHT0) too")
                .at(&Call::last_enabling(GL_LIGHTING).unwrap_or(draw))
                .publish();
        }
        let has_room = self.used_colors.len() < MOST_COLORS;
        self.ignored.retain(|(given, _)| has_room && !self.used_colors.contains(given));
        // A program that gives things materials of their own has no use for its colours.
        let Some(material) =
            self.material.filter(|_| !self.has_several_materials && Code::ColorIgnored.is_new())
        else {
            return;
        };
        let is_meant = material.diffuse == Material::default().diffuse || self.ignored.len() > 1;
        if let Some((given, call)) = self.ignored.first().filter(|_| is_meant) {
            let message = format!(
                "lighting is on, so the colour {} is ignored and the material's {} is used",
                color(*given),
                color(material.diffuse.xyz())
            );
            Finding::new(
                Code::ColorIgnored,
                message,
                "call glEnable(GL_COLOR_MATERIAL), or set colours with glMaterial",
            )
            .at(call)
            .publish();
        }
    }
}

fn scaled_normals(geometry: Geometry, Situation { state, history, .. }: Situation) -> Option<Finding> {
    let is_off = |length: f32| length.max(length.recip()) > TOLERATED_LENGTH;
    let to_eye = normal_matrix(state);
    let normals =
        sample(geometry.indices).map(|index| geometry.vertices.attributes(index, &state.current).normal());
    // A normal of no length is not a matter of scale.
    let mut lengths: Vec<[f32; 2]> = normals
        .map(|normal| [(to_eye * normal).length(), normal.length()])
        .filter(|it| it[0].is_normal())
        .collect();
    lengths.sort_by(|a, b| a[0].total_cmp(&b[0]));
    let &[length, own_length] = lengths.get(lengths.len() / 2).filter(|[length, _]| is_off(*length))?;
    // Shadows are flattened on purpose, and a perspective there is another mistake.
    let modelview = state.matrices.modelview.top;
    if modelview.determinant() == 0.0 || modelview.row(3).xyz() != Vec3::ZERO {
        return None;
    }

    let is_misshaded = |index: u32| {
        let (position, mut values) = (
            geometry.vertices.get(index)[Layout::POSITION],
            geometry.vertices.attributes(index, &state.current),
        );
        let shade = |values: &Current| Shaded::new(state, position, values).colors[0][0];
        let actual = shade(&values);
        let length = (to_eye * values.normal()).length();
        values[Attribute::NORMAL] /= length;
        length.is_normal() && !actual.abs_diff_eq(shade(&values), SAME_SHADE)
    };
    if !sample(geometry.indices).any(is_misshaded) {
        return None;
    }

    let stretch =
        |matrix: glam::Mat4| Mat3A::from_mat4(matrix).to_cols_array().iter().map(|it| it * it).sum::<f32>();
    let scaling = history
        .modelview
        .backwards()
        .find(|step| (stretch(step.result) / stretch(step.before()) - 1.0).abs() > 0.05);
    let effect = if length > 1.0 { "too bright" } else { "too dark" };
    let finding = |cause: &str| {
        let message = format!("{cause} {} long instead of 1, so the lit surface is {effect}", number(length));
        Finding::new(Code::ScaledNormals, message, "call glEnable(GL_NORMALIZE)")
    };
    Some(match scaling.filter(|_| !is_off(own_length)) {
        Some(step) => finding("this call makes the normals")
            .at(&step.call)
            .note(format!("they are drawn by {}", Call::drawing().cited())),
        None => finding("the normals are").at(&Call::drawing()),
    })
}
