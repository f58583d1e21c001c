/** The controls that change a clause, and the sentence that comes of it. */
import { find, html } from "./dom.js";

/** @import { Edit, View } from "./types.js" */

/** @type {Record<string, string>} */
const PLAIN = {
  pres: "present",
  fut: "future",
  pos: "positive",
  neg: "negative",
  dcl: "statement",
  int: "question",
  imp: "command",
  excl: "exclamation",
};

/**
 * @param {View} view
 * @param {(edit: Edit) => void} change
 */
export function showClauses({ clauses, rewording }, change) {
  const groups = clauses.map(({ node, verb, features, notes }) => {
    const controls = features.map(({ name, value, values }) => {
      const select = html(
        "select",
        { id: `${name}-of-${node}`, "aria-label": `${name} of ${verb}` },
        ...values.map((one) => new Option(PLAIN[one] ?? one, one, false, one === value)),
      );
      select.addEventListener("change", () => change({ node, feature: name, value: select.value }));
      return select;
    });
    const reasons = notes.map((note) => html("span", { class: "hint" }, note));
    return html("fieldset", { class: "row" }, html("legend", {}, verb), ...controls, ...reasons);
  });
  find("#clauses").replaceChildren(
    ...(groups.length > 0
      ? groups
      : [html("p", { class: "hint" }, "This parse has no clause to change.")]),
  );
  find("#reworded").textContent = rewording.text;
  find("#unsaid").textContent = rewording.problem;
}
