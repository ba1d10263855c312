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

/** It draws with its own software rasteriser, SwiftShader. */
export function launchChromium(...options) {
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  return puppeteer.launch({
    executablePath: onPath("chromium", "chromium-browser", "google-chrome"),
    pipe: true,
    protocolTimeout: 600_000,
    args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic", "--disable-component-update", ...asRoot, ...options],
  });
}

/** It draws through Mesa, as on a Linux desktop and as the native library does. That needs a display. */
export function launchChromiumOnMesa() {
  return launchChromium("--use-angle=gl", "--ignore-gpu-blocklist", "--enable-gpu");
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
