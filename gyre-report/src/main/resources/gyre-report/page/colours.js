import { INK } from "./text.js";

// Okabe and Ito's seven colours. Each after them is the muted colour furthest from all before it in
// CIELAB, under normal vision and under simulated protanopia, deuteranopia and tritanopia.
const PALETTE = `
  #0072b2 #e69f00 #009e73 #d55e00 #56b4e9 #cc79a7 #f0e442 #663311 #aadd88 #554466
  #225544 #999955 #ffbbbb #995522 #8899ff #333388 #886644 #00ddee #880033 #ee7788
  #ccbb55 #886699 #ff99cc #995577 #774488 #7777dd #bbcc99 #aa3355 #ff88aa #2255aa
  #bb9944 #bb77bb #aa7733 #cc5566 #99bb77 #5599dd #443377 #cc9933 #bbbb66 #00bb99
`
  .trim()
  .split(/\s+/);

/**
 * The colour of a cluster, or of any series, in every figure.
 * @param {number} index
 */
export function colour(index) {
  return PALETTE[index % PALETTE.length];
}

/**
 * The colour of text that can be read on a background.
 * @param {string} background
 */
export function inkOn(background) {
  return d3.lab(background).l > 58 ? INK : "#fff";
}
