/** Ties the controls to the question that the page asks, and shows the server's answer. */
import * as address from "./address.js";
import { Card } from "./card.js";
import { showClauses } from "./clauses.js";
import { around, find, findOf, html } from "./dom.js";
import { offer, onFile, save } from "./files.js";
import { moveOnArrows } from "./keys.js";
import { markOnPointing, markWords, tokensIn } from "./marks.js";
import { listSentences, showParse } from "./result.js";
import { call, Locked, useToken } from "./server.js";
import { firstNew, read } from "./source.js";
import { Table } from "./table.js";
import { markText, showText } from "./text.js";
import { zoomOnButtons } from "./zoom.js";

/** @import { Download, Edit, Passage, Pieces, Question, Setup, Source, View } from "./types.js" */

/** @type {[[string, string], ...[string, string][]]} */
const EXAMPLES = [
  ["a relative clause", "The clerk lost the report that Kim wrote."],
  ["an ambiguity", "We watched the sailor with a telescope."],
  ["a question", "Which book did you want to borrow?"],
  ["a coordination", "Lee bakes and Kim sells fresh bread."],
  ["a claim", "The authors suggest that the enzyme is not inhibited by zinc."],
];

const text = findOf("#text", HTMLTextAreaElement);
const model = findOf("#model", HTMLSelectElement);
const list = findOf("#sentence", HTMLSelectElement);
const panels = [...document.querySelectorAll("details")];
const card = new Card(() => (busy ? undefined : shown), fix);
const table = new Table(chooseRow);

/**
 * What is on show.
 * @type {{ source: Source, number: number, sentence: Passage, model: string, edits: Edit[], view: View } | undefined}
 */
let shown;

/**
 * What has been read, so that Back can return to a file or to a long text.
 * @type {Source[]}
 */
const sources = [];

/** @type {Download[]} */
let downloads = [];

/** Counts the questions, so that a late answer to an old one is passed over. */
let asked = 0;
let busy = false;

/** @param {unknown} fault */
function report(fault) {
  const message = fault instanceof Error ? fault.message : String(fault);
  find("#problem").textContent = message;
  find("#problem").hidden = message === "";
  find("#problem").scrollIntoView({ block: "nearest" });
  find("#unlock").hidden = !(fault instanceof Locked);
  if (fault instanceof Locked) {
    find("#token").focus();
  }
}

/** @param {"pushState" | "replaceState"} how */
function remember(how) {
  if (shown) {
    const { source, number, sentence, edits } = shown;
    /** @type {Question} */
    const question = {
      ...sentence,
      text: source.typed ?? "",
      model: shown.model,
      sentence: number,
      edits,
    };
    const closed = panels.filter((panel) => !panel.open).map((panel) => panel.id);
    const hash = address.write(question, sentence.text, closed);
    const state = { question, source: sources.indexOf(source), loaded: performance.timeOrigin };
    history[hash === location.hash ? "replaceState" : how](state, "", hash);
  }
}

/**
 * What is on show stays if the question fails.
 * @param {() => Promise<[Source, number]> | [Source, number]} place finds the text and its sentence
 * @param {Partial<Pick<Question, "parse" | "fixed" | "edits">>} change
 * @param {"pushState" | "replaceState"} how
 */
async function ask(place, { edits = [], ...change } = {}, how = "pushState") {
  const turn = ++asked;
  const slow = setTimeout(() => {
    find("#progress").textContent = "Parsing…";
  }, 500);
  busy = true;
  card.close();
  find("#result").setAttribute("aria-busy", "true");
  try {
    const [source, wanted] = await place();
    const number = Math.min(wanted, source.sentences.length - 1);
    const sentence = /** @type {Passage} */ (source.sentences[number]);
    const question = { sentence: { ...sentence, ...change }, model: model.value, edits };
    /** @type {View} */
    const view = await (await call("page/explore", JSON.stringify(question))).json();
    if (turn === asked) {
      const before = JSON.stringify(sentence);
      Object.assign(sentence, change, { parse: view.parse });
      const stale = source !== shown?.source || question.model !== shown.model;
      show({ source, number, sentence, model: question.model, edits, view });
      remember(how);
      if (stale || before !== JSON.stringify(sentence)) {
        table.update(source, question.model).catch(report);
      }
    }
  } catch (fault) {
    if (turn === asked) {
      report(fault);
      // Back then leads to what is still on show.
      history[how](history.state, "");
    }
  }
  clearTimeout(slow);
  if (turn === asked) {
    busy = false;
    find("#progress").textContent = "";
    find("#result").setAttribute("aria-busy", "false");
  }
}

/** @param {NonNullable<typeof shown>} next */
function show(next) {
  const focused = document.activeElement?.id ?? "";
  if (next.source !== shown?.source) {
    showText(next.source);
    listSentences(next.source);
    find("#name").textContent = next.source.typed === null ? next.source.name : "Text";
    find("#warnings").textContent = next.source.warnings.join("\n");
    text.value = next.source.typed === null ? "" : text.value;
    if (!sources.includes(next.source)) {
      sources.push(next.source);
    }
  }
  if (next.sentence.text !== shown?.sentence.text) {
    for (const panel of document.querySelectorAll("[data-panel]")) {
      panel.scrollLeft = 0;
    }
  }
  shown = next;
  list.selectedIndex = next.number;
  report("");
  offer(downloads, next.model);
  showParse(next.view, next.sentence);
  showClauses(next.view, edit);
  markText(next.number, [], []);
  markWords([]);
  document.getElementById(focused)?.focus({ preventScroll: true });
}

