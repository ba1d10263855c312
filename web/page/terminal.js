// The console: the terminal behind the program's standard streams. It appears when the program first uses it.

import { find, offerFocus } from "./elements.js";
import { ScreenText } from "./screen_text.js";

// These are the numbers of Emscripten's C library.
const [EAGAIN, O_NONBLOCK, POLLIN, POLLOUT, ICRNL, ICANON, ECHO] = [6, 0o4000, 1, 4, 0o400, 0o2, 0o10];
/** Laying out much text is slow, so a flood of it is shown only this often. */
const MILLISECONDS_BETWEEN_UPDATES = 50;
/** @type {Record<string, string>} What a terminal sends for the keys that type no text. */
const KEY_CODES = { Escape: "\x1b", Tab: "\t", Backspace: "\x7f", ArrowUp: "\x1b[A", ArrowDown: "\x1b[B", ArrowRight: "\x1b[C", ArrowLeft: "\x1b[D" };

const panel = find("#console", HTMLDetailsElement);
const output = find("#output", HTMLElement);
const input = find("#input", HTMLInputElement);

export class Terminal {
  /** Whether the user has ended the input. It stays so, as the end of a file does. */
  hasEnded = false;
  #text = new ScreenText();
  /** @type {number[]} The bytes that the program has yet to read. */
  #typed = [];
  /** @type {Termios} */
  #mode = { c_iflag: ICRNL, c_lflag: ICANON | ECHO };
  #timer = 0;
  #isStopped = false;
  #hasJustFilledBuffer = false;
  #onInput;
  #onReadsOver;
  #readsOverTimer = 0;

  /**
   * @param {() => void} onInput
   * @param {() => void} onReadsOver Runs when the program has had its answers, and has gone on.
   */
  constructor(onInput, onReadsOver) {
    this.#onInput = onInput;
    this.#onReadsOver = onReadsOver;
    panel.hidden = input.hidden = true;
    panel.className = "";
    output.textContent = input.value = input.placeholder = "";
    input.oninput = () => this.#takeSingleKeys();
    input.onkeydown = (event) => this.#takeKey(event);
    // A field would join the lines of a pasted list of numbers.
    input.onpaste = (event) => {
      const lines = (event.clipboardData?.getData("text") ?? "").split(/\r\n?|\n/);
      if (lines.length < 2) return;
      event.preventDefault();
      lines.forEach((line, index) => {
        input.value += line;
        if (index < lines.length - 1) this.#enterLine();
      });
    };
  }

