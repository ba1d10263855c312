//! Why a window is blank: the first place on the way to the screen that nothing got past.

use glam::Vec3;

use super::blank_windows;
use super::cameras::{self, Harm};
use super::matrices::accumulation;
use super::progress::{Drawing, Progress, Rasterized, look_alike, never_presented};
use crate::base::registry::{GL_CULL_FACE, GL_LIGHTING};
use crate::model::state::{Face, MatrixMode, PolygonState, RenderMode, TextureTarget, Winding};
use crate::platform::process;
use crate::tools::calls::Situation;
use crate::tools::calls::call::Call;
use crate::tools::calls::matrix_history::{Role, Step};
use crate::tools::calls::numbers::{color, number, point};
use crate::tools::finding::{Code, Finding};

/// Findings that already account for a blank window.
const CAUSES: [Code; 5] = [
    Code::NearNotPositive,
    Code::DegenerateCamera,
    Code::DepthNotCleared,
    Code::MatrixAccumulates,
    Code::WrongMatrixMode,
];

/// `shown` is the window's one colour. `None` if the cause has been named already.
pub fn reasons(progress: &Progress, shown: Vec3, situation: Situation) -> Option<Vec<Finding>> {
    let drawing = &progress.drawing;
    if progress.has_drawn_in_back && !progress.has_swapped {
        return Some(vec![never_presented(drawing.first_call.as_deref().or(progress.wiped.as_deref()))]);
    }
    // A program may read to the end of its input on purpose. Without any, its figures have no size.
    let has_no_figure =
        drawing.first_call.is_none() || drawing.rasterized.as_ref().is_some_and(Rasterized::is_tiny);
    if process::has_input_ended()
        && (has_no_figure || process::is_input_empty())
        && !blank_windows::has_shown(situation.canvas.id)
    {
        let message =
            "the window is blank, and the program has read standard input, which had nothing more to give";
        let finding =
            Finding::new(Code::WaitingForInput, message, "give it its answers, as with `< answers.txt`");
        let place = drawing.first_call.clone().or_else(|| Call::display_registration(situation.canvas.id));
        return Some(vec![place.as_deref().into_iter().fold(finding, Finding::at)]);
    }
    if drawing.first_call.is_none() {
        return (!drawing.has_refused_draw).then(|| vec![nothing_drawn(progress, situation)]);
    }
    if !CAUSES.into_iter().all(Code::is_new) {
        return None;
    }
    let finding = match (&drawing.rasterized, &drawing.culled) {
        _ if drawing.is_unknown => None,
        // Figures whose coordinates the user has yet to choose.
        (Some(rasterized), _)
            if rasterized.extent[0] == rasterized.extent[1] && waiting_for_user().is_some() =>
        {
            waiting_for_user()
        }
        (Some(rasterized), _) if rasterized.has_area && !rasterized.is_tiny() => {
            unseen(rasterized, progress, shown, situation)
        }
        (None, Some((call, count, polygon))) => Some(all_culled(call, *count, polygon)),
        (Some(rasterized), _) => {
            of_matrices(drawing).or_else(|| unseen(rasterized, progress, shown, situation))
        }
        (None, None) => of_matrices(drawing).or_else(|| drawing.out_of_view.finding()),
    };
    // A scene that drifts away has been seen, so no later moment would settle this.
    if let Some(drift) = finding.clone().filter(|finding| finding.code == Code::MatrixAccumulates) {
        drift.publish();
    }
    Some(finding.into_iter().collect())
}

