// Sends the keys of a keyboard, real or on the screen, to a window.

import { find } from "./elements.js";

/**
 * The browser keeps the keys that reload, zoom and leave the page.
 * @param {KeyboardEvent} event
 */
function isForBrowser({ key, metaKey, ctrlKey, altKey, shiftKey }) {
  return metaKey || ["F11", "F12"].includes(key) || (key === "Tab" && shiftKey) || (ctrlKey && !altKey && /^[-+=0lr]$/i.test(key));
}

/**
 * @param {HTMLElement} element
 * @param {import("./events.js").Send} send
 */
export function listenToKeys(element, send) {
  /** @type {Map<string, import("./events.js").WindowEvent>} */
  const pressed = new Map();
  /** @param {KeyboardEvent} event */
  const describe = (event) => ({
    key: event.key,
    detail: event.location,
    // Windows reports AltGr as control and alt.
    held: event.getModifierState("AltGraph") ? { shiftKey: event.shiftKey } : event,
  });
  element.addEventListener("keydown", (event) => {
    if (isForBrowser(event)) return;
    event.preventDefault();
    send({ kind: event.repeat ? "keyRepeat" : "keyDown", ...describe(event) });
    pressed.set(event.code, { kind: "keyUp", key: event.key, detail: event.location });
  });
  element.addEventListener("keyup", (event) => {
    if (pressed.delete(event.code)) send({ kind: "keyUp", ...describe(event) });
  });
  // The releases go elsewhere from now on, and a game would take the keys for held.
  element.addEventListener("blur", () => {
    pressed.forEach((release) => send(release));
    pressed.clear();
  });
}

const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 40;

/**
 * Connects the row of keys for a touch screen.
 * @param {import("./events.js").Send} send
 */
export function listenToScreenKeys(send) {
  const row = find("#keys", HTMLElement);
  const field = find("#typed-keys", HTMLInputElement);
  const toggle = find("#show-keys", HTMLButtonElement);
  toggle.addEventListener("click", () => {
    row.hidden = !row.hidden;
    toggle.setAttribute("aria-pressed", String(!row.hidden));
  });

  /** @param {string} key */
  const type = (key) => {
    send({ kind: "keyDown", key });
    send({ kind: "keyUp", key });
  };
  // A phone's keyboard tells only the text that it has made.
  field.addEventListener("input", () => {
    [...field.value].forEach(type);
    field.value = "";
  });
  field.addEventListener("keydown", ({ key }) => ["Enter", "Backspace"].includes(key) && type(key));

  for (const button of row.querySelectorAll("button")) {
    const key = button.dataset.key;
    let timer = 0;
    const repeat = () => {
      send({ kind: "keyRepeat", key });
      timer = setTimeout(repeat, REPEAT_INTERVAL);
    };
    button.addEventListener("pointerdown", (event) => {
      // The field keeps the focus, and so the phone's keyboard stays open.
      event.preventDefault();
      button.setPointerCapture(event.pointerId);
      send({ kind: "keyDown", key });
      timer = setTimeout(repeat, REPEAT_DELAY);
    });
    button.addEventListener("lostpointercapture", () => {
      clearTimeout(timer);
      send({ kind: "keyUp", key });
    });
    button.addEventListener("contextmenu", (event) => event.preventDefault());
  }
}
