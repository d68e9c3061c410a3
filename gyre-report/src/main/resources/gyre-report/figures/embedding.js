/** @import { Clustering, Embedding } from "../data.js" */
/** @import { Figure } from "../page/figure.js" */
/** @import { Selection } from "../page/page.js" */
import { choosable, disc } from "../clusters.js";
import { colour } from "../page/colours.js";
import { counted, label, MUTED, printable, whole } from "../page/text.js";
import { hideTip, showTip } from "../page/tip.js";
import { MARGIN, plane, plotBottom } from "./plane.js";

/** @typedef {{x: number, y: number, cluster: number, name: string}} Point */

const MOST_LABELS = 60;
const LABEL_RADIUS = 8.5;

/**
 * The vertices in the plane, coloured by cluster.
 * @param {Clustering} data
 * @param {Embedding} places
 * @returns {Figure}
 */
export function embedding(data, places) {
  const { name, cluster } = data.members;
  const all = places.row.map((row, i) => ({
    x: places.x[i],
    y: places.y[i],
    cluster: cluster[row],
    name: name[row],
  }));
  const [across, down] = [places.x, places.y].map(withoutOutliers);
  const points = all.filter(
    ({ x, y }) => x >= across[0] && x <= across[1] && y >= down[0] && y <= down[1],
  );
  const clustered = d3.sum(data.sizes);
  const sample =
    all.length < clustered && `A sample of ${whole(all.length)} of ${whole(clustered)} vertices`;
  const hidden = all.length - points.length;
  return {
    id: "embedding",
    title: "Embedding of the vertices",
    caption: `Each dot is a vertex, and clouds that keep apart are distinct clusters. Coordinates: ${places.description}.`,
    draw(svg, width) {
      const { x, y } = plane(svg, width, [across, down], ["First coordinate", "Second coordinate"]);
      const placed = points.map((point) => ({ ...point, x: x(point.x), y: y(point.y) }));
      svg
        .append("g")
        .attr("class", "points")
        .attr("fill-opacity", points.length > 1500 ? 0.6 : 0.8)
        .selectAll("circle")
        .data(placed)
        .join("circle")
        .attr("cx", (p) => p.x.toFixed(1))
        .attr("cy", (p) => p.y.toFixed(1))
        .attr("r", points.length > 1500 ? 1.7 : points.length > 300 ? 2.4 : 3.6)
        .attr("fill", (p) => colour(p.cluster))
        .on("pointermove", function (event, p) {
          showTip(
            /** @type {Element} */ (this),
            `${printable(p.name)}\ncluster ${p.cluster}`,
            event,
          );
        })
        .on("pointerleave", hideTip);
      if (data.k <= MOST_LABELS) numberClouds(svg, data, placed, width);
      if (sample) label(svg, sample, MARGIN.left, 7);
      const bottom = plotBottom(width) + MARGIN.bottom;
      if (hidden > 0) {
        const note = `${counted(hidden, "outlier")} not shown`;
        label(svg, note, MARGIN.left, bottom + 9, { size: 11, fill: MUTED });
      }
      return bottom + 19;
    },
  };
}

/**
 * The extent of values, less any that lie so far out that the rest would shrink to a spot.
 * @param {number[]} values
 */
function withoutOutliers(values) {
  const [low, high] = [0.01, 0.99].map((share) => d3.quantile(values, share) ?? 0);
  const reach = high > low ? (high - low) / 2 : Number.POSITIVE_INFINITY;
  const near = values.filter((value) => value >= low - reach && value <= high + reach);
  return [d3.min(near) ?? 0, d3.max(near) ?? 0];
}

/**
 * Puts each cluster's number at the free place nearest the middle of its cloud, so that no reader
 * depends on colour alone. A tight cloud is not covered.
 * @param {Selection} svg
 * @param {Clustering} data
 * @param {Point[]} points in pixels
 * @param {number} width
 */
function numberClouds(svg, data, points, width) {
  /** @type {number[][]} */
  const taken = [];
  const clouds = d3.sort(
    d3.group(points, (p) => p.cluster),
    ([cluster]) => cluster,
  );
  const pad = LABEL_RADIUS + 1;
  /** @param {number[]} place */
  const free = ([x, y]) =>
    x > MARGIN.left + pad &&
    x < width - pad &&
    y > MARGIN.top + pad / 2 &&
    y < plotBottom(width) - pad &&
    taken.every(([tx, ty]) => Math.hypot(tx - x, ty - y) > 2 * pad);
  const marks = svg
    .append("g")
    .selectAll("g")
    .data(clouds.map(([cluster]) => cluster))
    .join("g");
  marks.each(function (cluster, i) {
    const cloud = clouds[i][1];
    const [cx, cy] = [d3.median(cloud, (p) => p.x) ?? 0, d3.median(cloud, (p) => p.y) ?? 0];
    const tight = (d3.median(cloud, (p) => Math.hypot(p.x - cx, p.y - cy)) ?? 0) < pad;
    // A sunflower's spiral visits places in order of distance.
    const spiral = d3
      .range(tight ? 20 : 0, 2000)
      .map((n) => [
        cx + 4 * Math.sqrt(n) * Math.cos(2.4 * n),
        cy + 4 * Math.sqrt(n) * Math.sin(2.4 * n),
      ]);
    const [x, y] = spiral.find(free) ?? [cx, cy];
    taken.push([x, y]);
    const mark = d3.select(this).attr("transform", `translate(${x.toFixed(1)},${y.toFixed(1)})`);
    mark
      .append("circle")
      .attr("r", pad + 0.5)
      .attr("fill", "#fff");
    disc(mark, cluster, LABEL_RADIUS);
  });
  choosable(marks, data);
}
