/** The logical form, as an outline. */
import { html } from "./dom.js";
import { pointing, showing, tokensIn } from "./marks.js";

/** @import { FormNode, View } from "./types.js" */

const NO_FEATURES = new Set(["id", "idref", "pred", "begin", "end", "commas"]);

/**
 * @param {FormNode} node
 * @returns {[string, FormNode][]}
 */
function links(node) {
  return Object.entries(node).flatMap(([relation, value]) =>
    Array.isArray(value)
      ? value.map((child) => /** @type {[string, FormNode]} */ ([relation, child]))
      : [],
  );
}

/**
 * @param {FormNode} node
 * @returns {FormNode[]}
 */
function descendants(node) {
  return [node, ...links(node).flatMap(([, child]) => descendants(child))];
}

/** @param {View} view */
export function form(view) {
  const nodes = new Map(view.form.flatMap(descendants).map((node) => [node.id, node]));
  /**
   * @param {[string, FormNode][]} entries
   * @returns {HTMLElement}
   */
  const outline = (entries) =>
    html(
      "ul",
      { class: "tree" },
      ...entries.map(([relation, entry]) => {
        const node = nodes.get(entry.idref ?? entry.id) ?? entry;
        const tokens = tokensIn(view.words, node.begin ?? 0, node.end ?? 0);
        const features = Object.entries(entry)
          .filter(([name, value]) => typeof value === "string" && !NO_FEATURES.has(name))
          .map(([name, value]) => `${name}=${value}`);
        const below = links(entry);
        return html(
          "li",
          {},
          html("span", { class: "relation" }, relation && `${relation} `),
          html("b", { ...pointing(tokens), ...showing(tokens) }, node.pred ?? ""),
          html(
            "span",
            { class: "features" },
            entry.idref ? " (the same)" : ` ${features.join(" ")}`,
          ),
          below.length > 0 ? outline(below) : "",
        );
      }),
    );
  return outline(view.form.map((root) => ["", root]));
}
