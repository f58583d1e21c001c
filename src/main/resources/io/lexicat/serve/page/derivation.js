/** The derivation in the textbook style: a column for each word, and a line for each step. */
import { html } from "./dom.js";
import { pointing, showing } from "./marks.js";

/** @import { Question, View } from "./types.js" */

/**
 * @param {View} view
 * @param {Question["fixed"]} fixed
 */
export function derivation(view, fixed) {
  const words = view.words.map(({ word, pos }, token) => {
    const cell = html(
      "span",
      { class: "word", title: pos, "data-words": token, ...showing([token]) },
      word,
    );
    cell.style.gridArea = `1 / ${token + 1}`;
    return cell;
  });
  const steps = [...view.steps.entries()]
    .sort(([, one], [, other]) => one.row - other.row || one.first - other.first)
    .map(([number, step]) => {
      const tokens = Array.from({ length: step.last - step.first + 1 }, (_, i) => step.first + i);
      const cell = html(
        "button",
        {
          type: "button",
          class: "step",
          "data-step": number,
          "aria-haspopup": "dialog",
          "aria-label": `${tokens.map((token) => view.words[token]?.word).join(" ")}: ${step.category}`,
          ...pointing(tokens),
        },
        step.category,
        html("span", { class: "rule" }, step.rule),
      );
      cell.classList.toggle("leaf", step.row === 0);
      cell.classList.toggle(
        "fixed",
        step.row === 0 && fixed.some(({ token }) => token === step.first),
      );
      cell.style.gridArea = `${step.row + 2} / ${step.first + 1} / auto / ${step.last + 2}`;
      return cell;
    });
  return html("div", { class: "derivation" }, ...words, ...steps);
}
