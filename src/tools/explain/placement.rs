//! Geometry that is out of view: where it lies, and where the camera looks.

use std::sync::Arc;

use glam::{DMat4, DVec3, Mat4, Vec4};

use crate::tools::calls::Situation;
use crate::tools::calls::call::Call;
use crate::tools::calls::matrix_history::{Factors, Role};
use crate::tools::calls::numbers::{extent, number, point};
use crate::tools::finding::{Code, Finding};
use crate::view::Outcode;

const CODES: [Code; 3] = [Code::BehindCamera, Code::BeyondFarPlane, Code::OutsideView];
const EMPTY: [DVec3; 2] = [DVec3::INFINITY, DVec3::NEG_INFINITY];

/// The draws that miss the view for one reason, under the camera of the first.
struct Group {
    call: Arc<Call>,
    vertices: usize,
    factors: Factors,
    projection: Option<Arc<Call>>,
    look_at: Option<Arc<Call>>,
    in_world: [DVec3; 2],
    in_eye: [DVec3; 2],
    /// The planes that every vertex is outside of.
    outside: Outcode,
}

/// One group for each of [`CODES`].
#[derive(Default)]
pub struct OutOfView([Option<Group>; 3]);

impl OutOfView {
    /// Takes note of a draw of which nothing is in view.
    pub fn add(&mut self, positions: &[Vec4], Situation { state, history, .. }: Situation) {
        let (to_clip, factors) = (state.matrices.modelview_projection(), history.factors(&state.matrices));
        let outside =
            positions.iter().fold(Outcode::all(), |all, &position| all & Outcode::of(to_clip * position));
        let is_number = positions.iter().any(|&position| (to_clip * position).is_finite());
        let reason =
            [Outcode::NEAR, Outcode::FAR].iter().position(|&plane| is_number && outside.contains(plane));
        let call_of = |role: Role| history.latest(role).map(|step| Arc::clone(&step.call));
        let group = self.0[reason.unwrap_or(2)].get_or_insert_with(|| Group {
            call: Call::drawing(),
            vertices: 0,
            factors,
            projection: call_of(Role::Projection),
            look_at: call_of(Role::View),
            in_world: EMPTY,
            in_eye: EMPTY,
            outside,
        });
        group.vertices += positions.len();
        if (factors.view, factors.projection) != (group.factors.view, group.factors.projection) {
            return;
        }
        group.outside &= outside;
        for position in positions {
            let world = factors.model.as_dmat4() * position.as_dvec4();
            let world = world.truncate() / world.w;
            let eye = factors.view.as_dmat4().transform_point3(world);
            for ([low, high], point) in [(&mut group.in_world, world), (&mut group.in_eye, eye)] {
                if point.is_finite() {
                    (*low, *high) = (low.min(point), high.max(point));
                }
            }
        }
    }

    /// The finding for the reason that applies to most vertices.
    pub fn finding(&self) -> Option<Finding> {
        let groups = CODES.into_iter().zip(&self.0).filter_map(|(code, group)| Some((code, group.as_ref()?)));
        let (code, group) = groups.clone().max_by_key(|(_, group)| group.vertices)?;
        let subject = if groups.count() == 1 {
            "everything that is drawn"
        } else {
            "nothing is in view, and most of what is drawn"
        };
        Some(group.finding(code, subject).at(&group.call))
    }
}

impl Group {
    fn finding(&self, code: Code, subject: &str) -> Finding {
        if !self.in_world[0].is_finite() {
            let help = "look for a division by zero, or a variable that is never set";
            return Finding::new(
                code,
                format!("{subject} has coordinates that are not finite numbers"),
                help,
            );
        }
        let volume = ViewVolume::new(self.factors.projection);
        let (message, help) = match code {
            Code::BehindCamera => self.before_near_plane(&volume),
            Code::BeyondFarPlane => self.beyond_far_plane(&volume),
            _ => self.aside(&volume),
        };
        let to_world = self.factors.view.as_dmat4().inverse();
        let camera = format!(
            "the camera is at {} and looks along {}",
            point(to_world.transform_point3(DVec3::ZERO)),
            point(to_world.transform_vector3(DVec3::NEG_Z).normalize())
        );
        let by = |call: &Option<Arc<Call>>, otherwise: &str| {
            call.as_ref().map_or(otherwise.to_owned(), |call| format!(", by {}", call.cited()))
        };
        let is_unset = self.factors.projection == Mat4::IDENTITY;
        Finding::new(code, format!("{subject} {message}"), help)
            .note(format!("it lies at {}", extent(self.in_world, 3)))
            .note(camera + &by(&self.look_at, ""))
            .note(
                volume.described()
                    + &by(&self.projection, if is_unset { ", as no projection is set" } else { "" }),
            )
    }

