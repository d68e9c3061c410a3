// What the three matrices share: clusters along an edge, cells, a cursor and a colour bar.

/** @import { Selection } from "../page/page.js" */
import { cluster, colourOf, nameOf } from "../groups.js";
import { inkOn } from "../page/colours.js";
import { INK, label, MUTED, textWidth } from "../page/text.js";
import { hideTip, showTip } from "../page/tip.js";

/** @typedef {{columns: number[], rows: number[]}} Grid the edges of its cells, in pixels */

const GREYS = ["#8894a3", "#c6cdd6"];

/** @type {Record<string, number[]>} */
const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * Cuts a length into shares, and returns their edges.
 * @param {number[]} shares
 * @param {number} start
 * @param {number} length
 */
export function edges(shares, start, length) {
  const total = d3.sum(shares);
  return [0, ...d3.cumsum(shares)].map((sum) => +(start + (length * sum) / total).toFixed(2));
}

/**
 * Draws a strip of the clusters' colours, with the numbers that have room, the largest clusters' first.
 * A band of several clusters is grey, and has the number of its first.
 * @param {Selection} parent
 * @param {number[]} along the bands' edges
 * @param {number} pooled the clusters in a band
 * @param {"top" | "left"} side
 * @param {number} at where the grid starts
 */
export function clusterStrip(parent, along, pooled, side, at) {
  const strip = parent.append("g").attr("class", `strip-${side}`);
  const spans = d3.pairs(along);
  for (const [c, [start, end]] of spans.entries()) {
    const path =
      side === "top"
        ? `M${start},${at - 8}H${end}v6H${start}Z`
        : `M${at - 8},${start}V${end}h6V${start}Z`;
    strip
      .append("path")
      .attr("d", path)
      .attr("fill", pooled > 1 ? GREYS[c % 2] : colourOf(cluster(c)));
  }
  // The small slope keeps spans that are equal but for rounding in their order.
  const widestFirst = d3.sort(d3.range(spans.length), (c) => spans[c][0] - spans[c][1] + 0.03 * c);
  const size = spans.length > 15 ? 9 : 11;
  /** @type {number[][]} */
  const taken = [];
  for (const c of widestFirst) {
    const middle = (spans[c][0] + spans[c][1]) / 2;
    const text = nameOf(cluster(c * pooled));
    const gap = pooled > 1 ? 16 : 0;
    const half = (gap + (side === "top" ? textWidth(text, size) + 3 : size)) / 2;
    if (side === "top" && middle + textWidth(text, size) / 2 > along[spans.length] + 6) continue;
    if (taken.some(([other, reach]) => Math.abs(other - middle) < half + reach)) continue;
    taken.push([middle, half]);
    if (side === "top") label(strip, text, middle, at - 16, { anchor: "middle", size });
    else label(strip, text, at - 12, middle, { anchor: "end", size });
  }
}

/**
 * Draws the edges of a matrix from cluster to cluster, and returns its grid.
 * @param {Selection} svg
 * @param {number[]} shares of each band
 * @param {number} pooled the clusters in a band
 * @param {number} width
 * @returns {Grid}
 */
export function clusterFrame(svg, shares, pooled, width) {
  const start = pooled > 1 ? 54 : 46;
  const side = Math.min(width - start - 6, 520);
  const along = edges(shares, start, side);
  label(svg, "To cluster", start + side / 2, 8, { anchor: "middle" });
  label(svg, "From cluster", 8, start + side / 2, { anchor: "middle", upright: true });
  clusterStrip(svg, along, pooled, "top", start);
  clusterStrip(svg, along, pooled, "left", start);
  return { columns: along, rows: along };
}

/**
 * Fills the cells with one path for each colour, which keeps a large matrix light.
 * @param {Selection} parent
 * @param {Grid} grid
 * @param {(row: number, column: number) => string | undefined} fill
 */
export function fillCells(parent, { columns, rows }, fill) {
  /** @type {Map<string, string[]>} */
  const paths = new Map();
  for (let r = 0; r + 1 < rows.length; r++) {
    const shades = columns.slice(1).map((_, c) => fill(r, c));
    for (let c = 0, end = 1; c < shades.length; c = end++) {
      while (end < shades.length && shades[end] === shades[c]) end++;
      const shade = shades[c];
      if (shade === undefined) continue;
      if (!paths.has(shade)) paths.set(shade, []);
      paths
        .get(shade)
        ?.push(`M${columns[c]},${rows[r]}H${columns[end]}V${rows[r + 1]}H${columns[c]}Z`);
    }
  }
  const cells = parent.append("g").attr("class", "cells").attr("shape-rendering", "crispEdges");
  for (const [shade, parts] of paths)
    cells.append("path").attr("fill", shade).attr("d", parts.join(""));
}

/**
 * Writes a count in every cell, if all of them fit.
 * @param {Selection} parent
 * @param {Grid} grid whose cells are equal
 * @param {number[][]} counts
 * @param {(row: number, column: number) => string | undefined} fill
 */
