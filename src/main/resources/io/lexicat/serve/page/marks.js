/**
 * Marks the same words in every panel. An element lists the tokens that it stands for in
 * data-words, and one with data-shows lights up when they are all pointed at.
 */
import { around } from "./dom.js";

/** @import { Word } from "./types.js" */

/** @type {number[]} */
let chosen = [];

/**
 * The attributes of something to point at.
 * @param {number[]} tokens
 */
export function pointing(tokens) {
  return { "data-words": tokens.join(" "), tabindex: -1 };
}

/**
 * The attributes of something that lights up.
 * @param {number[]} tokens
 */
export function showing(tokens) {
  return { "data-shows": tokens.join(" ") };
}

/**
 * The tokens that lie in a stretch of the text.
 * @param {Word[]} words
 * @param {number} begin
 * @param {number} end
 */
export function tokensIn(words, begin, end) {
  return words.flatMap((word, token) => (word.begin < end && word.end > begin ? [token] : []));
}

/** @param {Event} event */
function mark(event) {
  // A category's card keeps its words marked.
  if (around(event.target, "#card")) {
    return;
  }
  const pointed = around(event.target, "[data-words]")?.getAttribute("data-words") ?? "";
  const tokens = pointed.split(" ").filter(Boolean).map(Number);
  light(tokens.length > 0 ? tokens : chosen, around(event.target, "[data-panel]"));
}

/**
 * Marks some words for as long as no others are pointed at.
 * @param {number[]} tokens
 */
export function markWords(tokens) {
  chosen = tokens;
  light(tokens, null);
}

/**
 * @param {number[]} marked
 * @param {Element | null} still the panel that must not scroll
 */
function light(marked, still) {
  const tokens = new Set(marked.map(String));
  for (const element of document.querySelectorAll("[data-shows]")) {
    const own = element.getAttribute("data-shows")?.split(" ") ?? [];
    const has = (/** @type {string} */ token) => tokens.has(token);
    // A node of several words, such as a name, lights up for any of them.
    element.classList.toggle("marked", element.closest(".tree") ? own.some(has) : own.every(has));
  }
  for (const panel of document.querySelectorAll("[data-panel]")) {
    if (panel !== still) {
      reveal(panel);
    }
  }
}

/**
 * Scrolls a panel sideways to its first marked word, unless that is in sight.
 * @param {Element} panel
 */
function reveal(panel) {
  const word = panel.querySelector(".marked")?.getBoundingClientRect();
  const { left, right } = panel.getBoundingClientRect();
  if (word && (word.left < left || word.right > right)) {
    panel.scrollLeft += word.left - (2 * left + right) / 3;
  }
}

export function markOnPointing() {
  document.addEventListener("pointerover", mark);
  document.addEventListener("focusin", mark);
}
