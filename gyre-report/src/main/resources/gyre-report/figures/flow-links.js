/** @import { View } from "./flow-view.js" */
import { expectedFlow } from "../clusters.js";

/** @typedef {{from: number, to: number, amount: number, strong: boolean}} Link */

/** How many times chance a flow must be to count as strong. */
export const STRONG = 1.2;

/**
 * Chooses the flows to draw, largest first: all of them among a few clusters, and among many the
 * largest strong ones, with at least one for every cluster.
 * @param {View} view
 * @param {number[]} clusters
 * @returns {Link[]}
 */
export function chooseLinks(view, clusters) {
  const k = clusters.length;
  // A cluster's main flows may lead to one that is not drawn, and an odd arc is no stand-in.
  /** @param {number} cluster */
  const least = (cluster) => (k < view.k ? (view.reach[cluster] * Math.sqrt(view.total)) / 50 : 0);
  const all = d3
    .cross(clusters, clusters, (from, to) => {
      const amount = view.flow[from][to];
      return { from, to, amount, strong: amount >= STRONG * expectedFlow(view, from, to) };
    })
    .filter((link) => link.amount > Math.min(least(link.from), least(link.to)))
    .sort((a, b) => b.amount - a.amount);
  if (k <= 3) return all;

  const between = all.filter((link) => link.from !== link.to);
  const strong = between.filter((link) => link.strong);
  const chosen = new Set(all.filter((link) => link.from === link.to && link.strong));
  const ring = view.pattern === "cycle";
  const steps = ring ? between.filter((link) => link.to === (link.from + 1) % view.k) : [];
  const visible = strong.filter((link) => link.amount >= strong[0].amount / 25);
  for (const link of [...steps, ...visible.slice(0, Math.ceil(8 + 1.25 * k))]) chosen.add(link);
  for (const cluster of clusters) {
    /** @param {Link} link */
    const touches = (link) => link.from === cluster || link.to === cluster;
    const largest = strong.find(touches) ?? between.find(touches);
    if (largest) chosen.add(largest);
  }
  // Ordinary flows give the scale of the strong ones, while there is room for them.
  const drawn = between.filter((link) => chosen.has(link)).length;
  const room = (k === 4 ? 12 : ring ? 0 : k + 4) - drawn;
  const ordinary = between.filter(
    (link) => !chosen.has(link) && link.amount >= between[0].amount / 25,
  );
  for (const link of ordinary.slice(0, Math.max(0, room))) chosen.add(link);
  if (ring && k <= 12) {
    for (const link of between) if (link.from === (link.to + 1) % view.k) chosen.add(link);
  }
  return all.filter((link) => chosen.has(link));
}
