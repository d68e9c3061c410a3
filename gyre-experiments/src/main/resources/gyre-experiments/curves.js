/** @import { Selection } from "gyre-report/page/page.js" */
/** @import { Cell, Method } from "./results.js" */
import { axes, legend } from "gyre-report/page/axes.js";
import { tips } from "gyre-report/page/tip.js";
import { meanAri, methods, score, valuesOf } from "./results.js";

const BOTTOM = 280;

/**
 * Draws each method's mean ARI against η, and returns the height.
 * @param {Selection} svg
 * @param {number} width
 * @param {Cell[]} cells one for each η, ascending
 */
export function curves(svg, width, cells) {
  const etas = valuesOf(cells, "eta");
  const x = d3.scaleLinear([etas[0], etas[etas.length - 1]], [56, width - 16]);
  const y = d3.scaleLinear([0, 1], [BOTTOM, 10]);
  axes(
    svg,
    { scale: x, title: "η, the share of arcs against the flow" },
    { scale: y, title: "mean ARI" },
  );

  for (const method of methods) {
    const path = d3.line()(cells.map((cell) => [x(cell.eta), y(meanAri(cell, method))]));
    stroke(svg, method, path).attr("class", "curve");
  }
  const points = svg
    .selectAll(".point")
    .data(d3.cross(methods, cells))
    .join("path")
    .attr("class", "point")
    .attr("transform", ([method, cell]) => `translate(${x(cell.eta)},${y(meanAri(cell, method))})`)
    .attr("d", ([method]) => method.symbol)
    .attr("fill", ([method]) => method.stroke);
  tips(
    points,
    ([method, cell]) => `${method.title}\nη = ${cell.eta}: ARI ${score(meanAri(cell, method))}`,
  );

  const entries = methods.map((method) => ({
    text: method.title,
    markWidth: 24,
    draw: (/** @type {Selection} */ mark) => {
      stroke(mark, method, "M-12,0H12");
      mark.append("path").attr("d", method.symbol).attr("fill", method.stroke);
    },
  }));
  return legend(svg, entries, 8, BOTTOM + 46, width);
}

/**
 * @param {Selection} parent
 * @param {Method} method
 * @param {string | null} path
 */
function stroke(parent, method, path) {
  return parent
    .append("path")
    .attr("d", path)
    .attr("fill", "none")
    .attr("stroke", method.stroke)
    .attr("stroke-width", 1.5)
    .attr("stroke-dasharray", method.dash);
}
