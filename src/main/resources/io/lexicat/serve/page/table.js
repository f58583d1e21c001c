/** The statements of the whole text, with their search, their filter and their download. */
import { around, find, findOf, html } from "./dom.js";
import { saveAs } from "./files.js";
import { fill } from "./keys.js";
import { COLUMNS, csv, FILTERS } from "./rows.js";
import { call } from "./server.js";

/** @import { Passage, Pieces, Source, Statement, Statements } from "./types.js" */

/** About how many tokens are parsed between two reports of progress. */
const STEP = 600;

/**
 * The documents, with only some of their sentences.
 * @param {Source} source
 * @param {Passage[]} some
 */
function only({ documents }, some) {
  const kept = new Set(some);
  return documents
    .map(({ name, sentences }) => ({ name, sentences: sentences.filter((one) => kept.has(one)) }))
    .filter(({ sentences }) => sentences.length > 0);
}

export class Table {
  #search = findOf("#search", HTMLInputElement);
  #filter = findOf("#filter", HTMLSelectElement);
  #bar = findOf("#parsed", HTMLProgressElement);
  #work = new AbortController();
  #model = "";

  /** How many sentences the server has parsed with that model. */
  #done = 0;
  #stopped = false;

  /** @type {Source | undefined} */
  #source;

  /** @type {Statements} */
  #all = { rows: [], chains: [] };

  /** @type {string[][]} */
  #shown = [];

  /** @param {(begin: number, words: Pieces, mentions: Pieces) => void} choose takes a row's places */
  constructor(choose) {
    this.#search.addEventListener("input", () => this.#show());
    this.#filter.addEventListener("change", () => this.#show());
    find("#cancel").addEventListener("click", () => {
      this.#stopped = true;
    });
    find("#csv").addEventListener(
      "click",
      () => this.#source && saveAs(csv(this.#shown), this.#source, "statements.csv"),
    );
    /** @param {Event} event */
    const chosen = (event) => {
      const element = around(event.target, "[data-row]");
      const row = this.#all.rows[Number(element?.getAttribute("data-row") ?? -1)];
      if (row && (!(event instanceof KeyboardEvent) || event.key === "Enter")) {
        find("#rows").querySelector("[aria-current]")?.removeAttribute("aria-current");
        element?.setAttribute("aria-current", "true");
        const { subject, relation, arguments: others } = row.offsets;
        choose(row.begin, [...subject, ...relation, ...others.flat()], this.#mentions(row));
      }
    };
    find("#rows").addEventListener("click", chosen);
    find("#rows").addEventListener("keydown", chosen);
  }

  /**
   * Parses what is not yet parsed, and shows the rows.
   * @param {Source} source
   * @param {string} model
   */
  async update(source, model) {
    this.#work.abort();
    this.#work = new AbortController();
    const { signal } = this.#work;
    if (source !== this.#source || model !== this.#model) {
      [this.#source, this.#model, this.#done, this.#stopped] = [source, model, 0, false];
      this.#all = { rows: [], chains: [] };
      find("#rows").replaceChildren();
      this.#shown = [];
    }
    /**
     * @param {string} path
     * @param {Passage[]} some
     */
    const post = (path, some) =>
      call(path, JSON.stringify({ model, documents: only(source, some) }), signal);
    find("#whole").setAttribute("aria-busy", "true");
    try {
      while (this.#done < source.sentences.length && !this.#stopped) {
        let tokens = 0;
        const some = source.sentences.slice(this.#done, this.#done + STEP).filter((one) => {
          tokens += one.tokens.length / 2;
          return tokens - one.tokens.length / 2 < STEP;
        });
        find("#working").hidden = this.#done + some.length === source.sentences.length;
        this.#bar.value = this.#done / source.sentences.length;
        await post("page/parse", some);
        signal.throwIfAborted();
        this.#done += some.length;
      }
      this.#all = await (await post("page/table", source.sentences.slice(0, this.#done))).json();
      this.#show();
    } catch (fault) {
      if (!signal.aborted) {
        throw fault;
      }
    } finally {
      if (!signal.aborted) {
        find("#working").hidden = true;
        find("#whole").setAttribute("aria-busy", "false");
      }
    }
  }

  /**
   * The chains that have the row's agent or patient among their mentions.
   * @param {Statement} row
   */
  #mentions({ offsets }) {
    const phrases = [...offsets.agent, ...offsets.patient];
    return this.#all.chains
      .filter((chain) =>
        chain.some(([b, e]) => phrases.some(([from, to]) => b === from && e <= to)),
      )
      .flat();
  }

  #show() {
    const columns = COLUMNS.slice((this.#source?.documents.length ?? 0) > 1 ? 0 : 1);
    const words = this.#search.value.toLowerCase().split(/\s+/);
    const body = html("tbody", {});
    this.#shown = [columns.map(([heading]) => heading)];
    for (const [number, row] of this.#all.rows.entries()) {
      const cells = columns.map(([, cell]) => cell(row));
      const text = cells.join(" ").toLowerCase();
      if (FILTERS[this.#filter.value]?.(row) && words.every((word) => text.includes(word))) {
        this.#shown.push(cells);
        const shown = cells.map((cell, i) => html("td", { class: columns[i]?.[0] ?? "" }, cell));
        body.append(html("tr", { "data-row": number, tabindex: -1 }, ...shown));
      }
    }
    const headings = columns.map(([heading]) => html("th", { scope: "col" }, heading));
    fill(find("#rows"), html("table", {}, html("thead", {}, html("tr", {}, ...headings)), body));
    const sentences = this.#source?.sentences.length ?? 0;
    find("#count").textContent =
      `${this.#shown.length - 1} of ${this.#all.rows.length} statements` +
      (this.#done < sentences ? `, from the first ${this.#done} of ${sentences} sentences` : "");
  }
}
