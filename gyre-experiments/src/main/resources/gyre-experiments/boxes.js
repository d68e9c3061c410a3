/** @import { Selection } from "gyre-report/page/page.js" */
/** @import { Cell } from "./results.js" */
import { axes, dot, legend } from "gyre-report/page/axes.js";
import { RULE } from "gyre-report/page/text.js";
import { tips } from "gyre-report/page/tip.js";
import { methods, score, valuesOf } from "./results.js";

const TOP = 10;
const BOTTOM = 300;

/**
 * Draws a box for each method at each η, and returns the height.
 * @param {Selection} svg
 * @param {number} width
 * @param {Cell[]} cells at evenly spaced values of η
 */
export function boxes(svg, width, cells) {
  const etas = valuesOf(cells, "eta");
  const step = etas.length > 1 ? etas[1] - etas[0] : 1;
  const x = d3.scaleLinear([etas[0] - step / 2, etas[etas.length - 1] + step / 2], [56, width - 4]);
  const lowest = d3.min(cells.flatMap((cell) => cell.ari.flat())) ?? 0;
  const y = d3.scaleLinear([Math.min(0, lowest) - 0.02, 1], [BOTTOM, TOP]);
  axes(
    svg,
    { scale: x, title: "η, the backward rate over the inner rate", ticks: etas, format: String },
    { scale: y, title: "ARI" },
  );
  svg
    .append("path")
    .attr("d", etas.map((eta) => `M${x(eta + step / 2)},${TOP}V${BOTTOM}`).join(""))
    .attr("stroke", RULE);

  const slot = (x(step) - x(0)) / (methods.length + 1);
  const half = Math.min(12, 0.36 * slot);
  const marks = svg
    .selectAll(".box")
    .data(
      d3.cross(cells, methods, (cell, method) => ({
        cell,
        method,
        ...spread(cell.ari[method.index]),
      })),
    )
    .join("g")
    .attr("class", "box")
    .attr(
      "transform",
      (d) => `translate(${x(d.cell.eta - step / 2) + slot * (d.method.index + 1)})`,
    )
    .attr("stroke", (d) => d.method.stroke)
    .attr("fill", (d) => d.method.stroke);
  marks
    .append("path")
    .attr(
      "d",
      (d) =>
        `M0,${y(d.low)}V${y(d.q1)}M0,${y(d.q3)}V${y(d.high)}M${-half},${y(d.q1)}V${y(d.q3)}H${half}V${y(d.q1)}Z`,
    )
    .attr("fill-opacity", 0.35);
  marks
    .append("path")
    .attr("d", (d) => `M${-half},${y(d.median)}H${half}`)
    .attr("stroke-width", 2);
  marks
    .selectAll("circle")
    .data((d) => d.outliers)
    .join("circle")
    .attr("cy", y)
    .attr("r", 1.6)
    .attr("fill", "none");
  tips(
    marks,
    (d) =>
      `${d.method.title}\nη = ${d.cell.eta}: median ${score(d.median)}, quartiles ${score(d.q1)} and ${score(d.q3)}`,
  );
  const entries = methods.map((method) => dot(method.title, method.stroke));
  return legend(svg, entries, 8, BOTTOM + 46, width);
}

/**
 * Tukey's summary: whiskers reach the last score within 1.5 box heights of the box.
 * @param {number[]} scores
 */
function spread(scores) {
  const [q1, median, q3] = [0.25, 0.5, 0.75].map((p) => d3.quantile(scores, p) ?? 0);
  const reach = 1.5 * (q3 - q1);
  const near = scores.filter((value) => value >= q1 - reach && value <= q3 + reach);
  const outliers = scores.filter((value) => !near.includes(value));
  return { q1, median, q3, low: Math.min(q1, ...near), high: Math.max(q3, ...near), outliers };
}
