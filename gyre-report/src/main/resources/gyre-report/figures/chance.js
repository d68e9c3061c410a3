/** @import { Clustering } from "../data.js" */
/** @import { Figure } from "../page/figure.js" */
import { oneArc, unit, weighted } from "../amounts.js";
import { bandNote, describeBandFlow, expectedBandFlow } from "../clusters.js";
import { clusterFrame, colourBar, cursor, fillCells, gridLines, writeCounts } from "./grid.js";

const SHADES = d3.quantize(d3.piecewise(d3.interpolateLab, ["#a9c7de", "#f7f7f5", "#b5472a"]), 17);

/**
 * Each flow against what chance would give.
 * @param {Clustering} data
 * @returns {Figure}
 */
export function chance(data) {
  const { bands } = data;
  const shade = d3.scaleQuantize([-2, 2], SHADES);
  // One arc more on both sides keeps a flow of almost nothing from looking remarkable.
  /** @type {(from: number, to: number) => string} */
  const fill = (from, to) =>
    shade(Math.log2((bands.flow[from][to] + oneArc) / (expectedBandFlow(data, from, to) + oneArc)));
  return {
    id: "chance",
    title: "Observed against expected flow",
    caption: weighted
      ? `Red flows carry more ${unit} than if every vertex kept its total and that was spread at random; blue ones are below chance.${bandNote(data)}`
      : `Red flows have more arcs than if every vertex kept its degree and arcs fell at random; blue ones have fewer.${bandNote(data)}`,
    draw(svg, width) {
      const grid = clusterFrame(
        svg,
        bands.reach.map(() => 1),
        bands.width,
        width,
      );
      fillCells(svg, grid, fill);
      if (data.k <= 60) gridLines(svg, grid, "#fff", data.k > 12 ? 0.5 : 1.5);
      writeCounts(svg, grid, bands.flow, fill);
      cursor(svg, grid, (from, to) => describeBandFlow(data, from, to));
      return colourBar(svg, grid, "Observed ÷ expected", SHADES, ["≤ ¼", "½", "1", "2", "≥ 4"]);
    },
  };
}
