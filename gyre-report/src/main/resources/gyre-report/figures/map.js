/** @import { Attribute, GraphMap } from "../data.js" */
/** @import { Group } from "../groups.js" */
/** @import { Figure } from "../page/figure.js" */
/** @import { Selection } from "../page/page.js" */
import { weighted } from "../amounts.js";
import { valueColour, valueEntries } from "../attributes.js";
import { choices, choosable, disc } from "../clusters.js";
import { cluster, colourOf, data, FINEST, hasStrays, pathOf, titleOf } from "../groups.js";
import { legend } from "../page/axes.js";
import { counted, label, MUTED, printable, whole } from "../page/text.js";
import { hideTip, showTip } from "../page/tip.js";

/** @typedef {d3.HierarchyCircularNode<Group>} Circle */
/** @typedef {{x: number, y: number, row: number, circle: Circle}} Dot */

const LABEL_RADIUS = 11;
const MOST_HEIGHT = 760;
const LEAST_RADIUS = 4;
const MOST_LABELS = 60;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** @type {import("../page/axes.js").Entry[]} */
const KEY = [
  { text: "a vertex", draw: (mark) => mark.append("circle").attr("r", 2.5).attr("fill", MUTED) },
  {
    text: "a cluster",
    draw: (mark) => mark.append("circle").attr("r", 6).attr("fill", "#fff").attr("stroke", MUTED),
  },
  {
    text: "an arc",
    draw: (mark) => mark.append("path").attr("d", "M-6,0h12").attr("stroke", MUTED),
  },
];

/**
 * The graph itself: vertices inside their clusters, clusters inside their groups, and arcs bundled
 * along those (Holten 2006). A layout by forces would mix groups that are not dense inside.
 * @param {GraphMap} sample
 * @param {Attribute} [attribute]
 * @returns {Figure}
 */
export function map(sample, attribute) {
  const clustered = d3.sum(data.levels[0].sizes);
  const arcs = sample.arcs.length / 2;
  const shown = [
    sample.row.length < clustered
      ? `A sample of ${whole(sample.row.length)} of ${whole(clustered)} vertices`
      : `All ${whole(clustered)} vertices`,
    arcs < data.arcs ? `${whole(arcs)} of ${whole(data.arcs)} arcs` : counted(arcs, "arc"),
  ];
  return {
    id: "map",
    title: "The vertices and their arcs",
    caption: `A dot is a vertex, and a circle a cluster${FINEST > 0 ? " or a group of them" : ""}. The surest vertices are in the middle of their circle. A line is an arc, in the colour of its source; arcs between the same groups run together.${weighted ? " The lines do not show weights." : ""}${hasStrays ? " The strays are not drawn." : ""} Click a dot to look it up.`,
    draw(svg, width) {
      const drawing = svg.append("g");
      const rows = d3.group(sample.row, (row) => data.members.cluster[row]);
      const root = packed(rows, sample.arcs);
      const height = enlarge(root, width);
      const leaves = d3.index(root.leaves(), (leaf) => leaf.data.place);
      const byRow = d3.index(
        root.leaves().flatMap((leaf) => dotsOf(leaf, rows.get(leaf.data.place) ?? [])),
        (dot) => dot.row,
      );
      const dots = sample.row.map((row) => /** @type {Dot} */ (byRow.get(row)));
      /** @param {{row: number, circle: Circle}} dot */
      const fill = ({ row, circle }) =>
        attribute
          ? valueColour(attribute, attribute.code[row] ?? -1)
          : colourOf(pathOf(circle.data)[data.leading]);
      drawCircles(drawing, root);
      drawArcs(drawing, sample.arcs, dots, leaves, fill);
      drawDots(drawing, dots, fill);
      nameGroups(drawing, root, [width, height], attribute !== undefined);
      label(svg, shown.join(", "), 0, height + 10, { size: 11, fill: MUTED });
      return legend(svg, attribute ? valueEntries(attribute) : KEY, 0, height + 18, width);
    },
  };
}

