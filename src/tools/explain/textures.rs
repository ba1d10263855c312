//! Textures that are enabled but cannot be used, which GL takes for no texture at all.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::batch::ObservedEvent;
use crate::model::state::{ObjectId, TEXTURE_UNITS, TextureObject};
use crate::tools::calls::Situation;
use crate::tools::calls::call::Call;
use crate::tools::finding::{Code, Finding};

/// Programs that make a texture in every frame must not fill the memory.
const MOST_REMEMBERED: usize = 4096;

#[derive(Default)]
pub struct TextureCheck {
    /// The call that gave each texture its largest image.
    definitions: FxHashMap<ObjectId, Arc<Call>>,
}

impl TextureCheck {
    pub fn observe(&mut self, event: ObservedEvent, Situation { state, .. }: Situation) {
        let textures = &state.textures;
        match event {
            ObservedEvent::TextureImage(image) if image.level == 0 && !image.is_proxy => {
                if self.definitions.len() == MOST_REMEMBERED {
                    self.definitions.clear();
                }
                let id = textures.bound(state.matrices.active_unit, image.target).lock().driver_object.id;
                self.definitions.insert(id, Call::frequent());
            }
            ObservedEvent::Draw(_) if state.programs.executable().is_none() => {
                for unit in (0..TEXTURE_UNITS).filter(|&unit| textures.bound_sampler(unit).is_none()) {
                    let Some(texture) = textures.enabled(unit).map(|texture| texture.lock()) else {
                        continue;
                    };
                    if texture.complete_base(texture.parameters.min_filter).is_none()
                        && Code::IncompleteTexture.is_new()
                    {
                        self.fault(&texture, textures.bound_names.get(unit, texture.target))
                            .into_iter()
                            .for_each(Finding::publish);
                    }
                }
            }
            _ => {}
        }
    }

    fn fault(&self, texture: &TextureObject, name: u32) -> Option<Finding> {
        let subject = if name == 0 { "the texture".to_owned() } else { format!("texture {name}") };
        let incomplete = |cause: &str, help: &str| {
            Finding::new(Code::IncompleteTexture, format!("{subject} {cause}, so nothing of it shows"), help)
        };
        let definition = self.definitions.get(&texture.driver_object.id);
        let finding = match texture.base_on_every_face() {
            Some(base) => incomplete(
                &format!("({} by {}) lacks the mipmaps that its filter needs", base.size.x, base.size.y),
                "set GL_TEXTURE_MIN_FILTER to GL_LINEAR with glTexParameteri while it is bound, or use gluBuild2DMipmaps",
            ),
            // Binding texture 0 is a common way to draw without one.
            None if name == 0 && definition.is_none() => return None,
            None if texture.image(0, 0).is_some_and(|image| !image.is_empty()) => incomplete(
                "lacks some of its images",
                "give a cube map six faces of one size, and the base level an image",
            ),
            None => incomplete(
                "has no image",
                "check that its file was read, and that glTexImage2D runs while it is bound",
            ),
        };
        Some(match definition {
            Some(definition) => {
                finding.at(definition).note(format!("it is used by {}", Call::drawing().cited()))
            }
            None => finding.at(&Call::drawing()),
        })
    }
}
