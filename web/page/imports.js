// The functions that the library calls. `src/platform/web/page.rs` declares them, and says what each does.
//
// The command tells the linker of each name here that starts with `glassic_`.

import { adaptCallback } from "./callbacks.js";
import { addressesIn, sourceLineAt } from "./crashes.js";
import { WAKERS } from "./turns.js";

export const canSuspend = WebAssembly.Suspending !== undefined;
const MAX_STACK_DEPTH = 80;
const MAX_NAME_BYTES = 256;
/** No callback takes this many. */
const MOST_CALLBACK_ARGUMENTS = 8;

/** @param {import("./program.js").Program} program */
export function importsFor(program) {
  const { events, manifest, terminal, turns, windows } = program;
  const memory = () => program.exports.memory.buffer;
  const table = () => program.exports.__indirect_function_table;
  /** @type {(address: number, length: number) => string} */
  const textAt = (address, length) => new TextDecoder().decode(memory().slice(address, address + length));
  /** @type {Map<number, number>} */
  const adapted = new Map();

  /** @type {(milliseconds: number, waker: number) => Promise<void>} */
  const wait = async (milliseconds, waker) => {
    const isForUser = WAKERS[waker] === "input" && milliseconds === Infinity;
    if (isForUser) terminal.setWaiting(true);
    await turns.wait(WAKERS[waker] === "event" && !events.isEmpty ? 0 : milliseconds, WAKERS[waker]);
    if (isForUser) terminal.setWaiting(false);
  };
  /** @type {(milliseconds: number, waker: number) => void} */
  const waitWithoutSuspending = (milliseconds, waker) => {
    if (WAKERS[waker] === "input" && milliseconds === Infinity) return program.askInDialog();
    const end = performance.now() + (WAKERS[waker] === "paint" ? 0 : milliseconds);
    do program.stopIfFrozen();
    while (performance.now() < end);
  };
  /** @type {(address: number, argument: number) => unknown} */
  const callDirectly = (address, argument) => table().get(address)(argument);
  /** @type {(address: number, argument: number) => Promise<unknown>} */
  const callOnNewStack = (address, argument) => WebAssembly.promising(table().get(address))(argument);
  const { Suspending } = WebAssembly;

  return {
    glassic_can_suspend: () => canSuspend,
    glassic_wait: Suspending ? new Suspending(wait) : waitWithoutSuspending,
    /** @type {(milliseconds: number, waker: number, nextTurn: number) => Promise<void>} */
    glassic_call_after: async (milliseconds, waker, nextTurn) => {
      const end = performance.now() + milliseconds;
      await turns.wait(Infinity, "paint");
      await wait(Math.max(0, end - performance.now()), waker);
      await program.enter(table().get(nextTurn));
    },
    glassic_expect_trap: () => (program.expectsTrap = true),
    glassic_exit: (/** @type {number} */ status) => program.exit(status),
    // A browser's own stack is small, so a deep recursion goes on in a new one from time to time.
    glassic_call_on_new_stack: Suspending ? new Suspending(callOnNewStack) : callDirectly,

    glassic_would_block: (/** @type {number} */ file) => terminal.wouldBlock(program.runtime.FS.getStream(file)),
    glassic_bytes_typed: (/** @type {number} */ file) => (program.runtime.FS.getStream(file)?.tty ? terminal.available() : -1),
    glassic_has_input_ended: () => terminal.hasEnded,

    glassic_create_context: (/** @type {number} */ isShown) => program.createContext(isShown !== 0),
    glassic_make_current: (/** @type {number} */ context) => program.runtime.GL.makeContextCurrent(context),
    glassic_delete_context: (/** @type {number} */ context) => program.deleteContext(context),
    glassic_screen_size: (/** @type {number} */ size) => new Uint32Array(memory(), size).set([screen.width, screen.height]),
    /** @type {(window: number, width: number, height: number, isStretched: number) => void} */
    glassic_open_window: (window, width, height, isStretched) => windows.open(window, { width, height }, isStretched !== 0),
    /** @type {(window: number, name: number, nameLength: number, text: number, length: number, x: number, y: number) => void} */
    glassic_ask: (window, name, nameLength, text, length, x, y) => windows.ask(window, textAt(name, nameLength), textAt(text, length), x, y),
    glassic_is_unpainted: (/** @type {number} */ window) => turns.unpainted.has(window),
    /** @type {(window: number, width: number, height: number) => boolean} */
    glassic_begin_picture: (window, width, height) => windows.beginPicture(window, { width, height }),
    glassic_end_picture: (/** @type {number} */ window) => {
      windows.endPicture(window);
      turns.notePicture(window);
    },
    glassic_next_event: (/** @type {number} */ event) => events.take(memory(), event),

    glassic_stack: (/** @type {number} */ addresses) => {
      const found = manifest.lines.length > 0 ? addressesIn(new Error().stack ?? "").slice(0, MAX_STACK_DEPTH) : [];
      new Uint32Array(memory(), addresses).set(found);
      return found.length;
    },
    /** @type {(address: number, file: number) => number} */
    glassic_source_line: (address, file) => {
      const place = sourceLineAt(manifest, address);
      new TextEncoder().encodeInto(place?.file ?? "", new Uint8Array(memory(), file, MAX_NAME_BYTES));
      return place?.line ?? 0;
    },
    /** @type {(address: number, count: number) => number} */
    glassic_adapt: (address, count) => {
      const key = address * MOST_CALLBACK_ARGUMENTS + count;
      const callable = adapted.get(key) ?? adaptCallback(table(), address, count);
      adapted.set(key, callable);
      return callable;
    },
  };
}

/**
 * Stands in for the functions of GL that the program names and the library lacks. Emscripten's own would draw behind
 * the library's back.
 * @param {WebAssembly.Module} code
 * @param {import("./terminal.js").Terminal} terminal
 */
export function lackingFunctions(code, terminal) {
  const names = WebAssembly.Module.imports(code).map(({ name }) => name).filter((name) => /^gl[A-Z]/.test(name));
  const unsaid = new Set(names);
  /** @param {string} name */
  const standIn = (name) => () => {
    if (unsaid.delete(name)) terminal.write(`glassic: warning: ${name} is not implemented and has no effect\n`, "error");
    // A result of 64 bits takes no number, and any result takes this.
    return false;
  };
  return Object.fromEntries(names.map((name) => [name, standIn(name)]));
}
