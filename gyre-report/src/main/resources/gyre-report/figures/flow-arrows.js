/** @import { Layout, Node } from "./flow-layout.js" */
/** @import { Link } from "./flow-links.js" */

/** @typedef {[number, number]} Point */
/** @typedef {(t: number) => Point} Curve */
/** @typedef {Link & {width: number, shaft: string, head: string, at: Curve}} Arrow */
/** @typedef {{x: number, y: number, r: number}} Head the disc that an arrow's head fills */

const BENDS = d3.range(-20, 21).map((step) => step / 20);
const TURNS = d3.range(16).map((step) => (step * Math.PI) / 8);
const SAMPLES = d3.range(1, 32).map((step) => step / 32);
const CELL = 7;

/** @type {(point: Point, node: {x: number, y: number}) => number} */
const distance = ([x, y], node) => Math.hypot(x - node.x, y - node.y);
/** @type {(point: Point) => number} */
const cell = ([x, y]) => Math.round(x / CELL) * 1000 + Math.round(y / CELL);

/**
 * Gives each link, largest first and loops last, the curve that keeps clearest of other clusters,
 * of the figure's edge and of the arrows before it.
 * @param {Layout} layout
 * @param {Link[]} links
 * @param {(amount: number) => number} widthOf
 * @returns {Arrow[]}
 */
export function route(layout, links, widthOf) {
  const nodeOf = d3.index(layout.nodes, (node) => node.cluster);
  /** @type {Set<number>} */
  const taken = new Set();
  /** @type {Head[]} */
  const heads = [];
  return d3
    .sort(links, (link) => link.from === link.to)
    .map((link) => {
      const from = /** @type {Node} */ (nodeOf.get(link.from));
      const to = /** @type {Node} */ (nodeOf.get(link.to));
      const width = widthOf(link.amount);
      const mutual = links.some((other) => other.from === link.to && other.to === link.from);
      const options = from === to ? loops(layout, from, width) : bows(layout, from, to, mutual);
      /** @param {Curve} at */
      const open = (at) =>
        SAMPLES.map(at).filter((p) => distance(p, from) > from.r && distance(p, to) > to.r);
      const others = layout.nodes.filter((node) => node !== from && node !== to);
      /** @param {Point} p */
      const trouble = (p) => {
        const edge = Math.min(p[0], p[1], layout.width - p[0], layout.height - p[1]) < width + 2;
        const hit = others.some((node) => distance(p, node) < node.r + width / 2 + 4);
        const onHead = from === to && heads.some((head) => distance(p, head) < head.r + width + 4);
        return (edge ? 2 : 0) + (hit || onHead ? 0.6 : 0) + (taken.has(cell(p)) ? 0.025 : 0);
      };
      const { at } = options[d3.minIndex(options, (o) => o.cost + d3.sum(open(o.at), trouble))];
      for (const t of d3.range(0, 1, 0.01)) taken.add(cell(at(t)));
      return { ...link, width, ...shape(at, from, to, width, heads) };
    });
}

/**
 * Curves between two clusters, each with its distance from the bend that looks best.
 * @param {Layout} layout
 * @param {Node} from
 * @param {Node} to
 * @param {boolean} mutual
 */
function bows(layout, from, to, mutual) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const [mx, my] = [from.x + dx / 2, from.y + dy / 2];
  const k = layout.nodes.length;
  let best = mutual ? Math.min(0.25, 44 / Math.hypot(dx, dy)) : 0;
  if (layout.ring) {
    const steps = (layout.nodes.indexOf(to) - layout.nodes.indexOf(from) + k) % k;
    const inwards =
      ((layout.width / 2 - mx) * dy - (layout.height / 2 - my) * dx) / (dx * dx + dy * dy);
    if (steps === 1) best = Math.min(0.3, Math.tan(Math.PI / k) / 2);
    else if (steps === k - 1) best = k > 12 ? 0.8 : k > 4 ? 0.22 : 0.05;
    else best = (mutual ? 0.08 : 0) + Math.max(-0.8, Math.min(0.8, 0.45 * inwards));
  }
  return [best, ...BENDS].map((bend) => {
    const [cx, cy] = [mx + bend * dy, my - bend * dx];
    /** @type {Curve} */
    const at = (t) => [
      (1 - t) ** 2 * from.x + 2 * t * (1 - t) * cx + t * t * to.x,
      (1 - t) ** 2 * from.y + 2 * t * (1 - t) * cy + t * t * to.y,
    ];
    return { at, cost: Math.abs(bend - best) * (layout.ring ? 3 : 1) };
  });
}

