// One of the program's windows, as a part of the page.

import { find } from "./elements.js";
import { listenToKeys } from "./keyboard.js";
import { Mouse } from "./mouse.js";
import { listenToTouch } from "./touch.js";

/**
 * @typedef {{ width: number, height: number }} Size
 * @typedef {"shown" | "hidden" | "iconified"} State
 */

const SMALLEST_DRAGGED_SIDE = 32;

export class PageWindow {
  frame = find(".window", HTMLElement, document.importNode(find("#window", HTMLTemplateElement).content, true));
  picture = find(".picture", HTMLElement, this.frame);
  /** @type {State} */
  state = "shown";
  /** @type {Size | undefined} The size to go back to, while the window fills the page. */
  windowedSize;
  /** CSS pixels for each of the program's. */
  #scale = 1;
  #onChange;

  /**
   * @param {Size} size
   * @param {boolean} isStretched Whether the picture keeps its size when the window fills the page.
   * @param {import("./events.js").Send} send
   * @param {() => void} onChange Lays the windows out again.
   */
  constructor(size, isStretched, send, onChange) {
    this.size = size;
    this.isStretched = isStretched;
    this.send = send;
    this.#onChange = onChange;
    /** @param {import("./mouse.js").ClientPoint} point */
    const toPicture = ({ clientX, clientY }) => {
      const { left, top } = this.picture.getBoundingClientRect();
      return { x: (clientX - left) / this.#scale, y: (clientY - top) / this.#scale };
    };
    this.mouse = new Mouse(this.picture, send, toPicture);
    listenToTouch(this.picture, send, toPicture);
    listenToKeys(this.picture, send);
    find(".close", HTMLElement, this.frame).addEventListener("click", () => send({ kind: "closeRequested" }));
    this.frame.addEventListener("click", () => this.state === "iconified" && this.setState("shown"));
    this.#listenToGrip(find(".grip", HTMLElement, this.frame));
  }

  get title() {
    return this.picture.getAttribute("aria-label") ?? "";
  }

  set title(title) {
    this.picture.setAttribute("aria-label", title);
    find("h2", HTMLElement, this.frame).textContent = title;
  }

  /** @param {State} state */
  setState(state) {
    if (state === this.state) return;
    this.state = state;
    this.frame.hidden = state === "hidden";
    this.frame.classList.toggle("is-iconified", state === "iconified");
    this.send({ kind: state === "shown" ? "shown" : "hidden" });
    this.#onChange();
  }

  /** @param {Size} size */
  resize({ width, height }) {
    const size = { width: Math.max(1, Math.floor(width)), height: Math.max(1, Math.floor(height)) };
    if (size.width === this.size.width && size.height === this.size.height) return;
    this.size = size;
    this.send({ kind: "resized", x: size.width, y: size.height });
  }

  /**
   * Shows the picture as large as `room` allows.
   * @param {Size} room
   * @param {boolean} mayGrow Whether it may become larger than it is on a desktop.
   */
  fit(room, mayGrow) {
    // A whole number of the screen's pixels for each of the program's keeps lines and text sharp.
    const natural = Math.max(1, Math.floor(devicePixelRatio + 0.25)) / devicePixelRatio;
    const largest = Math.min(room.width / this.size.width, room.height / this.size.height);
    this.#scale = mayGrow ? largest : Math.min(natural, largest);
    this.picture.style.width = `${this.size.width * this.#scale}px`;
    this.picture.style.height = `${this.size.height * this.#scale}px`;
    this.frame.classList.toggle("is-sharp", Number.isInteger(Math.fround(this.#scale * devicePixelRatio)));
    this.frame.classList.toggle("is-fixed", mayGrow);
  }

  /** @param {HTMLElement} grip */
  #listenToGrip(grip) {
    grip.addEventListener("pointerdown", (start) => {
      start.preventDefault();
      grip.setPointerCapture(start.pointerId);
      const [{ width, height }, scale] = [this.size, this.#scale];
      // The window stays in the middle, so it widens on both sides.
      grip.onpointermove = ({ clientX, clientY }) => {
        this.resize({
          width: Math.max(SMALLEST_DRAGGED_SIDE, width + (2 * (clientX - start.clientX)) / scale),
          height: Math.max(SMALLEST_DRAGGED_SIDE, height + (clientY - start.clientY) / scale),
        });
        this.#onChange();
      };
    });
    grip.addEventListener("lostpointercapture", () => (grip.onpointermove = null));
  }
}
