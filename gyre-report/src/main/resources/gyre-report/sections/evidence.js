/** @import { Clustering } from "../data.js" */
/** @import { Figure } from "../page/figure.js" */
import { confidence } from "../figures/confidence.js";
import { embedding } from "../figures/embedding.js";
import { scores } from "../figures/scores.js";
import { spectrum } from "../figures/spectrum.js";
import { figure } from "../page/figure.js";
import { panels, section } from "../page/page.js";

/**
 * Adds the figures that the method has the data for, and no empty panel.
 * @param {Clustering} data
 */
export function evidence(data) {
  /** @param {Figure} spec */
  const onPairs = (spec) =>
    data.unit === undefined && data.types === 0
      ? spec
      : {
          ...spec,
          caption: `${spec.caption} This matrix ignores weights and types, so it cannot show groups that only those reveal.`,
        };
  const figures = [
    data.spectrum?.values.length ? onPairs(spectrum(data.spectrum, data.method)) : undefined,
    data.embedding && data.k > 1 ? embedding(data, data.embedding) : undefined,
    data.fit && data.fit.candidates.length > 1 ? scores(data, data.fit) : undefined,
    data.confidence && confidence(data.confidence),
  ].filter((spec) => spec !== undefined);
  if (figures.length === 0) return;
  const grid = panels(section("evidence", "Evidence"), figures.length === 3 ? 3 : 2);
  for (const spec of figures) figure(grid, spec);
}