/**
 * Asks about a sentence of the text that is on show.
 * @param {Parameters<typeof ask>[1]} change
 * @param {number} [number]
 */
async function again(change, number) {
  const now = shown;
  if (now) {
    await ask(() => [now.source, number ?? now.number], change);
  }
}

/**
 * @param {number} begin
 * @param {Pieces} words
 * @param {Pieces} mentions
 */
async function chooseRow(begin, words, mentions) {
  const number = shown?.source.sentences.findIndex((one) => one.begin === begin) ?? 0;
  await again({}, number);
  if (shown?.number === number) {
    const all = shown.view.words;
    findOf("#derivation", HTMLDetailsElement).open = true;
    markText(number, words, mentions);
    markWords(words.flatMap(([from, to]) => tokensIn(all, from, to)));
  }
}

/**
 * @param {number} token
 * @param {string | null} category none frees the word
 */
async function fix(token, category) {
  const others = shown?.sentence.fixed.filter((one) => one.token !== token) ?? [];
  await again({ parse: 0, fixed: category === null ? others : [...others, { token, category }] });
  const leaf = document.querySelector(`.leaf[data-words="${token}"]`);
  if (leaf instanceof HTMLElement) {
    leaf.focus();
    card.close();
  }
}

/** @param {Edit} change */
function edit(change) {
  const others = (shown?.edits ?? []).filter(
    ({ node, feature }) => node !== change.node || feature !== change.feature,
  );
  again({ edits: [...others, change] });
}

/** @param {File | string} given */
function open(given) {
  const now = shown;
  ask(async () => {
    const source = await read(given, now?.source);
    const edited = now && typeof given === "string";
    return [source, edited ? firstNew(source.sentences, now.source.sentences, now.number) : 0];
  });
}

/** @param {number} by */
function step(by) {
  const rank = (shown?.view.parse ?? 0) + by;
  if (!busy && rank >= 0 && rank < (shown?.view.parses ?? 0)) {
    again({ parse: rank });
  }
}

function followAddress() {
  const given = address.read(location.hash);
  const state = history.state?.loaded === performance.timeOrigin ? history.state : {};
  const known = sources[state.source];
  /** @type {Question} */
  const { parse, fixed, edits, ...wanted } = known ? state.question : given.question;
  for (const panel of panels) {
    panel.open = location.hash ? !given.closed.includes(panel.id) : panel.id !== "key";
  }
  text.value = known ? wanted.text : wanted.text || EXAMPLES[0][1];
  // The address may come from a server with other models.
  model.selectedIndex = Math.max(
    0,
    [...model.options].findIndex(({ value }) => value === wanted.model),
  );
  ask(
    async () => [known ?? (await read(text.value, undefined)), wanted.sentence],
    { parse, fixed, edits },
    "replaceState",
  );
}

/**
 * @param {string} selector
 * @param {"click" | "change" | "submit"} type
 * @param {(event: Event) => unknown} action
 */
function on(selector, type, action) {
  find(selector).addEventListener(type, (event) => {
    event.preventDefault();
    action(event);
  });
}

/**
 * @param {string} scope
 * @param {string} choice
 */
function download(scope, choice) {
  if (shown) {
    save(shown, scope, choice).then(() => report(""), report);
  }
}

function listen() {
  on("#input", "submit", () => open(text.value));
  on("#model", "change", () => {
    // Another model ranks the parses otherwise. The categories that were fixed still hold.
    for (const sentence of shown?.source.sentences ?? []) {
      sentence.parse = 0;
    }
    const unchanged = shown && text.value === (shown.source.typed ?? "");
    return unchanged ? again({}) : open(text.value);
  });
  on("#sentence", "change", () => again({}, list.selectedIndex));
  on("#passages", "click", ({ target }) => {
    const number = around(target, "[data-sentence]")?.getAttribute("data-sentence");
    return number && getSelection()?.isCollapsed && again({}, Number(number));
  });
  on("#previous", "click", () => step(-1));
  on("#next", "click", () => step(1));
  on("#release", "click", () => again({ parse: 0, fixed: [] }).then(() => find("#next").focus()));
  on("#scope", "change", () => offer(downloads, model.value));
  on("#picture", "click", () => download("shown", "svg svg"));
  on("#download", "click", () =>
    download(findOf("#scope", HTMLSelectElement).value, findOf("#format", HTMLSelectElement).value),
  );
  on("#unlock", "submit", () => {
    useToken(findOf("#token", HTMLInputElement).value);
    followAddress();
  });
  text.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
      event.preventDefault();
      open(text.value);
    }
  });
  for (const [name, example] of EXAMPLES) {
    const button = html("button", { type: "button", title: example }, name);
    button.addEventListener("click", () => {
      text.value = example;
      open(example);
    });
    find("#examples").append(button);
  }
  for (const panel of panels) {
    panel.addEventListener("toggle", () => busy || remember("replaceState"));
  }
  onFile(open);
  addEventListener("popstate", followAddress);
  markOnPointing();
  moveOnArrows();
  zoomOnButtons();
}

try {
  /** @type {Setup} */
  const setup = await (await call("page/setup")).json();
  model.append(...setup.models.map((name) => new Option(name)));
  downloads = setup.downloads;
  listen();
  followAddress();
} catch (fault) {
  report(fault);
}
