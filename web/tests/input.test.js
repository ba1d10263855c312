// Keys, the mouse and fingers reach GLUT's callbacks.

import assert from "node:assert/strict";
import { test } from "node:test";
import { launchChromium } from "../driver/browsers.js";
import { GREEN, PHONE, RED, build, eventually, useBrowser, withoutSuspending } from "./support.js";

const open = useBrowser(launchChromium);
const EVENTS = build("web/tests/programs/events.c");

async function openEvents(test, settings) {
  const visit = await open(test, EVENTS, settings);
  await visit.expect("ready");
  await visit.expectColour(RED);
  return visit;
}

for (const [browser, prepare] of [["a current browser"], ["one that cannot suspend", withoutSuspending]]) {
  test(`keys arrive without a click, with GLUT's codes, in ${browser}`, async (t) => {
    const visit = await openEvents(t, { prepare });
    for (const [key, line] of [
      ["a", "key 97 in 1, modifiers 0\nkey up 97"], ["Escape", "key 27"], ["Enter", "key 13"], ["Tab", "key 9"],
      ["Backspace", "key 8"], ["Delete", "key 127"], [" ", "key 32"], ["ArrowLeft", "special 100"], ["F5", "special 5"], ["t", "timer 7"],
    ]) {
      await visit.keyboard.press(key);
      await visit.expect(line);
    }
    await visit.keyboard.down("Control");
    await visit.keyboard.press("b");
    await visit.expect("special 114", "key 2 in 1, modifiers 2");
  });

  test(`a menu opens, and a click chooses from it, in ${browser}`, async (t) => {
    const visit = await openEvents(t, { prepare });
    await visit.mouse.click(...(await visit.at(100, 100)), { button: "right" });
    await visit.expectColours(3);
    await visit.mouse.click(...(await visit.at(130, 138)));
    await visit.expect("menu 2");
    await visit.expectColour(GREEN);
  });
}

test("keys still arrive after a click beside the picture, but the browser's own do not", async (t) => {
  const visit = await openEvents(t);
  await visit.mouse.click(5, 400);
  await visit.keyboard.down("Meta");
  await visit.keyboard.press("q");
  await visit.keyboard.up("Meta");
  await visit.keyboard.press("a");
  await visit.expect("key 97");
});

test("a held key is released when the focus leaves", async (t) => {
  const visit = await openEvents(t);
  await visit.keyboard.down("d");
  await visit.page.focus("#restart");
  await visit.expect("key 100", "key up 100");
});

test("the mouse's buttons, drags and wheel have the program's coordinates", async (t) => {
  const visit = await openEvents(t);
  await visit.mouse.move(...(await visit.at(10, 20)));
  await visit.expect("entry 1: 1", "move 10 20");
  await visit.mouse.down();
  await visit.mouse.down({ button: "middle" });
  await visit.mouse.up({ button: "middle" });
  await visit.mouse.move(...(await visit.at(-30, 40)));
  await visit.mouse.up();
  await visit.expect("button 0 down at 10 20", "button 1 down", "button 1 up", "drag -30 40", "button 0 up at -30 40", "entry 1: 0");
  await visit.mouse.click(...(await visit.at(330, 240)));
  await visit.expect("mouse 2: button 0 down at 10 20");
  await visit.mouse.wheel({ deltaY: -120 });
  await visit.mouse.wheel({ deltaY: 120 });
  await visit.expect("button 3 down at 10 20\nmouse 2: button 3 up at 10 20\nmouse 2: button 4 down");
});

test("a program that warps the pointer gets movements, and a click locks it", async (t) => {
  const visit = await openEvents(t);
  await visit.mouse.move(...(await visit.at(50, 50)));
  await visit.keyboard.press("w");
  await visit.expect("key up 119");
  await visit.mouse.move(...(await visit.at(57, 47)));
  await visit.expect("turn 7 -3");
  await visit.mouse.move(...(await visit.at(60, 52)));
  await visit.expect("turn 3 5");
  await visit.mouse.down();
  await visit.mouse.up();
  await eventually(async () => assert.equal(await visit.page.evaluate(() => document.pointerLockElement?.className), "picture"));
  // A driven browser makes no movements of its own while the pointer is locked.
  await visit.page.$eval(".picture", (picture) =>
    picture.dispatchEvent(new PointerEvent("pointermove", { pointerType: "mouse", button: -1, movementX: -9, movementY: 4 })));
  await visit.expect("turn -9 4");
});

test("a finger taps, drags, opens a menu by a long press, and has keys", async (t) => {
  const visit = await openEvents(t, { viewport: PHONE });
  const { touchscreen } = visit.page;
  await touchscreen.tap(...(await visit.at(100, 50)));
  await visit.expect("button 0 down at 100 50", "button 0 up at 100 50");
  await touchscreen.touchStart(...(await visit.at(20, 30)));
  await touchscreen.touchMove(...(await visit.at(90, 30)));
  await touchscreen.touchEnd();
  await visit.expect("button 0 down at 20 30", "drag 90 30", "button 0 up at 90 30");

  const [left, right] = [await touchscreen.touchStart(...(await visit.at(150, 90))), await touchscreen.touchStart(...(await visit.at(200, 90)))];
  await right.move(...(await visit.at(260, 90)));
  await visit.expect("button 3 down");
  await left.end();
  await right.end();

  await touchscreen.touchStart(...(await visit.at(100, 100)));
  await visit.expectColours(20);
  await touchscreen.touchEnd();
  await touchscreen.tap(...(await visit.at(130, 138)));
  await visit.expect("menu 2");

  await visit.page.tap("#show-keys");
  await visit.page.tap("[data-key=ArrowUp]");
  await visit.page.tap("#typed-keys");
  await visit.keyboard.sendCharacter("é");
  await visit.expect("special 101", "key 233", "key up 233");
});
