/** @import { Group } from "../groups.js" */
/** @import { Column } from "./table.js" */
import { chip, choices } from "../clusters.js";
import {
  cluster,
  clustersOf,
  data,
  FINEST,
  letter,
  nameOf,
  pathOf,
  sizeOf,
  titleOf,
} from "../groups.js";
import { section } from "../page/page.js";
import { capital, counted, printable, whole } from "../page/text.js";
import { hideTip } from "../page/tip.js";
import { lookUp } from "./directory.js";
import { pagedTable } from "./table.js";
import { showVertex } from "./vertex.js";

/** A longer menu is slow to build. Any other group joins it when the reader clicks on it. */
const MOST_OFFERED = 1000;

/** Adds the search for a vertex, and the table of vertices. */
export function finder() {
  const parent = section("vertices", "Find a vertex");
  const { name, id, cluster: places, known, arcsOut, arcsIn } = data.members;
  if (name.length < data.vertices) {
    const rest = data.directory
      ? "Type the whole name of any other to see its cluster."
      : "The output of the command has them all.";
    parent
      .append("p")
      .attr("class", "note")
      .text(
        `A sample: the table holds ${whole(name.length)} of ${whole(data.vertices)} vertices, the best connected among them. ${rest}`,
      );
  }
  const controls = parent.append("div").attr("class", "controls");
  const search = controls
    .append("input")
    .attr("type", "search")
    .attr(
      "placeholder",
      known || data.attributes.length ? "Search names and values" : "Search names",
    )
    .attr("aria-label", "Search the vertices");
  const filter = controls
    .append("select")
    .attr("class", "filter")
    .attr("aria-label", "Show one group");
  /** @type {Map<string, Group>} */
  const byName = new Map();
  /** @param {Group} group */
  const offer = (group) => {
    if (byName.has(nameOf(group))) return;
    byName.set(nameOf(group), group);
    filter
      .append("option")
      .attr("value", nameOf(group))
      .text(`${capital(titleOf(group))} (${counted(sizeOf(group), "vertex", "vertices")})`);
  };
  filter.append("option").attr("value", "").text("All clusters");
  for (const [level, { sizes }] of data.levels.entries()) {
    const largest = d3.sort(sizes.keys(), (place) => -sizes[place]).slice(0, MOST_OFFERED);
    for (const place of d3.sort(largest, (c) => (level === FINEST ? data.numbers[c] : c))) {
      offer({ level, place });
    }
  }
  if (places.includes(-1)) filter.append("option").attr("value", -1).text("No cluster");

  const card = parent.append("div").attr("class", "card").attr("aria-live", "polite");
  /** @param {number} row */
  const showRow = (row) => showVertex(card, { name: name[row], place: places[row], row });
  const show = pagedTable(parent, "member-table", columns());
  const rows = d3
    .range(name.length)
    .sort((a, b) => arcsOut[b] + arcsIn[b] - arcsOut[a] - arcsIn[a]);
  const typed = () => search.property("value").trim().toLowerCase();
  const update = async () => {
    const text = typed();
    const chosen = filter.property("value");
    const group = byName.get(chosen);
    const wanted = new Set(group ? clustersOf(group) : [-1]);
    /** @param {string} [value] */
    const matches = (value) => value?.toLowerCase().includes(text);
    const found = rows.filter(
      (row) =>
        (chosen === "" || wanted.has(places[row])) &&
        (matches(name[row]) ||
          matches(id?.[row]) ||
          matches(known?.[row]) ||
          data.attributes.some(({ values, code }) => matches(values[code[row]]))),
    );
    // Among thousands of numbered vertices, "7" should find vertex 7 first.
    /** @param {number} row */
    const isExact = (row) => name[row].toLowerCase() === text || id?.[row].toLowerCase() === text;
    const sorted = text ? d3.sort(found, (row) => !isExact(row)) : found;
    show(sorted);
    d3.selectAll(".notable button.chip").attr(
      "aria-pressed",
      (c) => nameOf(cluster(Number(c))) === chosen,
    );
    card.attr("hidden", "");
    if (!text) return;
    const exact = sorted.length > 0 && isExact(sorted[0]);
    if (exact || sorted.length === 1) showRow(sorted[0]);
    const other = exact ? undefined : await lookUp(text);
    if (!other || typed() !== text) return;
    showVertex(card, other);
    if (sorted.length === 0) parent.select("[role=status]").text("It has no row in the table.");
  };
  search.on("input", update);
  filter.on("change", update);
  choices.on("list", (/** @type {Group} */ group) => {
    search.property("value", "");
    offer(group);
    filter.property("value", nameOf(group));
    update();
    parent.node()?.scrollIntoView();
    filter.node()?.focus({ preventScroll: true });
    hideTip();
  });
  choices.on("vertex", (row) => {
    showRow(row);
    card.node()?.scrollIntoView({ block: "nearest" });
    hideTip();
  });
  update();
}

/** @returns {Column[]} */
function columns() {
  const { name, id, cluster: places, confidence, margin, arcsOut, arcsIn, known } = data.members;
  /** @type {(value: number, row: number) => number | null} */
  const clustered = (value, row) => (places[row] < 0 ? null : value);
  /** @type {(level: number) => Column} */
  const groupColumn = (level) => ({
    title: level === FINEST ? "Cluster" : `Level ${letter(level)}`,
    value: (row) => (places[row] < 0 ? null : nameOf(pathOf(cluster(places[row]))[level])),
    fill: (cell, row) =>
      places[row] < 0 ? cell.text("none") : chip(cell, pathOf(cluster(places[row]))[level], "span"),
  });
  /** @type {(Column | undefined)[]} */
  const all = [
    {
      title: "Vertex",
      value: (row) => name[row],
      fill: (cell, row) =>
        cell
          .attr("class", "text")
          .append("button")
          .attr("class", "link")
          .on("click", () => choices.call("vertex", undefined, row))
          .append("bdi")
          .text(printable(name[row])),
    },
    id && { title: "Id", value: (row) => id[row] },
    ...[...new Set([data.leading, FINEST])].map(groupColumn),
    known && { title: "Known class", value: (row) => known[row] || null },
    ...data.attributes.map(({ name, values, code, ordered }) => ({
      title: printable(name),
      value: (/** @type {number} */ row) =>
        code[row] < 0 ? null : ordered ? code[row] : values[code[row]],
      text: (/** @type {number} */ row) => values[code[row]] ?? "",
    })),
    confidence && {
      title: "Confidence",
      value: (row) => confidence[row],
      format: d3.format(".3f"),
    },
    margin && {
      title: "Margin",
      value: (row) => clustered(margin[row], row),
      format: d3.format(",.1f"),
    },
    { title: "Arcs out", value: (row) => arcsOut[row], format: whole },
    { title: "Arcs in", value: (row) => arcsIn[row], format: whole },
  ];
  return all.filter((column) => column !== undefined);
}
