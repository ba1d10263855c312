// Decides when a waiting program goes on.

/** The order is that of `Waker` in `src/platform/web/page.rs`. */
export const WAKERS = /** @type {const} */ (["nothing", "event", "input", "paint"]);
/** @typedef {typeof WAKERS[number]} Waker */

/** A browser takes a longer delay for 0. */
const LONGEST_DELAY = 2 ** 31 - 1;

// A message comes at once, where a timer of 0 ms takes 4.
const channel = new MessageChannel();
/** @type {(() => void)[]} */
const tasks = [];
channel.port1.onmessage = () => tasks.shift()?.();

/** @param {() => void} task */
function post(task) {
  tasks.push(task);
  channel.port2.postMessage(0);
}

export class Turns {
  /** @type {Set<number>} The windows whose last picture the browser has yet to show. */
  unpainted = new Set();
  /** @type {{ waker: Waker, resume: () => void, timer: number } | undefined} */
  #waiting;
  #isInView = true;
  #isStopped = false;
  // An animation rests while it is scrolled out of view, so that a course page can hold many.
  #view = new IntersectionObserver((entries) => {
    this.#isInView = entries[entries.length - 1].isIntersecting;
    this.#notePaint();
  });

  constructor() {
    this.#view.observe(document.body);
  }

  /**
   * @param {number} milliseconds
   * @param {Waker} waker
   * @returns {Promise<void>}
   */
  wait(milliseconds, waker) {
    return new Promise((resume) => {
      if (this.#isStopped) return;
      const isOver = waker === "paint" ? this.unpainted.size === 0 : milliseconds === 0;
      const hasTimer = !isOver && milliseconds !== Infinity;
      const timer = hasTimer ? setTimeout(() => this.wake(waker), Math.min(Math.ceil(milliseconds), LONGEST_DELAY)) : 0;
      this.#waiting = { waker, resume, timer };
      if (isOver) this.wake(waker);
    });
  }

  /** @param {Waker} waker */
  wake(waker) {
    const waiting = this.#waiting;
    if (waiting?.waker !== waker) return;
    this.#waiting = undefined;
    clearTimeout(waiting.timer);
    // The program must not run inside the handler of an event, or before a frame is painted.
    post(() => this.#isStopped || waiting.resume());
  }

  /** @param {number} window */
  notePicture(window) {
    if (this.unpainted.size === 0) requestAnimationFrame(() => this.#notePaint());
    this.unpainted.add(window);
  }

  #notePaint() {
    if (!this.#isInView) return;
    this.unpainted.clear();
    this.wake("paint");
  }

  /** No wait ends from now on. */
  stop() {
    this.#isStopped = true;
    this.#view.disconnect();
  }
}
