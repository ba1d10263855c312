// One run of the program, from its start to its exit or its crash.

import { describeCrash } from "./crashes.js";
import { find, offerFocus, showState } from "./elements.js";
import { EventQueue } from "./events.js";
import { canSuspend, importsFor, lackingFunctions } from "./imports.js";
import { Terminal } from "./terminal.js";
import { Turns } from "./turns.js";
import { Windows } from "./windows.js";

/** The folder is deep, because a program may name its data files by paths that start with `..`. */
const WORKING_FOLDER = "/1/2/3/4/program";
/** A program that cannot be suspended is stopped when it has frozen the page for this many milliseconds. */
const LONGEST_FREEZE = 8000;
/** A window only ever receives a copy of finished colours. */
const CONTEXT_ATTRIBUTES = { alpha: false, antialias: false, depth: false, stencil: false };

export class Program {
  turns = new Turns();
  events = new EventQueue();
  windows = new Windows((window, event) => {
    if (!this.#isOver) this.events.push(window, event);
    this.turns.wake("event");
  });
  terminal = new Terminal(() => this.turns.wake("input"), () => this.windows.focus());
  // These two are set before any of the program's code runs.
  runtime = /** @type {Runtime} */ ({});
  exports = /** @type {ProgramExports} */ ({});
  expectsTrap = false;
  /** @type {Map<number, WebGL2RenderingContext>} */
  #contexts = new Map();
  #isOver = false;
  #turnStart = 0;
  /** @type {string | undefined} */
  #causeOfAbort;

  /** @param {Manifest} manifest */
  constructor(manifest) {
    this.manifest = manifest;
  }

  /**
   * @param {WebAssembly.Module} code
   * @param {Uint8Array} files The data files, one after the other.
   */
  async run(code, files) {
    await this.#instantiate(code);
    if (this.#isOver) return;
    const { ENV, FS, stringToNewUTF8 } = this.runtime;
    Object.assign(ENV, Object.fromEntries(this.manifest.variables));
    FS.mkdirTree(WORKING_FOLDER);
    FS.chdir(WORKING_FOLDER);
    let offset = 0;
    for (const [name, size] of this.manifest.files) {
      const path = name.startsWith("/") ? name : `${WORKING_FOLDER}/${name}`;
      FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
      FS.writeFile(path, files.subarray(offset, (offset += size)));
    }
    this.terminal.attach(this.runtime);
    showState("running");

    const { __wasm_call_ctors, __main_argc_argv, main, __wrap_exit, malloc, memory } = this.exports;
    this.exports.glassic_keep_explain?.();
    if ((await this.enter(__wasm_call_ctors)) === undefined) return;
    const texts = [this.manifest.name, ...this.manifest.arguments].map((text) => stringToNewUTF8(text));
    const values = malloc(4 * (texts.length + 1));
    new Uint32Array(memory.buffer, values).set([...texts, 0]);
    const status = await this.enter(/** @type {Function} */ (__main_argc_argv ?? main), texts.length, values);
    if (status !== undefined) await this.enter(__wrap_exit, status);
  }

  /** @param {WebAssembly.Module} code */
  #instantiate(code) {
    return new Promise((resolve, reject) => {
      createProgram({
        thisProgram: this.manifest.name,
        onAbort: (cause) => (this.#causeOfAbort = String(cause)),
        instantiateWasm: (imports, receive) => {
          Object.assign(imports.env, importsFor(this), lackingFunctions(code, this.terminal));
          WebAssembly.instantiate(code, imports).then(({ exports }) => {
            this.exports = /** @type {ProgramExports} */ (/** @type {unknown} */ (exports));
            // The constructors of globals may read input or sleep, so we call them ourselves.
            receive({ exports: { ...exports, __wasm_call_ctors() {} } });
          }).catch(reject);
        },
      }).then((runtime) => resolve((this.runtime = runtime)), reject);
    });
  }

  /**
   * Calls one of the program's functions. The result is undefined if the function did not return.
   * @param {Function} exported
   * @param {number[]} values
   * @returns {Promise<number | undefined>}
   */
  async enter(exported, ...values) {
    this.#turnStart = performance.now();
    try {
      return (canSuspend ? await WebAssembly.promising(exported)(...values) : exported(...values)) ?? 0;
    } catch (error) {
      if (!this.expectsTrap) this.fail("The program crashed.", describeCrash(this.manifest, error, this.#causeOfAbort));
      this.expectsTrap = false;
      return undefined;
    }
  }

  focus() {
    if (!this.#isOver && !this.terminal.focusIfWaiting()) this.windows.focus();
  }

  askInDialog() {
    this.terminal.askInDialog();
    this.#turnStart = performance.now();
  }

  stopIfFrozen() {
    if (performance.now() - this.#turnStart < LONGEST_FREEZE) return;
    this.fail(...NEEDS_SUSPENDING);
    throw new Error("the program has frozen the page");
  }

  /**
   * Returns the context's number in the runtime, or 0.
   * @param {boolean} isShown
   */
  createContext(isShown) {
    const canvas = isShown ? this.windows.canvas : document.createElement("canvas");
    const context = /** @type {WebGL2RenderingContext | null} */ (canvas.getContext("webgl2", CONTEXT_ATTRIBUTES));
    if (!context) {
      this.fail("This page needs WebGL 2.", "Switch on graphics acceleration in the browser's settings, or try another browser.");
      return 0;
    }
    const number = this.runtime.GL.registerContext(context, { majorVersion: 2 });
    this.#contexts.set(number, context);
    canvas.addEventListener("webglcontextlost", () => {
      if (!this.#contexts.has(number)) return;
      this.fail("The browser has taken the graphics away.", "That happens when the driver restarts, or when too many pages draw at once.");
    });
    return number;
  }

  /** @param {number} number */
  deleteContext(number) {
    const context = this.#contexts.get(number);
    // The last picture stays on the page.
    if (context?.canvas === this.windows.canvas) return;
    this.#contexts.delete(number);
    this.runtime.GL.deleteContext(number);
    context?.getExtension("WEBGL_lose_context")?.loseContext();
  }

  /** @param {number} status */
  exit(status) {
    if (this.#isOver) return;
    this.#stop();
    document.body.dataset.status = String(status);
    if (status === 0) showState("ended", "The program has ended.");
    else showState("ended", `The program has ended with status ${status}.`, this.terminal.lastError());
    offerFocus(find("#notice", HTMLElement));
  }

  /**
   * @param {string} title
   * @param {string} text
   */
  fail(title, text) {
    if (this.#isOver) return;
    this.#stop();
    showState("failed", title, text);
  }

  #stop() {
    this.#isOver = true;
    this.turns.stop();
    this.windows.stop();
    this.terminal.stop();
  }

  /** Makes room for the next run. */
  discard() {
    this.#stop();
    this.windows.discard();
    delete document.body.dataset.status;
    this.#contexts.forEach((context) => context.getExtension("WEBGL_lose_context")?.loseContext());
  }
}

/** @type {[string, string]} */
const NEEDS_SUSPENDING = [
  "This program needs a newer browser.",
  "It runs in a loop of its own, which only a browser with WebAssembly JSPI can pause.",
];
