//! Which colour buffers are drawn into and read (GL 2.1 §4.2.1).

use crate::{Error, Result};

/// The colour attachments of a framebuffer object, and the colours that a fragment can have.
pub(crate) const DRAW_BUFFERS: usize = 8;

gl_enum! {
    /// A choice among the colour buffers of a window, or a colour attachment of a framebuffer object.
    #[non_exhaustive]
    #[derive(Default)]
    pub enum ColorBuffer {
        None = GL_NONE,
        #[default]
        Front = GL_FRONT,
        Back = GL_BACK,
        FrontAndBack = GL_FRONT_AND_BACK,
        Left = GL_LEFT,
        FrontLeft = GL_FRONT_LEFT,
        BackLeft = GL_BACK_LEFT,
        #[doc(hidden)]
        Right = GL_RIGHT,
        #[doc(hidden)]
        FrontRight = GL_FRONT_RIGHT,
        #[doc(hidden)]
        BackRight = GL_BACK_RIGHT,
        #[doc(hidden)]
        Aux0 = GL_AUX0,
        #[doc(hidden)]
        Aux1 = GL_AUX1,
        #[doc(hidden)]
        Aux2 = GL_AUX2,
        #[doc(hidden)]
        Aux3 = GL_AUX3,
        Attachment0 = GL_COLOR_ATTACHMENT0,
        Attachment1 = GL_COLOR_ATTACHMENT1,
        Attachment2 = GL_COLOR_ATTACHMENT2,
        Attachment3 = GL_COLOR_ATTACHMENT3,
        Attachment4 = GL_COLOR_ATTACHMENT4,
        Attachment5 = GL_COLOR_ATTACHMENT5,
        Attachment6 = GL_COLOR_ATTACHMENT6,
        Attachment7 = GL_COLOR_ATTACHMENT7,
    }
}

impl ColorBuffer {
    /// Whether it includes the front buffer, and whether a back buffer that exists.
    pub(crate) fn sides(self, is_double_buffered: bool) -> [bool; 2] {
        let is_both = matches!(self, Self::FrontAndBack | Self::Left);
        [
            is_both || matches!(self, Self::Front | Self::FrontLeft),
            is_double_buffered && (is_both || matches!(self, Self::Back | Self::BackLeft)),
        ]
    }

    pub(crate) fn attachment(self) -> Option<u8> {
        (self as u8).checked_sub(Self::Attachment0 as u8)
    }
}

/// Where each colour of a fragment goes. Only the first can name several buffers, and then it is alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DrawBuffers(pub [ColorBuffer; DRAW_BUFFERS]);

impl DrawBuffers {
    pub fn check_len(len: usize) -> Result {
        Error::value("a fragment has at most eight colours").unless(len <= DRAW_BUFFERS)
    }

    /// Checks a list of buffers as `glDrawBuffers` does.
    pub fn listing(buffers: &[ColorBuffer]) -> Result<Self> {
        use ColorBuffer::{Back, Front, FrontAndBack, Left, Right};
        Self::check_len(buffers.len())?;
        let mut list = [ColorBuffer::None; DRAW_BUFFERS];
        for (index, (slot, &buffer)) in list.iter_mut().zip(buffers).enumerate() {
            Error::enumeration("a name in the list stands for several buffers")
                .unless(!matches!(buffer, Front | Back | FrontAndBack | Left | Right))?;
            Error::operation("a buffer is listed twice")
                .unless(buffer == ColorBuffer::None || !buffers[..index].contains(&buffer))?;
            *slot = buffer;
        }
        Ok(Self(list))
    }
}

impl From<ColorBuffer> for DrawBuffers {
    fn from(buffer: ColorBuffer) -> Self {
        Self(std::array::from_fn(|index| if index == 0 { buffer } else { ColorBuffer::None }))
    }
}