/**
 * Packs the clusters that hold a dot or the end of an arc.
 * @param {Map<number, number[]>} rows the plotted vertices of each cluster
 * @param {number[]} ends
 */
function packed(rows, ends) {
  const places = new Set([...rows.keys(), ...ends.filter((end) => end < 0).map((end) => ~end)]);
  const paths = [...places].map((place) => pathOf(cluster(place)));
  const parts = data.levels.map(({ parents }, level) =>
    d3.group(
      [...new Set(paths.map((path) => path[level].place))].map((place) => ({ level, place })),
      ({ place }) => parents?.[place] ?? 0,
    ),
  );
  const tree = d3
    .hierarchy({ level: -1, place: 0 }, ({ level, place }) => parts[level + 1]?.get(place))
    .sum(({ level, place }) => (level === FINEST ? (rows.get(place)?.length ?? 0.1) : 0))
    .sort((a, b) => (b.value ?? 0) - (a.value ?? 0));
  const gap = Math.min(1 / 12, 1 / 4 / Math.sqrt(places.size));
  return /** @type {d3.PackLayout<Group>} */ (d3.pack()).padding((node) =>
    node.children?.length === 1 ? 0 : gap / 2 ** Math.min(node.depth, 2),
  )(tree);
}

/**
 * Scales the circles to fill the figure, and returns its height.
 * @param {Circle} root
 * @param {number} width
 */
function enlarge(root, width) {
  const tops = root.children ?? [];
  const [[left = 0, right = 1], [top = 0, bottom = 1]] = [
    d3.extent(tops.flatMap(({ x, r }) => [x - r, x + r])),
    d3.extent(tops.flatMap(({ y, r }) => [y - r, y + r])),
  ];
  const margin = LABEL_RADIUS + 5;
  const scale = Math.min((width - 2 * margin) / (right - left), MOST_HEIGHT / (bottom - top));
  root.each((node) => {
    node.x = width / 2 + scale * (node.x - (left + right) / 2);
    node.y = margin + scale * (node.y - top);
    node.r *= scale;
  });
  return scale * (bottom - top) + 2 * margin;
}

/**
 * Fills a circle evenly, as seeds do a sunflower, from the surest vertex outwards.
 * @param {Circle} circle
 * @param {number[]} rows
 * @returns {Dot[]}
 */
function dotsOf(circle, rows) {
  return d3
    .sort(rows, (row) => -(data.members.confidence?.[row] ?? 0))
    .map((row, i) => {
      const far = circle.r * 0.94 * Math.sqrt((i + (rows.length > 1 ? 0.3 : 0)) / rows.length);
      const [x, y] = [Math.cos, Math.sin].map((wave) => far * wave(i * GOLDEN_ANGLE));
      return { x: circle.x + x, y: circle.y + y, row, circle };
    });
}

/**
 * @param {Selection} parent
 * @param {Circle} root
 */
function drawCircles(parent, root) {
  parent
    .append("g")
    .attr("stroke", "#b4bcc7")
    .attr("stroke-width", 0.6)
    .selectAll("circle")
    .data(
      root
        .descendants()
        .filter((node) => node.depth > 0 && node.children?.length !== 1 && node.r > LEAST_RADIUS),
    )
    .join("circle")
    .attr("cx", (node) => node.x.toFixed(1))
    .attr("cy", (node) => node.y.toFixed(1))
    .attr("r", (node) => node.r.toFixed(1))
    .attr("fill", (node) => (node.children ? "#8894a3" : "#fff"))
    .attr("fill-opacity", (node) => (node.children ? 0.07 : 1));
}

/**
 * @param {Selection} parent
 * @param {number[]} ends of each arc in turn: a dot, or the complement of a cluster
 * @param {Dot[]} dots
 * @param {Map<number, Circle>} leaves
 * @param {(dot: Dot) => string} fill
 */
