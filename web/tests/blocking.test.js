// A program blocks, and the page goes on.

import assert from "node:assert/strict";
import { test } from "node:test";
import { launchChromium } from "../driver/browsers.js";
import { GREEN, RED, build, eventually, useBrowser, withArguments, withoutSuspending } from "./support.js";

const open = useBrowser(launchChromium);
const BLOCKING = build("web/tests/programs/blocking.cpp");
const run = (test, mode, settings) => open(test, withArguments(BLOCKING, mode), settings);

// A frozen page would answer none of these questions.
for (const mode of ["sleep", "sleep_for", "clock", "time", "elapsed", "select", "read"]) {
  test(`what was flushed shows while the program waits by ${mode}, and there is no console`, async (t) => {
    const visit = await run(t, mode);
    await visit.expectColour(RED);
    assert.equal(await visit.isShown("#console"), false);
  });
}

test("an endless loop that flushes is seen, and can be restarted", async (t) => {
  const visit = await run(t, "flush");
  await visit.expectColour(GREEN);
  const first = await visit.page.$(".picture");
  await visit.page.click("#restart");
  await visit.expectColour(GREEN);
  assert.equal(await first.evaluate((it) => it.isConnected), false);
});

test("an endless loop that prints keeps the last thousand lines", async (t) => {
  const visit = await run(t, "print");
  await visit.expectColour(RED);
  await eventually(async () => assert.match(await visit.text("#output"), /^line \d{4}/));
  assert.equal((await visit.text("#output")).split("\n").length, 999);
});

test("scanf in a callback shows its prompt, and gives the focus back", async (t) => {
  const visit = await run(t, "scanf");
  await visit.expect("Green? ");
  await visit.expectColour(RED);
  await visit.answer("1");
  await visit.expectColour(GREEN);
  await eventually(async () => assert.equal(await visit.page.evaluate(() => document.activeElement.className), "picture"));
});

test("drawing before the main loop is seen while the program reads", async (t) => {
  const visit = await run(t, "before");
  await visit.expectColour(GREEN);
  await visit.answer("");
  await visit.expectColour(RED);
});

test("cin reads typed and pasted lines, until control-D", async (t) => {
  const visit = await run(t, "cin");
  await visit.answer("Zoë <b>");
  await visit.answer("1 2");
  await visit.page.$eval("#input", (input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", "30\r\n400\r\n");
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  });
  await visit.keyboard.down("Control");
  await visit.keyboard.press("d");
  await visit.expectNotice(/^The program has ended\./);
  assert.equal(await visit.text("#output"), "Name? Zoë <b>\nNumbers? 1 2\n30\n400\nZoë <b> has 433");
});

test("getch takes one key without an echo, even in a destructor after exit", async (t) => {
  const visit = await run(t, "exit");
  await visit.awaitReading();
  await visit.keyboard.press("x");
  await visit.expectNotice(/^The program has ended\./);
  assert.equal(await visit.text("#output"), "Press a key got 120");
});

test("getch gives Windows' codes for an arrow, backspace and escape", async (t) => {
  const visit = await run(t, "arrows");
  for (const [key, codes] of [["ArrowUp", "code 224\ncode 72"], ["Backspace", "code 8"], ["Escape", "code 27"], ["Tab", "code 9"]]) {
    await visit.awaitReading();
    await visit.keyboard.press(key);
    await visit.expect(codes);
  }
});

test("a question is seen and answered on the full screen, and after a click on the picture", async (t) => {
  const visit = await run(t, "scanf");
  await visit.awaitReading();
  await visit.page.click("#full-screen");
  await eventually(async () => assert(!(await visit.isShown("header"))));
  await visit.page.click(".picture");
  assert(await visit.isShown("#output"));
  await visit.answer("1");
  await visit.expectColour(GREEN);
});

test("the console leaves a picture where it is, and a fill reads many pixels for each that it shows", async (t) => {
  const prepare = (page) => page.evaluateOnNewDocument(() => {
    const request = requestAnimationFrame;
    window.paints = 0;
    window.requestAnimationFrame = (callback) => (window.paints++, request(callback));
  });
  const before = await (await run(t, "sleep")).box();
  const visit = await run(t, "fill", { prepare });
  await visit.expect("filled");
  assert.deepEqual(await visit.box(), before);
  assert((await visit.page.evaluate("paints")) < 100);
});

test("a loop around kbhit sees a key", async (t) => {
  const visit = await run(t, "kbhit");
  await visit.expect("Waiting");
  await visit.page.type("#input", "k");
  await visit.expect("hit k");
});

test("poll waits for its time, or for a line", async (t) => {
  const visit = await run(t, "poll");
  await visit.expect("ready 0");
  await visit.answer("go");
  await visit.expect("ready 1");
});

test("the console follows escape sequences", async (t) => {
  const visit = await run(t, "escapes");
  await visit.expect("dc");
  assert.equal(await visit.text("#output"), "\n  <b>red</b>    tab\ndc");
  assert.equal(await visit.text("#output .red"), "<b>red</b>");
});

test("a recursion goes deeper than the browser's own stack", async (t) => {
  await (await run(t, "recursion")).expect("depth 99999");
});

test("a browser that cannot suspend asks in a dialog", async (t) => {
  const prepare = (page) => withoutSuspending(page.on("dialog", (dialog) => dialog.accept(dialog.message().startsWith("Green? ") ? "1" : "0")));
  await (await run(t, "scanf", { prepare })).expectColour(GREEN);
});

test("a browser that cannot suspend stops an endless loop, and says why", async (t) => {
  await (await run(t, "flush", { prepare: withoutSuspending })).expectNotice(/needs a newer browser/);
});
