// Makes fingers act as a mouse: a tap or a drag is the left button, a long press the right one, and a pinch the wheel.

const LEFT_BUTTON = 0;
const RIGHT_BUTTON = 2;
const LONG_PRESS_MILLISECONDS = 500;
/** A finger that has moved less than this many CSS pixels is holding still. */
const SLACK = 8;
/** Fingers that spread by this factor turn the wheel by one notch. */
const SPREAD_PER_NOTCH = 1.12;

/**
 * @param {HTMLElement} element
 * @param {import("./events.js").Send} send
 * @param {(point: import("./mouse.js").ClientPoint) => import("./mouse.js").Point} toPicture
 */
export function listenToTouch(element, send, toPicture) {
  /** @type {Map<number, PointerEvent>} The last event of each finger, or the first while it holds still. */
  const fingers = new Map();
  /** @type {"undecided" | "pinch" | number} A number is the button that is down. */
  let gesture = "undecided";
  let timer = 0;

  /** @param {"pinch" | number} next */
  const begin = (next) => {
    clearTimeout(timer);
    if (typeof gesture === "number") send({ kind: "buttonUp", detail: gesture });
    gesture = next;
    if (typeof next === "number") send({ kind: "buttonDown", detail: next });
  };
  /** @param {PointerEvent[]} pair */
  const distance = ([a, b]) => Math.max(1, Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY));

  element.addEventListener("pointerdown", (event) => {
    if (event.pointerType !== "touch") return;
    fingers.set(event.pointerId, event);
    if (fingers.size > 1) return begin("pinch");
    gesture = "undecided";
    timer = setTimeout(() => begin(RIGHT_BUTTON), LONG_PRESS_MILLISECONDS);
    send({ kind: "entered" });
    send({ kind: "motion", ...toPicture(event) });
  });

  element.addEventListener("pointermove", (event) => {
    const last = fingers.get(event.pointerId);
    // A long press must not choose a menu's first entry by trembling.
    if (!last || (gesture !== LEFT_BUTTON && gesture !== "pinch" && distance([last, event]) < SLACK)) return;
    const before = [...fingers.values()];
    fingers.set(event.pointerId, event);
    if (gesture === "undecided") begin(LEFT_BUTTON);
    if (gesture !== "pinch") return send({ kind: "motion", ...toPicture(event) });
    if (fingers.size > 1) {
      send({ kind: "wheel", y: Math.log(distance(before) / distance([...fingers.values()])) / Math.log(SPREAD_PER_NOTCH) });
    }
  });

  for (const type of /** @type {const} */ (["pointerup", "pointercancel"])) {
    element.addEventListener(type, (event) => {
      if (!fingers.delete(event.pointerId)) return;
      if (gesture === "undecided" && type === "pointerup") begin(LEFT_BUTTON);
      // No button is down in a pinch, which lasts until a first finger comes again.
      begin("pinch");
    });
  }
}
