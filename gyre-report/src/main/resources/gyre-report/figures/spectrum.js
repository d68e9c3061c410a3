/** @import { Eigenvalue, Spectrum } from "../data.js" */
/** @import { Figure } from "../page/figure.js" */
/** @import { Selection } from "../page/page.js" */
import { legend } from "../page/axes.js";
import { INK, label, MUTED } from "../page/text.js";
import { tips } from "../page/tip.js";
import { MARGIN, plane, plotBottom } from "./plane.js";

const fixed = d3.format(".3f");

/** @param {number} turns */
export function alphaName(turns) {
  const quarter = ["1", "i", "−1", "−i"][4 * turns];
  const root = Math.round(1 / turns);
  if (quarter) return quarter;
  return Math.abs(root * turns - 1) < 1e-9
    ? `exp(2πi/${root})`
    : `exp(2πi · ${d3.format(".4~r")(turns)})`;
}

/**
 * The computed eigenvalues of B_α in the complex plane, around the disc of the bulk.
 * @param {Spectrum} data
 * @param {string} [method] the method of the clustering that they support
 * @returns {Figure}
 */
export function spectrum(data, method) {
  const { radius, values, turns } = data;
  const origin = data.chosenFor
    ? ` Computed for this page, since ${method} keeps none, at an α that suits ${data.chosenFor}.`
    : "";
  const trivial = data.trivial ?? 0;
  // Only the eigenvalues furthest right are sought, so a mark on the left may have none to explain.
  const marked =
    Math.abs(trivial) > 1.1 * radius && (trivial > 0 || values.some((v) => v.re < -radius));
  const exception =
    data.trivial === undefined
      ? ", except one that the degrees alone can give"
      : marked
        ? ", except one near the triangle"
        : "";
  return {
    id: "spectrum",
    title: "Eigenvalues of the non-backtracking matrix",
    caption: `Noise stays near or inside the disc; a real eigenvalue well outside it is structure${exception}.${origin}`,
    draw(svg, width) {
      const extents = [
        [...values.map((v) => v.re), marked ? trivial : 0],
        values.map((v) => v.im),
      ].map((parts) => [
        Math.min(-radius, d3.min(parts) ?? 0),
        Math.max(radius, d3.max(parts) ?? 0),
      ]);
      const { x, y } = plane(svg, width, extents, ["Real part", "Imaginary part"]);
      bulk(
        svg.append("circle").attr("class", "bulk").attr("cx", x(0)).attr("cy", y(0)),
        x(radius) - x(0),
      );
      const suffix = `, α = ${alphaName(turns)}${data.partial ? `; leading ${values.length === 1 ? "one" : values.length} only` : ""}`;
      const name = label(svg, "B", MARGIN.left, 7);
      name.append("tspan").attr("dy", 3).attr("font-size", 9).text("α");
      name.append("tspan").attr("dy", -3).text(suffix);

      if (marked)
        triangle(svg.append("g").attr("transform", `translate(${x(trivial)},${y(0) + 12})`));

      const small = values.length > 400 ? 1.5 : values.length > 40 ? 2.2 : 3.2;
      const marks = svg
        .append("g")
        .selectAll("circle")
        .data(values)
        .join("circle")
        .attr("class", "eigenvalue")
        .attr("cx", (v) => x(v.re).toFixed(1))
        .attr("cy", (v) => y(v.im).toFixed(1))
        .each(function (v) {
          point(d3.select(this), v, small);
        });
      tips(marks, (v) => describe(v, radius));

      /** @type {import("../page/axes.js").Entry[]} */
      const entries = [
        {
          text: `bulk, radius ${radius.toFixed(2)}`,
          draw: (mark) => bulk(mark.append("circle"), 6),
        },
      ];
      for (const [text, [v]] of d3.group(values, kind)) {
        entries.push({ text, draw: (mark) => point(mark.append("circle"), v, 3.2) });
      }
      if (marked) entries.push({ text: "expected from degrees alone", draw: triangle });
      return legend(svg, entries, MARGIN.left, plotBottom(width) + MARGIN.bottom, width);
    },
  };
}

/** @param {Eigenvalue} v */
export function kind(v) {
  if (!v.converged) return "not converged";
  return v.outside ? "stands out" : "of the bulk";
}

/** @param {Selection} mark */
function triangle(mark) {
  mark
    .append("path")
    .attr("class", "trivial")
    .attr("d", "M0,-4.5l5,8.5h-10Z")
    .attr("fill", "#b5472a");
}

/**
 * @param {Selection} circle
 * @param {number} radius
 */
function bulk(circle, radius) {
  circle
    .attr("r", radius)
    .attr("fill", "#8894a3")
    .attr("fill-opacity", 0.13)
    .attr("stroke", MUTED)
    .attr("stroke-dasharray", "4 3");
}

/**
 * @param {Selection} circle
 * @param {Eigenvalue} v
 * @param {number} small the radius of one in the bulk
 */
function point(circle, v, small) {
  const fill = v.outside ? INK : "#7b8797";
  circle
    .attr("r", v.outside ? Math.min(4.5, 2 * small) : small)
    .attr("fill", v.converged ? fill : "#fff")
    .attr("stroke", v.converged ? (v.outside ? "#fff" : null) : fill);
}

/**
 * @param {Eigenvalue} v
 * @param {number} radius
 */
function describe(v, radius) {
  const size =
    radius > 0 ? `${(Math.hypot(v.re, v.im) / radius).toFixed(2)} times the bulk's radius\n` : "";
  const residual = `residual ${d3.format(".1~e")(v.residual)}${v.converged ? "" : ", not converged"}`;
  return `λ = ${fixed(v.re)} ${v.im < 0 ? "−" : "+"} ${fixed(Math.abs(v.im))}i\n${size}${residual}`;
}
