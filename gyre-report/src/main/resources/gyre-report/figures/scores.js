/** @import { Clustering, Fit } from "../data.js" */
/** @import { Figure } from "../page/figure.js" */
import { axes, dot, legend } from "../page/axes.js";
import { INK, MUTED, whole } from "../page/text.js";
import { tips } from "../page/tip.js";
import { MARGIN, plotBottom } from "./plane.js";

const TRIED = "#7b8797";

/**
 * The score of each number of clusters that was tried.
 * @param {Clustering} data
 * @param {Fit} fit
 * @returns {Figure}
 */
export function scores(data, { candidates, boundDecided }) {
  const ks = candidates.map((c) => c.k);
  const all = candidates.map((c) => c.score);
  const best = ks[d3.maxIndex(all)];
  const bound = boundDecided
    ? " The search ended at its bound, so a larger K may score higher."
    : "";
  return {
    id: "scores",
    title: "Score of each K that was tried",
    caption: `${data.choice} A flat top means that neighbouring K do nearly as well. K = 1, no groups, scores 0.${bound}`,
    draw(svg, width) {
      const bottom = plotBottom(width);
      const [first, last] = [Math.min(...ks), Math.max(...ks)];
      const pad = Math.max(0.4, (last - first) / (last < 1000 ? 40 : 20));
      const x = d3.scaleLinear([first - pad, last + pad], [MARGIN.left, width - MARGIN.right]);
      const [low, high] = [Math.min(0, ...all), Math.max(0, ...all)];
      const room = (high - low) / 20 || 1;
      const y = d3.scaleLinear([low - room, high + room], [bottom, MARGIN.top]);
      axes(
        svg,
        {
          scale: x,
          title: "Number of clusters, K",
          ticks: x.ticks(width / (last < 1000 ? 45 : 110)).filter(Number.isInteger),
          format: whole,
        },
        {
          scale: y,
          title: "Score: the evidence less its price",
          format: d3.format(high - low < 10 ? "~g" : "~s"),
        },
      );
      svg
        .append("path")
        .attr("d", `M${MARGIN.left},${y(0)}H${width - MARGIN.right}`)
        .attr("stroke", MUTED)
        .attr("stroke-dasharray", "4 3");
      // A dotted line spans the values of K that were not tried.
      svg
        .append("g")
        .attr("stroke", TRIED)
        .attr("stroke-width", 1.5)
        .selectAll("path")
        .data(d3.pairs(candidates))
        .join("path")
        .attr("d", ([a, b]) => `M${x(a.k)},${y(a.score)}L${x(b.k)},${y(b.score)}`)
        .attr("stroke-dasharray", ([a, b]) => (b.k > a.k + 1 ? "1.5 4" : null));
      const marks = svg
        .append("g")
        .selectAll("circle")
        .data(candidates)
        .join("circle")
        .attr("class", "candidate")
        .attr("cx", (c) => x(c.k))
        .attr("cy", (c) => y(c.score))
        .attr("r", (c) => (c.k === best ? 6.5 : 3.8))
        .attr("fill", (c) => (c.k === best ? INK : TRIED))
        .attr("stroke", "#fff");
      tips(
        marks,
        (c) =>
          `K = ${c.k}\nscore ${whole(c.score)}, ${c.score < high ? `${whole(high - c.score)} below the best` : "the best"}`,
      );
      const entries = [dot(`best, K = ${best}`, INK), dot("tried", TRIED)];
      return legend(svg, entries, MARGIN.left, bottom + MARGIN.bottom, width);
    },
  };
}
