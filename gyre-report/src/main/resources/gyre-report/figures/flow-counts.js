/** @import { Selection } from "../page/page.js" */
/** @import { Arrow } from "./flow-arrows.js" */
/** @import { Layout } from "./flow-layout.js" */
import { amount } from "../amounts.js";
import { INK, label, MUTED, textWidth } from "../page/text.js";

/** @typedef {{x: number, y: number, across: number, down: number}} Box its centre and half sides */

const ALONG = [0.5, 0.4, 0.6, 0.3, 0.7];

/**
 * Writes each arrow's count beside it, wherever that covers nothing else.
 * @param {Selection} parent
 * @param {Arrow[]} arrows
 * @param {Layout} layout
 * @returns {Box[]} what it wrote
 */
export function writeArcCounts(parent, arrows, { nodes, width }) {
  /** @type {Box[]} */
  const written = [];
  const discs = nodes.map(({ x, y, r }) => ({ x, y, across: 0.9 * r, down: 0.9 * r }));
  for (const arrow of d3.sort(arrows, (a) => -a.amount)) {
    // A count keeps further from other arrows than from its own, so that it has one owner.
    const obstacles = [
      ...discs,
      ...written,
      ...arrows.flatMap((a) => trail(a, a === arrow ? 0 : 6)),
    ];
    const text = arrow.amount < 100_000 ? amount(arrow.amount) : d3.format(".3~s")(arrow.amount);
    const box = d3
      .cross([1, -1], ALONG, (side, t) => beside(arrow, t, side, textWidth(text, 11) / 2 + 1))
      .filter(({ x, across }) => x >= across && x <= width - across)
      .find((place) => !obstacles.some((other) => overlap(place, other)));
    if (!box) continue;
    written.push(box);
    const fill = arrow.strong ? INK : MUTED;
    label(parent, text, box.x, box.y, { anchor: "middle", size: 11, fill });
  }
  return written;
}

/**
 * Boxes along an arrow, and a larger one for its head.
 * @param {Arrow} arrow
 * @param {number} margin
 * @returns {Box[]}
 */
function trail(arrow, margin) {
  return d3.range(51).map((step) => {
    const [x, y] = arrow.at(step / 50);
    const half = margin + (step === 50 ? 3 + 0.8 * arrow.width : arrow.width / 3);
    return { x, y, across: half, down: half };
  });
}

/**
 * @param {Arrow} arrow
 * @param {number} t
 * @param {number} side 1 for its left, which is the outside of a bend or a loop, or -1
 * @param {number} across
 * @returns {Box}
 */
function beside(arrow, t, side, across) {
  const [[x, y], [nextX, nextY]] = [arrow.at(t), arrow.at(t + 0.01)];
  const heading = Math.atan2(nextY - y, nextX - x);
  const [nx, ny] = [side * Math.sin(heading), -side * Math.cos(heading)];
  const down = 6;
  const away = arrow.width / 2 + 2.5 + across * Math.abs(nx) + down * Math.abs(ny);
  return { x: x + away * nx, y: y + away * ny, across, down };
}

/**
 * @param {Box} a
 * @param {Box} b
 */
function overlap(a, b) {
  return Math.abs(a.x - b.x) < a.across + b.across && Math.abs(a.y - b.y) < a.down + b.down;
}
