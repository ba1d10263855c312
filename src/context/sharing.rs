//! What contexts have in common when a program asks them to share.

use std::sync::Arc;

use super::Context;
use crate::list::Lists;
use crate::program::ProgramObjects;
use crate::render::DriverImages;
use crate::shared::Shared;
use crate::state::{BufferObjects, ImagePool, Textures};

/// A clone is the same group. The driver's contexts behind its members have to share too.
#[derive(Clone, Debug, Default)]
pub(crate) struct ShareGroup {
    lists: Shared<Lists>,
    buffers: Shared<BufferObjects>,
    programs: Shared<ProgramObjects>,
    images: Arc<ImagePool>,
    driver_images: DriverImages,
}

impl Context {
    /// For a context that has no objects yet.
    pub(super) fn join(&mut self, group: &ShareGroup) {
        let ShareGroup { lists, buffers, programs, images, driver_images } = group.clone();
        (self.lists, self.state.buffers, self.state.programs.objects) = (lists, buffers, programs);
        self.state.textures = Textures::new(images);
        self.device().with_renderer(|renderer| renderer.share_images(driver_images));
    }
}
