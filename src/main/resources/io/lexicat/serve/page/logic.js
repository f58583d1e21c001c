/** The sentence's boxes of logic. */
import { html } from "./dom.js";
import { pointing, showing } from "./marks.js";

/** @import { Logic } from "./types.js" */

/** @param {Logic} condition */
function line({ text, word, parts }) {
  const boxes = parts.map(box);
  return boxes.length === 0
    ? html("div", word < 0 ? {} : { ...pointing([word]), ...showing([word]) }, text)
    : html("div", { class: "boxes" }, ...boxes.slice(0, -1), text, ...boxes.slice(-1));
}

/**
 * @param {Logic} whole
 * @returns {HTMLElement}
 */
export function box({ text, parts }) {
  return html(
    "div",
    { class: "box" },
    html("div", { class: "referents" }, text),
    ...parts.map(line),
  );
}
