/** The whole text, in which a statement's words and their references are marked. */
import { find, html } from "./dom.js";

/** @import { Passage, Pieces, Source } from "./types.js" */

/** @type {Passage[]} */
let sentences = [];

/** @type {HTMLElement[]} */
let elements = [];

/** @param {Source} source */
export function showText(source) {
  sentences = source.sentences;
  elements = [];
  const all = document.createDocumentFragment();
  for (const { name, sentences: own } of source.documents) {
    if (source.documents.length > 1) {
      all.append(html("h3", {}, name));
    }
    for (const [place, { text, breaks }] of own.entries()) {
      if (place === 0 || breaks > 1) {
        all.append(html("p", {}));
      }
      const element = html("span", { "data-sentence": elements.length }, text);
      elements.push(element);
      all.lastElementChild?.append(element, " ");
    }
  }
  find("#passages").replaceChildren(all);
}

/**
 * @param {number} number the sentence that is shown
 * @param {Pieces} words of a statement
 * @param {Pieces} mentions of what they refer to
 */
export function markText(number, words, mentions) {
  for (const [at, { text, begin }] of sentences.entries()) {
    const element = elements[at];
    element?.classList.toggle("shown", at === number);
    /** @param {Pieces} pieces */
    const own = (pieces) =>
      pieces.filter(([from]) => from >= begin && from < begin + text.length).flat();
    const cuts = [...own(words), ...own(mentions)].map((offset) => offset - begin);
    if (cuts.length > 0 || element?.firstElementChild) {
      const ends = [...new Set([0, ...cuts, text.length])].sort((one, other) => one - other);
      element?.replaceChildren(
        ...ends.slice(0, -1).map((from, i) => {
          /** @param {Pieces} pieces */
          const lies = (pieces) => pieces.some(([b, e]) => b <= begin + from && begin + from < e);
          const part = text.slice(from, ends[i + 1]);
          const kind = lies(words) ? "said" : lies(mentions) ? "mention" : "";
          return kind ? html("mark", { class: kind }, part) : part;
        }),
      );
    }
  }
  const panel = find("#passages");
  const top = elements[number]?.offsetTop ?? 0;
  if (top < panel.scrollTop || top > panel.scrollTop + panel.clientHeight - 40) {
    panel.scrollTop = top - panel.clientHeight / 3;
  }
}
