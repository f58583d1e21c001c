/** Opens the user's files, and saves results as files. */
import { find, findOf, html } from "./dom.js";
import { call } from "./server.js";

/** @import { Download, Question } from "./types.js" */

/** A text area cannot hold much more. */
const MOST_BYTES = 2 ** 21;

/**
 * Reads UTF-8, UTF-16 with its mark, and else Windows-1252.
 * @param {File} file
 */
async function textOf(file) {
  if (file.size > MOST_BYTES) {
    throw new Error(`${file.name} is too large for this page; give it to lexicat parse`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  let text;
  try {
    text = new TextDecoder(encoding ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  if (text.includes("\0") || text.startsWith("%PDF-")) {
    throw new Error(`${file.name} is no plain text; save it as text first`);
  }
  return text.replace(/\r\n?/g, "\n");
}

/** @param {(text: Promise<string>) => void} opened takes a file that is dropped or chosen */
export function onFile(opened) {
  const input = findOf("#file", HTMLInputElement);
  /** @param {File | undefined} file */
  const open = (file) => file && opened(textOf(file));
  find("#open").addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    open(input.files?.[0]);
    input.value = "";
  });
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    document.addEventListener(type, (event) => {
      if (event.dataTransfer?.types.includes("Files")) {
        event.preventDefault();
        document.body.classList.toggle("dropping", type === "dragover");
        open(type === "drop" ? event.dataTransfer.files[0] : undefined);
      }
    });
  }
}

/**
 * Offers each format for the parse that is shown and for the whole text.
 * @param {Download[]} downloads
 */
export function offer(downloads) {
  /**
   * @param {string} label
   * @param {string} scope
   * @param {(download: Download) => boolean} fits
   */
  const group = (label, scope, fits) =>
    html(
      "optgroup",
      { label },
      ...downloads
        .filter(fits)
        .map(
          ({ format, extension }) =>
            new Option(`${format} (${label})`, `${scope} ${format} ${extension}`),
        ),
    );
  find("#format").replaceChildren(
    group("this parse", "shown", ({ ofParse }) => ofParse),
    group("all sentences", "parse", ({ command }) => command === "parse"),
    group("all statements", "extract", ({ command }) => command === "extract"),
  );
}

/**
 * @param {Question} question
 * @param {string} choice the value of one of the options on offer
 */
export async function save(question, choice) {
  const [scope, to = "", extension] = choice.split(" ");
  const reply = await (scope === "shown"
    ? call("page/explore", JSON.stringify({ ...question, to }))
    : call(`${scope}?${new URLSearchParams({ to, model: question.model })}`, question.text));
  const href = URL.createObjectURL(await reply.blob());
  html("a", {
    href,
    download: `${scope === "extract" ? "statements" : "parse"}.${extension}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
