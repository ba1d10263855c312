// Measures a page's size, the time of its build, and the CPU time of its frames beside the native library's.
// `scripts/bench web` runs it. An argument selects scenes by a regular expression.

import { execFileSync, spawn } from "node:child_process";
import { on, once } from "node:events";
import { appendFileSync, copyFileSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { launchChromiumOnMesa } from "./browsers.js";
import { ROOT, TARGET, buildPage, copyWithArguments } from "./pages.js";

const BUILT = join(TARGET, "release/bench");
const FRAMES = 30;
/** The first step lets the browser optimise the code. Of the others, the best counts. */
const STEPS = 3;

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function measureBuild() {
  const [source, page] = ["snowmen.c", "snowmen.html"].map((name) => join(BUILT, name));
  copyFileSync(join(ROOT, "examples/c/snowmen.c"), source);
  buildPage("release", page, source);
  appendFileSync(source, `long edited_at = ${Date.now() % 1e9};\n`);
  const start = performance.now();
  buildPage("release", page, source);
  const [seconds, html] = [(performance.now() - start) / 1000, readFileSync(page)];
  const kB = ({ length }) => Math.round(length / 1000);
  console.log(`The snowmen's page has ${kB(html)} kB, and ${kB(gzipSync(html))} kB gzipped. A build after an edit takes ${seconds.toFixed(1)} s.\n`);
}

/** `step` waits until the program has drawn its frames, and gives the CPU times so far, in milliseconds. */
async function timesPerFrame(step) {
  const readings = [];
  for (let count = 0; count <= STEPS; count++) readings.push(await step(count));
  const best = (meter) => Math.min(...readings.slice(1).map((it, at) => it[meter] - readings[at][meter])) / FRAMES;
  return { thread: best("thread"), all: best("all") };
}

async function measureNative(program, scene, variables = {}) {
  const env = { ...process.env, MESA_GL_VERSION_OVERRIDE: "3.3FC", ...variables };
  const child = spawn(join(BUILT, `${program}-glassic`), [scene, "--steps", FRAMES], { env, stdio: ["pipe", "pipe", "inherit"] });
  const lines = on(createInterface(child.stdout), "line");
  const timeOf = (thread) => Number(readFileSync(`/proc/${child.pid}/task/${thread}/schedstat`, "utf8").split(" ")[0]) / 1e6;
  const times = await timesPerFrame(async (count) => {
    if (count > 0) child.stdin.write("\n");
    await lines.next();
    return { thread: timeOf(child.pid), all: sum(readdirSync(`/proc/${child.pid}/task`).map(timeOf)) };
  });
  child.stdin.end();
  await once(child, "exit");
  return times;
}

async function measurePage(browser, path) {
  const page = await browser.newPage();
  const [ofPage, ofBrowser] = [await page.createCDPSession(), await browser.target().createCDPSession()];
  await ofPage.send("Performance.enable");
  await page.goto(pathToFileURL(path).href);
  const times = await timesPerFrame(async (count) => {
    if (count > 0) await page.keyboard.press("Enter");
    const hasStepped = (steps) => document.querySelector("#output").textContent.split("step").length > steps;
    await page.waitForFunction(hasStepped, { polling: "mutation", timeout: 0 }, count + 1);
    const [{ metrics }, { processInfo }] = [await ofPage.send("Performance.getMetrics"), await ofBrowser.send("SystemInfo.getProcessInfo")];
    return { thread: 1000 * metrics.find(({ name }) => name === "ThreadTime").value, all: 1000 * sum(processInfo.map((it) => it.cpuTime)) };
  });
  await page.close();
  return times;
}

/** What a frame costs the browser itself: this page has nothing of ours, and only clears its canvas. */
function emptyPage() {
  writeFileSync(join(BUILT, "empty.html"), `<canvas width="640" height="480"></canvas><pre id="output"></pre><script>
    const gl = document.querySelector("canvas").getContext("webgl2", { alpha: false, antialias: false, depth: false });
    (onkeydown = async () => {
      for (let frame = 0; frame < ${FRAMES}; frame++) {
        gl.clear(gl.COLOR_BUFFER_BIT);
        await new Promise(requestAnimationFrame);
      }
      output.textContent += "step";
    })();
  </script>`);
  return join(BUILT, "empty.html");
}

measureBuild();
const browser = await launchChromiumOnMesa();
const ratios = [];
const empty = await measurePage(browser, emptyPage());
console.log(`A frame of an empty WebGL page takes ${empty.thread.toFixed(2)} ms, and ${empty.all.toFixed(2)} ms in all threads.\n`);
console.log("| Scene | Page, ms | Native, ms | Ratio | Null driver, ms | Ratio | All threads: ratio |\n|---|--:|--:|--:|--:|--:|--:|");
for (const program of ["scenes", "more_scenes"]) {
  const path = buildPage("release", join(BUILT, `${program}.html`), `bench/${program}.c`);
  for (const scene of execFileSync(join(BUILT, `${program}-glassic`), { encoding: "utf8" }).split("\n")) {
    if (!scene || !new RegExp(process.argv[2] ?? "").test(scene)) continue;
    const [native, submission] = [await measureNative(program, scene), await measureNative(program, scene, { GALLIUM_NOOP: "1" })];
    const page = await measurePage(browser, copyWithArguments(path, join(BUILT, "scene.html"), [scene, "--steps", String(FRAMES)]));
    const row = [page.thread / native.thread, page.thread / submission.thread, page.all / native.all];
    ratios.push(row);
    console.log(`| ${scene} | ${[page.thread, native.thread, row[0], submission.thread, row[1], row[2]].map((it) => it.toFixed(2)).join(" | ")} |`);
  }
}
for (const [name, choose] of [["median", median], ["worst", (numbers) => Math.max(...numbers)]]) {
  const [thread, submission, all] = [0, 1, 2].map((column) => choose(ratios.map((row) => row[column])).toFixed(2));
  console.log(`| ${name} | | | ${thread} | | ${submission} | ${all} |`);
}
await browser.close();
