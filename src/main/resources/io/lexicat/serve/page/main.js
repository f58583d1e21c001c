/** Ties the controls to the question that the page asks, and shows the server's answer. */
import * as address from "./address.js";
import { Card } from "./card.js";
import { showClauses } from "./clauses.js";
import { find, findOf, html } from "./dom.js";
import { offer, onFile, save } from "./files.js";
import { moveOnArrows } from "./keys.js";
import { markOnPointing } from "./marks.js";
import { showParse } from "./result.js";
import { call, Locked, useToken } from "./server.js";

/** @import { Edit, Question, Setup, View } from "./types.js" */

/** @type {[[string, string], ...[string, string][]]} */
const EXAMPLES = [
  ["a relative clause", "The clerk lost the report that Kim wrote."],
  ["an ambiguity", "We watched the sailor with a telescope."],
  ["a question", "Which book did you want to borrow?"],
  ["a coordination", "Lee bakes and Kim sells fresh bread."],
  ["a claim", "The authors suggest that the enzyme is not inhibited by zinc."],
];

/** Choices that belong to one parse of one sentence. */
const AFRESH = { parse: 0, fixed: [], edits: [] };

const text = findOf("#text", HTMLTextAreaElement);
const model = findOf("#model", HTMLSelectElement);
const panels = [...document.querySelectorAll("details")];
const card = new Card(() => view, fix);

let { question } = address.read("");

/** @type {View | undefined} */
let view;

/** Counts the questions, so that a late answer to an old one is passed over. */
let asked = 0;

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
  const closed = panels.filter((panel) => !panel.open).map((panel) => panel.id);
  const hash = address.write(question, view?.sentences[view.sentence] ?? "", closed);
  history[hash === location.hash ? "replaceState" : how](question, "", hash);
}

/**
 * @param {Partial<Question>} change
 * @param {"pushState" | "replaceState"} how
 */
async function ask(change, how = "pushState") {
  question = { ...question, ...change };
  const number = ++asked;
  const slow = setTimeout(() => {
    find("#progress").textContent = "Parsing…";
  }, 500);
  find("#result").setAttribute("aria-busy", "true");
  try {
    /** @type {View} */
    const answer = await (await call("page/explore", JSON.stringify(question))).json();
    if (number === asked) {
      show(answer);
      remember(how);
    }
  } catch (fault) {
    if (number === asked) {
      find("#result").hidden = true;
      report(fault);
    }
  }
  clearTimeout(slow);
  if (number === asked) {
    find("#progress").textContent = "";
    find("#result").setAttribute("aria-busy", "false");
  }
}

/** @param {View} answer */
function show(answer) {
  const focused = document.activeElement?.id ?? "";
  if (view?.sentences[view.sentence] !== answer.sentences[answer.sentence]) {
    for (const panel of document.querySelectorAll("[data-panel]")) {
      panel.scrollLeft = 0;
    }
  }
  view = answer;
  question = { ...question, sentence: answer.sentence, parse: answer.parse };
  report("");
  card.close();
  showParse(answer, question);
  showClauses(answer, edit);
  document.getElementById(focused)?.focus({ preventScroll: true });
}

/**
 * @param {number} token
 * @param {string} category
 */
async function fix(token, category) {
  await ask({
    ...AFRESH,
    fixed: [...question.fixed.filter((one) => one.token !== token), { token, category }],
  });
  const leaf = document.querySelector(`.leaf[data-words="${token}"]`);
  if (leaf instanceof HTMLElement) {
    leaf.focus();
    card.close();
  }
}

/** @param {Edit} change */
function edit(change) {
  const others = question.edits.filter(
    ({ node, feature }) => node !== change.node || feature !== change.feature,
  );
  ask({ edits: [...others, change] });
}

/** @param {string} typed */
function parse(typed) {
  text.value = typed;
  ask({ ...AFRESH, text: typed, sentence: 0 });
}

/** @param {number} by */
function step(by) {
  const rank = question.parse + by;
  if (rank >= 0 && rank < (view?.parses ?? 0)) {
    ask({ parse: rank, edits: [] });
  }
}

function followAddress() {
  const given = address.read(location.hash);
  /** @type {Question} */
  const wanted = history.state ?? given.question;
  for (const panel of panels) {
    panel.open = !given.closed.includes(panel.id);
  }
  text.value = wanted.text || EXAMPLES[0][1];
  // The address may come from a server with other models.
  model.selectedIndex = Math.max(
    0,
    [...model.options].findIndex(({ value }) => value === wanted.model),
  );
  ask({ ...wanted, text: text.value, model: model.value }, "replaceState");
}

/**
 * @param {string} selector
 * @param {"click" | "change" | "submit"} type
 * @param {() => unknown} action
 */
function on(selector, type, action) {
  find(selector).addEventListener(type, (event) => {
    event.preventDefault();
    action();
  });
}

function listen() {
  on("#input", "submit", () => parse(text.value));
  on("#model", "change", () => ask({ ...AFRESH, model: model.value, text: text.value }));
  on("#sentence", "change", () =>
    ask({
      ...AFRESH,
      sentence: findOf("#sentence", HTMLSelectElement).selectedIndex,
    }),
  );
  on("#previous", "click", () => step(-1));
  on("#next", "click", () => step(1));
  on("#release", "click", () => ask(AFRESH).then(() => find("#next").focus()));
  on("#picture", "click", () => save(question, "shown svg svg").catch(report));
  on("#download", "click", () =>
    save(question, findOf("#format", HTMLSelectElement).value).catch(report),
  );
  on("#unlock", "submit", () => {
    useToken(findOf("#token", HTMLInputElement).value);
    ask({}, "replaceState");
  });
  text.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
      event.preventDefault();
      parse(text.value);
    }
  });
  for (const [name, example] of EXAMPLES) {
    const button = html("button", { type: "button", title: example }, name);
    button.addEventListener("click", () => parse(example));
    find("#examples").append(button);
  }
  for (const panel of panels) {
    panel.addEventListener("toggle", () => view && remember("replaceState"));
  }
  onFile((opened) => opened.then(parse, report));
  addEventListener("popstate", followAddress);
  markOnPointing();
  moveOnArrows();
}

try {
  /** @type {Setup} */
  const setup = await (await call("page/setup")).json();
  model.append(...setup.models.map((name) => new Option(name)));
  offer(setup.downloads);
  listen();
  followAddress();
} catch (fault) {
  report(fault);
}
