// Text reaches the page only through these, as text nodes and attributes: never as markup.

/** @import { Problem } from "./types.js" */
/** @typedef {Node | string | false | null | undefined} Child */

/** @param {Child[]} children */
const present = (children) =>
  children.filter((child) => typeof child === "string" || child instanceof Node);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Child[]} children
 */
export function h(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...present(children));
  return /** @type {HTMLElementTagNameMap[Tag]} */ (element);
}

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
export function the(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no ${id}`);
  return element;
}

/** @param {string} id */
export const part = (id) => the(id, HTMLElement);

/**
 * Replaces the content, and gives the focus back to the element with the same id.
 * @param {HTMLElement} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) && document.activeElement;
  parent.replaceChildren(...present(children));
  if (focused) (document.getElementById(focused.id) ?? parent).focus({ preventScroll: true });
}

/**
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {Partial<HTMLButtonElement>} properties
 */
export const button = (label, onclick, properties = {}) =>
  h("button", { onclick, ...properties }, label);

/** @param {string} value */
export const option = (value, label = value) => h("option", { value }, label);

/** @param {string[]} heading @param {Child[][]} rows */
export function grid(heading, rows) {
  return h(
    "table",
    {},
    h("thead", {}, h("tr", {}, ...heading.map((name) => h("th", {}, name)))),
    h("tbody", {}, ...rows.map((row) => h("tr", {}, ...row.map((cell) => h("td", {}, cell))))),
  );
}

/** @type {Record<string, string>} */
const MARKS = { pass: "✓", fail: "✕", invalid: "!", error: "!", warning: "△", waived: "○" };

/** Returns a verdict or a status, as a sign and a word. @param {string} status */
export function badge(status, word = status) {
  const mark = h("span", { ariaHidden: "true" }, `${MARKS[status] ?? "?"} `);
  return h("span", { className: `badge ${status}` }, mark, word);
}

/** @param {Problem} problem */
export function problemText({ file, line, beam, field, message }) {
  return [file && line ? `${file}:${line}` : file, beam, field, message].filter(Boolean).join(": ");
}

/** @param {string} text */
export function say(text) {
  part("status").textContent = text;
}

/** @param {"starting" | "start" | "import" | "work"} name */
export function showScreen(name) {
  for (const screen of document.querySelectorAll("main")) screen.hidden = screen.id !== name;
  part("tools").hidden = name !== "work";
}
