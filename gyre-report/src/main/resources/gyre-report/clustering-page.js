/** @import { Clustering, Truth } from "./data.js" */
import { adjacency } from "./figures/adjacency.js";
import { chance } from "./figures/chance.js";
import { confusion } from "./figures/confusion.js";
import { flow } from "./figures/flow.js";
import { figure } from "./page/figure.js";
import { definitions, pageData, panels, provenance, section } from "./page/page.js";
import { whole } from "./page/text.js";
import { evidence } from "./sections/evidence.js";
import { members } from "./sections/members.js";

const data = /** @type {Clustering} */ (pageData());

headline();
if (data.k > 1) figure(section("flow", "Flow"), flow(data));
if (data.k > 0) {
  const grid = panels(section("matrix", "Matrix"), 2);
  figure(grid, adjacency(data));
  if (data.k > 1) figure(grid, chance(data));
  evidence(data);
}
if (data.vertices > 0) members(data);
if (data.truth) agreement(data.truth);
provenance(data.details, data.command);

function headline() {
  const header = d3.select("header");
  for (const warning of data.warnings) header.append("p").attr("class", "notice").text(warning);
  const facts = [
    ["Clusters", whole(data.k)],
    ["Pattern", data.structured ? data.pattern : "no structure"],
    ["Vertices", whole(data.vertices)],
    ["Arcs", whole(data.arcs)],
    ["Method", data.method],
  ];
  definitions(header, facts, "facts");
}

/** @param {Truth} truth */
function agreement(truth) {
  const parent = section("truth", "Against the known classes");
  if (truth.ari === undefined || truth.nmi === undefined) {
    parent.append("p").text("No vertex has both a cluster and a known class.");
    return;
  }
  const score = d3.format(".3f");
  const facts = [
    ["Adjusted Rand index", score(truth.ari)],
    ["Normalised mutual information", score(truth.nmi)],
    ["Classes", whole(truth.classes)],
    ["Vertices scored", whole(truth.scored)],
  ];
  parent
    .append("p")
    .attr("class", "note")
    .text(
      "Both scores are 1 for the same partition. The Rand index is about 0 for an unrelated one.",
    );
  definitions(parent, facts, "facts");
  figure(parent, confusion(data, truth));
}
