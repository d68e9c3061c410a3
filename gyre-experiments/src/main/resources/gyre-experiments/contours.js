/** @import { Selection } from "gyre-report/page/page.js" */
/** @import { Cell, Method } from "./results.js" */
import { label, MUTED } from "gyre-report/page/text.js";
import { tips } from "gyre-report/page/tip.js";
import { meanAri, methods, score, valuesOf } from "./results.js";

const LEVELS = d3.range(10).map((tenth) => tenth / 10);
const LEFT = 42;
const ABOVE = 24;
const BELOW = 40;

/** @param {number} level */
const shade = (level) => d3.interpolateYlGnBu(level / 0.9);

/**
 * Draws a panel of contours over ε and η for each method, and returns the height.
 * @param {Selection} svg
 * @param {number} width
 * @param {Cell[]} cells an even grid, by ε and then by η
 * @param {string[]} first the methods to lead with
 */
export function contours(svg, width, cells, first) {
  const columns = width >= 700 ? 5 : width >= 520 ? 3 : 2;
  const outer = width / columns;
  const side = outer - LEFT - 8;
  const pitch = ABOVE + side + BELOW;
  const ordered = d3.sort(methods, ({ id }) =>
    first.includes(id) ? first.indexOf(id) : first.length,
  );
  ordered.forEach((method, i) => {
    const corner = [(i % columns) * outer + LEFT, Math.floor(i / columns) * pitch + ABOVE];
    const group = svg
      .append("g")
      .attr("class", "contours")
      .attr("transform", `translate(${corner})`);
    panel(group, side, cells, method);
  });
  return key(svg, Math.ceil(methods.length / columns) * pitch + 8, Math.min(400, width - 16));
}

/**
 * @param {Selection} group
 * @param {number} side
 * @param {Cell[]} cells
 * @param {Method} method
 */
function panel(group, side, cells, method) {
  const epsilons = valuesOf(cells, "level");
  const etas = valuesOf(cells, "eta");
  const x = d3.scaleLinear([epsilons[0], epsilons[epsilons.length - 1]], [0, side]);
  const y = d3.scaleLinear([etas[0], etas[etas.length - 1]], [side, 0]);

  // d3 puts a value at the middle of its square, and closes contours half a square further out.
  /** @type {(at: number, count: number) => number} */
  const along = (at, count) => side * Math.max(0, Math.min(1, (at - 0.5) / (count - 1)));
  const place = d3.geoTransform({
    point(i, j) {
      this.stream.point(along(j, epsilons.length), side - along(i, etas.length));
    },
  });
  const bands = d3.contours().size([etas.length, epsilons.length]).thresholds(LEVELS.slice(1));
  group.append("rect").attr("width", side).attr("height", side).attr("fill", shade(0));
  group
    .selectAll(".band")
    .data(
      bands(cells.map((cell) => meanAri(cell, method))).filter((band) => band.coordinates.length),
    )
    .join("path")
    .attr("class", "band")
    .attr("d", d3.geoPath(place))
    .attr("fill", (band) => shade(band.value))
    .attr("stroke", "#fff")
    .attr("stroke-width", 0.6);
  group
    .append("path")
    .attr("d", `M0,0H${side}V${side}H0Z`)
    .attr("fill", "none")
    .attr("stroke", MUTED);

  label(group, method.title, 0, -11, { bold: true });
  for (const epsilon of epsilons.filter(Number.isInteger)) {
    label(group, `${epsilon}`, x(epsilon), side + 11, { anchor: "middle", size: 11, fill: MUTED });
  }
  for (const eta of etas.filter(Number.isInteger)) {
    label(group, `${eta}`, -6, y(eta), { anchor: "end", size: 11, fill: MUTED });
  }
  label(group, "ε", side / 2, side + 26, { anchor: "middle" });
  label(group, "η", -24, side / 2, { anchor: "middle" });

  const points = group
    .selectAll(".cell")
    .data(cells)
    .join("circle")
    .attr("class", "cell screen-only")
    .attr("cx", (cell) => x(cell.level))
    .attr("cy", (cell) => y(cell.eta))
    .attr("r", 8)
    .attr("fill", "transparent");
  tips(
    points,
    (cell) =>
      `${method.title}\nε = ${cell.level}, η = ${cell.eta}: ARI ${score(meanAri(cell, method))}`,
  );
}

/**
 * Draws the scale of shades, and returns the y below it.
 * @param {Selection} svg
 * @param {number} top
 * @param {number} right
 */
function key(svg, top, right) {
  const x = d3.scaleLinear([0, 1], [LEFT + 62, right]);
  label(svg, "mean ARI", LEFT, top + 6);
  for (const level of LEVELS) {
    const path = `M${x(level)},${top}H${x(level + 0.1)}v12H${x(level)}Z`;
    svg.append("path").attr("d", path).attr("fill", shade(level));
  }
  for (const tick of x.ticks(5)) {
    label(svg, `${tick}`, x(tick), top + 22, { anchor: "middle", size: 11, fill: MUTED });
  }
  return top + 32;
}