    /// The distances of the nearest and the farthest vertex, along the line of sight.
    fn distances(&self) -> [f64; 2] {
        [-self.in_eye[1].z, -self.in_eye[0].z]
    }

    fn before_near_plane(&self, volume: &ViewVolume) -> (String, String) {
        let [nearest, farthest] = self.distances();
        let message = match farthest {
            ..0.0 => format!("is behind the camera, by {} or more", number(-farthest)),
            _ => format!(
                "is at most {} in front of the camera, and the near plane is at {}",
                number(farthest),
                number(volume.near)
            ),
        };
        let size = (self.in_eye[1] - self.in_eye[0]).max_element();
        let help = match self.look_at {
            _ if !volume.is_perspective => self.enclosing_depths(),
            Some(_) if farthest < 0.0 => format!("look at {}", point(self.centre())),
            Some(_) => "move the eye back, or bring the near plane closer".to_owned(),
            None => {
                let distance = (volume.near - nearest + 1.5 * size)
                    .min(volume.near.midpoint(volume.far) - nearest)
                    .ceil();
                format!(
                    "the camera looks along -z: call glTranslatef(0, 0, {}) before drawing, or use gluLookAt",
                    number(-distance)
                )
            }
        };
        (message, help)
    }

    fn beyond_far_plane(&self, volume: &ViewVolume) -> (String, String) {
        let [nearest, farthest] = self.distances();
        let message = format!(
            "is at least {} from the camera, and the far plane is at {}",
            number(nearest),
            number(volume.far)
        );
        match volume.is_perspective {
            true => (
                message,
                format!("pass a far distance above {}, or move the camera closer", number(farthest)),
            ),
            false => (message, self.enclosing_depths()),
        }
    }

    fn enclosing_depths(&self) -> String {
        let [nearest, farthest] = self.distances();
        format!(
            "call glOrtho with a near distance below {} and a far one above {}",
            number(nearest),
            number(farthest)
        )
    }

    fn aside(&self, volume: &ViewVolume) -> (String, String) {
        let sides = [
            (Outcode::LEFT, "to the left of"),
            (Outcode::RIGHT, "to the right of"),
            (Outcode::BOTTOM, "below"),
            (Outcode::TOP, "above"),
        ];
        let sides: Vec<_> =
            sides.iter().filter(|(side, _)| self.outside.contains(*side)).map(|&(_, words)| words).collect();
        let message = format!(
            "is {} the view",
            if sides.is_empty() { "outside".to_owned() } else { sides.join(" and ") }
        );
        let [low, high] = self.in_eye;
        let margin = (high - low).truncate().max_element().max(1.0) / 10.0;
        let bounds =
            [low.x - margin, high.x + margin, low.y - margin, high.y + margin].map(number).join(", ");
        let help = match volume.is_perspective {
            true if self.look_at.is_some() => {
                format!("look at {}, or move the eye back", point(self.centre()))
            }
            true => "move it towards the -z axis, or farther away".to_owned(),
            false => format!(
                "use coordinates within the view, or a projection around them, such as gluOrtho2D({bounds})"
            ),
        };
        (message, help)
    }

    fn centre(&self) -> DVec3 {
        self.in_world[0].midpoint(self.in_world[1])
    }
}

/// The view volume of a projection, in eye coordinates.
struct ViewVolume {
    is_perspective: bool,
    near: f64,
    far: f64,
    /// The lower left and the upper right corner, on the near plane.
    window: [DVec3; 2],
}

impl ViewVolume {
    fn new(projection: Mat4) -> Self {
        let to_eye: DMat4 = projection.as_dmat4().inverse();
        let window = [DVec3::NEG_ONE, DVec3::new(1.0, 1.0, -1.0)].map(|corner| to_eye.project_point3(corner));
        let far = -to_eye.project_point3(DVec3::Z).z;
        Self { is_perspective: projection.row(3) != Vec4::W, near: -window[0].z, far, window }
    }

    fn described(&self) -> String {
        let distances = format!(
            "distances from {} to {}",
            number(self.near.min(self.far)),
            number(self.near.max(self.far))
        );
        if !self.is_perspective {
            return format!("it sees {}, and {distances}", extent(self.window, 2));
        }
        let [bottom, top] = self.window.map(|corner| corner.y.atan2(self.near).to_degrees());
        format!("it sees {} degrees from bottom to top, and {distances}", number(top - bottom))
    }
}
