//! Lets one method take two, three or four numbers, as GL's families of calls do.

use glam::{Vec2, Vec3, Vec4};

/// A position, a colour or a texture coordinate. Missing components are taken from (0, 0, 0, 1).
pub trait Components: sealed::Sealed {
    /// All four components.
    fn to_vec4(self) -> Vec4;
}

mod sealed {
    pub trait Sealed {}

    impl<const N: usize> Sealed for [f32; N] {}
    impl Sealed for glam::Vec2 {}
    impl Sealed for glam::Vec3 {}
    impl Sealed for glam::Vec4 {}
}

impl<const N: usize> Components for [f32; N] {
    #[inline(always)]
    fn to_vec4(self) -> Vec4 {
        const { assert!(1 <= N && N <= 4, "there are one to four components") };
        let component = |index: usize, default: f32| self.get(index).copied().unwrap_or(default);
        Vec4::new(self[0], component(1, 0.0), component(2, 0.0), component(3, 1.0))
    }
}

impl Components for Vec2 {
    fn to_vec4(self) -> Vec4 {
        self.to_array().to_vec4()
    }
}

impl Components for Vec3 {
    fn to_vec4(self) -> Vec4 {
        self.extend(1.0)
    }
}

impl Components for Vec4 {
    fn to_vec4(self) -> Vec4 {
        self
    }
}