  /**
   * Puts us behind the runtime's terminals.
   * @param {Runtime} runtime
   */
  attach({ FS, TTY }) {
    const decoders = [new TextDecoder(), new TextDecoder()];
    this.#mode = TTY.default_tty_ops.ioctl_tcgets();
    Object.assign(TTY.default_tty_ops, {
      ioctl_tcgets: () => this.#mode,
      ioctl_tcsets: (/** @type {unknown} */ _tty, /** @type {number} */ _when, /** @type {Termios} */ mode) => {
        this.#mode = mode;
        return 0;
      },
    });
    Object.assign(TTY.stream_ops, {
      /** @type {(stream: Stream, memory: Int8Array, offset: number, length: number) => number} */
      write: (stream, memory, offset, length) => {
        const isError = stream.tty?.ops === TTY.default_tty1_ops;
        const text = decoders[Number(isError)].decode(memory.slice(offset, offset + length), { stream: true });
        if (isError && /^(warning|error)\[/.test(text)) panel.classList.add("has-findings");
        this.write(text, isError ? "error" : "");
        return length;
      },
      /** @type {(stream: Stream, memory: Int8Array, offset: number, length: number) => number} */
      read: (_, memory, offset, length) => {
        // The C library goes on to a second buffer when the first is full, which must not fail the whole read.
        if (length > 0 && !this.#isReadable() && !this.#hasJustFilledBuffer) throw new FS.ErrnoError(EAGAIN);
        const bytes = this.#typed.splice(0, length);
        this.#hasJustFilledBuffer = length > 0 && bytes.length === length;
        memory.set(bytes, offset);
        return bytes.length;
      },
      poll: (/** @type {Stream} */ stream) => ((stream.flags & 3) !== 1 && this.#isReadable() ? POLLIN : 0) | POLLOUT,
    });
  }

  /** The number of bytes that could be read now. */
  available() {
    this.#isReadable();
    return this.#typed.length;
  }

  /**
   * This runs before each read.
   * @param {Stream | undefined} stream
   */
  wouldBlock(stream) {
    this.#hasJustFilledBuffer = false;
    return Boolean(stream?.tty && !(stream.flags & O_NONBLOCK) && !this.#isReadable());
  }

  /**
   * Shows that the program can do nothing until the user types.
   * @param {boolean} isWaiting
   */
  setWaiting(isWaiting) {
    clearTimeout(this.#readsOverTimer);
    input.placeholder = !isWaiting ? "" : this.#takesLines ? "Type here, and press Enter" : "Press a key";
    if (isWaiting) {
      panel.classList.add("is-waiting");
      panel.open = true;
      offerFocus(input);
    } else {
      // The next question usually follows at once, and a phone's keyboard should stay open for it.
      this.#readsOverTimer = setTimeout(() => {
        if (document.activeElement === input) this.#onReadsOver();
        panel.classList.remove("is-waiting");
      }, 200);
    }
  }

  /** Returns whether the program waits for input. */
  focusIfWaiting() {
    if (input.placeholder) input.focus();
    return input.placeholder !== "";
  }

  /** Asks in a dialog, for a browser that cannot suspend the program. */
  askInDialog() {
    const answer = prompt(`${this.#plainText().split("\n").slice(-12).join("\n")}\n\n(Cancel ends the input.)`);
    this.hasEnded = answer === null;
    input.value = answer ?? "";
    if (!this.hasEnded) this.#enterLine();
  }

  stop() {
    clearTimeout(this.#readsOverTimer);
    input.hidden = this.#isStopped = true;
    if (this.#timer) this.#update();
  }

  /** The last thing that glassic itself has said, if that was an error. */
  lastError() {
    return /^glassic: error: (.*(\n {2}.*)*)$(?![^])/m.exec(this.#plainText())?.[1];
  }

  #plainText() {
    return this.#text.runs().map(({ text }) => text).join("");
  }

  get #takesLines() {
    return (this.#mode.c_lflag & ICANON) !== 0;
  }

  #isReadable() {
    if (input.hidden) panel.hidden = input.hidden = false;
    this.#takeSingleKeys();
    return this.#typed.length > 0 || this.hasEnded;
  }

  #takeSingleKeys() {
    if (this.#takesLines || !input.value) return;
    this.#receive(input.value);
    input.value = "";
  }

  /** @param {KeyboardEvent} event */
  #takeKey(event) {
    if (event.isComposing) return;
    if (event.key === "Enter") {
      this.#enterLine();
    } else if (event.ctrlKey && event.key === "d" && !input.value) {
      this.hasEnded = true;
      this.#onInput();
    } else if (!this.#takesLines && event.key in KEY_CODES && !event.shiftKey) {
      this.#receive(KEY_CODES[event.key]);
    } else {
      return;
    }
    event.preventDefault();
  }

  #enterLine() {
    this.#receive(input.value + (this.#mode.c_iflag & ICRNL ? "\n" : "\r"));
    input.value = "";
  }

  /** @param {string} text */
  #receive(text) {
    if (this.#mode.c_lflag & ECHO) this.write(text, "");
    new TextEncoder().encode(text).forEach((byte) => this.#typed.push(byte));
    this.#onInput();
  }

  /**
   * @param {string} text
   * @param {string} style
   */
  write(text, style) {
    // A program that the page has stopped may still complain while its stack unwinds.
    if (this.#isStopped) return;
    this.#text.write(text, style);
    if (text) this.#timer ||= setTimeout(() => this.#update(), MILLISECONDS_BETWEEN_UPDATES);
  }

  #update() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    const isAtEnd = output.scrollHeight - output.scrollTop - output.clientHeight < 20;
    const pieces = document.createDocumentFragment();
    for (const { text, style } of this.#text.runs()) {
      pieces.append(Object.assign(document.createElement("span"), { textContent: text, className: style }));
    }
    output.replaceChildren(pieces);
    panel.hidden = false;
    if (isAtEnd) output.scrollTop = output.scrollHeight;
  }
}
