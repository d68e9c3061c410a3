// How a cluster or a group looks and answers, alike in every figure and table.

/** @import { Attribute, Clustering } from "./data.js" */
/** @import { Group } from "./groups.js" */
/** @import { Selection } from "./page/page.js" */
import { amount, weighted, withUnit } from "./amounts.js";
import { mixOf, valueColour } from "./attributes.js";
import { cluster, colourOf, data, FINEST, lowest, nameOf, sizeOf, titleOf } from "./groups.js";
import { inkOn } from "./page/colours.js";
import { capital, counted, label, MUTED, percent, printable, textWidth } from "./page/text.js";
import { tips } from "./page/tip.js";

/** What the reader asks for: to "open" a group, to "list" its members, or to see a "vertex". */
export const choices = d3.dispatch("open", "list", "vertex");

/**
 * @param {{reach: number[]}} data of clusters or of bands
 * @param {number} from
 * @param {number} to
 */
export function expectedFlow(data, from, to) {
  return data.reach[from] * data.reach[to];
}

/**
 * The expected flow in a cell of a matrix. The strays keep their arcs among themselves.
 * @param {Clustering} data
 * @param {number} from
 * @param {number} to
 */
export function expectedBandFlow({ bands, strayFlow = 0 }, from, to) {
  const last = bands.reach.length - 1;
  return expectedFlow(bands, from, to) + (from === last && to === last ? strayFlow : 0);
}

/**
 * Sets the flow in a cell of a matrix against chance, in words.
 * @param {Clustering} data
 * @param {number} from
 * @param {number} to
 */
export function describeBandFlow(data, from, to) {
  const [source, target] = [from, to].map((band) => bandName(data, band));
  return againstChance(source, target, data.bands.flow[from][to], expectedBandFlow(data, from, to));
}

/**
 * @param {Clustering} data
 * @param {number} band
 */
export function bandName({ k, numbers, bands: { width } }, band) {
  const [first, last] = [band * width, Math.min(k, (band + 1) * width) - 1];
  return first === last
    ? titleOf(cluster(first))
    : `clusters ${numbers[first]} to ${numbers[last]}`;
}

/**
 * The sentence that a matrix's caption ends with if its cells pool clusters.
 * @param {Clustering} data
 */
export function bandNote({ bands: { width } }) {
  return width > 1 ? ` Clusters are pooled in runs of ${width}, along the flow.` : "";
}

/**
 * @param {string} source
 * @param {string} target
 * @param {number} observed
 * @param {number} expected
 */
export function againstChance(source, target, observed, expected) {
  const byChance = weighted
    ? amount(expected)
    : d3.format(expected < 10 ? ".2~r" : ",.0f")(expected);
  return [
    source === target ? `Inside ${source}` : `${capital(source)} → ${target}`,
    `${withUnit(observed)} observed, ${byChance} expected`,
    ...(expected > 0 ? [`${d3.format(".3~r")(observed / expected)} times chance`] : []),
  ].join("\n");
}

/**
 * Draws a group as a named disc about the origin.
 * @param {Selection} parent
 * @param {Group} group
 * @param {number} radius
 * @param {{hollow?: boolean, attribute?: Attribute}} [look] an attribute makes a ring of its values
 */
export function disc(parent, group, radius, { hollow, attribute } = {}) {
  const background = hollow || attribute ? "#fff" : colourOf(group);
  const circle = parent.append("circle").attr("r", radius).attr("fill", background);
  let room = radius;
  if (hollow) circle.attr("stroke", MUTED).attr("stroke-dasharray", "3 2");
  else if (attribute) {
    room = Math.max(0.55 * radius, Math.min(6, radius - 2));
    const arc = d3.arc().digits(1);
    for (const slice of d3.pie().sortValues(null)(mixOf(attribute, group)).entries()) {
      const [code, angles] = slice;
      if (angles.value === 0) continue;
      parent
        .append("path")
        .attr("class", "slice")
        .attr("d", arc({ ...angles, innerRadius: room, outerRadius: radius }))
        .attr("fill", valueColour(attribute, code));
    }
  }
  const name = nameOf(group);
  const wanted = Math.min(20, Math.max(10, 0.8 * room));
  const size = Math.min(wanted, (wanted * 1.7 * room) / textWidth(name, wanted));
  label(parent, name, 0, 0, { anchor: "middle", size, fill: inkOn(background), bold: true });
}

/**
 * Opens a group, or lists the members of one that has no parts.
 * @param {Group} group
 */
export function choose(group) {
  choices.call(lowest(group).level < FINEST ? "open" : "list", undefined, group);
}

/** @param {Group} group */
function describe(group) {
  const action = lowest(group).level < FINEST ? "open the group" : "list them";
  const agreement = group.level === FINEST ? data.agreements?.[group.place] : undefined;
  return [
    capital(titleOf(group)),
    `${counted(sizeOf(group), "vertex", "vertices")}; click to ${action}`,
    printable(data.levels[group.level].marks[group.place]),
    agreement !== undefined && `Runs agree on ${percent(agreement)}`,
  ]
    .filter(Boolean)
    .join("\n");
}

/**
 * Makes marks of a figure into buttons that choose a group.
 * @template T
 * @param {d3.Selection<any, T, any, any>} marks
 * @param {(datum: T) => Group} groupOf
 */
export function choosable(marks, groupOf) {
  tips(marks, (datum) => describe(groupOf(datum)));
  marks
    .attr("role", "button")
    .on("click", (_, datum) => choose(groupOf(datum)))
    .on("keydown.choose", (event, datum) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      choose(groupOf(datum));
    });
}

/**
 * Adds a group's named disc to a table.
 * @param {Selection} cell
 * @param {Group} group
 * @param {"span" | "button"} element
 * @returns {Selection}
 */
export function chip(cell, group, element) {
  return cell
    .append(element)
    .attr("class", "chip")
    .style("background", colourOf(group))
    .style("color", inkOn(colourOf(group)))
    .text(nameOf(group));
}
