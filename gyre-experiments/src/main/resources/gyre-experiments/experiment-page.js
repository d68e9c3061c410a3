/** @import { Selection } from "gyre-report/page/page.js" */
/** @import { Cell } from "./results.js" */
import { figure } from "gyre-report/page/figure.js";
import { panels, provenance, section } from "gyre-report/page/page.js";
import { counted } from "gyre-report/page/text.js";
import { boxes } from "./boxes.js";
import { contours } from "./contours.js";
import { curves } from "./curves.js";
import { graphsPerCell, meanAri, methods, results, score } from "./results.js";

const GRAPHS = counted(graphsPerCell, "graph");
const BOX_EPSILON = 4;
const MODELS = [
  { id: "sparse", title: "Sparse model (DSBM)", first: ["cnbt", "simple-herm", "ddsym"] },
  { id: "hubs", title: "Hubs model (DCSBM)", first: ["cnbt", "disim", "ddsym"] },
];

/** @type {Record<string, string>} */
const NOTES = {
  "cnbt-abs": "CNBT-SC (|real|) ranks eigenvalues by the size of their real part.",
  auto: "auto is Gyre's default method, and not in the paper.",
  limit: "limit is told the true rates and classes, and estimates the best that is possible.",
};

/** @param {number} p */
const density = (p) => `p = ${d3.format("~%")(p)}`;

function firstExperiment() {
  const grid = panels(section("curves", "ARI against η"), 2);
  const byDensity = d3.groups(results.cells, (cell) => cell.level);
  for (const [p, cells] of byDensity) {
    figure(grid, {
      id: `curves-${Math.round(10_000 * p)}`,
      title: density(p),
      caption: `The mean of ${GRAPHS}, in which a pair holds an arc with probability p.`,
      draw: (svg, width) => curves(svg, width, cells),
    });
  }
  means(byDensity.map(([p, cells]) => [density(p), cells]));
}

function secondExperiment() {
  const spread = section("boxes", `Spread at ε = ${BOX_EPSILON}`);
  const maps = section("contours", "Contours over ε and η");
  const [boxGrid, mapGrid] = [panels(spread, 1), panels(maps, 1)];
  /** @param {string} id */
  const cellsOf = (id) => results.cells.filter((cell) => cell.model === id);
  for (const { id, title, first } of MODELS) {
    const row = cellsOf(id).filter((cell) => cell.level === BOX_EPSILON && cell.eta >= 1);
    figure(boxGrid, {
      id: `boxes-${id}`,
      title,
      caption: `A box holds the middle half of ${GRAPHS}, with a bar at the median. Whiskers reach up to 1.5 box heights. Methods stand in the legend's order.`,
      draw: (svg, width) => boxes(svg, width, row),
    });
    figure(mapGrid, {
      id: `contours-${id}`,
      title,
      caption: `The mean of ${GRAPHS} a cell. ε is the forward rate over the backward rate, and η the backward rate over the inner rate. The methods that the paper plots come first.`,
      draw: (svg, width) => contours(svg, width, cellsOf(id), first),
    });
  }
  means(MODELS.map(({ id, title }) => [title, cellsOf(id)]));
}

/** @param {[string, Cell[]][]} columns */
function means(columns) {
  const holder = section("means", "Mean ARI over the grid").append("div").attr("class", "scroll");
  const table = holder.append("table");
  row(table.append("thead"), "th", ["Method", ...columns.map(([title]) => title)]);
  const body = table.append("tbody");
  for (const method of methods) {
    const scores = columns.map(([, cells]) => d3.mean(cells, (cell) => meanAri(cell, method)) ?? 0);
    row(body, "td", [method.title, ...scores.map(score)]);
  }
}

/**
 * @param {Selection} parent
 * @param {"th" | "td"} tag
 * @param {string[]} texts
 */
function row(parent, tag, texts) {
  parent
    .append("tr")
    .selectAll(tag)
    .data(texts)
    .join(tag)
    .classed("number", (_, i) => i > 0)
    .text(String);
}

d3.select("header")
  .append("p")
  .attr("class", "note")
  .text(methods.flatMap(({ id }) => NOTES[id] ?? []).join(" "));
if (results.experiment === 1) firstExperiment();
else secondExperiment();
provenance(results.details, results.command);
