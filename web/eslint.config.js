import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { files: ["page/*.js"], languageOptions: { globals: { ...globals.browser, createProgram: "readonly" } } },
  // These run in Node, and pass functions to the browser.
  { files: ["driver/*.js", "tests/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
