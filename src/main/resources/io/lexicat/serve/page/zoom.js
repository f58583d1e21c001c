/** The size of the derivation. */
import { find } from "./dom.js";

const FACTOR = 1.25;

export function zoomOnButtons() {
  const panel = find("#derivation [data-panel]");
  let zoom = 1;
  /** @param {number} wanted */
  const set = (wanted) => {
    zoom = Math.max(0.05, Math.min(3, wanted));
    panel.style.setProperty("--zoom", String(zoom));
  };
  find("#smaller").addEventListener("click", () => set(zoom / FACTOR));
  find("#larger").addEventListener("click", () => set(zoom * FACTOR));
  find("#fit").addEventListener("click", () => {
    set(1);
    // Lines and letters do not shrink in proportion, so one step may not be enough.
    for (let step = 0; step < 5 && panel.scrollWidth > panel.clientWidth; step++) {
      set((0.98 * zoom * panel.clientWidth) / panel.scrollWidth);
    }
  });
}
