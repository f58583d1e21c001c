/** The card that explains a category, and offers a word's other candidates. */
import { around, find, findOf, html, percent } from "./dom.js";

/** @import { Passage, Step, View } from "./types.js" */

/** The pointer may cross other steps for so many milliseconds on its way to the card. */
const PATIENCE = 150;

export class Card {
  #dialog = findOf("#card", HTMLDialogElement);
  #view;
  #choose;
  #timer = 0;

  /** @type {HTMLElement | null} */
  #owner = null;

  /** A click holds it open, wherever the pointer goes. */
  #pinned = false;

  /**
   * @param {() => { view: View, sentence: Passage } | undefined} view gives none while another loads
   * @param {(token: number, category: string | null) => void} choose
   */
  constructor(view, choose) {
    this.#view = view;
    this.#choose = choose;
    document.addEventListener("pointerover", (event) => {
      clearTimeout(this.#timer);
      if (!this.#pinned && event.pointerType !== "touch" && !around(event.target, "#card")) {
        this.#timer = setTimeout(() => this.#show(around(event.target, ".step")), PATIENCE);
      }
    });
    document.addEventListener("focusin", (event) => {
      // A card that opened under a press would take its click.
      if (!around(event.target, "#card")) {
        this.#show(around(event.target, ".step:focus-visible"));
      }
    });
    document.addEventListener("click", (event) => {
      if (!around(event.target, "#card")) {
        this.#show(around(event.target, ".step"));
        this.#pinned = this.#owner !== null;
        this.#dialog.querySelector("button")?.focus({ preventScroll: true });
      }
    });
    document.addEventListener("keydown", (event) => {
      const inside = around(event.target, "#card") !== null;
      const by = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
      // Tab then goes on from the category.
      if (event.key === "Escape" || (event.key === "Tab" && inside)) {
        this.#owner?.focus();
        this.close();
      } else if (inside && by) {
        event.preventDefault();
        const buttons = [...this.#dialog.querySelectorAll("button")];
        const at = buttons.findIndex((one) => one.isSameNode(document.activeElement));
        buttons.at((at + by) % buttons.length)?.focus();
      }
    });
  }

  close() {
    clearTimeout(this.#timer);
    this.#owner?.removeAttribute("aria-expanded");
    this.#owner = null;
    this.#pinned = false;
    this.#dialog.open = false;
  }

  /** @param {Element | null} owner */
  #show(owner) {
    this.close();
    const { view, sentence } = this.#view() ?? {};
    const step = view?.steps[Number(owner?.getAttribute("data-step") ?? -1)];
    if (!view || !step || !(owner instanceof HTMLElement)) {
      return;
    }
    this.#owner = owner;
    owner.setAttribute("aria-expanded", "true");
    find("#category").textContent = step.category;
    find("#gloss").textContent = gloss(view, step.category);
    const fixed = sentence?.fixed.some(({ token }) => token === step.first) ?? false;
    find("#candidates").replaceChildren(...this.#candidates(view, step, fixed));
    this.#dialog.open = true;
    const box = owner.getBoundingClientRect();
    const width = this.#dialog.offsetWidth;
    const left = Math.min(
      (box.left + box.right - width) / 2,
      document.documentElement.clientWidth - width - 8,
    );
    const height = this.#dialog.offsetHeight;
    const above = box.bottom + height > innerHeight && box.top > height;
    this.#dialog.style.setProperty("--left", `${Math.max(8, left) + scrollX}px`);
    this.#dialog.style.setProperty(
      "--top",
      `${(above ? box.top - height : box.bottom) + scrollY}px`,
    );
  }

  /**
   * @param {View} view
   * @param {Step} step
   * @param {boolean} fixed whether the user has chosen the word's category
   */
  #candidates(view, step, fixed) {
    const word = view.words[step.first];
    if (step.row > 0 || !word) {
      return [html("p", { class: "hint" }, `Made by ${step.ruleName}.`)];
    }
    const listed = word.candidates.some(({ category }) => category === step.category);
    const all = listed
      ? word.candidates
      : [{ category: step.category, probability: 0 }, ...word.candidates];
    const buttons = all.map(({ category, probability }) => {
      const current = category === step.category;
      const button = html(
        "button",
        { type: "button", "aria-pressed": String(current) },
        html("code", {}, category),
        html("span", {}, percent(probability)),
        current ? "" : html("small", {}, gloss(view, category)),
      );
      button.addEventListener("click", () => this.#choose(step.first, category));
      return button;
    });
    const free = html("button", { type: "button", id: "free" }, "Let the parser choose again");
    free.addEventListener("click", () => this.#choose(step.first, null));
    return [
      html("p", { class: "hint" }, `Choose a category for “${word.word}” to parse again with it:`),
      ...buttons,
      ...(fixed ? [free] : []),
    ];
  }
}

/**
 * @param {View} view
 * @param {string} category
 */
function gloss(view, category) {
  return view.glosses.find((one) => one.category === category)?.text ?? "";
}
