// What a page says and does around its program.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { launchChromium } from "../driver/browsers.js";
import { GREEN, RED, build, eventually, useBrowser, withArguments } from "./support.js";

const open = useBrowser(launchChromium);
const EVENTS = build("web/tests/programs/events.c");
const BLOCKING = build("web/tests/programs/blocking.cpp", "--explain");

test("the snowmen come from a plain server in one request of at most 1 MB, and move", async (t) => {
  const html = readFileSync(build("examples/c/snowmen.c"));
  assert(gzipSync(html).length <= 1e6);
  const server = createServer((_, response) => response.setHeader("content-type", "text/html").end(html)).listen(0, "127.0.0.1");
  t.after(() => server.close().closeAllConnections());
  await once(server, "listening");
  const [address, requests] = [`http://127.0.0.1:${server.address().port}/`, []];
  const prepare = (page) => page.on("request", (request) => requests.push(request.url()));
  const visit = await open(t, "", { address, prepare });
  await visit.expectColours(100);
  const first = await visit.picture();
  await visit.keyboard.press("ArrowUp");
  await eventually(async () => assert(!(await visit.picture()).data.equals(first.data)));
  assert.deepEqual(requests.filter((url) => !url.startsWith("data:")), [address]);
});

test("the page shows that it is loading until the program runs", async (t) => {
  const prepare = (page) => page.evaluateOnNewDocument(() => {
    const { compile } = WebAssembly;
    WebAssembly.compile = (bytes) => new Promise((resolve) => (window.finishLoading = () => resolve(compile(bytes))));
  });
  const visit = await open(t, EVENTS, { prepare });
  assert(await visit.isShown("#loading"));
  await eventually(() => visit.page.evaluate("finishLoading()"));
  await visit.expectColour(RED);
  assert(!(await visit.isShown("#loading")));
});

test("after exit the picture stays, and the program can run again and again", async (t) => {
  const visit = await open(t, EVENTS);
  // A browser allows 16 contexts at once.
  for (let run = 0; run < 18; run++) {
    await eventually(async () => assert.match(await visit.text("#output"), /^[^q]*visible 1: 1/));
    await visit.keyboard.press("q");
    await visit.expectNotice(/ended with status 3/);
    if (run === 0) await visit.expectColour(RED, 0.5, 0.1);
    await visit.page.click("#notice-restart");
  }
  await visit.expectColour(RED);
  assert.doesNotMatch(await visit.text("#output"), /key 113/);
});

const lineOf = (text) => readFileSync(new URL("programs/blocking.cpp", import.meta.url), "utf8").split("\n").findIndex((it) => it.includes(text)) + 1;
for (const [mode, words] of [
  ["divide", `divided a whole number by zero.*blocking.cpp:${lineOf("7 / zero")}\\b`],
  ["pointer", `memory that is not its own.*blocking.cpp:${lineOf("0xfffffff0u")}\\b`],
  ["throw", "exception that nothing caught"],
  ["assert", "assertion failed.*zero == 1"],
]) {
  test(`a crash is put into words: ${mode}`, async (t) => {
    await (await open(t, withArguments(BLOCKING, mode))).expectNotice(new RegExp(`^The program crashed.*${words}`));
  });
}

test("a lost context gets a message, and a restart draws again", async (t) => {
  const visit = await open(t, EVENTS);
  await visit.expectColour(RED);
  await visit.page.$eval("canvas", (canvas) => canvas.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
  await visit.expectNotice(/taken the graphics away/);
  await visit.page.click("#notice-restart");
  await visit.expectColour(RED);
});

const openWithoutWebGL2 = useBrowser(() => launchChromium("--disable-webgl2"));
test("a browser without WebGL 2 gets a message", async (t) => {
  await (await openWithoutWebGL2(t, EVENTS)).expectNotice(/needs WebGL 2/);
});

test("--explain shows its finding in the page, with the user's line", async (t) => {
  const visit = await open(t, build("examples/c/black_window.c", "--explain"));
  await visit.expect("warning[beyond-far-plane]");
  assert.match(await visit.text("#output"), /--> \S*black_window\.c:\d+ {2}glutSolidTeapot/);
});

test("callbacks of the wrong type are called, and a function that we lack says so", async (t) => {
  const visit = await open(t, build("web/tests/programs/habits.c"));
  await visit.expectColour(GREEN);
  await visit.keyboard.press("z");
  await visit.expect("glInvalidateFramebuffer is not implemented", "glDispatchCompute is not implemented", "size 300 300", "timer", "key z");
});

test("a Rust program draws, and follows its keys", async (t) => {
  const visit = await open(t, build("examples/camera.rs"));
  await visit.expectColours(10);
  const first = await visit.picture();
  await visit.keyboard.press("ArrowRight");
  await eventually(async () => assert(!(await visit.picture()).data.equals(first.data)));
});
