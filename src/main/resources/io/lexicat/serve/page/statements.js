/** The statements, as a table. */
import { html, percent } from "./dom.js";
import { pointing, showing, tokensIn } from "./marks.js";

/** @import { Pieces, Statement, View, Word } from "./types.js" */

const HEADINGS = ["Subject", "Relation", "Arguments", "Does the writer say so?", "Confidence"];

/**
 * @param {Word[]} words
 * @param {string} text stands for a phrase that has no words in the sentence
 * @param {Pieces} pieces
 */
function phrase(words, text, pieces) {
  const tokens = pieces.flatMap(([begin, end]) => tokensIn(words, begin, end));
  const shown = tokens.flatMap((token, i) => [
    i === 0 || words[tokens[i - 1] ?? 0]?.end === words[token]?.begin ? "" : " ",
    html("span", showing([token]), words[token]?.word ?? ""),
  ]);
  return tokens.length === 0 ? text : html("span", pointing(tokens), ...shown);
}

/** @param {Statement} statement */
function stance({ asserted, negated, hedge, source }) {
  const commitment = asserted ? "asserted" : `not asserted: ${hedge}${source && ` by ${source}`}`;
  return negated ? `negated, ${commitment}` : commitment;
}

/** @param {View} view */
export function statements({ statements: all, words }) {
  if (all.length === 0) {
    return html("p", { class: "hint" }, "This parse makes no statement.");
  }
  const rows = all.map((one) =>
    html(
      "tr",
      {},
      html("td", {}, phrase(words, one.subject, one.offsets.subject)),
      html("td", {}, phrase(words, one.relation, one.offsets.relation)),
      html(
        "td",
        {},
        ...one.arguments.flatMap((text, i) => [
          i > 0 ? " · " : "",
          phrase(words, text, one.offsets.arguments[i] ?? []),
        ]),
      ),
      html("td", {}, stance(one)),
      html("td", {}, typeof one.confidence === "number" ? percent(one.confidence) : ""),
    ),
  );
  const headings = HEADINGS.map((heading) => html("th", { scope: "col" }, heading));
  return html(
    "table",
    {},
    html("thead", {}, html("tr", {}, ...headings)),
    html("tbody", {}, ...rows),
  );
}
