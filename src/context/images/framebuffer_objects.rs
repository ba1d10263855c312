//! Making, binding and deleting framebuffer objects (ARB_framebuffer_object).

use super::ImageObject;
use crate::model::state::{FramebufferObject, Named, Role};
use crate::{Context, Error, Result};

/// A set of images that can be drawn into and read in place of the window. It belongs to the context that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Framebuffer(pub(crate) u32);

gl_enum! {
    /// What a framebuffer is bound for.
    pub enum FramebufferTarget {
        /// (a call that acts on one framebuffer takes the one for drawing)
        DrawAndRead = GL_FRAMEBUFFER,
        Draw = GL_DRAW_FRAMEBUFFER,
        Read = GL_READ_FRAMEBUFFER,
    }
}

impl FramebufferTarget {
    fn roles(self) -> &'static [Role] {
        match self {
            Self::DrawAndRead => &[Role::Draw, Role::Read],
            Self::Draw => &[Role::Draw],
            Self::Read => &[Role::Read],
        }
    }

    /// The binding that a call on one framebuffer acts on.
    pub(crate) fn role(self) -> Role {
        self.roles()[0]
    }
}

impl Context {
    /// Makes a framebuffer object with nothing attached: `glGenFramebuffers`.
    ///
    /// # Errors
    /// When all four billion names are in use.
    #[doc(alias = "glGenFramebuffers")]
    pub fn create_framebuffer(&mut self) -> Result<Framebuffer> {
        let name = self.reserve_image_handle(ImageObject::Framebuffer)?;
        Ok(Framebuffer(self.find_or_make_framebuffer(name).name))
    }

    /// Whether a framebuffer object exists: `glIsFramebuffer`.
    #[doc(alias = "glIsFramebuffer")]
    pub fn is_framebuffer(&self, framebuffer: Framebuffer) -> bool {
        self.state.textures.pool.framebuffers.lock().get(framebuffer.0).is_some()
    }

    /// Frees a framebuffer object, but not its images: `glDeleteFramebuffers`. Where it is bound, the window takes
    /// its place.
    #[doc(alias = "glDeleteFramebuffers")]
    pub fn delete_framebuffer(&mut self, framebuffer: Framebuffer) {
        let Some(deleted) = self.state.textures.pool.framebuffers.lock().remove(framebuffer.0) else {
            return;
        };
        for bound in &mut self.state.framebuffers.bound {
            bound.take_if(|bound| bound.object.is(&deleted));
        }
        drop(deleted);
        self.update_draw_target();
        self.delete_orphans();
    }

    /// Chooses a framebuffer object, or the window, for drawing, reading or both: `glBindFramebuffer`.
    ///
    /// The viewport stays as it is. The call acts at once, even while a list is being recorded.
    ///
    /// # Errors
    /// When the framebuffer object has been deleted.
    #[doc(alias = "glBindFramebuffer")]
    pub fn bind_framebuffer(
        &mut self,
        target: FramebufferTarget,
        framebuffer: Option<Framebuffer>,
    ) -> Result {
        let name = framebuffer.map_or(0, |framebuffer| framebuffer.0);
        self.require_image_name(ImageObject::Framebuffer, name)
            .map(|()| self.bind_framebuffer_name(target, name))
    }

    /// 0 stands for the window. The first binding of any other name makes its object.
    pub(crate) fn bind_framebuffer_name(&mut self, target: FramebufferTarget, name: u32) {
        let named = (name != 0).then(|| self.find_or_make_framebuffer(name));
        target.roles().iter().for_each(|&role| self.state.framebuffers.bound[role as usize] = named.clone());
        if target != FramebufferTarget::Read {
            self.update_draw_target();
        }
    }

    fn find_or_make_framebuffer(&self, name: u32) -> Named<FramebufferObject> {
        let pool = &self.state.textures.pool;
        pool.framebuffers.lock().get_or_make(name, || FramebufferObject::new(pool.driver_object()))
    }

    /// The framebuffer object that is bound, or `None` for the window: `GL_DRAW_FRAMEBUFFER_BINDING` and its like.
    pub fn bound_framebuffer(&self, target: FramebufferTarget) -> Option<Framebuffer> {
        self.state.framebuffers.bound[target.role() as usize].as_ref().map(|bound| Framebuffer(bound.name))
    }

    /// Runs `body` with `framebuffer` bound for drawing and reading. The earlier bindings return even if it fails
    /// or panics. The viewport stays as it is.
    ///
    /// ```
    /// # #[cfg(feature = "window")] {
    /// use glassic::*;
    /// # let mut window = Window::headless([8, 8])?;
    /// # let gl = window.gl();
    /// let (texture, target) = (gl.create_texture()?, TextureTarget::Texture2D);
    /// gl.bind_texture(target, Some(texture))?;
    /// gl.texture_storage(target, 1, BaseFormat::Rgba, [1, 1, 1])?;
    /// let framebuffer = gl.create_framebuffer()?;
    /// gl.with_framebuffer(framebuffer, |gl| {
    ///     let image = Attachment::Texture(texture, target.level(0));
    ///     gl.attach(FramebufferTarget::Draw, AttachmentPoint::Color(0), Some(image))?;
    ///     gl.clear_color([0.0, 1.0, 0.0]);
    ///     gl.clear(Buffers::COLOR);
    ///     Ok(())
    /// })?;
    /// assert_eq!(gl.read_texture_image(target)?, [[0, 255, 0, 255]]);
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// When the framebuffer object has been deleted, a list is being recorded, or `body` fails.
    #[doc(alias = "glBindFramebuffer")]
    pub fn with_framebuffer<T>(
        &mut self,
        framebuffer: Framebuffer,
        body: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        Error::operation("a list cannot hold the binding of a framebuffer")
            .unless(self.recording.is_none())?;
        let earlier = [FramebufferTarget::Draw, FramebufferTarget::Read]
            .map(|target| (target, self.bound_framebuffer(target)));
        let restore = |gl: &mut Self| {
            for (target, framebuffer) in earlier {
                // `body` may have deleted it, and then the window takes its place.
                let existing = framebuffer.filter(|&framebuffer| gl.is_framebuffer(framebuffer));
                gl.bind_framebuffer_name(target, existing.map_or(0, |framebuffer| framebuffer.0));
            }
        };
        self.bind_framebuffer(FramebufferTarget::DrawAndRead, Some(framebuffer))?;
        let result = self.undoing_on_panic(body, restore);
        restore(self);
        result
    }
}
