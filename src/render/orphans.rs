//! The driver's objects that outlive the context that made them, because others share with it.

use glow::HasContext;

use super::Renderer;

#[derive(Debug, Default)]
pub struct OrphanedObjects {
    buffers: Vec<glow::Buffer>,
    programs: Vec<glow::Program>,
    textures: Vec<glow::Texture>,
}

impl Renderer {
    /// Hands over the objects of a destroyed context, which cannot call the driver. The renderer must not draw afterwards.
    pub fn abandon(&mut self, OrphanedObjects { buffers, programs, textures }: &mut OrphanedObjects) {
        buffers.extend([&self.vertices, &self.indices.ring, &self.tables].map(|ring| ring.handle));
        self.meshes.abandon(buffers);
        self.mirrors.abandon(buffers);
        self.programs.abandon(programs);
        textures.extend(self.targets.values_mut().filter_map(|target| target.atlas.take()));
        textures.extend(self.textures.image.take());
    }

    /// They have to come from contexts that this one shares with.
    pub fn delete_orphans(&self, OrphanedObjects { buffers, programs, textures }: OrphanedObjects) {
        // SAFETY: the context is current, and nothing else holds the handles.
        unsafe {
            buffers.into_iter().for_each(|buffer| self.gl.delete_buffer(buffer));
            programs.into_iter().for_each(|program| self.gl.delete_program(program));
            textures.into_iter().for_each(|texture| self.gl.delete_texture(texture));
        }
    }
}
