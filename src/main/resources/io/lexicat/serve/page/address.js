/** Keeps the text and the view in the address, after the #, which is sent to no server. */

/** @import { Question } from "./types.js" */

/** The address of a longer text, or of a file, holds only the sentence that is shown. */
const LONGEST = 20000;

/**
 * @param {string} hash
 * @returns {{ question: Question, closed: string[] }}
 */
export function read(hash) {
  const query = new URLSearchParams(hash.slice(1));
  /** @param {string | null | undefined} number */
  const index = (number) => (/^[1-9]\d{0,8}$/.test(number ?? "") ? Number(number) - 1 : 0);
  /** @param {string} name */
  const lists = (name) => query.getAll(name).map((value) => value.split(" "));
  return {
    question: {
      text: query.get("text") ?? "",
      model: query.get("model") ?? "",
      sentence: index(query.get("sentence")),
      parse: index(query.get("parse")),
      fixed: lists("fix").map(([token, category = ""]) => ({
        token: index(token),
        category,
      })),
      edits: lists("edit").map(([node = "", feature = "", value = ""]) => ({
        node,
        feature,
        value,
      })),
    },
    closed: query.getAll("close"),
  };
}

/**
 * @param {Question} question
 * @param {string} sentence the one that is shown
 * @param {string[]} closed the ids of the panels that are folded away
 */
export function write(question, sentence, closed) {
  const whole = question.text !== "" && question.text.length <= LONGEST;
  const query = new URLSearchParams({
    text: whole ? question.text : sentence.slice(0, LONGEST),
    model: question.model,
  });
  if (whole && question.sentence > 0) {
    query.set("sentence", String(question.sentence + 1));
  }
  if (question.parse > 0) {
    query.set("parse", String(question.parse + 1));
  }
  for (const { token, category } of question.fixed) {
    query.append("fix", `${token + 1} ${category}`);
  }
  for (const { node, feature, value } of question.edits) {
    query.append("edit", `${node} ${feature} ${value}`);
  }
  for (const panel of closed) {
    query.append("close", panel);
  }
  return `#${query}`;
}
