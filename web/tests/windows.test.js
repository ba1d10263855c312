// The page as a window manager.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { launchChromium } from "../driver/browsers.js";
import { BLUE, FOLDER, GREEN, PHONE, RED, Visit, WHITE, build, eventually, useBrowser } from "./support.js";

const open = useBrowser(launchChromium);
const EVENTS = build("web/tests/programs/events.c");

async function openEvents(test, settings) {
  const visit = await open(test, EVENTS, settings);
  await visit.expect("ready", "reshape 1: 400 300");
  await visit.expectColour(RED);
  return visit;
}

async function sizeOf(visit, window) {
  const { width, height } = await visit.box(window);
  return [width, height].map(Math.round);
}

test("a window has its size, its subwindow, its cursor, and its title as text", async (t) => {
  const visit = await openEvents(t);
  assert.deepEqual(await sizeOf(visit), [400, 300]);
  await visit.expectColour(BLUE, 0.9, 0.9);
  await visit.expectColour(RED, 0.9, 0.1);
  assert.equal(await visit.page.title(), "events");
  await visit.keyboard.type("cl");
  await eventually(async () => assert.equal(await visit.text("h1"), "<img src=x onerror=alert(1)> &amp;"));
  assert.equal(await visit.page.$("img"), null);
  assert.equal(await visit.page.$eval(".picture", (it) => it.style.cursor), "crosshair");
});

test("the program and the user resize a window", async (t) => {
  const visit = await openEvents(t);
  await visit.keyboard.press("r");
  await visit.expect("reshape 1: 500 200");
  await visit.expectColour(RED, 0.99, 0.5);
  const [x, y] = await visit.at(497, 197);
  await visit.mouse.move(x, y);
  await visit.mouse.down();
  await visit.mouse.move(x - 50, y + 30);
  await visit.mouse.up();
  await visit.expect("reshape 1: 400 230");
});

test("a window fills the page, follows its size, and comes back", async (t) => {
  const visit = await openEvents(t);
  await visit.keyboard.press("f");
  await eventually(async () => assert.equal(await visit.page.evaluate(() => document.fullscreenElement?.tagName), "HTML"));
  await visit.expect("reshape 1: 900 700");
  await visit.keyboard.press("f");
  await visit.expect("reshape 1: 400 300");
  await eventually(async () => assert.equal(await visit.page.evaluate(() => document.fullscreenElement), null));
});

test("game mode and the page's button enlarge a picture, and leave it its size", async (t) => {
  const visit = await openEvents(t);
  await visit.page.click("#full-screen");
  await eventually(async () => assert.deepEqual(await sizeOf(visit), [900, 675]));
  await visit.mouse.click(...(await visit.at(40, 30)));
  await visit.expect("button 0 down at 40 30");
  await visit.keyboard.press("g");
  await visit.expect("reshape 3: 320 240");
  await visit.expectColour(WHITE, 0.5, 0.5, 1);
  assert.deepEqual(await sizeOf(visit, 1), [900, 675]);
});

test("several windows each have their picture and their input", async (t) => {
  const visit = await openEvents(t);
  await visit.keyboard.press("n");
  await visit.expectColour(GREEN, 0.5, 0.02, 1);
  await visit.expectColour(RED, 0.5, 0.02, 0);
  await visit.expectColour(BLUE, 0.9, 0.98, 0);
  await visit.keyboard.press("a");
  await visit.expect("key 97 in 3");
  await visit.mouse.click(...(await visit.at(5, 6, 0)));
  await visit.keyboard.press("i");
  await visit.expect("mouse 1: button 0 down at 5 6", "visible 1: 0");
  await visit.page.click(".is-iconified h2");
  await visit.expect("visible 1: 1");
  await visit.page.click(".window:last-child .close");
  await visit.expect("close 3");
  await eventually(async () => assert.equal((await visit.page.$$(".window")).length, 1));
  await visit.expectColour(RED);
});

test("a dense screen shows each pixel sharply, as several", async (t) => {
  const visit = await openEvents(t, { viewport: { width: 900, height: 700, deviceScaleFactor: 2 } });
  const { width, height, data } = await visit.picture();
  assert.deepEqual([width, height], [800, 600]);
  const row = new Uint32Array(data.buffer, data.byteOffset + 4 * width * 500, width).subarray(4, -4);
  assert.equal(new Set(row).size, 2);
});

test("a picture shrinks to fit a phone, and keeps its shape", async (t) => {
  const visit = await openEvents(t, { viewport: PHONE });
  assert.deepEqual(await sizeOf(visit), [390, 293]);
  assert.deepEqual(await visit.page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]), [390, 780]);
});

test("a page in a frame fits it, and takes the focus and the wheel only after a click", async (t) => {
  const course = join(FOLDER, "course.html");
  const frame = `<iframe src="${basename(EVENTS)}" width="320" height="500" sandbox="allow-scripts"></iframe>`;
  writeFileSync(course, `<!doctype html><input autofocus>${frame}<div style="height: 300vh"></div>`);
  const { page } = await open(t, course);
  const visit = new Visit(page, await (await page.$("iframe")).contentFrame());
  await visit.expectColour(RED);
  assert.deepEqual(await sizeOf(visit), [320, 240]);
  assert.equal(await page.evaluate(() => document.activeElement.tagName), "INPUT");
  await visit.mouse.move(...(await visit.at(100, 200)));
  await visit.mouse.wheel({ deltaY: 20 });
  await eventually(async () => assert.equal(await page.evaluate(() => scrollY), 20));
  await visit.mouse.click(...(await visit.at(100, 200)));
  await visit.keyboard.press("a");
  await visit.mouse.wheel({ deltaY: 120 });
  await visit.expect("key 97", "button 4 down");
  await sleep(200);
  assert.equal(await page.evaluate(() => scrollY), 20);
});
