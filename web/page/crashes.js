// Finds the lines of the user's source in a call stack, and puts a crash into plain words.

/** @type {[RegExp, string][]} Browsers word their traps differently. */
const CAUSES = [
  [/call stack|too much recursion/i, "Its functions called each other too deeply."],
  [/signature mismatch|null function|call to null|table index|call_indirect/i, "It called a function through a pointer that is null or has the wrong type."],
  [/out of bounds/i, "It used memory that is not its own: look for a wrong index or pointer, or a recursion without end."],
  [/by zero/i, "It divided a whole number by zero."],
  [/unreachable/i, "It reached a point that it never should."],
  [/out of memory|allocat/i, "The browser has no more memory for it."],
];

/**
 * The places of the calls in the program's code, from the innermost out.
 * @param {string} stack
 */
export function addressesIn(stack) {
  return [...stack.matchAll(/wasm-function\[\d+\]:(0x[0-9a-f]+)/g)].map(([, address]) => Number(address));
}

/**
 * @param {Manifest} manifest
 * @param {number} address
 */
export function sourceLineAt({ lines, sourceFiles }, address) {
  let [low, high] = [0, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lines[middle][0] <= address) low = middle + 1;
    else high = middle;
  }
  const [, file, line] = lines[low - 1] ?? [0, 0, 0];
  return line === 0 ? undefined : { file: sourceFiles[file], line };
}

/**
 * @param {Manifest} manifest
 * @param {unknown} error
 * @param {string | undefined} causeOfAbort What Emscripten has said, if the program called `abort`.
 */
export function describeCrash(manifest, error, causeOfAbort) {
  if (!(error instanceof Error)) return "It threw an exception that nothing caught.";
  const cause = causeOfAbort === undefined ? describeTrap(error.message) : describeAbort(causeOfAbort);
  const place = addressesIn(error.stack ?? "").map((address) => sourceLineAt(manifest, address)).find(Boolean);
  return place ? `${cause} That was at ${place.file}:${place.line}.` : cause;
}

/** @param {string} message */
function describeTrap(message) {
  return CAUSES.find(([pattern]) => pattern.test(message))?.[1] ?? `The browser says: ${message}.`;
}

/** @param {string} cause */
function describeAbort(cause) {
  const [, condition, file, line] = /^Assertion failed: (.*), at: (.*),(\d+),/.exec(cause) ?? [];
  return condition ? `An assertion failed in line ${line} of ${file}: ${condition}.` : "It called abort.";
}
