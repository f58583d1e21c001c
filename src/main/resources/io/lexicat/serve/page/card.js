/** The card that explains a category, and offers a word's other candidates. */
import { around, find, findOf, html, percent } from "./dom.js";

/** @import { Step, View } from "./types.js" */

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
   * @param {() => View | undefined} view
   * @param {(token: number, category: string) => void} choose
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
      if (event.key === "Escape") {
        this.#owner?.focus();
        this.close();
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
    const view = this.#view();
    const step = view?.steps[Number(owner?.getAttribute("data-step") ?? -1)];
    if (!view || !step || !(owner instanceof HTMLElement)) {
      return;
    }
    this.#owner = owner;
    owner.setAttribute("aria-expanded", "true");
    find("#category").textContent = step.category;
    find("#gloss").textContent = gloss(view, step.category);
    find("#candidate").textContent = "";
    find("#candidates").replaceChildren(...this.#candidates(view, step));
    this.#dialog.open = true;
    const box = owner.getBoundingClientRect();
    const width = this.#dialog.offsetWidth;
    const left = Math.min(
      (box.left + box.right - width) / 2,
      document.documentElement.clientWidth - width - 8,
    );
    this.#dialog.style.left = `${Math.max(8, left) + scrollX}px`;
    this.#dialog.style.top = `${box.bottom + scrollY}px`;
  }

  /**
   * @param {View} view
   * @param {Step} step
   */
  #candidates(view, step) {
    const word = view.words[step.first];
    if (step.row > 0 || !word) {
      return [html("p", { class: "hint" }, `Made by ${step.ruleName}.`)];
    }
    const buttons = word.candidates.map(({ category, probability }) => {
      const button = html(
        "button",
        {
          type: "button",
          "aria-pressed": String(category === step.category),
        },
        category,
        html("span", {}, percent(probability)),
      );
      for (const type of ["pointerenter", "focus"]) {
        button.addEventListener(type, () => {
          find("#candidate").textContent = category === step.category ? "" : gloss(view, category);
        });
      }
      button.addEventListener("click", () => this.#choose(step.first, category));
      return button;
    });
    return [
      html("p", { class: "hint" }, `Choose a category for “${word.word}” to parse again with it:`),
      ...buttons,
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
