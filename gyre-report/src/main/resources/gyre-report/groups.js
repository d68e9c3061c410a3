// The clusters and the coarser groups that hold them. Each is known by its level and its place
// along that level's flow; its name is only for the reader.

/** @import { Clustering } from "./data.js" */
import { colour } from "./page/colours.js";
import { pageData } from "./page/page.js";

/** @typedef {{level: number, place: number}} Group at the finest level, a cluster */

export const data = /** @type {Clustering} */ (pageData());

/** The level of the clusters. */
export const FINEST = data.levels.length - 1;

/**
 * @param {number} place
 * @returns {Group}
 */
export function cluster(place) {
  return { level: FINEST, place };
}

export const hasStrays = data.strayFlow !== undefined;

/**
 * The groups of a level without the strays, which is also the place of those.
 * @param {number} level
 */
export function groupCount(level) {
  return data.levels[level].sizes.length - (hasStrays ? 1 : 0);
}

/** @param {number} level */
export function letter(level) {
  return String.fromCharCode(65 + level);
}

/**
 * A cluster's number, or a level's letter with the group's number.
 * @param {Group} group
 */
export function nameOf({ level, place }) {
  return level === FINEST ? String(data.numbers[place]) : letter(level) + place;
}

/** @param {Group} group */
export function titleOf(group) {
  const title = `${group.level === FINEST ? "cluster" : "group"} ${nameOf(group)}`;
  return group.place < groupCount(group.level) ? title : `${title}, the strays`;
}

/** @param {Group} group */
export function colourOf({ level, place }) {
  return colour(level === FINEST ? data.numbers[place] : place);
}

/** @param {Group} group */
export function sizeOf({ level, place }) {
  return data.levels[level].sizes[place];
}

/**
 * The groups that hold one, from the coarsest down to itself.
 * @param {Group} group
 * @returns {Group[]}
 */
export function pathOf(group) {
  const parents = data.levels[group.level].parents;
  return parents
    ? [...pathOf({ level: group.level - 1, place: parents[group.place] }), group]
    : [group];
}

/**
 * The places of a group's clusters.
 * @param {Group} group
 */
export function clustersOf({ level, place }) {
  if (level === FINEST) return [place];
  let places = d3.range(data.k);
  for (let at = FINEST; at > level; at--) {
    const parents = data.levels[at].parents ?? [];
    places = places.map((part) => parents[part]);
  }
  return d3.range(data.k).filter((c) => places[c] === place);
}

/**
 * The group itself, or the same vertices at a finer level, where they first divide or are a cluster.
 * @param {Group} group
 * @returns {Group}
 */
export function lowest(group) {
  const below = data.levels[group.level + 1];
  if (!below?.parents || below.inside?.[group.place]) return group;
  return lowest({ level: group.level + 1, place: below.parents.indexOf(group.place) });
}

/**
 * Puts the zeros back into a row of counts.
 * @param {number[]} pairs the index of a count and the count, in turn
 * @param {number} length
 */
export function dense(pairs, length) {
  const row = new Array(length).fill(0);
  for (let i = 0; i < pairs.length; i += 2) row[pairs[i]] = pairs[i + 1];
  return /** @type {number[]} */ (row);
}
