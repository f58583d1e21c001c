/** Shows one parse in all the panels. */
import { arcs } from "./arcs.js";
import { derivation } from "./derivation.js";
import { find, percent } from "./dom.js";
import { form } from "./form.js";
import { fill } from "./keys.js";
import { statements } from "./statements.js";

/** @import { Question, View } from "./types.js" */

/** @type {Record<string, string>} */
const STATUSES = {
  partial: "No derivation covers the whole sentence, so these are its largest parts.",
  cut: "This sentence is very long, so only its start is shown.",
};

/**
 * @param {View} view
 * @param {Question} question
 */
export function showParse(view, question) {
  find("#result").hidden = false;
  find("#sentences").hidden = view.sentences.length < 2;
  const options = document.createDocumentFragment();
  for (const [number, text] of view.sentences.entries()) {
    options.append(
      new Option(
        `${number + 1}. ${text.slice(0, 140)}`,
        String(number),
        false,
        number === view.sentence,
      ),
    );
  }
  find("#sentence").replaceChildren(options);
  const sureness = view.confidence === null ? "" : `, ${percent(view.confidence)} likely`;
  const condition = question.fixed.length === 0 ? "" : " with your categories";
  find("#rank").textContent = `Parse ${view.parse + 1} of ${view.parses}${sureness}${condition}`;
  // A button that is really disabled would drop the keyboard's focus.
  find("#previous").setAttribute("aria-disabled", String(view.parse === 0));
  find("#next").setAttribute("aria-disabled", String(view.parse + 1 === view.parses));
  find("#release").hidden = question.fixed.length === 0;
  find("#status").textContent = STATUSES[view.status] ?? "";
  fill(find("#derivation [data-panel]"), derivation(view, question.fixed));
  fill(find("#statements [data-panel]"), statements(view));
  fill(find("#dependencies [data-panel]"), arcs(view));
  fill(find("#form [data-panel]"), form(view));
}
