/** @import { Selection } from "./page.js" */
import { label, MUTED, RULE, textWidth } from "./text.js";

/** @typedef {d3.ScaleContinuousNumeric<number, number>} Scale */

/**
 * @typedef {object} Axis
 * @property {Scale} scale
 * @property {string} title
 * @property {number[]} [ticks]
 * @property {(value: number) => string} [format]
 */

/**
 * Draws the axes of a plot that fills the scales' ranges, with faint lines across it. It needs 42
 * pixels below the plot and about 56 to its left.
 * @param {Selection} parent
 * @param {Axis} x
 * @param {Axis} y
 */
export function axes(parent, x, y) {
  const [left, right] = x.scale.range();
  const [bottom, top] = y.scale.range();
  const group = parent.append("g").attr("class", "axes");
  /** @type {(path: string, colour: string) => void} */
  const line = (path, colour) =>
    group.append("path").attr("d", path).attr("fill", "none").attr("stroke", colour);

  let widest = 0;
  for (const { at, text } of ticks(y, (bottom - top) / 60)) {
    line(`M${left},${at}H${right}`, "#edf0f4");
    label(group, text, left - 7, at, { anchor: "end", size: 11, fill: MUTED });
    widest = Math.max(widest, textWidth(text, 11));
  }
  for (const { at, text } of ticks(x, (right - left) / 70)) {
    line(`M${at},${bottom}v4`, MUTED);
    label(group, text, at, bottom + 14, { anchor: "middle", size: 11, fill: MUTED });
  }
  line(`M${left},${top}V${bottom}`, RULE);
  line(`M${left},${bottom}H${right}`, MUTED);
  label(group, x.title, (left + right) / 2, bottom + 32, { anchor: "middle" });
  label(group, y.title, left - widest - 20, (top + bottom) / 2, {
    anchor: "middle",
    upright: true,
  });
}

/**
 * @param {Axis} axis
 * @param {number} count
 */
function ticks({ scale, ticks: given, format }, count) {
  const text = format ?? scale.tickFormat(count);
  return (given ?? scale.ticks(count)).map((value) => ({ at: scale(value), text: text(value) }));
}

/**
 * @typedef {object} Entry
 * @property {string} text
 * @property {(mark: Selection) => unknown} draw draws its mark about the origin
 * @property {number} [markWidth]
 */

/**
 * Draws a legend in as many rows as it needs, and returns the y below it.
 * @param {Selection} parent
 * @param {Entry[]} entries
 * @param {number} left
 * @param {number} top
 * @param {number} right
 */
export function legend(parent, entries, left, top, right) {
  const group = parent.append("g").attr("class", "legend");
  let x = left;
  let y = top + 9;
  for (const { text, draw, markWidth = 12 } of entries) {
    const width = markWidth + 5 + textWidth(text, 11);
    if (x > left && x + width > right) {
      x = left;
      y += 18;
    }
    draw(group.append("g").attr("transform", `translate(${x + markWidth / 2},${y})`));
    label(group, text, x + markWidth + 5, y, { size: 11, fill: MUTED });
    x += width + 14;
  }
  return y + 10;
}

/**
 * A legend's entry for a filled dot.
 * @param {string} text
 * @param {string} colour
 * @returns {Entry}
 */
export function dot(text, colour) {
  return { text, draw: (mark) => mark.append("circle").attr("r", 4.5).attr("fill", colour) };
}
