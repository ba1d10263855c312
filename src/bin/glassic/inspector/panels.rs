//! The inspector's controls and tables.

use egui::{Align2, Color32, FontId, Key, Rect, RichText, Sense, Ui, vec2};
use glassic::for_command::scene::{Call, Order, Scene, Step};
use glassic::glam::{Mat4, Vec2};

use super::Inspector;
use super::selection::{Focus, Selection};
use super::views::{PICKED, Space, View};

const TABLES_HEIGHT: f32 = 230.0;

pub fn show(egui: &egui::Context, inspector: &mut Inspector) {
    egui::TopBottomPanel::top("controls").show(egui, |ui| ui.horizontal(|ui| controls(ui, inspector)));
    let Inspector { connection, selection, views, .. } = inspector;
    let focus = selection.focus(&connection.scenes);
    egui::TopBottomPanel::bottom("tables").exact_height(TABLES_HEIGHT).show(egui, |ui| {
        let Some(focus) = &focus else { return };
        ui.columns(3, |columns| {
            // A column's own layout justifies, which would drop the spaces that align numbers.
            columns[0].vertical(|ui| matrix_table(ui, "Modelview", focus.scene, focus.draw.steps[0]));
            columns[1].vertical(|ui| matrix_table(ui, "Projection", focus.scene, focus.draw.steps[1]));
            columns[2].vertical(|ui| vertex_table(ui, focus));
        });
    });
    egui::CentralPanel::default().frame(egui::Frame::NONE).show(egui, |ui| {
        let Some(focus) = &focus else {
            ui.centered_and_justified(|ui| {
                ui.label("The program has drawn no geometry that can be shown here.")
            });
            return;
        };
        let (left, right) = ui.max_rect().split_left_right_at_fraction(0.58);
        ui.painter().vline(left.right(), left.y_range(), ui.visuals().widgets.noninteractive.fg_stroke);
        views
            .iter_mut()
            .zip([left, right])
            .for_each(|(view, area)| show_view(ui, view, area, focus, selection));
    });
}

fn controls(ui: &mut Ui, Inspector { connection, is_paused, selection, views }: &mut Inspector) {
    let is_used = |ui: &mut Ui, label: &str, key: Key| {
        let button = ui
            .add(egui::Button::new(label).min_size(vec2(64.0, 22.0)))
            .on_hover_text(format!("Key: {}", key.name()));
        // Space would otherwise also press whichever button was pressed last.
        button.surrender_focus();
        button.clicked() || ui.input(|input| input.key_pressed(key))
    };
    let draws = selection.scene(&connection.scenes).map_or(0, |scene| scene.draws.len());
    let mut order = None;
    if is_used(ui, if *is_paused { "Resume" } else { "Pause" }, Key::Space) {
        order = Some(if *is_paused { Order::Resume } else { Order::Pause });
    }
    if is_used(ui, "Next frame", Key::N) {
        order = Some(Order::OneFrame);
    }
    ui.separator();
    let until = selection.until;
    for (label, key, by) in [("Previous draw", Key::ArrowLeft, -1), ("Next draw", Key::ArrowRight, 1)] {
        if is_used(ui, label, key) {
            selection.step(by, draws);
        }
    }
    let mut count = selection.until.map_or(draws, |until| (until + 1).min(draws));
    if ui.add(egui::Slider::new(&mut count, draws.min(1)..=draws).show_value(false)).changed() {
        (selection.until, selection.picked) = (count.checked_sub(1), None);
    }
    // Stepping needs a frame that holds still.
    if selection.until != until && !*is_paused {
        order = Some(Order::Pause);
    }
    if is_used(ui, "All draws", Key::A) || order == Some(Order::Resume) {
        selection.until = None;
    }
    if let Some(order) = order {
        connection.order(order);
        *is_paused = order != Order::Resume;
    }
    ui.separator();
    let mut refits = is_used(ui, "Fit", Key::F);

    let Some(scene) = selection.scene(&connection.scenes) else { return };
    for &window in connection.scenes.keys().filter(|_| connection.scenes.len() > 1) {
        if ui.selectable_label(window == scene.window, format!("Window {window}")).clicked() {
            (*selection, refits) = (Selection { window, ..Selection::default() }, true);
        }
    }
    views.iter_mut().filter(|_| refits).for_each(|view| view.orbit = None);
    let omitted = if scene.omitted > 0 {
        format!(", and {} that cannot be shown", scene.omitted)
    } else {
        String::new()
    };
    ui.label(format!("Frame {}: {count} of {draws} draws{omitted}", scene.frame));
}

