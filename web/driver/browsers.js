// Starts the browsers that the tests and the benchmark use.

import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import puppeteer from "puppeteer-core";

function onPath(...names) {
  for (const path of names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))) {
    try {
      accessSync(path, constants.X_OK);
      return path;
    } catch {
      continue;
    }
  }
  throw new Error(`${names[0]} is not installed: run scripts/setup browsers`);
}

/** It draws in software, so that every machine gets the same pictures. */
export function launchChromium(...options) {
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  return puppeteer.launch({
    executablePath: onPath("chromium", "chromium-browser", "google-chrome"),
    pipe: true,
    protocolTimeout: 600_000,
    args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic", "--disable-component-update", ...asRoot, ...options],
  });
}

/** Firefox has WebGL only with a display. */
export function launchFirefox() {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: onPath("firefox-esr", "firefox"),
    headless: false,
    extraPrefsFirefox: { "webgl.force-enabled": true },
  });
}