/**
 * Loops on each side of a cluster, of which the one that faces outwards looks best.
 * @param {Layout} layout
 * @param {Node} node
 * @param {number} width
 */
function loops(layout, node, width) {
  const outwards = Math.atan2(node.y - layout.height / 2, node.x - layout.width / 2);
  const radius = Math.min(16, 0.3 * node.r + 4) + 0.35 * width;
  const centre = node.r + 0.45 * radius;
  return TURNS.map((turn) => {
    const side = outwards + turn;
    /** @type {Curve} */
    const at = (t) => [
      node.x + centre * Math.cos(side) - radius * Math.cos(side + 2 * Math.PI * t),
      node.y + centre * Math.sin(side) - radius * Math.sin(side + 2 * Math.PI * t),
    ];
    return { at, cost: (1 - Math.cos(turn)) / (layout.ring ? 1 : 10) };
  });
}

/**
 * The shaft and head of an arrow that runs along a curve from rim to rim. Where many arrows meet,
 * a later one stops short, so that every head can be seen.
 * @param {Curve} curve
 * @param {Node} from
 * @param {Node} to
 * @param {number} width
 * @param {Head[]} heads those drawn so far, which gain this one
 */
function shape(curve, from, to, width, heads) {
  const clear = d3
    .range(1, 0, -0.002)
    .filter((t) => distance(curve(t), from) > from.r + 1 && distance(curve(t), to) > to.r + 1.5);
  const length = from === to ? 4 + 0.8 * width : 6 + 1.1 * width;
  const half = from === to ? 2.2 + 0.7 * width : 2.6 + 0.75 * width;
  const start = clear.at(-1) ?? 0.5;
  /** @param {number} tip */
  const neckOf = (tip) => {
    const [x, y] = curve(tip);
    return clear.find((t) => t < tip && distance(curve(t), { x, y }) >= length) ?? start;
  };
  /** @param {number} tip */
  const headAt = (tip) => {
    const [x, y] = curve((tip + 2 * neckOf(tip)) / 3);
    return { x, y, r: 0.85 * half };
  };
  const near = clear.filter(
    (t, i) => from !== to && i % 3 === 0 && t > 0.7 && distance(curve(t), to) < to.r + 36,
  );
  /** @param {Head} head */
  const free = (head) => heads.every((h) => distance([h.x, h.y], head) > h.r + head.r);
  const end = near.find((t) => free(headAt(t))) ?? clear.at(0) ?? start;
  heads.push(headAt(end));

  const neck = neckOf(end);
  const [tx, ty] = curve(end);
  const [nx, ny] = curve(neck);
  const angle = Math.atan2(ty - ny, tx - nx);
  const [sx, sy] = [-half * Math.sin(angle), half * Math.cos(angle)];
  // The shaft reaches a little into the head, so that no seam shows.
  /** @type {Curve} */
  const at = (t) => curve(start + t * (neck + 0.15 * (end - neck) - start));
  const line = d3.line().digits(1);
  const head = line([
    [tx, ty],
    [nx + sx, ny + sy],
    [nx - sx, ny - sy],
  ]);
  const shaft = line.curve(d3.curveNatural)(d3.range(13).map((i) => at(i / 12)));
  return { at, head: `${head}Z`, shaft: shaft ?? "" };
}
