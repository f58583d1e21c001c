/** Shows one parse in all the panels. */
import { arcs } from "./arcs.js";
import { derivation } from "./derivation.js";
import { find, percent } from "./dom.js";
import { form } from "./form.js";
import { fill } from "./keys.js";
import { box } from "./logic.js";

/** @import { Passage, Source, View } from "./types.js" */

/** @type {Record<string, string>} */
const STATUSES = {
  partial: "No derivation covers the whole sentence, so these are its largest parts.",
  cut: "This sentence is very long, so only its start is shown.",
};

/** @param {Source} source */
export function listSentences({ sentences }) {
  const options = document.createDocumentFragment();
  for (const [number, { text }] of sentences.entries()) {
    options.append(new Option(`${number + 1}. ${text.slice(0, 140)}`, String(number)));
  }
  find("#sentences").hidden = sentences.length < 2;
  find("#sentence").replaceChildren(options);
}

/**
 * @param {View} view
 * @param {Passage} sentence
 */
export function showParse(view, { text, fixed }) {
  document.title = `${text.slice(0, 60)} – Lexicat`;
  find("#result").hidden = false;
  const sureness = view.confidence === null ? "" : `, ${percent(view.confidence)} likely`;
  const condition = fixed.length === 0 ? "" : " with your categories";
  find("#rank").textContent = `Parse ${view.parse + 1} of ${view.parses}${sureness}${condition}`;
  // A button that is really disabled would drop the keyboard's focus.
  find("#previous").setAttribute("aria-disabled", String(view.parse === 0));
  find("#next").setAttribute("aria-disabled", String(view.parse + 1 === view.parses));
  find("#release").hidden = fixed.length === 0;
  find("#status").textContent = STATUSES[view.status] ?? "";
  fill(find("#derivation [data-panel]"), derivation(view, fixed));
  fill(find("#dependencies [data-panel]"), arcs(view));
  fill(find("#form [data-panel]"), form(view));
  fill(find("#logic [data-panel]"), box(view.logic));
}
