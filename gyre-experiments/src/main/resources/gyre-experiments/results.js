import { colour } from "gyre-report/page/colours.js";
import { pageData } from "gyre-report/page/page.js";
import { INK } from "gyre-report/page/text.js";

/**
 * @typedef {object} Cell a point of the grid
 * @property {string} model
 * @property {number} level p in the oriented model, and ε in the others
 * @property {number} eta
 * @property {number[][]} ari each method's score on each graph
 */

/**
 * @typedef {object} Results
 * @property {number} experiment
 * @property {{id: string, title: string}[]} methods
 * @property {Cell[]} cells
 * @property {string[][]} details
 * @property {string} command
 */

export const results = /** @type {Results} */ (pageData());

/**
 * A colour, a dash and a symbol for each method, the same whichever others were run.
 * @type {Record<string, [string, string | null, d3.SymbolType]>}
 */
const LOOKS = {
  cnbt: [colour(0), null, d3.symbolCircle],
  "cnbt-in": [colour(4), "5 3", d3.symbolCross],
  "cnbt-abs": [colour(15), "2 2", d3.symbolDiamond],
  herm: [colour(1), null, d3.symbolSquare],
  "simple-herm": [colour(3), null, d3.symbolTriangle],
  disim: [colour(5), null, d3.symbolWye],
  bisym: [colour(11), null, d3.symbolDiamond],
  ddsym: [colour(7), null, d3.symbolStar],
  auto: [colour(2), null, d3.symbolCircle],
  limit: [INK, "2 3", d3.symbolCross],
};

export const methods = results.methods.map(({ id, title }, index) => {
  const [stroke, dash, symbol] = LOOKS[id];
  return { id, title, index, stroke, dash, symbol: d3.symbol(symbol, id === "limit" ? 12 : 30)() };
});

/** @typedef {(typeof methods)[number]} Method */

export const graphsPerCell = results.cells[0].ari[0].length;

export const score = d3.format(".3f");

/**
 * @param {Cell} cell
 * @param {Method} method
 */
export function meanAri(cell, method) {
  return d3.mean(cell.ari[method.index]) ?? 0;
}

/**
 * The values that cells take on one axis of the grid, ascending.
 * @param {Cell[]} cells
 * @param {"level" | "eta"} axis
 */
export function valuesOf(cells, axis) {
  return d3.sort(new Set(cells.map((cell) => cell[axis])));
}
