/** @import { View } from "./flow-view.js" */
/** @import { Link } from "./flow-links.js" */
import { oneArc } from "../amounts.js";
import { spread } from "./flow-spread.js";

/** @typedef {{cluster: number, x: number, y: number, r: number}} Node */
/** @typedef {{nodes: Node[], width: number, height: number, ring: boolean}} Layout */

const LEAST_RADIUS = 8;
const MOST_LAYERS = 9;

/**
 * Places clusters in layers where the flow runs mostly one way or between two sides, and otherwise
 * on a ring. A disc's area is its cluster's size, down to the least that holds a number.
 * @param {View} view
 * @param {number[]} clusters
 * @param {Link[]} links
 * @param {number} width
 * @returns {Layout}
 */
export function layOut(view, clusters, links, width) {
  const loops = links.some((link) => link.from === link.to);
  /** @type {(a: number, b: number) => number} */
  const net = (a, b) => Math.max(0, view.flow[a][b] - view.flow[b][a]);
  const pairs = d3.cross(clusters, clusters).filter(([a, b]) => a < b);
  const down = d3.sum(pairs, ([a, b]) => net(a, b));
  const up = d3.sum(pairs, ([a, b]) => net(b, a));
  const mostlyDown = view.pattern === "mixed" && view.imbalance >= 0.3 && up <= 0.2 * down;

  if (clusters.length === 2) return inLayers(view, [[clusters[0]], [clusters[1]]], links, width);
  if (view.pattern === "hierarchy" || mostlyDown) {
    return inLayers(view, tiers(clusters, net, Math.floor(width / 42)), links, width);
  }
  if (view.pattern === "two-sided" && clusters.length <= width / 40) {
    return inLayers(view, sides(view, clusters), links, width);
  }
  const order = view.pattern === "cycle" ? clusters : untangled(clusters, links);
  return onRing(view, order, width, loops);
}

/**
 * @param {View} view
 * @param {number[]} clusters
 * @param {number} largest
 * @returns {(cluster: number) => number}
 */
function radii(view, clusters, largest) {
  const most = d3.max(clusters, (c) => view.sizes[c]) ?? 1;
  return (c) =>
    Math.max(Math.min(LEAST_RADIUS, largest), largest * Math.sqrt(view.sizes[c] / most));
}

/**
 * @param {View} view
 * @param {number[]} order
 * @param {number} width
 * @param {boolean} loops
 * @returns {Layout}
 */
function onRing(view, order, width, loops) {
  const k = order.length;
  const side = Math.min(width, 340 + 18 * k, 640);
  const margin = loops ? (k > 12 ? 22 : 34) : 8;
  let largest = side / 11;
  /** @param {number} r */
  const filled = (r) =>
    (2 * d3.sum(order, radii(view, order, r))) / (Math.PI * (side - 2 * (r + margin)));
  while (largest > 6 && filled(largest) > (k > 20 ? 0.66 : 0.5)) largest -= 0.5;
  const radius = radii(view, order, largest);
  const ring = side / 2 - largest - margin;
  const gap = (2 * Math.PI * ring - 2 * d3.sum(order, radius)) / k;
  let along = -radius(order[0]);
  const nodes = order.map((cluster) => {
    const r = radius(cluster);
    // A few clusters read best as a regular polygon.
    const angle = k <= 8 ? (2 * Math.PI * order.indexOf(cluster)) / k : (along + r) / ring;
    along += 2 * r + gap;
    return {
      cluster,
      r,
      x: width / 2 + ring * Math.sin(angle),
      y: side / 2 - ring * Math.cos(angle),
    };
  });
  return { nodes, width, height: side, ring: true };
}

/**
 * Reorders a ring to bring linked clusters together.
 * @param {number[]} clusters
 * @param {Link[]} links
 */
