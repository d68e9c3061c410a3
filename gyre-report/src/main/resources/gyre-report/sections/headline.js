/** @import { Changes } from "../data.js" */
import { weighted, withUnit } from "../amounts.js";
import { cluster, data, FINEST, groupCount, hasStrays, nameOf, sizeOf } from "../groups.js";
import { definitions } from "../page/page.js";
import { counted, percent, printable, whole } from "../page/text.js";

/** Adds what follows the finding: warnings, the main figures, and how far the result holds. */
export function headline() {
  const header = d3.select("header");
  for (const warning of data.warnings) header.append("p").attr("class", "notice").text(warning);
  const leading = data.levels[data.leading];
  const strays = cluster(groupCount(FINEST));
  const facts = [
    data.leading < FINEST ? ["Groups", whole(groupCount(data.leading))] : [],
    ["Clusters", whole(groupCount(FINEST))],
    hasStrays ? ["Strays", `${whole(sizeOf(strays))} in cluster ${nameOf(strays)}`] : [],
    ["Pattern", data.structured ? leading.pattern : "no structure"],
    data.bitsPerArc ? ["Bits per arc", d3.format(".2r")(data.bitsPerArc)] : [],
    ["Vertices", whole(data.vertices)],
    ["Arcs", whole(data.arcs)],
    weighted ? ["Total flow", withUnit(data.total)] : [],
    data.types > 0 ? ["Types of arc", whole(data.types)] : [],
    ["Method", data.method],
  ];
  definitions(
    header,
    facts.filter((fact) => fact.length > 0),
    "facts",
  );
  const sentences = [
    data.agreement !== undefined &&
      data.k > 1 &&
      `The clusters are the vote of ${data.runs} independent runs. A run agrees with it on ${percent(data.agreement)} of the vertices.`,
    ...Object.entries(data.trust ?? {}).map(
      ([name, trust]) =>
        `The attribute “${printable(name)}” guided them, and was trusted to ${percent(trust)}.`,
    ),
    data.changes && since(data.changes),
  ].filter(Boolean);
  if (sentences.length > 0) header.append("p").attr("class", "assurance").text(sentences.join(" "));
}

/** @param {Changes} changes */
function since({ kept, moved, came, went, splits, merges, newClusters, lostClusters }) {
  /** @type {(title: string, items: (string | number)[]) => string} */
  const listed = (title, items) => {
    const more = items.length > 6 ? ` and ${whole(items.length - 6)} more` : "";
    return items.length > 0 ? ` ${title}: ${items.slice(0, 6).join(", ")}${more}.` : "";
  };
  return [
    `Since the start, ${counted(kept, "vertex", "vertices")} kept their cluster, ${whole(moved)} moved, ${whole(came)} came and ${whole(went)} went.`,
    listed(
      "Split",
      splits.map(({ cluster, into }) => `${cluster} into ${into.join(" + ")}`),
    ),
    listed(
      "Merged",
      merges.map(({ cluster, from }) => `${cluster} from ${from.join(" + ")}`),
    ),
    listed("New clusters", newClusters),
    listed("Gone", lostClusters),
  ].join("");
}
