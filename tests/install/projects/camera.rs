use glassic::glam::Vec3;
use glassic::view::{self, Camera};

fn main() -> view::Result<()> {
    let camera = Camera::look_at(5.0 * Vec3::Z, Vec3::ZERO, Vec3::Y)?;
    println!("{}", camera.view_matrix().transform_point3(Vec3::ZERO).as_ivec3());
    Ok(())
}