function drawArcs(parent, ends, dots, leaves, fill) {
  const line = d3.line().curve(d3.curveBundle.beta(0.8)).digits(1);
  /** @type {(end: number) => Dot} */
  const dotAt = (end) => {
    const circle = leaves.get(~end);
    return circle ? { x: circle.x, y: circle.y, row: -1, circle } : dots[end];
  };
  const layer = parent
    .append("g")
    .attr("class", "arcs")
    .attr("fill", "none")
    .attr("stroke-width", 0.7)
    .attr("stroke-opacity", Math.min(0.6, 9 / Math.sqrt(ends.length)));
  for (let i = 0; i < ends.length; i += 2) {
    const [from, to] = [dotAt(ends[i]), dotAt(ends[i + 1])];
    const way = from.circle.path(to.circle);
    const shared = d3.least(way, (node) => node.depth);
    const points = [from, ...way.filter((node) => node !== shared), to];
    layer
      .append("path")
      .attr("d", line(points.map(({ x, y }) => [x, y])))
      .attr("stroke", fill(from));
  }
}

/**
 * @param {Selection} parent
 * @param {Dot[]} dots
 * @param {(dot: Dot) => string} fill
 */
function drawDots(parent, dots, fill) {
  const { circle } = dots[0];
  const radius = Math.max(0.9, Math.min(7, (0.62 * circle.r) / Math.sqrt(circle.value ?? 1)));
  parent
    .append("g")
    .attr("class", "points")
    .attr("cursor", "pointer")
    .selectAll("circle")
    .data(dots)
    .join("circle")
    .attr("cx", (dot) => dot.x.toFixed(1))
    .attr("cy", (dot) => dot.y.toFixed(1))
    .attr("r", radius.toFixed(1))
    .attr("fill", fill)
    .on("pointermove", function (event, { row }) {
      const path = pathOf(cluster(data.members.cluster[row])).map(titleOf).join(" › ");
      showTip(
        /** @type {Element} */ (this),
        `${printable(data.members.name[row])}\n${path}`,
        event,
      );
    })
    .on("pointerleave", hideTip)
    .on("click", (_, { row }) => choices.call("vertex", undefined, row));
}

/**
 * Names the largest groups of the leading level on their rims, so that no reader depends on colour.
 * @param {Selection} parent
 * @param {Circle} root
 * @param {number[]} size of the figure
 * @param {boolean} hollow where colours mean something else
 */
function nameGroups(parent, root, [width, height], hollow) {
  /** @type {{group: Group, x: number, y: number}[]} */
  const placed = [];
  const circles = root.descendants().filter((node) => node.data.level === data.leading);
  for (const { data: group, x, y, r } of d3.sort(circles, (c) => -c.r).slice(0, MOST_LABELS)) {
    const outwards = Math.atan2(y - height / 2, x - width / 2);
    const spot = [0, 0.6, -0.6, 1.2, -1.2]
      .map((turn) => ({
        group,
        x: x + (r + 4) * Math.cos(outwards + turn),
        y: y + (r + 4) * Math.sin(outwards + turn),
      }))
      .filter((p) => Math.min(p.x, p.y, width - p.x, height - p.y) >= LABEL_RADIUS)
      .find((p) => placed.every((q) => Math.hypot(p.x - q.x, p.y - q.y) > 2.1 * LABEL_RADIUS));
    if (spot && r >= LABEL_RADIUS) placed.push(spot);
  }
  const marks = parent.append("g").selectAll("g").data(placed).join("g");
  marks
    .attr("transform", ({ x, y }) => `translate(${x.toFixed(1)},${y.toFixed(1)})`)
    .each(function ({ group }) {
      disc(d3.select(this), group, LABEL_RADIUS, { hollow });
    });
  choosable(marks, ({ group }) => group);
}
