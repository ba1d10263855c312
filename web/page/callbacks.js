// Lets us call a function whose signature is not the one that GLUT or GLU expects.
//
// Course programs register callbacks that take fewer arguments than they get, or that return a value. A processor
// tolerates that, and WebAssembly traps. JavaScript could pass the call on, but the program could not wait beneath it.
// So a small WebAssembly module does.

const I32 = 0x7f;
/** The code of each value type, with the instructions that give its zero. */
const ZEROS = new Map([
  [I32, [0x41, 0]],
  [0x7d, [0x43, 0, 0, 0, 0]],
  [0x7c, [0x44, 0, 0, 0, 0, 0, 0, 0, 0]],
  [0x7e, [0x42, 0]],
]);
/** Only so many parameters are tried with each type. */
const MOST_GUESSED_PARAMETERS = 4;

/** @typedef {{ parameters: number[], results: number[] }} Signature */

/**
 * A browser does not tell a function's signature, but it refuses to link a wrong one. The likely ones come first.
 * @param {number} count
 * @returns {Generator<Signature>}
 */
function* signatures(count) {
  const types = [...ZEROS.keys()];
  for (let guess = 0; guess < types.length ** Math.min(count, MOST_GUESSED_PARAMETERS); guess++) {
    const parameters = Array.from({ length: count }, (_, at) => types[Math.floor(guess / types.length ** at) % types.length]);
    for (const results of [[], ...types.map((type) => [type])]) yield { parameters, results };
  }
}

/**
 * A module that imports `a.f` with this signature, and exports `g`, which takes `count` integers and calls it.
 * @param {Signature} signature
 * @param {number} count
 */
function adapterModule({ parameters, results }, count) {
  /** @param {number[]} bytes They follow their number, in two bytes of LEB128. */
  const counted = (bytes) => [0x80 | (bytes.length & 0x7f), bytes.length >> 7, ...bytes];
  const [FUNCTION, LOCAL_GET, CALL, DROP, END] = [0x60, 0x20, 0x10, 0x1a, 0x0b];
  const [a, f, g] = [..."afg"].map((letter) => letter.charCodeAt(0));
  const pushes = parameters.flatMap((type, at) => (type === I32 && at < count ? [LOCAL_GET, at] : (ZEROS.get(type) ?? [])));
  const types = [2, FUNCTION, ...counted(parameters), ...counted(results), FUNCTION, ...counted(Array(count).fill(I32)), 0];
  const [imports, functions, exports] = [[1, 1, a, 1, f, 0, 0], [1, 1], [1, 1, g, 0, 1]];
  const code = [1, ...counted([0, ...pushes, CALL, 0, ...results.map(() => DROP), END])];
  const sections = [1, ...counted(types), 2, ...counted(imports), 3, ...counted(functions), 7, ...counted(exports), 10, ...counted(code)];
  return new WebAssembly.Module(new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, ...sections]));
}

/**
 * The address of a function that takes `count` integers, returns nothing, and calls the one at `address`.
 * @param {WebAssembly.Table} table
 * @param {number} address
 * @param {number} count
 */
export function adaptCallback(table, address, count) {
  const target = address > 0 && address < table.length ? table.get(address) : undefined;
  for (const signature of target ? signatures(target.length) : []) {
    try {
      const { exports } = new WebAssembly.Instance(adapterModule(signature, count), { a: { f: target } });
      const { parameters, results } = signature;
      const isExact = parameters.length === count && parameters.every((type) => type === I32) && results.length === 0;
      return isExact ? address : table.grow(1, exports.g);
    } catch (error) {
      if (!(error instanceof WebAssembly.LinkError)) throw error;
    }
  }
  // The call then traps, and the page reports it.
  return address;
}
