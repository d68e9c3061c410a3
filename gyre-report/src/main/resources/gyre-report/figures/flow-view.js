/** @import { Attribute } from "../data.js" */
/** @import { Group } from "../groups.js" */
import { data, dense, sizeOf } from "../groups.js";

/**
 * What one flow diagram draws. Its lists go by the index of a disc, along the flow.
 * @typedef {object} View
 * @property {number} level
 * @property {Group} [opened] the group whose parts these are
 * @property {Attribute} [attribute] what the discs are coloured by
 * @property {Group[]} groups the discs; those of a coarser level stand beside the opened group
 * @property {number} k the discs, and the smaller groups that are left out
 * @property {number[][]} flow
 * @property {number[]} sizes as they are drawn
 * @property {number[]} reach the expected flow from a to b is reach[a] · reach[b]
 * @property {number} total of all flows but that of the strays
 * @property {string} pattern
 * @property {number} imbalance
 */

/**
 * A whole level, or the parts that a group of the level above has at this one.
 * @param {number} level
 * @param {Group} [opened]
 * @returns {View}
 */
export function viewOf(level, opened) {
  const { whole, inside, pattern } = data.levels[level];
  const { own, beside, count, flow: rows } = (opened && inside?.[opened.place]) || whole;
  const flow = rows.map((row) => dense(row, rows.length));
  const all = [
    ...own.map((place) => ({ level, place })),
    ...beside.map((place) => ({ level: level - 1, place })),
  ];
  // Those beside that mostly send come before the parts, and the others after.
  const order = d3.sort(d3.range(all.length), (i) =>
    i < own.length ? 0 : d3.sum(own, (_, j) => flow[j][i] - flow[i][j]) || 1,
  );
  const groups = order.map((i) => all[i]);
  const ordered = order.map((a) => order.map((b) => flow[a][b]));
  const pairs = d3.cross(order, order).filter(([a, b]) => a !== b);
  const between = d3.sum(pairs, ([a, b]) => flow[a][b]);
  const largest = d3.max(own, (place) => sizeOf({ level, place })) ?? 1;
  return {
    level,
    opened,
    groups,
    k: count + beside.length,
    flow: ordered,
    sizes: groups.map((group) => (group.level === level ? sizeOf(group) : largest / 2)),
    reach: groups.map((group) => data.levels[group.level].reach[group.place]),
    total: data.groupedTotal,
    pattern: opened ? "mixed" : pattern,
    imbalance: d3.sum(pairs, ([a, b]) => Math.max(0, flow[a][b] - flow[b][a])) / (between || 1),
  };
}
