/** @import { View } from "./flow-view.js" */
/** @import { Figure } from "../page/figure.js" */
/** @import { Selection } from "../page/page.js" */
/** @import { Link } from "./flow-links.js" */
import { unit, weighted, withUnit } from "../amounts.js";
import { valueEntries } from "../attributes.js";
import { againstChance, choosable, disc, expectedFlow } from "../clusters.js";
import { data, FINEST, groupCount, hasStrays, letter, titleOf } from "../groups.js";
import { legend } from "../page/axes.js";
import { percent } from "../page/text.js";
import { tips } from "../page/tip.js";
import { route } from "./flow-arrows.js";
import { writeArcCounts } from "./flow-counts.js";
import { drawKey, keyHeight } from "./flow-key.js";
import { layOut } from "./flow-layout.js";
import { chooseLinks, STRONG } from "./flow-links.js";

/** The page has weights to about six digits. */
const ROUNDING = weighted ? 1e-5 : 0;

const DARK = "#4d5b6d";
const PALE = "#c6cdd6";

/**
 * Clusters or groups as discs, and the arcs between them as arrows.
 * @param {View} view
 * @returns {Figure}
 */
export function flow(view) {
  const clusters = d3.range(view.groups.length);
  const links = chooseLinks(view, clusters);
  const drawn = d3.sum(links, (link) => link.amount) / view.total;
  const noun = view.level === FINEST ? "cluster" : "group";
  const own = view.groups.filter((group) => group.level === view.level).length;
  return {
    id: "flow",
    title: titleFor(view, noun),
    caption: [
      weighted
        ? `A disc's area is its ${noun}'s size, and an arrow's width the ${unit} that it carries; a loop is the flow inside.`
        : `A disc's area is its ${noun}'s size and an arrow's width its arcs; a loop is the arcs inside.`,
      own < clusters.length
        ? `Dashed discs are the other groups that this one has ${weighted ? "the largest flows" : "most arcs"} with, not to scale.`
        : "",
      view.k > clusters.length ? `Only the ${own} largest ${noun}s are shown.` : "",
      hasStrays && !view.opened
        ? `This leaves out ${titleOf({ level: view.level, place: groupCount(view.level) })}.`
        : "",
      drawn < 1 - ROUNDING && !view.opened
        ? `The main flows are drawn, with ${percent(drawn)} of ${weighted ? `the ${unit}` : "all arcs"}${hasStrays ? " outside the strays" : ""}.`
        : "",
      view.level < FINEST
        ? `Group ${letter(view.level)}0 has 0 in the column level${view.level + 1} of the output.`
        : "",
    ]
      .filter(Boolean)
      .join(" "),
    downloadWidth: clusters.length > 12 ? 960 : undefined,
    draw(svg, width) {
      const beside = width >= 640;
      const diagramWidth = beside
        ? Math.round(width * (clusters.length > 12 ? 0.62 : 0.56))
        : width;
      const diagram = svg.append("g");
      const height = drawDiagram(diagram, view, clusters, links, diagramWidth);
      const key = svg.append("g").attr("class", "key");
      const table = keyHeight(clusters.length);
      const [x, y] = beside
        ? [diagramWidth + 24, Math.max(0, height - 30 - table) / 2]
        : [0, height + 14];
      drawKey(key.attr("transform", `translate(${x},${y})`), view, width - x);
      return Math.max(height, y + table);
    },
  };
}

/**
 * @param {View} view
 * @param {string} noun
 */
function titleFor({ opened, level }, noun) {
  const hint = level < FINEST ? ": click one to open it" : "";
  if (opened) return `The ${noun}s inside ${titleOf(opened)}${hint}`;
  if (!data.structured) return "Clusters no better than noise";
  return `${level < FINEST ? "Groups" : "Clusters"} and the ${weighted ? "flows" : "arcs"} between them${hint}`;
}

/**
 * @param {Selection} parent
 * @param {View} view
 * @param {number[]} clusters
 * @param {Link[]} links
 * @param {number} width
 */
