/** The dependencies, as arrows over the words. */
import { svg } from "./dom.js";
import { pointing, showing } from "./marks.js";

/** @import { Arc, View } from "./types.js" */

const LEVEL = 19;
const GAP = 26;

/**
 * Each arc lies one level above the shorter arcs that it overlaps.
 * @param {Arc[]} arcs
 */
function levelled(arcs) {
  /** @type {{ arc: Arc, low: number, high: number, level: number }[]} */
  const placed = arcs
    .map((arc) => ({
      arc,
      low: Math.min(arc.head, arc.argument),
      high: Math.max(arc.head, arc.argument),
      level: 0,
    }))
    .sort((one, other) => one.high - one.low - (other.high - other.low));
  for (const one of placed) {
    const under = placed.filter((other) => other.low < one.high && other.high > one.low);
    one.level = 1 + Math.max(0, ...under.map((other) => other.level));
  }
  return placed;
}

/** @param {View} view */
export function arcs(view) {
  const ruler = document.createElement("canvas").getContext("2d");
  if (ruler) {
    ruler.font = getComputedStyle(document.body).font;
  }
  const placed = levelled(view.arcs);
  const floor = LEVEL * Math.max(0, ...placed.map(({ level }) => level)) + 10;
  let width = 0;
  /** @type {number[]} */
  const middles = [];
  const words = view.words.map(({ word }, token) => {
    const size = (ruler?.measureText(word).width ?? 10 * word.length) + GAP;
    middles.push(width + size / 2);
    width += size;
    return svg(
      "g",
      { "data-words": token, ...showing([token]) },
      svg("rect", {
        x: width - size + 8,
        y: floor + 2,
        width: size - 16,
        height: 24,
        rx: 3,
      }),
      svg("text", { x: width - size / 2, y: floor + 20 }, word),
    );
  });
  const arrows = placed.map(({ arc, level }) => {
    const side = Math.sign(arc.argument - arc.head);
    // Lower arcs leave a word further from its middle, so that they do not cross higher ones.
    const from = (middles[arc.head] ?? 0) + side * (2 + 10 / level);
    const to = (middles[arc.argument] ?? 0) - (side * 10) / level;
    const top = floor - LEVEL * level;
    const d = `M${from} ${floor}V${top + 6}q0 -6 ${6 * side} -6H${to - 6 * side}q${6 * side} 0 ${6 * side} 6V${floor}m-3 -6l3 6l3 -6`;
    const ends = [arc.head, arc.argument];
    const label = `${view.words[arc.argument]?.word} fills slot ${arc.slot} of ${view.words[arc.head]?.word}`;
    return svg(
      "g",
      { class: "arc", role: "img", ...pointing(ends), ...showing(ends) },
      svg("title", {}, label),
      svg("path", { class: "reach", d }),
      svg("path", { class: "line", d }),
      svg("text", { x: (from + to) / 2, y: top + 4 }, String(arc.slot)),
    );
  });
  return svg("svg", { width, height: floor + 28 }, ...words, ...arrows);
}
