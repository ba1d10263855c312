//! The matrices that GL and GLU define, for any arguments: callers decide what to refuse.
//!
//! Each is evaluated in the precision that Mesa uses for it, so that results agree to the last bit.

use glam::{DMat4, DVec2, DVec3, DVec4, IVec2, Mat3A, Mat4, UVec2, Vec3, Vec4};

use super::Planes;

/// The matrix of `glOrtho`.
pub fn ortho(Planes { left, right, bottom, top, near, far }: Planes) -> Mat4 {
    let (width, height, depth) = (right - left, top - bottom, far - near);
    Mat4::from_cols(
        Vec4::new(2.0 / width, 0.0, 0.0, 0.0),
        Vec4::new(0.0, 2.0 / height, 0.0, 0.0),
        Vec4::new(0.0, 0.0, -2.0 / depth, 0.0),
        Vec4::new(-(right + left) / width, -(top + bottom) / height, -(far + near) / depth, 1.0),
    )
}

/// The matrix of `glFrustum`.
pub fn frustum(Planes { left, right, bottom, top, near, far }: Planes) -> Mat4 {
    let (width, height, depth) = (right - left, top - bottom, far - near);
    Mat4::from_cols(
        Vec4::new(2.0 * near / width, 0.0, 0.0, 0.0),
        Vec4::new(0.0, 2.0 * near / height, 0.0, 0.0),
        Vec4::new((right + left) / width, (top + bottom) / height, -(far + near) / depth, -1.0),
        Vec4::new(0.0, 0.0, -(2.0 * far * near) / depth, 0.0),
    )
}

/// The matrix of `gluPerspective`, or `None` where it would divide by zero.
pub fn perspective(fovy_degrees: f64, aspect: f64, near: f64, far: f64) -> Option<Mat4> {
    let (sine, cosine) = (fovy_degrees / 2.0).to_radians().sin_cos();
    let (focal_length, depth) = (cosine / sine, far - near);
    let columns = [
        [focal_length / aspect, 0.0, 0.0, 0.0],
        [0.0, focal_length, 0.0, 0.0],
        [0.0, 0.0, -(far + near) / depth, -1.0],
        [0.0, 0.0, -2.0 * near * far / depth, 0.0],
    ];
    (sine != 0.0 && aspect != 0.0 && depth != 0.0).then(|| DMat4::from_cols_array_2d(&columns).as_mat4())
}

/// The rotation of `gluLookAt`: its rows are the camera's right, up and backward axes.
///
/// An axis that the arguments leave undefined is zero.
pub fn look_rotation(look: DVec3, up: DVec3) -> Mat4 {
    let unit_or_zero = |vector: Vec3| if vector.length() == 0.0 { vector } else { vector / vector.length() };
    let forward = unit_or_zero(look.as_vec3());
    let right = unit_or_zero(forward.cross(up.as_vec3()));
    Mat4::from_cols(right.extend(0.0), right.cross(forward).extend(0.0), (-forward).extend(0.0), Vec4::W)
        .transpose()
}

/// The matrix of `glRotate`. An axis too short to have a direction gives the identity.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn rotation(degrees: f32, axis: Vec3) -> Mat4 {
    const SHORTEST_AXIS: f32 = 1e-4;
    let (sine, cosine) = (f64::from(degrees).to_radians() as f32).sin_cos();
    // About a coordinate axis the general formula would round the entry that must be exactly 1.
    let columns = match axis.cmpne(Vec3::ZERO).bitmask() {
        0b001 => {
            let sine = sine * axis.x.signum();
            [Vec3::X, Vec3::new(0.0, cosine, sine), Vec3::new(0.0, -sine, cosine)]
        }
        0b010 => {
            let sine = sine * axis.y.signum();
            [Vec3::new(cosine, 0.0, -sine), Vec3::Y, Vec3::new(sine, 0.0, cosine)]
        }
        0b100 => {
            let sine = sine * axis.z.signum();
            [Vec3::new(cosine, sine, 0.0), Vec3::new(-sine, cosine, 0.0), Vec3::Z]
        }
        _ if axis.length() <= SHORTEST_AXIS => Vec3::AXES,
        // Rodrigues' formula, applied to each basis vector.
        _ => {
            let unit = axis / axis.length();
            Vec3::AXES.map(|basis| {
                (1.0 - cosine) * (unit * unit.dot(basis)) + (cosine * basis + sine * unit.cross(basis))
            })
        }
    };
    let [x, y, z] = columns.map(|column| column.extend(0.0));
    Mat4::from_cols(x, y, z, Vec4::W)
}

