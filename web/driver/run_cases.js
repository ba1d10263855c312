// Runs a page's program again and again with other arguments, for the tests that compare cases with Mesa.
//
// Each line of standard input is JSON: the page, the arguments, and a folder. The program finds the folder's small text
// files, and the pictures that it writes are saved there. The answer is a line with its status and its output.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { launchChromiumOnMesa } from "./browsers.js";

const TIME_LIMIT = 180_000;

/** Runs in the page. It keeps each run's runtime and output, which the page has no reason to offer. */
function watchRuns() {
  const create = window.createProgram;
  window.createProgram = async (settings) => {
    const runtime = await create(settings);
    const { FS, TTY } = runtime;
    const { chdir } = FS;
    FS.chdir = (path) => {
      chdir(path);
      window.run.files.forEach(([name, text]) => FS.writeFile(name, text));
    };
    const write = (stream, memory, offset, length) => {
      window.run[stream.fd === 1 ? "stdout" : "stderr"] += new TextDecoder().decode(memory.slice(offset, offset + length));
      return length;
    };
    Object.defineProperty(TTY.stream_ops, "write", { get: () => write, set() {} });
    window.run.FS = FS;
    return runtime;
  };
}

/** Runs in the page. */
async function restartWith(values, files) {
  const manifest = document.querySelector("#manifest");
  manifest.text = JSON.stringify({ ...JSON.parse(manifest.text), arguments: values });
  const run = (window.run = { files, stdout: "", stderr: "" });
  document.querySelector("#restart").click();
  await hasStopped();
  const names = run.FS.readdir(".").filter((name) => name.endsWith(".ppm"));
  const { status } = document.body.dataset;
  return {
    status: Number(status ?? -1),
    stdout: run.stdout,
    stderr: run.stderr + (status ? "" : document.querySelector("#notice p").textContent),
    pictures: names.map((name) => [name, run.FS.readFile(name).toBase64()]),
  };
}

/** Runs in the page. */
function hasStopped() {
  return new Promise((resolve) => {
    const check = () => ["ended", "failed"].includes(document.body.dataset.state) && resolve(observer.disconnect());
    const observer = new MutationObserver(check);
    observer.observe(document.body, { attributes: true });
    check();
  });
}

let [browser, page, opened, refusals] = [await launchChromiumOnMesa(), undefined, undefined, ""];

async function open(path) {
  await page?.close();
  page = await browser.newPage();
  page.on("console", (message) => /INVALID_/.test(message.text()) && (refusals += `WebGL refused a call: ${message.text()}\n`));
  await page.goto(pathToFileURL(path).href);
  await page.evaluate(`window.hasStopped = ${hasStopped}`);
  await page.evaluate(hasStopped);
  await page.evaluate(watchRuns);
  opened = path;
}

async function answer({ page: path, arguments: values, folder }) {
  if (opened !== path) await open(path);
  refusals = "";
  const files = readdirSync(folder).filter((name) => name.endsWith(".txt")).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
  const { pictures, ...result } = await page.evaluate(restartWith, values, files);
  pictures.forEach(([name, letters]) => writeFileSync(join(folder, name), letters, "base64"));
  return { ...result, stderr: result.stderr + refusals };
}

for await (const line of createInterface(process.stdin)) {
  const late = new Promise((_, reject) => setTimeout(reject, TIME_LIMIT, new Error("it took too long")).unref());
  try {
    console.log(JSON.stringify(await Promise.race([answer(JSON.parse(line)), late])));
  } catch (error) {
    console.log(JSON.stringify({ status: -1, stdout: "", stderr: String(error) }));
    browser.process().kill("SIGKILL");
    [browser, page, opened] = [await launchChromiumOnMesa()];
  }
}
await browser.close();
