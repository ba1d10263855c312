// The events that wait for the program. `src/platform/web/window/events.rs` says what their fields mean.

const KINDS = /** @type {const} */ ([
  "exposed", "resized", "shown", "hidden", "closeRequested", "entered", "left",
  "motion", "buttonDown", "buttonUp", "wheel", "keyDown", "keyRepeat", "keyUp",
]);
const KEY_BYTES = 16;
const KEY_OFFSET = 24;

/**
 * @typedef {{ shiftKey?: boolean, ctrlKey?: boolean, altKey?: boolean, metaKey?: boolean }} Modifiers
 * @typedef {{ kind: typeof KINDS[number], x?: number, y?: number, detail?: number, key?: string, held?: Modifiers }} WindowEvent
 * @typedef {(event: WindowEvent) => void} Send
 */

export class EventQueue {
  /** @type {[number, WindowEvent][]} */
  #events = [];

  get isEmpty() {
    return this.#events.length === 0;
  }

  /**
   * @param {number} window
   * @param {WindowEvent} event
   */
  push(window, event) {
    const last = this.#events.at(-1);
    // A program that is busy for long would otherwise redraw for each size that the window had meanwhile.
    if (event.kind === "resized" && last?.[0] === window && last[1].kind === "resized") this.#events.pop();
    this.#events.push([window, event]);
  }

  /**
   * Moves the oldest event into a `RawEvent`. Returns whether there was one.
   * @param {ArrayBuffer} memory
   * @param {number} address
   */
  take(memory, address) {
    const next = this.#events.shift();
    if (!next) return false;
    const [window, { kind, x = 0, y = 0, detail = 0, key = "", held = {} }] = next;
    const flags = [held.shiftKey, held.ctrlKey, held.altKey, held.metaKey];
    const modifiers = flags.reduce((bits, isHeld, bit) => bits | (isHeld ? 1 << bit : 0), 0);
    new Uint32Array(memory, address).set([window, KINDS.indexOf(kind), modifiers, detail]);
    new Float32Array(memory, address).set([x, y], 4);
    new TextEncoder().encodeInto(key, new Uint8Array(memory, address + KEY_OFFSET, KEY_BYTES).fill(0));
    return true;
  }
}
