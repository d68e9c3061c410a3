/** @import { Selection } from "../page/page.js" */
import { weighted, withUnit } from "../amounts.js";
import { chip, choices } from "../clusters.js";
import { cluster, data, pathOf, titleOf } from "../groups.js";
import { printable, whole } from "../page/text.js";

/**
 * Shows one vertex: its path through the levels and, if it has a row, its rivals and its arcs.
 * @param {Selection} card
 * @param {{name: string, place: number, row?: number}} vertex
 */
export function showVertex(card, { name, place, row }) {
  card.attr("hidden", null).selectChildren().remove();
  card.append("h3").append("bdi").text(printable(name));
  const list = card.append("dl").attr("class", "details");
  /** @param {string} title */
  const entry = (title) => {
    list.append("dt").text(printable(title));
    return list.append("dd");
  };
  const path = entry("Belongs to").attr("class", "path");
  if (place < 0)
    path.text(`no cluster, since it has no arcs${weighted ? " that carry weight" : ""}`);
  for (const group of place < 0 ? [] : pathOf(cluster(place))) {
    if (group.level > 0) path.append("span").text(" › ");
    chip(path, group, "button")
      .attr("aria-label", `List the members of ${titleOf(group)}`)
      .on("click", () => choices.call("list", undefined, group));
  }
  if (row === undefined) return;

  if (data.members.id) entry("Id").append("bdi").text(printable(data.members.id[row]));
  const { confidence, rivals, sends, receives, arcsOut, arcsIn } = data.members;
  const sure = confidence?.[row];
  if (typeof sure === "number") {
    path.append("span").text(` with a confidence of ${sure.toFixed(2)}`);
    const others = entry("Might belong to").attr("class", "rivals");
    amounts(
      others,
      rivals?.[row] ?? [],
      (chance) => `${chance}%`,
      sure < 0.9 ? "no one other cluster" : "no other cluster",
    );
  }
  for (const [title, partners, arcs] of /** @type {const} */ ([
    [weighted ? "Sends most to" : "Sends to", sends?.[row], arcsOut[row]],
    [weighted ? "Receives most from" : "Receives from", receives?.[row], arcsIn[row]],
  ])) {
    if (!partners || place < 0) continue;
    const cell = entry(title).attr("class", "partners");
    const rest = arcs - amounts(cell, partners, withUnit, "none");
    if (!weighted && rest > 0) cell.append("span").text(`and ${whole(rest)} more`);
  }
  for (const { name, values, code } of data.attributes) {
    if (code[row] >= 0) entry(name).append("bdi").text(printable(values[code[row]]));
  }
}

/**
 * Lists clusters, each with the leading level's group and an amount, and returns the amounts' sum.
 * @param {Selection} cell
 * @param {number[]} pairs each cluster's place, then its amount
 * @param {(amount: number) => string} words
 * @param {string} otherwise
 */
function amounts(cell, pairs, words, otherwise) {
  if (pairs.length === 0) cell.text(otherwise);
  let sum = 0;
  for (let i = 0; i < pairs.length; i += 2) {
    const item = cell.append("span").attr("class", "amount");
    const path = pathOf(cluster(pairs[i]));
    for (const group of new Set([path[data.leading], path[path.length - 1]]))
      chip(item, group, "span");
    item.append("span").text(` ${words(pairs[i + 1])}`);
    sum += pairs[i + 1];
  }
  return sum;
}