export function writeCounts(parent, { columns, rows }, counts, fill) {
  const room = columns[1] - columns[0] - 3;
  const size = room > 60 ? 13 : room > 30 ? 11 : 9;
  if (room < 10) return;
  // Whole numbers would show small weights as 0.
  const small = counts.flat().some((count) => count < 10 && !Number.isInteger(count));
  const format = [small ? ",.3~r" : ",d", ".2~s"]
    .map((specifier) => d3.format(specifier))
    .find((f) => counts.flat().every((count) => textWidth(f(count), size) <= room));
  if (!format) return;
  const group = parent.append("g").attr("class", "counts");
  for (const [r, c] of d3.cross(d3.range(rows.length - 1), d3.range(columns.length - 1))) {
    if (counts[r][c] === 0) continue;
    const [x, y] = [(columns[c] + columns[c + 1]) / 2, (rows[r] + rows[r + 1]) / 2];
    label(group, format(counts[r][c]), x, y, {
      anchor: "middle",
      size,
      fill: inkOn(fill(r, c) ?? "#fff"),
    });
  }
}

/**
 * @param {Selection} parent
 * @param {Grid} grid
 * @param {string} stroke
 * @param {number} thickness
 */
export function gridLines(parent, { columns, rows }, stroke, thickness) {
  const down = columns.map((x) => `M${x},${rows[0]}V${rows.at(-1)}`);
  const across = rows.map((y) => `M${columns[0]},${y}H${columns.at(-1)}`);
  parent
    .append("path")
    .attr("d", [...down, ...across].join(""))
    .attr("fill", "none")
    .attr("stroke", stroke)
    .attr("stroke-width", thickness);
}

/**
 * Describes the cell under the pointer, or the one that the arrow keys have reached.
 * @param {Selection} parent
 * @param {Grid} grid
 * @param {(row: number, column: number) => string} describe
 */
export function cursor(parent, { columns, rows }, describe) {
  const layer = parent.append("g").attr("class", "screen-only");
  const box = layer
    .append("path")
    .attr("fill", "none")
    .attr("stroke", INK)
    .attr("stroke-width", 1.5);
  const surface = layer
    .append("path")
    .attr("class", "cursor")
    .attr("d", `M${columns[0]},${rows[0]}H${columns.at(-1)}V${rows.at(-1)}H${columns[0]}Z`)
    .attr("fill", "transparent")
    .attr("tabindex", 0)
    .attr("role", "application")
    .attr("aria-label", "Matrix: the arrow keys move among its cells");
  let [r, c] = [0, 0];
  /** @type {(row: number, column: number, pointer?: MouseEvent) => void} */
  const go = (row, column, pointer) => {
    r = Math.max(0, Math.min(rows.length - 2, row));
    c = Math.max(0, Math.min(columns.length - 2, column));
    box.attr("d", `M${columns[c]},${rows[r]}H${columns[c + 1]}V${rows[r + 1]}H${columns[c]}Z`);
    showTip(/** @type {Element} */ (box.node()), describe(r, c), pointer);
  };
  const leave = () => {
    box.attr("d", null);
    hideTip();
  };
  surface
    .on("pointermove pointerdown", (event) => {
      const [x, y] = d3.pointer(event);
      go(d3.bisect(rows, y) - 1, d3.bisect(columns, x) - 1, /** @type {MouseEvent} */ (event));
    })
    .on("focus", () => go(r, c))
    .on("pointerleave blur", leave)
    .on("keydown", (event) => {
      if (event.key === "Escape") leave();
      if (!(event.key in MOVES)) return;
      event.preventDefault();
      go(r + MOVES[event.key][0], c + MOVES[event.key][1]);
    });
}

/**
 * Draws a bar of shades under a grid, and returns the y below it.
 * @param {Selection} parent
 * @param {Grid} grid
 * @param {string} title
 * @param {string[]} shades
 * @param {string[]} ticks spaced evenly from one end to the other
 */
export function colourBar(parent, { columns, rows }, title, shades, ticks) {
  const top = (rows.at(-1) ?? 0) + 14;
  const right = Math.max(columns.at(-1) ?? 0, 300) - 18;
  const left = right - 140;
  const bar = parent.append("g").attr("class", "legend");
  label(bar, title, left - 10, top + 4, { anchor: "end", size: 11, fill: MUTED });
  const steps = edges(
    shades.map(() => 1),
    left,
    right - left,
  );
  fillCells(bar, { columns: steps, rows: [top, top + 9] }, (_, i) => shades[i]);
  for (const [i, text] of ticks.entries()) {
    const x = left + ((right - left) * i) / Math.max(1, ticks.length - 1);
    label(bar, text, x, top + 19, { anchor: "middle", size: 11, fill: MUTED });
  }
  return top + 28;
}
