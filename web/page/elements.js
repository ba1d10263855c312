// The fixed parts of the page, and its messages.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} within
 * @returns {T}
 */
export function find(selector, type, within = document) {
  const element = within.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`the page has no ${selector}`);
  return element;
}

export const stage = find("#stage", HTMLElement);
/** Whether the page is in an `<iframe>`, where it must not take the focus or the scrolling unasked. */
export const isFramed = window.self !== window.top;
const hint = find("#hint", HTMLElement);
const notice = find("#notice", HTMLElement);
const HINT_MILLISECONDS = 3500;
let hintTimer = 0;

/** @param {string} title */
export function showTitle(title) {
  document.title = find("#title", HTMLElement).textContent = title;
}

/** @param {string} text */
export function showHint(text) {
  hint.textContent = text;
  hint.hidden = false;
  clearTimeout(hintTimer);
  hintTimer = setTimeout(() => (hint.hidden = true), HINT_MILLISECONDS);
}

/**
 * @param {"loading" | "running" | "ended" | "failed"} state
 * @param {string} title
 * @param {string} text
 */
export function showState(state, title = "", text = "") {
  document.body.dataset.state = state;
  find("#notice-title", HTMLElement).textContent = title;
  find("#notice-text", HTMLElement).textContent = text;
  notice.hidden = !title;
  hint.hidden ||= state !== "running";
}

/**
 * Gives an element the keys, unless the reader is busy with the page around us.
 * @param {HTMLElement} element
 */
export function offerFocus(element) {
  if (!isFramed || document.hasFocus()) element.focus({ preventScroll: true });
}
