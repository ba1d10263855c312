//! Feeds egui with a window's events, and paints its triangles with the classic pipeline.

use std::collections::HashMap;
use std::time::Instant;

use egui::epaint::{ClippedPrimitive, ImageDelta, Primitive as Piece};
use egui::{Color32, ColorImage, TextureId, pos2, vec2};
use glassic::glam::UVec2;
use glassic::{
    BaseFormat, BlendFactor, Capability, Context, Event, Filter, Groups, Image, Key, MatrixMode, MouseButton,
    PixelFormat, Primitive, Texture, TextureProperty, TextureTarget, Wrap,
};

/// egui lays out in one frame what it learnt in the one before.
const FRAMES_AFTER_INPUT: u32 = 2;

pub struct Bridge {
    egui: egui::Context,
    events: Vec<egui::Event>,
    frames_owed: u32,
    started: Instant,
    /// Each image is kept whole, since egui sends only what changes.
    textures: HashMap<TextureId, (Texture, ColorImage)>,
}

impl Default for Bridge {
    fn default() -> Self {
        let egui = egui::Context::default();
        egui.set_theme(egui::Theme::Dark);
        egui.all_styles_mut(|style| {
            style.animation_time = 0.0;
            style.text_styles.insert(egui::TextStyle::Monospace, egui::FontId::monospace(11.0));
            style.interaction.selectable_labels = false;
            style.visuals.override_text_color = Some(Color32::from_gray(215));
        });
        Self {
            egui,
            events: Vec::new(),
            frames_owed: FRAMES_AFTER_INPUT,
            started: Instant::now(),
            textures: HashMap::new(),
        }
    }
}

impl Bridge {
    pub fn take(&mut self, event: Event) {
        self.frames_owed = FRAMES_AFTER_INPUT;
        self.events.extend(translated(event));
    }

    pub fn needs_frame(&self) -> bool {
        self.frames_owed > 0 || self.egui.has_requested_repaint()
    }

    pub fn run(&mut self, size: UVec2, show: impl FnMut(&egui::Context)) -> egui::FullOutput {
        // egui sees no drag in a press and a release that come in one frame.
        let is_button = |event: &egui::Event| matches!(event, egui::Event::PointerButton { .. });
        let taken = self.events.iter().position(is_button).map_or(self.events.len(), |at| at.max(1));
        let input = egui::RawInput {
            screen_rect: Some(egui::Rect::from_min_size(pos2(0.0, 0.0), vec2(size.x as f32, size.y as f32))),
            time: Some(self.started.elapsed().as_secs_f64()),
            events: self.events.drain(..taken).collect(),
            ..egui::RawInput::default()
        };
        self.frames_owed = self.frames_owed.saturating_sub(self.events.is_empty().into());
        self.egui.run(input, show)
    }

    pub fn paint(&mut self, gl: &mut Context, output: egui::FullOutput) -> glassic::Result {
        let pieces = self.egui.tessellate(output.shapes, 1.0);
        gl.with_attributes(Groups::all(), |gl| {
            output
                .textures_delta
                .set
                .iter()
                .try_for_each(|(id, delta)| self.update_texture(gl, *id, delta))?;
            let size = gl.size().as_ivec2();
            gl.viewport(0, 0, size.x, size.y)?;
            gl.matrix_mode(MatrixMode::Projection);
            gl.load_identity();
            gl.ortho(0.0, size.x as f32, size.y as f32, 0.0, -1.0, 1.0)?;
            gl.matrix_mode(MatrixMode::Modelview);
            gl.load_identity();
            [Capability::Blend, Capability::Texture2D, Capability::ScissorTest]
                .into_iter()
                .for_each(|it| gl.enable(it));
            gl.blend_func(BlendFactor::One, BlendFactor::OneMinusSrcAlpha);
            pieces.iter().try_for_each(|piece| self.paint_piece(gl, piece))
        })?;
        let freed = output.textures_delta.free.iter().filter_map(|id| self.textures.remove(id));
        freed.for_each(|(texture, _)| gl.delete_texture(texture));
        Ok(())
    }