/// The mapping of `glViewport` and `glDepthRange`, from normalised device coordinates to the window.
pub fn viewport(origin: IVec2, size: UVec2, [near, far]: [f32; 2]) -> Mat4 {
    let half = size.as_vec2().extend(far - near) / 2.0;
    let centre = origin.as_vec2().extend(near) + half;
    Mat4 { w_axis: centre.extend(1.0), ..Mat4::from_diagonal(half.extend(1.0)) }
}

/// The matrix that carries normals along with `modelview`: the transpose of its inverse.
///
/// `None` when the modelview flattens space, so that it has no inverse.
#[inline]
pub fn normal_matrix(modelview: &Mat4) -> Option<Mat3A> {
    if modelview.row(3) != Vec4::W {
        return modelview.try_inverse().map(|inverse| Mat3A::from_mat4(inverse.transpose()));
    }
    let [x, y, z] = [modelview.x_axis, modelview.y_axis, modelview.z_axis].map(glam::Vec3A::from_vec4);
    let cofactors = Mat3A::from_cols(y.cross(z), z.cross(x), x.cross(y));
    let scale = x.dot(cofactors.x_axis).recip();
    scale.is_finite().then(|| cofactors * scale)
}

/// The box of window coordinates that the cube from −1 to 1 fills. Its z is the depth.
#[derive(Clone, Copy, Debug)]
pub struct WindowBox {
    corner: DVec3,
    size: DVec3,
}

impl WindowBox {
    pub fn new(origin: DVec2, size: DVec2, [near, far]: [f64; 2]) -> Self {
        Self { corner: origin.extend(near), size: size.extend(far - near) }
    }

    /// The window coordinates of a point in clip coordinates, or `None` if it is at infinity.
    pub fn to_window(self, clip: DVec4) -> Option<DVec3> {
        divided(clip).map(|device| (device * 0.5 + 0.5) * self.size + self.corner)
    }

    pub fn to_device(self, window: DVec3) -> DVec3 {
        (window - self.corner) / self.size * 2.0 - 1.0
    }

    /// The matrix of `gluPickMatrix`, which enlarges a region to fill the window. `None` for an empty region.
    pub fn pick(self, centre: DVec2, size: DVec2) -> Option<Mat4> {
        let (corner, whole) = (self.corner.truncate(), self.size.truncate());
        let (scale, shift) = (whole / size, (whole - 2.0 * (centre - corner)) / size);
        let scaling = DMat4::from_scale(scale.extend(1.0));
        (!size.cmple(DVec2::ZERO).any())
            .then(|| DMat4 { w_axis: shift.extend(0.0).extend(1.0), ..scaling }.as_mat4())
    }
}

/// The point that homogeneous coordinates stand for, or `None` if it is at infinity.
pub fn divided(point: DVec4) -> Option<DVec3> {
    (point.w != 0.0).then(|| point.truncate() / point.w)
}

/// The result of `gluProject`, or `None` for a point level with the eye.
pub fn project(object: DVec3, modelview: DMat4, projection: DMat4, window: WindowBox) -> Option<DVec3> {
    window.to_window(projection * (modelview * object.extend(1.0)))
}

/// The homogeneous object coordinates of a point in clip coordinates, or `None` if a matrix is singular.
pub fn unproject(clip: DVec4, modelview: DMat4, projection: DMat4) -> Option<DVec4> {
    Some(modelview.try_inverse()? * (projection.try_inverse()? * clip))
}
