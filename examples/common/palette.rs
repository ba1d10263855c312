//! The colours of all the examples.

use glassic::glam::Vec3;

const fn rgb(red: u8, green: u8, blue: u8) -> Vec3 {
    Vec3::new(red as f32 / 255.0, green as f32 / 255.0, blue as f32 / 255.0)
}

pub const BACKGROUND: Vec3 = rgb(22, 26, 34);
pub const CARD: Vec3 = rgb(34, 40, 52);
pub const GRID: Vec3 = rgb(56, 64, 80);
pub const MUTED: Vec3 = rgb(146, 156, 174);
pub const TEXT: Vec3 = rgb(226, 230, 238);

pub const RED: Vec3 = rgb(234, 120, 120);
pub const GREEN: Vec3 = rgb(134, 202, 142);
pub const BLUE: Vec3 = rgb(112, 166, 240);
/// For x, y and z, and for u, v and w.
pub const AXES: [Vec3; 3] = [RED, GREEN, BLUE];
/// What the reader should look at.
pub const GOLD: Vec3 = rgb(242, 198, 102);
pub const VIOLET: Vec3 = rgb(184, 156, 232);

pub const GABLE: Vec3 = rgb(224, 214, 194);
pub const WALL: Vec3 = rgb(172, 164, 152);
pub const ROOF: Vec3 = rgb(192, 122, 98);
pub const DOOR: Vec3 = rgb(72, 116, 130);
