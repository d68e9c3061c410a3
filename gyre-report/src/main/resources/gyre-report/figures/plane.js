/** @import { Selection } from "../page/page.js" */
import { axes } from "../page/axes.js";

/** Room for the axes around a plot. */
export const MARGIN = { top: 24, right: 14, bottom: 44, left: 58 };

/**
 * The y of a plot's lower edge, the same for all plots of one width so that a row lines up.
 * @param {number} width
 */
export function plotBottom(width) {
  return MARGIN.top + Math.round(Math.min(430, Math.max(220, 0.6 * width)));
}

/**
 * Draws axes that hold both extents at one scale, so that a circle stays round.
 * @param {Selection} svg
 * @param {number} width
 * @param {number[][]} extents of x and of y
 * @param {string[]} titles of x and of y
 */
export function plane(svg, width, extents, titles) {
  const ranges = [
    [MARGIN.left, width - MARGIN.right],
    [plotBottom(width), MARGIN.top],
  ];
  const lengths = ranges.map(([from, to]) => Math.abs(to - from));
  const perPixel = 1.12 * (d3.max(extents, ([low, high], i) => (high - low) / lengths[i]) || 0.01);
  const [x, y] = extents.map(([low, high], i) => {
    const [middle, half] = [(low + high) / 2, (perPixel * lengths[i]) / 2];
    return d3.scaleLinear([middle - half, middle + half], ranges[i]);
  });
  axes(svg, { scale: x, title: titles[0] }, { scale: y, title: titles[1] });
  return { x, y };
}