function untangled(clusters, links) {
  const k = clusters.length;
  /** @param {number[]} order */
  const length = (order) => {
    const places = new Int32Array(k);
    for (let i = 0; i < k; i++) places[order[i]] = i;
    let sum = 0;
    for (const { from, to, amount } of links) {
      const apart = Math.abs(places[from] - places[to]);
      sum += Math.min(apart, k - apart) * Math.sqrt(amount);
    }
    return sum;
  };
  let best = clusters;
  let shortest = length(best);
  for (let pass = 0; pass < 3 && k > 6; pass++) {
    for (const [cluster, place] of d3.cross(clusters, d3.range(k))) {
      const order = best.filter((c) => c !== cluster);
      order.splice(place, 0, cluster);
      const tried = length(order);
      if (tried < shortest - 1e-9) [best, shortest] = [order, tried];
    }
  }
  const first = best.indexOf(clusters[0]);
  return [...best.slice(first), ...best.slice(0, first)];
}

/**
 * Cuts the flow's order into layers so that little net flow stays inside one. Each layer has a
 * price, which rises until there are few enough.
 * @param {number[]} clusters
 * @param {(a: number, b: number) => number} net
 * @param {number} widest
 */
function tiers(clusters, net, widest) {
  /** @param {number[]} layer */
  const inside = (layer) => d3.sum(d3.cross(layer, layer, net));
  const most = Math.max(MOST_LAYERS, Math.ceil(clusters.length / widest));
  for (let price = oneArc + inside(clusters) / (12 * clusters.length); ; price *= 1.5) {
    /** @type {{cost: number, layers: number[][]}[]} */
    const best = [{ cost: 0, layers: [] }];
    for (let end = 1; end <= clusters.length; end++) {
      const options = d3.range(Math.max(0, end - widest), end).map((start) => {
        const layer = clusters.slice(start, end);
        // The last term breaks ties towards layers of even width.
        const cost =
          best[start].cost + inside(layer) + price * (1 + (0.01 * layer.length ** 2) / widest);
        return { cost, layers: [...best[start].layers, layer] };
      });
      best.push(options[d3.minIndex(options, (option) => option.cost)]);
    }
    const { layers } = best[clusters.length];
    if (layers.length <= most) return layers;
  }
}

/**
 * Splits clusters into two sides with many arcs between them.
 * @param {View} view
 * @param {number[]} clusters
 */
function sides(view, clusters) {
  const side = view.sizes.map(() => 0);
  for (const a of [...clusters, ...clusters, ...clusters]) {
    const pull = d3.sum(clusters, (b) =>
      a === b ? 0 : side[b] * (view.flow[a][b] + view.flow[b][a]),
    );
    side[a] = pull > 0 ? -1 : 1;
  }
  return [...d3.group(clusters, (c) => side[c]).values()];
}

/**
 * Layers run down the page, or across it when they are few and narrow.
 * @param {View} view
 * @param {number[][]} layers
 * @param {Link[]} links
 * @param {number} width
 * @returns {Layout}
 */
function inLayers(view, layers, links, width) {
  const widest = d3.max(layers, (layer) => layer.length) ?? 1;
  const across = widest === 1 && layers.length <= 4 && width / layers.length >= 110;
  const height = across
    ? 340
    : Math.max(320, Math.min(660, (widest > 3 ? 125 : 90) * layers.length));
  const [length, breadth] = across ? [width, height] : [height, width];
  const largest = Math.min(40, (0.32 * length) / (layers.length + 0.5), (0.3 * breadth) / widest);
  const radius = radii(view, layers.flat(), largest);
  const margin = largest + (across ? 70 : 26);
  const along = d3.scaleLinear([0, Math.max(1, layers.length - 1)], [margin, length - margin]);
  const placed = layers.map((layer, depth) =>
    layer.map((cluster, i) => {
      const x = (breadth * (i + 0.7)) / (layer.length + 0.4);
      return { cluster, x, y: along(depth), r: radius(cluster) };
    }),
  );
  spread(placed, links, breadth);
  const nodes = placed.flat().map((node) => (across ? { ...node, x: node.y, y: node.x } : node));
  return { nodes, width, height, ring: false };
}
