// What the flows measure: arcs, or their weight where the clustering used weights.

import { data } from "./groups.js";
import { counted, printable, whole } from "./page/text.js";

export const weighted = data.unit !== undefined;

/** The noun that follows an amount. */
export const unit = printable(data.unit ?? "arcs");

/** The mean amount on an arc. */
export const oneArc = data.total / data.arcs;

/**
 * A number of arcs or a weight, without its unit.
 * @param {number} value
 */
export function amount(value) {
  if (value >= 1e15) return d3.format(".3~e")(value);
  return value >= 100 || Number.isInteger(value) ? whole(value) : d3.format(".3~g")(value);
}

/** @param {number} value */
export function withUnit(value) {
  return weighted ? `${amount(value)} ${unit}` : counted(value, "arc");
}
