/** @import { Node } from "./flow-layout.js" */
/** @import { Link } from "./flow-links.js" */

/** @typedef {{a: Node, b: Node, weight: number}} Line */

const PASSES = 8;

/**
 * Slides clusters along their layers, one at a time, to where straight arrows would cross least
 * and keep clear of other clusters.
 * @param {Node[][]} layers which start evenly spaced in x, and are moved
 * @param {Link[]} links
 * @param {number} breadth
 */
export function spread(layers, links, breadth) {
  const nodes = layers.flat();
  const nodeOf = d3.index(nodes, (node) => node.cluster);
  const most = links.at(0)?.amount ?? 1;
  const lines = links
    .filter(({ from, to }) => from !== to)
    .map(({ from, to, amount, strong }) => ({
      a: /** @type {Node} */ (nodeOf.get(from)),
      b: /** @type {Node} */ (nodeOf.get(to)),
      weight: (strong ? 0.4 : 0.1) + Math.sqrt(amount / most),
    }));
  const margin = (d3.max(nodes, (node) => node.r) ?? 0) + 26;
  const slots = d3.range(21).map((i) => margin + ((breadth - 2 * margin) * i) / 20);

  for (let pass = 0, moved = true; moved && pass < PASSES; pass++) {
    moved = false;
    for (const layer of layers) {
      for (const node of layer) {
        const others = layer.filter((other) => other !== node);
        const gap = Math.min(48, breadth / layer.length / 3);
        const free = slots.filter((x) =>
          others.every((o) => Math.abs(o.x - x) >= o.r + node.r + gap),
        );
        for (const x of free) moved = tryMove([node], [x], nodes, lines, breadth) || moved;
        for (const other of others) {
          moved = tryMove([node, other], [other.x, node.x], nodes, lines, breadth) || moved;
        }
      }
    }
  }
  const [left = 0, right = 0] = d3.extent(nodes, (node) => node.x);
  for (const node of nodes) node.x += (breadth - left - right) / 2;
}

/**
 * Moves nodes if that makes the drawing clearer, and returns whether it did.
 * @param {Node[]} moving
 * @param {number[]} places
 * @param {Node[]} nodes
 * @param {Line[]} lines
 * @param {number} breadth
 */
function tryMove(moving, places, nodes, lines, breadth) {
  const own = lines.filter(({ a, b }) => moving.includes(a) || moving.includes(b));
  const clutter = () => {
    let sum = 0;
    for (const line of lines) {
      const mine = own.includes(line);
      for (const node of mine ? nodes : moving) sum += 6 * line.weight * closeness(node, line);
      if (!mine) continue;
      sum += 1.5 * line.weight * ((line.a.x - line.b.x) / breadth) ** 2;
      for (const other of lines) {
        const tangle = crosses(line, other) ? 1 : 2 * narrowness(line, other);
        sum += tangle * line.weight * other.weight;
      }
    }
    for (const node of moving) {
      for (const other of nodes) {
        if (
          other !== node &&
          Math.hypot(other.x - node.x, other.y - node.y) < other.r + node.r + 10
        )
          sum += 1000;
      }
    }
    return sum;
  };
  const before = clutter();
  const old = moving.map((node) => node.x);
  for (const [i, node] of moving.entries()) node.x = places[i];
  if (clutter() < before - 1e-6) return true;
  for (const [i, node] of moving.entries()) node.x = old[i];
  return false;
}

/**
 * From 0 for a node well clear of a line to 1 for one on it.
 * @param {Node} node
 * @param {Line} line
 */
function closeness(node, { a, b }) {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = ((node.x - a.x) * dx + (node.y - a.y) * dy) / (dx * dx + dy * dy);
  if (node === a || node === b || along <= 0 || along >= 1) return 0;
  const apart = Math.abs(side(a, b, node)) / Math.sqrt(dx * dx + dy * dy);
  return Math.max(0, 1 - apart / (node.r + 36)) ** 2;
}

/**
 * From 0 to 1 as two lines into one cluster close on each other, until their heads collide.
 * @param {Line} p
 * @param {Line} q
 */
function narrowness(p, q) {
  if (p === q || p.b !== q.b) return 0;
  const [first, second] = [p, q].map(({ a, b }) => Math.atan2(b.x - a.x, b.y - a.y));
  return Math.max(0, 1 - Math.abs(first - second) / 0.2);
}

/**
 * @param {Line} p
 * @param {Line} q
 */
function crosses(p, q) {
  return (
    side(p.a, p.b, q.a) * side(p.a, p.b, q.b) < 0 && side(q.a, q.b, p.a) * side(q.a, q.b, p.b) < 0
  );
}

/**
 * Positive on one side of the line from a to b, and negative on the other.
 * @param {Node} a
 * @param {Node} b
 * @param {Node} node
 */
function side(a, b, node) {
  return (b.x - a.x) * (node.y - a.y) - (b.y - a.y) * (node.x - a.x);
}
