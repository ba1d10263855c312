// Builds pages with the command.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");

/** `profile` is the folder of the command: debug or release. */
export function buildPage(profile, page, source, ...options) {
  const command = ["build", "--target", "web", "-o", page, ...options, source];
  execFileSync(resolve(TARGET, profile, "glassic"), command, { cwd: ROOT, stdio: ["ignore", "ignore", "pipe"] });
  return page;
}

/** Copies a page that has no arguments, and gives it some. That spares a build. */
export function copyWithArguments(page, copy, values) {
  writeFileSync(copy, readFileSync(page, "utf8").replace('"arguments":[]', () => `"arguments":${JSON.stringify(values)}`));
  return copy;
}
