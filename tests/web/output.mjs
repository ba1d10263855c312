// Opens a page, waits until its program has ended, and prints the text of its console.
//
//   node output.mjs PAGE

import { pathToFileURL } from "node:url";
import { launchChromium } from "../../web/driver/browsers.js";

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(process.argv[2]).href);
  await page.waitForSelector("body[data-state=ended], body[data-state=failed]", { timeout: 120_000 });
  const textOf = (selector) => page.$eval(selector, (element) => element.textContent);
  // The console does not show the end of its last line.
  const text = await textOf("#output");
  if (text) console.log(text);
  if (!(await page.$("body[data-status='0']"))) {
    process.exitCode = 1;
    console.error(await textOf("#notice"));
  }
} finally {
  await browser.close();
}