    fn paint_piece(
        &self,
        gl: &mut Context,
        ClippedPrimitive { clip_rect, primitive }: &ClippedPrimitive,
    ) -> glassic::Result {
        let Piece::Mesh(mesh) = primitive else { return Ok(()) };
        let [x, y, width, height] = in_pixels(*clip_rect, gl.size());
        gl.scissor(x, y, width, height)?;
        gl.bind_texture(
            TextureTarget::Texture2D,
            self.textures.get(&mesh.texture_id).map(|(texture, _)| *texture),
        )?;
        gl.draw(Primitive::Triangles, |triangles| {
            for vertex in mesh.indices.iter().map(|&index| &mesh.vertices[index as usize]) {
                triangles.color(vertex.color.to_normalized_gamma_f32()).tex_coord([vertex.uv.x, vertex.uv.y]);
                triangles.vertex([vertex.pos.x, vertex.pos.y]);
            }
        });
        Ok(())
    }

    fn update_texture(&mut self, gl: &mut Context, id: TextureId, delta: &ImageDelta) -> glassic::Result {
        let egui::ImageData::Color(patch) = &delta.image;
        let (texture, mut whole) = match self.textures.remove(&id) {
            Some(known) => known,
            None => (gl.create_texture()?, ColorImage::default()),
        };
        match delta.pos {
            Some([x, y]) => {
                let rows =
                    whole.pixels.chunks_mut(whole.size[0]).skip(y).zip(patch.pixels.chunks(patch.size[0]));
                rows.for_each(|(row, new)| row[x..][..new.len()].copy_from_slice(new));
            }
            None => whole = ColorImage::clone(patch),
        }
        let bytes: Vec<u8> = whole.pixels.iter().flat_map(Color32::to_array).collect();
        let image = Image::new(PixelFormat::Rgba, whole.size.map(|side| side as u32), &bytes)?;
        gl.bind_texture(TextureTarget::Texture2D, Some(texture))?;
        gl.texture_parameter(TextureTarget::Texture2D, TextureProperty::MinFilter(Filter::Linear))?;
        // Plain fills take their white from the very corner.
        for property in [TextureProperty::WrapS, TextureProperty::WrapT] {
            gl.texture_parameter(TextureTarget::Texture2D, property(Wrap::ClampToEdge))?;
        }
        gl.texture_image(TextureTarget::Texture2D, 0, BaseFormat::Rgba, &image)?;
        self.textures.insert(id, (texture, whole));
        Ok(())
    }
}

/// A rectangle as GL takes it: its lower left corner, counted from the bottom, and its size.
pub fn in_pixels(rect: egui::Rect, window: UVec2) -> [i32; 4] {
    let rect =
        rect.intersect(egui::Rect::from_min_size(pos2(0.0, 0.0), vec2(window.x as f32, window.y as f32)));
    [rect.left(), window.y as f32 - rect.bottom(), rect.width().max(0.0), rect.height().max(0.0)]
        .map(|it| it.round() as i32)
}

fn translated(event: Event) -> Option<egui::Event> {
    let modifiers = egui::Modifiers::NONE;
    Some(match event {
        Event::Motion { position, .. } => {
            egui::Event::PointerMoved(pos2(position.x as f32, position.y as f32))
        }
        Event::Button {
            button: button @ (MouseButton::WheelUp | MouseButton::WheelDown),
            is_pressed: true,
            ..
        } => {
            let delta = vec2(0.0, if button == MouseButton::WheelUp { 1.0 } else { -1.0 });
            egui::Event::MouseWheel { unit: egui::MouseWheelUnit::Line, delta, modifiers }
        }
        Event::Button { button, is_pressed, position, .. } => {
            let button = match button {
                MouseButton::Left => egui::PointerButton::Primary,
                MouseButton::Right | MouseButton::Middle => egui::PointerButton::Secondary,
                _ => return None,
            };
            egui::Event::PointerButton {
                pos: pos2(position.x as f32, position.y as f32),
                button,
                pressed: is_pressed,
                modifiers,
            }
        }
        Event::Key { key, is_pressed, is_repeat, .. } => {
            let key = match key {
                Key::Character(character) => egui::Key::from_name(character.encode_utf8(&mut [0; 4]))?,
                Key::Left => egui::Key::ArrowLeft,
                Key::Right => egui::Key::ArrowRight,
                _ => return None,
            };
            egui::Event::Key { key, physical_key: None, pressed: is_pressed, repeat: is_repeat, modifiers }
        }
        _ => return None,
    })
}
