/** Makes each panel one stop of the Tab key, within which the arrow keys move. */
import { around } from "./dom.js";

/** @param {Element} panel */
function stops(panel) {
  return [...panel.querySelectorAll("[tabindex]")].filter(
    (stop) => stop instanceof HTMLElement || stop instanceof SVGElement,
  );
}

/**
 * @param {Element} panel
 * @param {Element} content
 */
export function fill(panel, content) {
  panel.replaceChildren(content);
  stops(panel)[0]?.setAttribute("tabindex", "0");
}

export function moveOnArrows() {
  document.addEventListener("focusin", ({ target }) => {
    const panel = around(target, "[data-panel]");
    const all = panel ? stops(panel) : [];
    for (const stop of all.some((one) => one === target) ? all : []) {
      stop.tabIndex = stop === target ? 0 : -1;
    }
  });
  document.addEventListener("keydown", (event) => {
    const panel = around(event.target, "[data-panel]");
    if (!panel || event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    const all = stops(panel);
    const at = all.findIndex((stop) => stop.isSameNode(document.activeElement));
    /** @type {Record<string, number>} */
    const moves = {
      ArrowRight: at + 1,
      ArrowDown: at + 1,
      ArrowLeft: at - 1,
      ArrowUp: at - 1,
      Home: 0,
      End: all.length - 1,
    };
    const next = all[moves[event.key] ?? -1];
    if (next) {
      event.preventDefault();

      next.focus();
    }
  });
}
