/** @import { Provenance, Spectrum } from "./data.js" */
import { alphaName, kind, spectrum } from "./figures/spectrum.js";
import { figure } from "./page/figure.js";
import { definitions, pageData, provenance, section } from "./page/page.js";
import { whole } from "./page/text.js";
import { pagedTable } from "./sections/table.js";

const data = /** @type {Provenance & {spectrum: Spectrum}} */ (pageData());
const { turns, radius, strength, values } = data.spectrum;
const fixed = d3.format(".4f");

const facts = [
  ["α", alphaName(turns)],
  ["Eigenvalues", whole(values.length)],
  ["Radius of the bulk, r", radius.toFixed(3)],
  ["Strength, |λ₁| / r", strength.toFixed(3)],
];
definitions(d3.select("header"), facts, "facts");

if (values.length > 0) {
  figure(section("plane", "In the complex plane"), spectrum(data.spectrum));
  const show = pagedTable(section("values", "Eigenvalues"), "eigenvalue-table", [
    { title: "Rank", value: (i) => i + 1, fill: (cell, i) => cell.text(i + 1) },
    { title: "Place", value: (i) => kind(values[i]) },
    { title: "Real part", value: (i) => values[i].re, format: fixed },
    { title: "Imaginary part", value: (i) => values[i].im, format: fixed },
    { title: "Modulus", value: (i) => Math.hypot(values[i].re, values[i].im), format: fixed },
    { title: "Residual", value: (i) => values[i].residual, format: d3.format(".1e") },
  ]);
  show(d3.range(values.length));
}
provenance(data.details, data.command);
