/** Opens the user's files, and saves results as files. */
import { find, findOf, html } from "./dom.js";
import { call } from "./server.js";

/** @import { Download, Passage, Source } from "./types.js" */

/** @param {(file: File) => void} opened takes a file that is dropped or chosen */
export function onFile(opened) {
  const input = findOf("#file", HTMLInputElement);
  /** @param {File | undefined} file */
  const open = (file) => file && opened(file);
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
 * Offers the formats that fit what is to be saved, and the model.
 * @param {Download[]} downloads
 * @param {string} model
 */
export function offer(downloads, model) {
  const scope = findOf("#scope", HTMLSelectElement).value;
  const formats = findOf("#format", HTMLSelectElement);
  const chosen = formats.value;
  formats.replaceChildren(
    ...downloads
      .filter(({ command, ofParse }) => (scope === "shown" ? ofParse : command === scope))
      .filter(({ format }) => format !== "ud" || model !== "classic")
      .map(({ format, extension }) => {
        const value = `${format} ${extension}`;
        return new Option(format, value, false, value === chosen);
      }),
  );
}

/**
 * @param {Blob} contents
 * @param {Source} source gives the file's name its start
 * @param {string} ending
 */
export function saveAs(contents, source, ending) {
  const href = URL.createObjectURL(contents);
  html("a", { href, download: `${source.name.replace(/\.[^.]*$/, "")}-${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/**
 * @param {{ source: Source, sentence: Passage, model: string }} shown
 * @param {string} scope "shown" for that sentence's parse, or a command to run on the whole source
 * @param {string} choice the value of one of the formats on offer
 */
export async function save({ source, sentence, model }, scope, choice) {
  const [to = "", extension] = choice.split(" ");
  const reply = await (scope === "shown"
    ? call("page/explore", JSON.stringify({ sentence, model, to }))
    : call(`${scope}?${new URLSearchParams({ to, model, name: source.name })}`, source.body));
  saveAs(
    await reply.blob(),
    source,
    `${scope === "extract" ? "statements" : "parse"}.${extension}`,
  );
}
