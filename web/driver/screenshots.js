// Saves what a page looks like on a desktop and on a phone, for the manual.

import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { launchChromium } from "./browsers.js";

const [path, onDesktop, onPhone] = process.argv.slice(2);
const browser = await launchChromium();
for (const [picture, viewport] of [
  [onDesktop, { width: 1000, height: 640 }],
  [onPhone, { width: 360, height: 640, isMobile: true, hasTouch: true }],
]) {
  const page = await browser.newPage();
  await page.setViewport(viewport);
  await page.goto(pathToFileURL(path).href);
  await page.waitForSelector(".picture canvas");
  await sleep(5000);
  await page.screenshot({ path: picture });
}
await browser.close();
