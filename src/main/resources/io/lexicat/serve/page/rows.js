/** What the table shows of a statement, and the same as CSV. */

/** @import { Statement } from "./types.js" */

/** What a spreadsheet would take for a formula. */
const FORMULA = /^'*(?:=|[+@-](?![\d.,]+$)(?=.*[\p{L}\p{N}]))/su;

/**
 * @param {string} phrase
 * @param {string} name is added if the phrase does not say it
 */
function named(phrase, name) {
  const said = name.split(" ").every((word) => phrase.includes(word));
  return said ? phrase : `${phrase} [${name}]`;
}

/** @param {Statement} row */
function stance({ asserted, negated, hedge, source, source_name }) {
  const speaker = source_name || source;
  const commitment = asserted ? "asserted" : `not asserted: ${hedge}${speaker && ` by ${speaker}`}`;
  return negated ? `negated, ${commitment}` : commitment;
}

/** @type {[string, (row: Statement) => string][]} */
export const COLUMNS = [
  ["document", (row) => row.document],
  ["sentence", (row) => String(row.sentence)],
  ["agent", (row) => named(row.agent, row.agent_name)],
  ["predicate", (row) => row.predicate],
  ["patient", (row) => named(row.patient, row.patient_name)],
  [
    "other",
    (row) =>
      row.arguments
        .filter((one) => ![row.agent, row.patient].some((own) => own && one.endsWith(own)))
        .join("; "),
  ],
  ["stance", stance],
  ["confidence", (row) => row.confidence?.toFixed(2) ?? ""],
];

/** @type {Record<string, (row: Statement) => boolean>} */
export const FILTERS = {
  all: () => true,
  facts: (row) => row.asserted && !row.negated,
  negated: (row) => row.negated,
  attributed: (row) => row.source !== "",
  unasserted: (row) => !row.asserted,
};

/**
 * The byte order mark tells Excel that it is UTF-8.
 * @param {string[][]} lines
 */
export function csv(lines) {
  /** @param {string} cell */
  const field = (cell) => {
    const text = FORMULA.test(cell) ? `'${cell}` : cell;
    return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const text = lines.map((line) => `${line.map(field).join(",")}\r\n`);
  return new Blob(["\uFEFF", ...text], { type: "text/csv" });
}
