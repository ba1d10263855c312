//! Between object and window coordinates. A call that fails returns 0 and stores nothing.

use glam::{DMat4, DVec2, DVec3, DVec4};

use crate::abi::prelude::*;
use crate::view::classic::{self, WindowBox};

const WHOLE_DEPTH: [f64; 2] = [0.0, 1.0];

entry_points! {
    free gluProject(
        x: GLdouble, y: GLdouble, z: GLdouble,
        modelview: In<GLdouble>, projection: In<GLdouble>, viewport: In<GLint>,
        window_x: Out<GLdouble>, window_y: Out<GLdouble>, window_z: Out<GLdouble>,
    ) -> GLint => |_| {
        let window = window_box(viewport, WHOLE_DEPTH)?;
        let point = classic::project(DVec3::new(x, y, z), matrix(modelview)?, matrix(projection)?, window);
        store(point, [window_x, window_y, window_z])
    };
    free gluUnProject(
        window_x: GLdouble, window_y: GLdouble, window_z: GLdouble,
        modelview: In<GLdouble>, projection: In<GLdouble>, viewport: In<GLint>,
        x: Out<GLdouble>, y: Out<GLdouble>, z: Out<GLdouble>,
    ) -> GLint => |_| {
        let device = window_box(viewport, WHOLE_DEPTH)?.to_device(DVec3::new(window_x, window_y, window_z));
        store(unproject(device.extend(1.0), modelview, projection)?.and_then(classic::divided), [x, y, z])
    };
    // As in other GLUs, x, y and z are not multiplied by `clip_w`.
    free gluUnProject4(
        window_x: GLdouble, window_y: GLdouble, window_z: GLdouble, clip_w: GLdouble,
        modelview: In<GLdouble>, projection: In<GLdouble>, viewport: In<GLint>, near: GLdouble, far: GLdouble,
        x: Out<GLdouble>, y: Out<GLdouble>, z: Out<GLdouble>, w: Out<GLdouble>,
    ) -> GLint => |_| {
        let device = window_box(viewport, [near, far])?.to_device(DVec3::new(window_x, window_y, window_z));
        store(unproject(device.extend(clip_w), modelview, projection)?.filter(|point| point.w != 0.0), [x, y, z, w])
    };
    compiled gluPickMatrix(x: GLdouble, y: GLdouble, width: GLdouble, height: GLdouble, viewport: In<GLint>) => |gl| {
        if let Some(matrix) = window_box(viewport, WHOLE_DEPTH)?.pick(DVec2::new(x, y), DVec2::new(width, height)) {
            gl.mult_matrix(matrix);
        }
    };
}

fn matrix(entries: In<GLdouble>) -> Argument<DMat4> {
    Ok(DMat4::from_cols_array(&entries.array()?))
}

fn window_box(viewport: In<GLint>, depth_range: [f64; 2]) -> Argument<WindowBox> {
    let [x, y, width, height] = viewport.array()?.map(f64::from);
    Ok(WindowBox::new(DVec2::new(x, y), DVec2::new(width, height), depth_range))
}

fn unproject(clip: DVec4, modelview: In<GLdouble>, projection: In<GLdouble>) -> Argument<Option<DVec4>> {
    Ok(classic::unproject(clip, matrix(modelview)?, matrix(projection)?))
}

fn store<const N: usize>(point: Option<impl Into<[f64; N]>>, results: [Out<GLdouble>; N]) -> GLint {
    let Some(point) = point else { return 0 };
    results.iter().zip(point.into()).for_each(|(result, coordinate)| result.write([coordinate]));
    1
}
