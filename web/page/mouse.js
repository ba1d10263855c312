// Sends what the mouse does to a window, and lets the program move the pointer.
//
// A page cannot move the real pointer. So while a program warps it, we keep a place of our own, to which the mouse's
// movements are added. A click then locks the real pointer, so that it cannot leave the window.

import { isFramed, showHint } from "./elements.js";

/** A program counts as warping the pointer for this many milliseconds after it last did. */
const WARP_MILLISECONDS = 500;
/** How far a touchpad scrolls for one notch of a wheel. */
const PIXELS_PER_NOTCH = 40;

/**
 * @typedef {{ x: number, y: number }} Point
 * @typedef {{ clientX: number, clientY: number }} ClientPoint
 */

export class Mouse {
  #element;
  #send;
  #toPicture;
  /** @type {Point} Where the program believes the pointer to be. */
  #place = { x: 0, y: 0 };
  /** @type {Point | undefined} Where the real pointer was last seen. */
  #real;
  #lastWarp = -Infinity;
  #hasWarpedSinceMotion = false;
  #warps = 0;
  /** @type {Set<number>} */
  #held = new Set();
  /** A locked pointer is invisible, so this stands in for it. */
  #marker = Object.assign(document.createElement("div"), { className: "pointer", hidden: true });

  /**
   * @param {HTMLElement} element
   * @param {import("./events.js").Send} send
   * @param {(point: ClientPoint) => Point} toPicture
   */
  constructor(element, send, toPicture) {
    this.#element = element;
    this.#send = send;
    this.#toPicture = toPicture;
    element.after(this.#marker);
    /**
     * @param {"pointerenter" | "pointerleave" | "pointermove" | "pointerdown" | "pointerup" | "pointercancel"} type
     * @param {(event: PointerEvent) => void} react
     */
    const on = (type, react) => element.addEventListener(type, (event) => event.pointerType !== "touch" && react(event));
    on("pointerenter", () => send({ kind: "entered" }));
    on("pointerleave", () => {
      this.#real = undefined;
      send({ kind: "left" });
    });
    on("pointerdown", (event) => this.#press(event));
    on("pointermove", (event) => this.#follow(event));
    on("pointerup", (event) => this.#takeButtons(event));
    on("pointercancel", (event) => this.#takeButtons(event));
    element.addEventListener("wheel", (event) => this.#scroll(event), { passive: false });
    element.addEventListener("contextmenu", (event) => event.preventDefault());
    // The side buttons would leave the page, and the middle one would scroll it.
    for (const type of /** @type {const} */ (["mousedown", "mouseup"])) {
      element.addEventListener(type, (event) => event.button !== 0 && event.preventDefault());
    }
  }

  get #isLocked() {
    return document.pointerLockElement === this.#element;
  }

  get #isWarping() {
    return this.#hasWarpedSinceMotion || performance.now() - this.#lastWarp < WARP_MILLISECONDS;
  }

  /** @param {Point} place */
  warp(place) {
    this.#lastWarp = performance.now();
    this.#hasWarpedSinceMotion = true;
    if (++this.#warps === 2 && matchMedia("(any-pointer: fine)").matches) {
      showHint("Click the picture to give it the mouse. Esc takes it back.");
    }
    this.#moveTo(place, {});
  }

  /** @param {PointerEvent} event */
  #press(event) {
    this.#element.focus({ preventScroll: true });
    if (!this.#isLocked) {
      this.#element.setPointerCapture(event.pointerId);
      // A browser refuses for a while after Esc, and the next click asks again.
      if (this.#isWarping && this.#warps > 1) this.#element.requestPointerLock()?.catch(() => {});
    }
    this.#follow(event);
  }

  /** @param {PointerEvent} event */
  #follow(event) {
    const real = this.#toPicture(event);
    const moved = { clientX: event.clientX - event.movementX, clientY: event.clientY - event.movementY };
    const before = this.#isLocked ? this.#toPicture(moved) : (this.#real ?? real);
    const step = { x: real.x - before.x, y: real.y - before.y };
    this.#real = real;
    const isRelative = this.#isLocked || this.#isWarping;
    this.#hasWarpedSinceMotion &&= step.x === 0 && step.y === 0;
    this.#moveTo(isRelative ? { x: this.#place.x + step.x, y: this.#place.y + step.y } : real, event);
    this.#takeButtons(event);
  }

  /**
   * @param {Point} place
   * @param {import("./events.js").Modifiers} held
   */
  #moveTo(place, held) {
    this.#place = place;
    this.#marker.hidden = !this.#isLocked || this.#element.style.cursor === "none";
    if (this.#isLocked) {
      const { right, bottom, width, height } = this.#element.getBoundingClientRect();
      const size = this.#toPicture({ clientX: right, clientY: bottom });
      this.#place = { x: Math.max(0, Math.min(place.x, size.x - 1)), y: Math.max(0, Math.min(place.y, size.y - 1)) };
      this.#marker.style.left = `${(this.#place.x / size.x) * width}px`;
      this.#marker.style.top = `${(this.#place.y / size.y) * height + this.#element.offsetTop}px`;
    }
    this.#send({ kind: "motion", ...this.#place, held });
  }

  /**
   * A second button comes with a motion event, so each event's buttons are compared with those that we know.
   * @param {PointerEvent} event
   */
  #takeButtons(event) {
    [1, 4, 2, 8, 16].forEach((bit, button) => {
      const isDown = (event.buttons & bit) !== 0;
      // A drag that began elsewhere is not the program's.
      if (isDown === this.#held.has(button) || (isDown && event.button !== button)) return;
      if (isDown) this.#held.add(button);
      else this.#held.delete(button);
      this.#send({ kind: isDown ? "buttonDown" : "buttonUp", detail: button, held: event });
    });
  }

  /** @param {WheelEvent} event */
  #scroll(event) {
    if (isFramed && document.activeElement !== this.#element) return;
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? PIXELS_PER_NOTCH : 1;
    // A wheel sends one event for each notch, whose size depends on the system.
    const [x, y] = [event.deltaX, event.deltaY].map((delta) => Math.max(-1, Math.min(delta / unit, 1)));
    this.#send({ kind: "wheel", x, y, held: event });
  }
}
