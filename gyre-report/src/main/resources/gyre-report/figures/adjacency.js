/** @import { Clustering } from "../data.js" */
/** @import { Figure } from "../page/figure.js" */
import { amount, weighted } from "../amounts.js";
import { bandNote, describeBandFlow } from "../clusters.js";
import { legend } from "../page/axes.js";
import { INK, whole } from "../page/text.js";
import { clusterFrame, colourBar, cursor, edges, fillCells, gridLines } from "./grid.js";

const SHADES = d3.quantize(d3.interpolateLab("#dfe4eb", INK), 8);

/**
 * The adjacency matrix in the order of the clusters.
 * @param {Clustering} data
 * @returns {Figure}
 */
export function adjacency(data) {
  const { bins, binSizes, arcs } = data.adjacency;
  const binned = binSizes.some((size) => size > 1);
  /** @type {(r: number, c: number) => number} */
  const density = (r, c) => arcs[r][c] / (binSizes[r] * (binSizes[c] - (r === c ? 1 : 0)));
  const filled = arcs.flatMap((row, r) =>
    row.flatMap((count, c) => (count > 0 ? [density(r, c)] : [])),
  );
  // A few cells of hubs would otherwise take the whole scale.
  const densest = d3.quantile(filled, 0.98) ?? 1;
  // Where most cells are far below even that, a square root brings them into view.
  const power = densest > 6 * (d3.median(filled) ?? 0) ? 0.5 : 1;
  const shade = d3.scaleQuantize([0, densest ** power], SHADES);
  const shaded = binned || weighted;
  const binning = binned ? `, in bins of about ${whole(d3.median(binSizes) ?? 1)}` : "";
  return {
    id: "adjacency",
    title: "Adjacency matrix",
    caption:
      data.k > 1
        ? `Vertices run by cluster, best connected first${binning}. A dark block is a heavy flow from its row's cluster to its column's.${bandNote(data)}`
        : `Vertices run from best connected to least${binning}. With one cluster there are no blocks, and a dark corner only reflects the degrees.`,
    draw(svg, width) {
      const blocks = clusterFrame(svg, bins, data.bands.width, width);
      const [start, end] = [blocks.rows[0], blocks.rows[bins.length]];
      const fine = edges(
        binSizes.map(() => 1),
        start,
        end - start,
      );
      fillCells(svg, { columns: fine, rows: fine }, (r, c) =>
        arcs[r][c] === 0 ? undefined : shaded ? shade(density(r, c) ** power) : INK,
      );
      const lines = data.k > 60 ? [start, end] : blocks.rows;
      gridLines(svg, { columns: lines, rows: lines }, "#8894a3", data.k > 12 ? 0.4 : 0.7);
      cursor(svg, blocks, (from, to) => describeBandFlow(data, from, to));
      if (shaded) {
        const format = weighted ? amount : d3.format(densest < 0.001 ? ".1~e" : ".2~r");
        const ticks = ["0", format(densest * 0.5 ** (1 / power)), format(densest)];
        return colourBar(
          svg,
          blocks,
          `${weighted ? "Weight" : "Arcs"} per pair of vertices`,
          SHADES,
          ticks,
        );
      }
      /** @type {import("../page/axes.js").Entry} */
      const arc = {
        text: "an arc",
        draw: (mark) => mark.append("path").attr("d", "M-4,-4h8v8h-8Z"),
      };
      return legend(svg, [arc], start, end + 9, end) + 14;
    },
  };
}
