//! The keyboard's settings, and hardware that we report absent: with it, its calls do nothing.

use std::ffi::c_int;

use super::constants::*;
use super::queries::unknown;
use super::toolkit::Toolkit;
use crate::abi::prelude::*;

entry_points! {
    toolkit glutGetModifiers() -> c_int => |glut| c_int::from(glut.modifiers.bits());
    toolkit glutIgnoreKeyRepeat(ignore: c_int) => |glut| glut.window().map_or((), |window| window.ignores_key_repeat = ignore != 0);
    toolkit glutSetKeyRepeat(mode: c_int) => |glut| match mode.cast_unsigned() {
        mode @ (GLUT_KEY_REPEAT_OFF | GLUT_KEY_REPEAT_ON) => glut.key_repeat = mode,
        GLUT_KEY_REPEAT_DEFAULT => glut.key_repeat = GLUT_KEY_REPEAT_ON,
        _ => _ = unknown(glut, "glutSetKeyRepeat", mode.cast_unsigned()),
    };
    toolkit glutDeviceGet(name: GLenum) -> c_int => |glut| device_value(glut, name);

    free glutForceJoystickFunc() => |_| ();
    free glutJoystickNotWorking(_joystick: c_int) -> c_int => |_| 1;
    free glutJoystickGetNumAxes(_joystick: c_int) -> c_int => |_| 0;
    free glutJoystickGetNumButtons(_joystick: c_int) -> c_int => |_| 0;
    free glutJoystickGetDeadBand(_joystick: c_int, _axis: c_int) -> GLfloat => |_| 0.0;
    free glutJoystickSetDeadBand(_joystick: c_int, _axis: c_int, _value: GLfloat) => |_| ();
    free glutJoystickGetSaturation(_joystick: c_int, _axis: c_int) -> GLfloat => |_| 0.0;
    free glutJoystickSetSaturation(_joystick: c_int, _axis: c_int, _value: GLfloat) => |_| ();
    // These take a number for each axis, of which there is none.
    free glutJoystickGetMinRange(_joystick: c_int, _axes: Out<GLfloat>) => |_| ();
    free glutJoystickSetMinRange(_joystick: c_int, _axes: In<GLfloat>) => |_| ();
    free glutJoystickGetMaxRange(_joystick: c_int, _axes: Out<GLfloat>) => |_| ();
    free glutJoystickSetMaxRange(_joystick: c_int, _axes: In<GLfloat>) => |_| ();
    free glutJoystickGetCenter(_joystick: c_int, _axes: Out<GLfloat>) => |_| ();
    free glutJoystickSetCenter(_joystick: c_int, _axes: In<GLfloat>) => |_| ();

    toolkit glutLayerGet(name: GLenum) -> c_int => |glut| match name {
        GLUT_OVERLAY_POSSIBLE | GLUT_HAS_OVERLAY | GLUT_NORMAL_DAMAGED => 0,
        GLUT_LAYER_IN_USE => GLUT_NORMAL as c_int,
        GLUT_TRANSPARENT_INDEX | GLUT_OVERLAY_DAMAGED => -1,
        _ => unknown(glut, "glutLayerGet", name),
    };
    toolkit glutEstablishOverlay() => |glut| glut.warn("overlay", "glutEstablishOverlay is ignored: there are no overlays, as glutLayerGet says");
    free glutRemoveOverlay() => |_| ();
    free glutUseLayer(_layer: GLenum) => |_| ();
    free glutPostOverlayRedisplay() => |_| ();
    free glutPostWindowOverlayRedisplay(_window: c_int) => |_| ();
    free glutShowOverlay() => |_| ();
    free glutHideOverlay() => |_| ();

    free glutVideoResizeGet(_name: GLenum) -> c_int => |_| 0;
    free glutSetupVideoResizing() => |_| ();
    free glutStopVideoResizing() => |_| ();
    free glutVideoResize(_x: c_int, _y: c_int, _width: c_int, _height: c_int) => |_| ();
    free glutVideoPan(_x: c_int, _y: c_int, _width: c_int, _height: c_int) => |_| ();
}

fn device_value(glut: &mut Toolkit, name: GLenum) -> c_int {
    let window = glut.windows.get(&glut.current_window);
    match name {
        GLUT_HAS_KEYBOARD | GLUT_HAS_MOUSE => 1,
        GLUT_NUM_MOUSE_BUTTONS => 3,
        GLUT_DEVICE_IGNORE_KEY_REPEAT => window.is_some_and(|window| window.ignores_key_repeat).into(),
        GLUT_DEVICE_KEY_REPEAT => glut.key_repeat as c_int,
        GLUT_JOYSTICK_POLL_RATE => window.map_or(0, |window| window.joystick_interval),
        GLUT_HAS_SPACEBALL..=GLUT_JOYSTICK_AXES => 0,
        _ => unknown(glut, "glutDeviceGet", name),
    }
}