/// What is harmless in a program that shows something, but is the likely cause in one that does not.
fn of_matrices(drawing: &Drawing) -> Option<Finding> {
    let steps = || drawing.matrices.iter().flatten().flat_map(Step::backwards);
    let tops = drawing.matrices.iter().zip([MatrixMode::Modelview, MatrixMode::Projection]);
    // Sliding and spinning by accumulation are ways to animate. Receding and shrinking seldom are.
    let recedes = |step: &Step| {
        let shift = (step.result.w_axis - step.before().w_axis).abs();
        shift.z > shift.x.max(shift.y)
            || (step.result.determinant() / step.before().determinant() - 1.0).abs() > 0.2
    };
    let mut projections = steps().filter(|step| step.role == Role::Projection);
    let stacked = projections.next().zip(projections.next()).map(|(later, earlier)| {
        let message = "this projection is multiplied onto another";
        Finding::new(
            Code::MatrixAccumulates,
            message,
            "call glLoadIdentity() before it, or remove one of the two",
        )
        .at(&later.call)
        .note(format!("the other is {}", earlier.call.cited()))
    });
    let reversed = steps()
        .skip_while(|step| step.role != Role::Projection)
        .find(|step| step.role == Role::View)
        .map(|step| {
            let help =
                "set the projection first, under GL_PROJECTION, and then the look-at, under GL_MODELVIEW";
            Finding::new(
                Code::WrongMatrixMode,
                "this look-at acts after the projection, and not before it",
                help,
            )
            .at(&step.call)
        });
    (steps().find_map(|step| cameras::fault(step, Harm::IfBlank)))
        .or_else(|| tops.into_iter().find_map(|(top, mode)| accumulation(top.as_ref()?, mode, recedes)))
        .or(stacked)
        .or(reversed)
}

fn waiting_for_user() -> Option<Finding> {
    let triggers = [
        ("glutMouseFunc", "a click", "`click X Y`"),
        ("glutMotionFunc", "a drag", "`drag X Y X Y`"),
        ("glutAttachMenu", "a menu choice", "`menu LABEL`"),
    ];
    let offered: Vec<_> =
        triggers.into_iter().filter_map(|(name, what, line)| Some((Call::last(name)?, what, line))).collect();
    let (what, lines): (Vec<_>, Vec<_>) = offered.iter().map(|&(_, what, line)| (what, line)).unzip();
    let message = format!("nothing is drawn yet, and the program waits for {}", what.join(" or "));
    let help = format!("try that in the window, or give `--input` a script with {}", lines.join(" or "));
    let doubt =
        "if it is meant to show something before that, check that the display callback reaches your drawing";
    Some(Finding::new(Code::WaitingForInput, message, help).at(&offered.first()?.0).note(doubt.to_owned()))
}

fn nothing_drawn(progress: &Progress, Situation { state, canvas, .. }: Situation) -> Finding {
    if let Some((draw, clear)) = progress.wiped.as_ref().zip(progress.clear.as_ref()) {
        let help = "clear first and draw afterwards, both in the display callback";
        return Finding::new(
            Code::ClearedAfterDrawing,
            "this clear wipes out what was drawn before it could be seen",
            help,
        )
        .at(clear)
        .note(format!("the drawing starts with {}", draw.cited()));
    }
    if let Some(waiting) = waiting_for_user() {
        return waiting;
    }
    let (message, help) = match &progress.drawing.incomplete {
        _ if state.pipeline.render_mode != RenderMode::Render => (
            "nothing is drawn, as the render mode is selection or feedback",
            "call glRenderMode(GL_RENDER) when you are done with it",
        ),
        Some(_) => (
            "nothing is drawn, as this primitive has too few vertices",
            "check the loop that calls glVertex, and its bounds",
        ),
        None => (
            "the frame draws nothing",
            "check that the display callback reaches your drawing, and that glVertex stands between glBegin and glEnd",
        ),
    };
    let place = progress
        .drawing
        .incomplete
        .clone()
        .or_else(|| Call::display_registration(canvas.id))
        .or_else(|| progress.clear.clone());
    let keys = Call::last("glutKeyboardFunc")
        .map(|call| format!("it may be waiting for a key, by {}", call.cited()));
    place.as_deref().into_iter().fold(Finding::new(Code::NothingDrawn, message, help).note(keys), Finding::at)
}

