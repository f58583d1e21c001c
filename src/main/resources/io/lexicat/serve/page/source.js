/** A typed text or a file, with the sentences that the server has found in it. */
import { call } from "./server.js";

/** @import { Contents, Passage, Source } from "./types.js" */

/**
 * The server reads the bytes, and the name tells it their format.
 * @param {File | string} given
 * @param {Source | undefined} earlier a sentence that it had too keeps its corrections
 * @returns {Promise<Source>}
 */
export async function read(given, earlier) {
  const typed = typeof given === "string";
  const name = typed ? "text" : given.name;
  // A copy without a media type, which outlasts any change to the file.
  const body = new Blob([typed ? given : await given.arrayBuffer()]);
  /** @type {Contents} */
  const contents = await (await call(`page/read?${new URLSearchParams({ name })}`, body)).json();
  const sentences = contents.documents.flatMap((one) => one.sentences);
  const before = new Map(typed ? earlier?.sentences.map((one) => [one.text, one]) : []);
  for (const sentence of sentences) {
    const { parse = 0, fixed = [] } = before.get(sentence.text) ?? {};
    Object.assign(sentence, { parse, fixed });
  }
  return { ...contents, name, body, typed: typed ? given : null, sentences };
}

/**
 * The first sentence that the user has added or changed, or else the one that was shown.
 * @param {Passage[]} sentences
 * @param {Passage[]} earlier
 * @param {number} shown
 */
export function firstNew(sentences, earlier, shown) {
  const known = new Set(earlier.map(({ text }) => text));
  const at = sentences.findIndex(({ text }) => !known.has(text));
  return at >= 0 ? at : Math.min(shown, sentences.length - 1);
}
