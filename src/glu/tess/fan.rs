//! Recognises a contour that can be drawn as a fan from its first vertex, as every convex one can.

use super::plane::Point;

/// The winding number inside the contour, 1 or -1, if no triangles of its fan overlap.
pub(super) fn winding_of_fan(contour: &[Point]) -> Option<i32> {
    let mut rays = contour.iter().map(|&point| point - contour[0]).filter(|&ray| ray != Point::default());
    let first = rays.next()?;
    let (mut previous, mut winding, mut is_past_half_turn) = (first, 0, false);
    for ray in rays {
        let turn = previous.cross(ray).signum();
        let goes_back = if turn == 0 { previous.dot(ray) < 0 } else { turn == -winding };
        if turn != 0 {
            winding = turn;
        }
        let side = first.cross(ray).signum() * winding;
        if goes_back || (is_past_half_turn && turn != 0 && side >= 0) {
            return None;
        }
        is_past_half_turn |= turn != 0 && side <= 0;
        previous = ray;
    }
    (winding != 0).then_some(winding as i32)
}
