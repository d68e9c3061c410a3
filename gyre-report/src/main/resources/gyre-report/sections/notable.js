import { chip, choices } from "../clusters.js";
import { cluster, data, FINEST, groupCount, titleOf } from "../groups.js";
import { section } from "../page/page.js";
import { percent, printable } from "../page/text.js";

/** Adds each cluster's most typical and most doubtful vertices, and how far runs agree on it. */
export function notable() {
  const parent = section("members", "Clusters");
  const { own } = data.levels[FINEST].whole;
  const others =
    own.length < groupCount(FINEST) ? ` These are the ${own.length} largest clusters.` : "";
  const measure = data.members.margin
    ? "margin: how much better their arcs fit their own cluster than the next best"
    : "how well connected they are";
  parent
    .append("p")
    .attr("class", "note")
    .text(
      `Vertices are ranked by ${data.members.confidence ? "confidence, then by " : ""}${measure}.${others}`,
    );
  const table = parent.append("table").attr("class", "notable");
  const { agreements } = data;
  const titles = [
    "Cluster",
    "Most typical",
    "Most doubtful",
    ...(agreements ? ["Runs agree"] : []),
  ];
  table
    .append("thead")
    .append("tr")
    .selectAll("th")
    .data(titles)
    .join("th")
    .attr("scope", "col")
    .text(String);
  const body = table.append("tbody");
  for (const c of own) {
    const { typical, doubtful } = data.notable[c];
    const line = body.append("tr");
    chip(line.append("td"), cluster(c), "button")
      .datum(c)
      .attr("aria-label", `List the members of ${titleOf(cluster(c))}`)
      .on("click", () => choices.call("list", undefined, cluster(c)));
    /** @param {number} column */
    const cell = (column) => line.append("td").attr("data-title", titles[column]);
    for (const [i, rows] of [typical, doubtful].entries()) {
      cell(i + 1)
        .attr("class", "text")
        .selectAll("bdi")
        .data(rows)
        .join("bdi")
        .text((row) => printable(data.members.name[row]));
    }
    if (agreements) cell(3).attr("class", "number").text(percent(agreements[c]));
  }
}
