//! What contexts have in common when a program asks them to share.

use std::sync::Arc;

use super::Context;
use crate::base::shared::Shared;
use crate::model::list::Lists;
use crate::model::program::ProgramObjects;
use crate::model::state::{BufferObjects, ImagePool, Textures};
use crate::render::{DriverImages, OrphanedObjects};

/// A clone is the same group. The driver's contexts behind its members have to share too.
#[derive(Clone, Debug, Default)]
pub(crate) struct ShareGroup {
    lists: Shared<Lists>,
    buffers: Shared<BufferObjects>,
    programs: Shared<ProgramObjects>,
    images: Arc<ImagePool>,
    driver_images: DriverImages,
    /// What destroyed members have left in the driver.
    orphans: Shared<OrphanedObjects>,
}

impl Context {
    /// Makes the context a member of `group`. It must have no objects yet.
    pub(super) fn join(&mut self, group: &ShareGroup) {
        let ShareGroup { lists, buffers, programs, images, driver_images, .. } = group.clone();
        (self.lists, self.state.buffers, self.state.programs.objects) = (lists, buffers, programs);
        self.state.textures = Textures::new(images);
        self.device().with_renderer(|renderer| renderer.share_images(driver_images));
    }

    /// Takes a context that is being destroyed out of `group`. This calls no driver, as another context may be current.
    pub(crate) fn leave(&self, group: &ShareGroup) {
        self.state.programs.objects.lock().release(self.state.programs.name_in_use());
        self.batcher.forget_mirrors(&self.state);
        self.device().with_renderer(|renderer| renderer.abandon(&mut group.orphans.lock()));
        self.device().close();
    }

    /// Frees what the members that were destroyed have left in the driver.
    pub(crate) fn free_orphans(&mut self, group: &ShareGroup) {
        let orphans = std::mem::take(&mut *group.orphans.lock());
        self.device().with_renderer(|renderer| renderer.delete_orphans(orphans));
        self.delete_orphans();
    }
}