fn all_culled(call: &Call, count: usize, polygon: &PolygonState) -> Finding {
    let (cause, help) = match (polygon.culled, polygon.front) {
        (Face::FrontAndBack, _) => ("both sides are culled", "call glCullFace(GL_BACK)"),
        (Face::Back, Winding::CounterClockwise) | (Face::Front, Winding::Clockwise) => (
            "the vertices run clockwise on the screen",
            "list them counter-clockwise, or call glDisable(GL_CULL_FACE)",
        ),
        _ => (
            "the vertices run counter-clockwise on the screen",
            "check glCullFace and glFrontFace, or call glDisable(GL_CULL_FACE)",
        ),
    };
    let subject = if count == 1 {
        "the one triangle in view is".to_owned()
    } else {
        format!("all {count} triangles in view are")
    };
    Finding::new(Code::AllCulled, format!("{subject} culled, as {cause}"), help).at(call).note(
        Call::last_enabling(GL_CULL_FACE).map(|enable| format!("culling is on since {}", enable.cited())),
    )
}

fn unseen(
    rasterized: &Rasterized,
    progress: &Progress,
    shown: Vec3,
    Situation { state, .. }: Situation,
) -> Option<Finding> {
    let hidden = |cause: &str, help: &str| {
        Finding::new(Code::Hidden, format!("what is drawn is in view, but {cause}"), help)
    };
    let finding = if rasterized.is_unreached && !rasterized.has_other_color_than_background {
        let light = state.pipeline.enabled_lights().next().map(|light| match light.is_local() {
            true => format!("the first light is at {} in eye coordinates", point(light.place_or_direction())),
            false => format!(
                "the first light shines from the direction {} in eye coordinates",
                point(light.place_or_direction())
            ),
        });
        let help = "check the normals, and the light's position and colour; only GL_LIGHT0 starts out white";
        Finding::new(
            Code::NoLight,
            "lighting is on, but no light reaches the side of anything that the camera sees",
            help,
        )
        .note(light)
        .note(
            Call::last_enabling(GL_LIGHTING).map(|enable| format!("lighting is on since {}", enable.cited())),
        )
    } else if !rasterized.has_other_color_than_background {
        let message = format!(
            "everything is drawn in {}, on a background of {}",
            color(rasterized.color),
            color(progress.background)
        );
        let is_clear_color_late =
            !look_alike(state.pipeline.color.clear_value.truncate(), progress.background);
        let help = match is_clear_color_late {
            true => "glClearColor only chooses the colour: call glClear after it",
            false => "choose another colour with glColor3f, whose components run from 0 to 1",
        };
        let choice = if is_clear_color_late { Call::last("glClearColor") } else { Call::last("glColor") };
        Finding::new(Code::SameAsBackground, message, help)
            .note(choice.map(|call| format!("the last choice of colour is {}", call.cited())))
    } else if !look_alike(shown, progress.background) {
        let has_idle_texture = state.textures.enabled(0).is_none()
            && state.textures.bound(0, TextureTarget::Texture2D).lock().base_on_every_face().is_some();
        let help = match has_idle_texture {
            true => "call glEnable(GL_TEXTURE_2D) to show the bound texture on it, or draw it smaller",
            false => "move the camera back, or draw it smaller",
        };
        hidden(&format!("it fills the whole window with {}", color(shown)), help)
    } else if !rasterized.obstacles.is_empty() {
        let finding = hidden(
            "none of its pixels reaches the window",
            "switch these off in turn to find the one that hides it",
        );
        rasterized.obstacles.iter().cloned().fold(finding, Finding::note)
    } else if rasterized.is_tiny() {
        let size = (rasterized.extent[1] - rasterized.extent[0]).max_element();
        hidden(
            &format!("it is only {} pixels across", number(size)),
            "draw it larger; check too for variables that are still 0",
        )
    } else if !rasterized.has_area {
        hidden(
            "its polygons have no area on the screen",
            "they are seen edge on, or their vertices lie on one line",
        )
    } else {
        return None;
    };
    Some(finding.at(&rasterized.call))
}
