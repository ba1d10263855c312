// The page as a window manager: it lays the windows out, and gives each its pictures.
//
// All windows share one WebGL context. A window that is alone shows that context's canvas. Where there are several,
// each has a canvas of its own, to which its pictures are copied.

import { find, isFramed, offerFocus, showHint, showTitle, stage } from "./elements.js";
import { PageWindow } from "./window.js";

/** These are the sizes in `page.css`. */
const BAR_HEIGHT = 26;
const GAP = 12;
/** Several windows shrink to fit the page, but to no less than this part of it. Then the page scrolls. */
const MOST_ROWS = 2;

const area = find("#windows", HTMLElement);

export class Windows {
  /** @type {HTMLCanvasElement} The canvas of the context. */
  canvas = document.createElement("canvas");
  /** @type {Map<number, PageWindow>} */
  #windows = new Map();
  /** @type {PageWindow | undefined} The window that was last used. */
  #active;
  #send;
  #resizes = new ResizeObserver(() => this.#layOut());
  #listeners = new AbortController();
  #isFullScreenWanted = false;

  /** @param {(window: number, event: import("./events.js").WindowEvent) => void} send */
  constructor(send) {
    this.#send = send;
    area.replaceChildren();
    this.#resizes.observe(stage);
    const { signal } = this.#listeners;
    // Zooming changes the density of the screen, and may leave the stage its size.
    addEventListener("resize", () => this.#layOut(), { signal });
    // A browser grants the full screen only in answer to the user.
    area.addEventListener("click", () => this.#enterFullScreenIfWanted(), { signal });
  }

  /** Leaves the last pictures on the page. */
  stop() {
    this.#listeners.abort();
    document.exitPointerLock?.();
  }

  discard() {
    this.#resizes.disconnect();
  }

  /** @type {import("./events.js").Send} */
  sendToActive = (event) => this.#active?.send(event);

  focus() {
    if (this.#active) offerFocus(this.#active.picture);
  }

  /**
   * @param {number} id
   * @param {import("./window.js").Size} size
   * @param {boolean} isStretched
   */
  open(id, size, isStretched) {
    const window = new PageWindow(size, isStretched, (event) => this.#send(id, event), () => this.#layOut());
    window.picture.addEventListener("focus", () => (this.#active = window));
    const alone = [...this.#windows.values()].find((other) => other.picture.contains(this.canvas));
    alone?.picture.replaceChildren(document.createElement("canvas"));
    alone?.send({ kind: "exposed" });
    window.picture.append(this.#windows.size === 0 ? this.canvas : document.createElement("canvas"));
    this.#windows.set(id, window);
    this.#active = window;
    area.append(window.frame);
    this.#layOut();
    this.focus();
    if (isFramed && !document.hasFocus()) showHint("Click the picture to use keys and the wheel.");
  }

  /**
   * @param {number} id
   * @param {string} request `Desktop::ask` in `src/platform/web/window/mod.rs` makes these.
   * @param {string} text
   * @param {number} x
   * @param {number} y
   */
  ask(id, request, text, x, y) {
    const window = this.#windows.get(id);
    if (!window) return;
    switch (request) {
      case "title":
        window.title = text;
        return this.#showTitle();
      case "cursor":
        window.picture.style.cursor = text;
        return;
      case "warp":
        return window.mouse.warp({ x, y });
      case "show":
        return window.setState("shown");
      case "hide":
        return window.setState("hidden");
      case "iconify":
        return window.setState("iconified");
      case "resize":
        window.resize({ width: x, height: y });
        break;
      case "fill":
        this.#fill(window, x !== 0);
        break;
      case "close":
        this.#close(id, window);
        break;
    }
    this.#layOut();
  }

  /**
   * @param {number} id
   * @param {PageWindow} window
   */
  #close(id, window) {
    this.#fill(window, false);
    window.frame.remove();
    this.#windows.delete(id);
    if (this.#active === window) this.#active = [...this.#windows.values()].at(-1);
    this.#showTitle();
    requestAnimationFrame(() => document.activeElement === document.body && this.focus());
  }

  /**
   * @param {PageWindow} window
   * @param {boolean} isOn
   */
  #fill(window, isOn) {
    if (isOn === Boolean(window.windowedSize)) return;
    if (window.windowedSize) window.resize(window.windowedSize);
    window.windowedSize = isOn ? window.size : undefined;
    this.#isFullScreenWanted = isOn;
    if (isOn && navigator.userActivation?.isActive) this.#enterFullScreenIfWanted();
    if (!isOn && document.fullscreenElement) void document.exitFullscreen();
  }

  #enterFullScreenIfWanted() {
    // Where the browser refuses, the window still fills the page.
    if (this.#isFullScreenWanted && document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
    this.#isFullScreenWanted = false;
  }

  #showTitle() {
    const [first] = this.#windows.values();
    if (first?.title) showTitle(first.title);
  }

  #layOut() {
    const all = [...this.#windows.values()].filter((window) => window.state !== "hidden");
    const filling = all.findLast((window) => window.windowedSize && window.state === "shown");
    const seen = filling ? [filling] : all;
    const room = { width: stage.clientWidth, height: stage.clientHeight };
    // A frame that the page around it has folded away has no size.
    if (room.width === 0 || room.height === 0) return;
    if (filling && !filling.isStretched) filling.resize(room);
    const share = seen.length > 1 ? shareOf(room, seen) : room;
    for (const window of all) {
      window.frame.classList.toggle("is-covered", !seen.includes(window));
      window.frame.classList.toggle("has-bar", seen.length > 1 || window.state === "iconified");
      window.fit(share, seen.length === 1 && (window === filling || document.fullscreenElement !== null));
    }
    const spare = seen.length === 1 ? room.height - seen[0].frame.offsetHeight : GAP;
    area.style.paddingTop = `${Math.max(0, Math.min(GAP, spare / 2))}px`;
  }

  /**
   * Returns whether the window exists.
   * @param {number} id
   * @param {import("./window.js").Size} size
   */
  beginPicture(id, size) {
    const window = this.#windows.get(id);
    if (!window) return false;
    const shown = /** @type {HTMLCanvasElement} */ (window.picture.firstChild);
    resizeCanvas(shown, size);
    // A new size is costly, so a canvas that serves several windows only grows.
    resizeCanvas(this.canvas, { width: Math.max(this.canvas.width, size.width), height: Math.max(this.canvas.height, size.height) });
    return true;
  }

  /** @param {number} id */
  endPicture(id) {
    const shown = this.#windows.get(id)?.picture.firstChild;
    if (shown instanceof HTMLCanvasElement && shown !== this.canvas) {
      // GL draws from the bottom left corner.
      shown.getContext("2d", { alpha: false })?.drawImage(this.canvas, 0, shown.height - this.canvas.height);
    }
  }
}

/**
 * The room for each of several windows, in the grid that shows them largest.
 * @param {import("./window.js").Size} room
 * @param {PageWindow[]} windows
 */
function shareOf(room, windows) {
  const shares = windows.map((_, index) => {
    const rows = Math.min(Math.ceil(windows.length / (index + 1)), MOST_ROWS);
    const width = Math.max(1, room.width / (index + 1) - GAP);
    const height = Math.max(1, room.height / rows - GAP - BAR_HEIGHT);
    const scale = Math.min(...windows.map(({ size }) => Math.min(1, width / size.width, height / size.height)));
    return { width, height, scale };
  });
  return shares.reduce((best, share) => (share.scale >= best.scale ? share : best));
}

/**
 * Setting a size clears a canvas, even if it is the same.
 * @param {HTMLCanvasElement} canvas
 * @param {import("./window.js").Size} size
 */
function resizeCanvas(canvas, { width, height }) {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}
