// Builds pages with the command, and uses them as a person would.

import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { after, before } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { TARGET, buildPage, copyWithArguments } from "../driver/pages.js";

export const FOLDER = join(TARGET, "tmp/pages", basename(process.argv[1], ".test.js"));
export const PHONE = { width: 390, height: 780, deviceScaleFactor: 3, isMobile: true, hasTouch: true };
export const [BLACK, RED, GREEN, BLUE, WHITE] = [[0, 0, 0], [255, 0, 0], [0, 255, 0], [0, 0, 255], [255, 255, 255]];
const PATIENCE = Number(process.env.PATIENCE_SECONDS ?? 60) * 1000;
let pages = 0;

/** Returns the page's path. */
export function build(source, ...options) {
  mkdirSync(FOLDER, { recursive: true });
  return buildPage("debug", join(FOLDER, `${++pages}.html`), source, ...options);
}

export function withArguments(page, ...values) {
  return copyWithArguments(page, join(FOLDER, `${++pages}.html`), values);
}

/** Repeats a check until it passes. */
export async function eventually(check) {
  for (const start = Date.now(); ; await sleep(30)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() - start > PATIENCE) throw error;
    }
  }
}

/** Gives a file of tests a browser, and returns the function that opens a page in it. */
export function useBrowser(launch) {
  let browser;
  before(async () => (browser = await launch()));
  after(() => browser?.close());
  return async (test, path, { viewport = { width: 900, height: 700 }, prepare, address = pathToFileURL(path).href } = {}) => {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => /GL_INVALID|WebGL.*INVALID|Content Security/.test(message.text()) && faults.push(message.text()));
    test.after(async () => {
      await page.close();
      assert.deepEqual(faults, []);
    });
    await page.setViewport(viewport);
    await prepare?.(page);
    await page.goto(address);
    return new Visit(page, page.mainFrame());
  };
}

export class Visit {
  /** How much of the console earlier checks have read. */
  #seen = 0;

  constructor(page, frame) {
    Object.assign(this, { page, frame, keyboard: page.keyboard, mouse: page.mouse });
  }

  text(selector) {
    return this.frame.$eval(selector, (element) => element.textContent);
  }

  isShown(selector) {
    return this.frame.$eval(selector, (element) => element.checkVisibility());
  }

  /** Waits for these texts to come next in the console, in this order. */
  async expect(...texts) {
    for (const text of texts) {
      this.#seen = await eventually(async () => {
        const output = await this.text("#output");
        const at = output.indexOf(text, this.#seen);
        assert(at >= 0, `no ${JSON.stringify(text)} in ${JSON.stringify(output.slice(this.#seen))}; ${await this.text("#notice p")}`);
        return at + text.length;
      });
    }
  }

  expectNotice(pattern) {
    return eventually(async () => assert.match(await this.text("#notice p"), pattern));
  }

  /** The place of a window's picture on the page. */
  box(window = 0) {
    return eventually(async () => {
      const box = await (await this.frame.$$(".picture"))[window]?.boundingBox();
      assert(box, `there is no window ${window}: ${await this.text("#notice p")} ${await this.text("#output")}`);
      return box;
    });
  }

  /** The place on the page of a pixel of the program's. */
  async at(x, y, window = 0) {
    const box = await this.box(window);
    const width = await this.frame.$$eval(".picture canvas", (all, index) => all[index].width, window);
    return [box.x + ((x + 0.5) * box.width) / width, box.y + ((y + 0.5) * box.width) / width];
  }

  /** What the screen shows of a window. */
  async picture(window = 0) {
    const clip = await this.box(window);
    return PNG.sync.read(Buffer.from(await this.page.screenshot({ clip, captureBeyondViewport: false })));
  }

  /** `x` and `y` go from 0 to 1. */
  expectColour(colour, x = 0.5, y = 0.5, window = 0) {
    return eventually(async () => {
      const { width, height, data } = await this.picture(window);
      const at = 4 * (Math.floor(y * height) * width + Math.floor(x * width));
      assert.deepEqual([...data.subarray(at, at + 3)], colour);
    });
  }

  /** Waits for a picture with at least so many colours. */
  expectColours(count) {
    return eventually(async () => {
      const { data } = await this.picture();
      const found = new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).size;
      assert(found >= count, `the picture has ${found} colours`);
    });
  }

  /** Types a line into the console, once the program waits for one. */
  async answer(text) {
    await this.awaitReading();
    await this.keyboard.type(`${text}\n`);
  }

  awaitReading() {
    return eventually(async () => assert(await this.frame.evaluate(() => document.activeElement.placeholder)));
  }
}

/** Makes a browser look like one from before WebAssembly could be suspended. */
export function withoutSuspending(page) {
  return page.evaluateOnNewDocument(() => delete WebAssembly.Suspending && delete WebAssembly.promising);
}
