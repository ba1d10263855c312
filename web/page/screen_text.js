// The text of a terminal. It follows the escape sequences that clear it, move the cursor and choose a colour.

/** Older lines are dropped, and longer ones are broken. */
const MOST_LINES = 1000;
const MOST_COLUMNS = 1000;
const TAB_STOP = 8;
/** Black and white are left to the page, so that text is readable on a light and on a dark one. */
const COLOURS = ["", "red", "green", "yellow", "blue", "magenta", "cyan", ""];
const LONGEST_SEQUENCE = 32;

/** @typedef {{ character: string, style: string }} Cell */

export class ScreenText {
  /** @type {Cell[][]} */
  lines = [[]];
  #row = 0;
  #column = 0;
  #colour = "";
  /** The escape sequence that has begun. */
  #sequence = "";

  /**
   * @param {string} text
   * @param {string} style The class of its characters, unless they have a colour.
   */
  write(text, style) {
    for (const character of text) {
      if (this.#sequence || character === "\x1b") this.#continueSequence(character);
      else if (character === "\n") this.#moveTo(this.#row + 1, 0);
      else if (character === "\r") this.#column = 0;
      else if (character === "\b") this.#column = Math.max(0, this.#column - 1);
      else if (character === "\t") this.#moveTo(this.#row, this.#column + TAB_STOP - (this.#column % TAB_STOP));
      else if (character >= " ") this.#put({ character, style: this.#colour || style });
    }
  }

  /** @param {Cell} cell */
  #put(cell) {
    if (this.#column === MOST_COLUMNS) this.#moveTo(this.#row + 1, 0);
    const line = this.lines[this.#row];
    while (line.length < this.#column) line.push({ character: " ", style: "" });
    line[this.#column++] = cell;
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  #moveTo(row, column) {
    this.#row = Math.max(0, Math.min(row, MOST_LINES));
    this.#column = Math.max(0, Math.min(column, MOST_COLUMNS));
    while (this.lines.length <= this.#row) this.lines.push([]);
    if (this.#row === MOST_LINES) {
      this.lines.shift();
      this.#row--;
    }
  }

  /** @param {string} character */
  #continueSequence(character) {
    const sequence = this.#sequence + character;
    const isOpen = sequence.length === 1 || (/^.\[[0-9;?]*$/.test(sequence) && sequence.length < LONGEST_SEQUENCE);
    this.#sequence = isOpen ? sequence : "";
    if (!isOpen && sequence[1] === "[") this.#obey(character, sequence.slice(2, -1).split(";").map((it) => Number(it) || 0));
  }

  /**
   * @param {string} command
   * @param {number[]} numbers
   */
  #obey(command, numbers) {
    const [first, second = 0] = numbers;
    const count = first || 1;
    switch (command) {
      case "A": return this.#moveTo(this.#row - count, this.#column);
      case "B": return this.#moveTo(this.#row + count, this.#column);
      case "C": return this.#moveTo(this.#row, this.#column + count);
      case "D": return this.#moveTo(this.#row, this.#column - count);
      case "H":
      case "f": return this.#moveTo(first - 1, second - 1);
      case "J":
        this.lines = first === 0 ? this.lines.slice(0, this.#row + 1) : [];
        this.#moveTo(this.#row, this.#column);
        return void this.lines[this.#row].splice(this.#column);
      case "K": return void this.lines[this.#row].splice(first === 0 ? this.#column : 0);
      case "m":
        for (const code of numbers) {
          if (code === 0 || [3, 9].includes(Math.floor(code / 10))) this.#colour = (code && COLOURS[code % 10]) || "";
        }
    }
  }

  /** The text in pieces that each have one style, without empty lines at its end. */
  runs() {
    /** @type {{ text: string, style: string }[]} */
    const runs = [];
    const count = this.lines.findLastIndex((line) => line.length > 0) + 1;
    this.lines.slice(0, count).forEach((line, row) => {
      for (const { character, style } of row === 0 ? line : [{ character: "\n", style: runs.at(-1)?.style ?? "" }, ...line]) {
        const last = runs.at(-1);
        if (last?.style === style) last.text += character;
        else runs.push({ text: character, style });
      }
    });
    return runs;
  }
}
