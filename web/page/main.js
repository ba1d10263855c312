// Unpacks the program, starts it, and connects the page's buttons.

import { find, isFramed, showState, stage } from "./elements.js";
import { listenToScreenKeys } from "./keyboard.js";
import { Program } from "./program.js";

/** @returns {Manifest} */
function readManifest() {
  return JSON.parse(find("#manifest", HTMLScriptElement).text);
}

async function unpack() {
  const letters = atob(find("#contents", HTMLScriptElement).text);
  const packed = new Uint8Array(letters.length);
  for (let at = 0; at < packed.length; at++) packed[at] = letters.charCodeAt(at);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const { codeSize } = readManifest();
  return { code: await WebAssembly.compile(bytes.subarray(0, codeSize)), files: bytes.subarray(codeSize) };
}

const contents = unpack();
/** @type {Program | undefined} */
let current;

async function start() {
  current?.discard();
  showState("loading");
  const program = (current = new Program(readManifest()));
  try {
    const { code, files } = await contents;
    await program.run(code, files);
  } catch (error) {
    program.fail("The program could not be started.", `The browser may be too old, or the page incomplete. It says: ${error}`);
  }
}

// The library's own calls lie above the program's in a stack.
Error.stackTraceLimit = 100;
document.body.classList.toggle("is-framed", isFramed);
for (const button of ["#restart", "#notice-restart"]) find(button, HTMLElement).addEventListener("click", start);
const fullScreen = find("#full-screen", HTMLElement);
fullScreen.hidden = !document.fullscreenEnabled;
fullScreen.addEventListener("click", () => document.documentElement.requestFullscreen().then(() => current?.focus()));
// The keys go to whatever waits for them, wherever the user has clicked.
for (const part of [stage, find("h1", HTMLElement)]) part.addEventListener("click", () => current?.focus());
listenToScreenKeys((event) => current?.windows.sendToActive(event));
void start();
