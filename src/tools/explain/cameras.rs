//! Arguments of `gluLookAt` and `gluPerspective` that describe no camera. GLU reports none of them.

use glam::Vec4;

use crate::batch::CameraCall;
use crate::tools::calls::matrix_history::Step;
use crate::tools::calls::numbers::{number, point};
use crate::tools::finding::{Code, Finding};
use crate::view::classic;

/// When a fault does harm, from the most often to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Harm {
    Always,
    UnderDepthTest,
    /// Programs get away with it, so it is named only as the cause of a blank window.
    IfBlank,
}

/// What is wrong with the step, if it does at least that harm.
pub fn fault(step: &Step, harm: Harm) -> Option<Finding> {
    let (its_harm, finding) = match step.camera.and_then(of_arguments) {
        Some(fault) => fault,
        None if harm == Harm::IfBlank => (harm, of_result(step)?),
        None => return None,
    };
    (its_harm <= harm).then(|| finding.at(&step.call))
}

fn degenerate(message: impl Into<String>, help: &str) -> Finding {
    Finding::new(Code::DegenerateCamera, message, help)
}

const FIND_NAN: &str = "look for a division by zero, or a variable that is never set";

fn of_result(step: &Step) -> Option<Finding> {
    let is_flat = |matrix: glam::Mat4| matrix.x_axis == Vec4::ZERO && matrix.y_axis == Vec4::ZERO;
    if step.before().is_finite() && !step.result.is_finite() {
        return Some(degenerate("this call leaves numbers in the matrix that are not finite", FIND_NAN));
    }
    (is_flat(step.result) && !is_flat(step.before())).then(|| {
        degenerate("this call shrinks everything to nothing", "use a scale of 1 to leave an axis as it is")
    })
}

fn of_arguments(camera: CameraCall) -> Option<(Harm, Finding)> {
    let (fovy, aspect, near, far) = match camera {
        CameraCall::Perspective { fovy_degrees, aspect, near, far } => (fovy_degrees, aspect, near, far),
        CameraCall::LookAt { eye, target, up } => {
            let finding = match classic::look_rotation(target - eye, up).row(0) {
                _ if !(eye + target + up).is_finite() => {
                    degenerate("the camera's numbers are not all finite", FIND_NAN)
                }
                right if right != Vec4::ZERO => return None,
                _ if eye == target => degenerate(
                    format!("the eye and the point that it looks at are both {}", point(eye)),
                    "move the eye back, as in gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0)",
                ),
                _ => degenerate(
                    format!(
                        "the up vector {} gives no direction across the line of sight {}",
                        point(up),
                        point(target - eye)
                    ),
                    "pass an up vector that is not parallel to it; to look straight down, use (0, 0, -1)",
                ),
            };
            return Some((Harm::Always, finding));
        }
    };
    let near_is = |effect: &str| {
        let message = format!("the near plane is at {}, so {effect}", number(near));
        Finding::new(Code::NearNotPositive, message, "pass a small positive distance, such as 0.1")
    };
    let of_angle = || {
        degenerate(
            format!("the field of view is {} degrees", number(fovy)),
            "pass an angle between 0 and 180, such as 45",
        )
    };
    Some(if !(fovy + aspect + near + far).is_finite() {
        (Harm::Always, degenerate("the projection's numbers are not all finite", FIND_NAN))
    } else if aspect == 0.0 {
        let help = "whole numbers divide to a whole number: write (double)width / height";
        (Harm::Always, degenerate("the aspect ratio is 0, so GLU ignores the call", help))
    } else if fovy % 180.0 == 0.0 {
        (Harm::Always, of_angle())
    } else if near == far {
        let message =
            format!("the near and the far plane are both at {}, so GLU ignores the call", number(near));
        (Harm::Always, degenerate(message, "pass distances around the scene, such as 1 and 100"))
    } else if near == 0.0 {
        (Harm::UnderDepthTest, near_is("every depth is the same"))
    } else if near < 0.0 {
        (Harm::Always, near_is("the view volume is turned inside out"))
    } else if far <= 0.0 {
        let message = format!("the far plane is at {}", number(far));
        (
            if far == 0.0 { Harm::UnderDepthTest } else { Harm::IfBlank },
            degenerate(message, "pass a distance beyond the scene, such as 100"),
        )
    } else if !(0.0..180.0).contains(&fovy) {
        (Harm::IfBlank, of_angle())
    } else {
        return None;
    })
}
