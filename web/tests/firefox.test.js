// Pages load, draw and take input in a second browser.

import { test } from "node:test";
import { launchFirefox } from "../driver/browsers.js";
import { BLUE, GREEN, RED, build, useBrowser, withArguments } from "./support.js";

const open = useBrowser(launchFirefox);

test("the snowmen are drawn", async (t) => {
  await (await open(t, build("examples/c/snowmen.c"))).expectColours(100);
});

test("keys, menus and several windows work", async (t) => {
  const visit = await open(t, build("web/tests/programs/events.c"));
  await visit.expect("ready");
  await visit.expectColour(BLUE, 0.9, 0.9);
  await visit.mouse.click(...(await visit.at(100, 100)), { button: "right" });
  await visit.mouse.click(...(await visit.at(130, 138)));
  await visit.expectColour(GREEN);
  await visit.keyboard.press("n");
  await visit.expectColour(GREEN, 0.5, 0.5, 1);
  await visit.expectColour(BLUE, 0.9, 0.9);
});

test("a program waits for typed input", async (t) => {
  const visit = await open(t, withArguments(build("web/tests/programs/blocking.cpp"), "scanf"));
  await visit.expectColour(RED);
  await visit.answer("1");
  await visit.expectColour(GREEN);
});