fn show_view(ui: &mut Ui, view: &mut View, area: Rect, focus: &Focus, selection: &mut Selection) {
    view.area = area;
    if view.orbit.is_none() {
        view.fit(focus);
    }
    let response = ui.allocate_rect(area, Sense::click_and_drag());
    if let Some(orbit) = &mut view.orbit {
        let pixels = Vec2::from(<[f32; 2]>::from(response.drag_delta()));
        match response.dragged_by(egui::PointerButton::Secondary) {
            true => orbit.pan(pixels, area.size().min_elem()),
            false => orbit.rotate(pixels),
        }
        if response.hovered() {
            orbit.zoom(ui.input(|input| input.raw_scroll_delta.y));
        }
    }
    if let Some(pixel) = response.interact_pointer_pos().filter(|_| response.clicked()) {
        selection.picked = view.pick(focus, pixel);
    }

    let painter = ui.painter_at(area);
    let tint = |color: [f32; 3]| {
        let [red, green, blue] = color.map(|it| (it * 255.0) as u8);
        Color32::from_rgb(red, green, blue)
    };
    for mark in view.marks(focus) {
        if let Some((label, at)) = mark.label.zip(view.on_screen(mark.ends[1])) {
            painter.circle_filled(at, 3.0, tint(mark.color));
            painter.text(
                at + vec2(6.0, -2.0),
                Align2::LEFT_BOTTOM,
                label,
                FontId::proportional(13.0),
                tint(mark.color),
            );
        }
    }
    if let Some(at) = view.picked_point(focus).and_then(|point| view.on_screen(point)) {
        painter.circle(at, 5.0, tint(PICKED), (1.0, Color32::BLACK));
    }
    let title = if view.space == Space::World { "World" } else { "Normalised device coordinates" };
    painter.text(
        area.left_top() + vec2(10.0, 8.0),
        Align2::LEFT_TOP,
        title,
        FontId::proportional(16.0),
        Color32::WHITE,
    );
}

fn call_line(ui: &mut Ui, Call { text, place }: &Call) -> egui::Response {
    let place = place.as_deref().map(|place| place.rsplit('/').next().unwrap_or(place));
    let line = place.map_or_else(|| text.clone(), |place| format!("{place}  {text}"));
    ui.add(egui::Label::new(RichText::new(line).monospace()).wrap())
}

fn matrix_text(matrix: Mat4) -> String {
    // Adding 0 turns −0 into 0.
    let row = |index: usize| {
        matrix.row(index).to_array().map(|it| format!("{:10.3}", (it * 1e3).round() / 1e3 + 0.0)).concat()
    };
    [0, 1, 2, 3].map(row).join("\n")
}

fn matrix_table(ui: &mut Ui, name: &str, scene: &Scene, top: Option<u32>) {
    let step = |number: Option<u32>| scene.steps.get(number? as usize);
    let history: Vec<&Step> = std::iter::successors(step(top), |later| step(later.earlier)).collect();
    ui.heading(name);
    ui.monospace(matrix_text(history.first().map_or(Mat4::IDENTITY, |top| top.result)));
    ui.separator();
    if history.is_empty() {
        ui.label("No call has changed it.");
    }
    egui::ScrollArea::vertical().id_salt(name).auto_shrink(false).show(ui, |ui| {
        for step in history.iter().rev() {
            call_line(ui, &step.call).on_hover_ui(|ui| _ = ui.monospace(matrix_text(step.result)));
        }
    });
}

fn vertex_table(ui: &mut Ui, focus: &Focus) {
    ui.heading(format!("Draw {}", focus.number + 1));
    call_line(ui, &focus.draw.call);
    let shape = &focus.draw.shape;
    ui.label(format!(
        "{} {}",
        shape.indices.len() / shape.corners,
        ["points", "lines", "triangles"][shape.corners - 1]
    ));
    ui.separator();
    match focus.trace() {
        Some(Ok(trace)) => {
            let text = trace
                .to_string()
                .replace("  inside", "\n        inside")
                .replace("  outside", "\n        outside");
            ui.add(egui::Label::new(RichText::new(text).monospace()).extend())
        }
        Some(Err(error)) => ui.label(format!("This vertex cannot be followed: {error}.")),
        None => ui.label(
            "Click a vertex to see it in each coordinate system.\n\n\
             Drag to orbit, drag with the right button to pan, and scroll to zoom.",
        ),
    };
}