function drawDiagram(parent, view, clusters, links, width) {
  const layout = layOut(view, clusters, links, width);
  const most = links.at(0)?.amount ?? 1;
  const widest = Math.min(
    links.length > 24 ? 8 : 12,
    0.42 * (d3.max(layout.nodes, (node) => node.r) ?? 0),
  );
  /** @param {number} amount */
  const widthOf = (amount) => Math.max(1, (widest * amount) / most);
  const routed = d3.sort(
    route(layout, links, widthOf),
    (a) => a.strong,
    (a) => a.amount,
  );

  const drawing = parent.append("g");
  const arrows = drawing.append("g").selectAll("g").data(routed).join("g").attr("class", "arrow");
  // A white casing shows which of two crossing arrows lies on top.
  for (const casing of [1.6, 0]) {
    arrows
      .append("path")
      .attr("d", (a) => a.shaft)
      .attr("fill", "none")
      .attr("stroke", (a) => (casing ? "#fff" : a.strong ? DARK : PALE))
      .attr("stroke-width", (a) => (a.width + casing).toFixed(2));
  }
  arrows
    .append("path")
    .attr("d", (a) => a.head)
    .attr("fill", (a) => (a.strong ? DARK : PALE));
  tips(arrows, ({ from, to, amount }) =>
    againstChance(
      titleOf(view.groups[from]),
      titleOf(view.groups[to]),
      amount,
      expectedFlow(view, from, to),
    ),
  );
  const counts = drawing.append("g").attr("class", "counts");
  const written = writeArcCounts(counts, routed.length <= 12 ? routed : [], layout);

  const placed = d3.sort(layout.nodes, (node) => node.cluster);
  const nodes = drawing
    .append("g")
    .selectAll("g")
    .data(clusters)
    .join("g")
    .attr("class", "cluster");
  nodes.attr(
    "transform",
    (_, i) => `translate(${placed[i].x.toFixed(1)},${placed[i].y.toFixed(1)})`,
  );
  nodes.each(function (cluster, i) {
    const group = view.groups[cluster];
    disc(d3.select(this), group, placed[i].r, {
      hollow: group.level < view.level,
      attribute: view.attribute,
    });
  });
  choosable(nodes, (i) => view.groups[i]);
  nodes
    .on("pointerenter focus", (_, c) => arrows.classed("faded", (a) => a.from !== c && a.to !== c))
    .on("pointerleave blur", () => arrows.classed("faded", false));

  const [top = 0, bottom = 0] = d3.extent([
    ...placed.flatMap(({ y, r }) => [y - r, y + r]),
    ...written.flatMap(({ y, down }) => [y - down, y + down]),
    ...routed.flatMap((a) => d3.range(0, 1.1, 0.1).map((t) => a.at(t)[1])),
  ]);
  drawing.attr("transform", `translate(0,${Math.round(12 - top)})`);
  const below = drawLegend(parent, links, widthOf, bottom - top + 32, width);
  return view.attribute ? legend(parent, valueEntries(view.attribute), 0, below, width) : below;
}

/**
 * @param {Selection} parent
 * @param {Link[]} links
 * @param {(amount: number) => number} widthOf
 * @param {number} top
 * @param {number} width
 */
function drawLegend(parent, links, widthOf, top, width) {
  /** @type {(text: string, stroke: string, width: number) => import("../page/axes.js").Entry} */
  const sample = (text, stroke, thickness) => ({
    text,
    markWidth: 22,
    draw: (mark) =>
      mark
        .append("path")
        .attr("d", "M-11,0h22")
        .attr("stroke", stroke)
        .attr("stroke-width", thickness),
  });
  const round = Number((links.at(0)?.amount ?? 1).toPrecision(1));
  const entries = [
    ...(links.some((link) => link.strong)
      ? [sample(`${STRONG} times chance or more`, DARK, 3)]
      : []),
    ...(links.some((link) => !link.strong) ? [sample("near or below chance", PALE, 3)] : []),
    sample(withUnit(round), "#8894a3", widthOf(round)),
  ];
  return legend(parent, entries, 0, top, width);
}
