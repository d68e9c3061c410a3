/** @import { Selection } from "./page.js" */

const GAP = 10;

/** @type {Record<string, number>} */
const STEPS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/**
 * Shows the page's one tooltip above an element, or below it where there is no room.
 * @param {Element} element
 * @param {string} text its first line is bold
 * @param {MouseEvent} [pointer] where to show it instead, for a large or curved element
 */
export function showTip(element, text, pointer) {
  const tip = d3.select(".tip").attr("hidden", null).text(text);
  const { offsetWidth, offsetHeight } = /** @type {HTMLElement} */ (tip.node());
  const box = pointer
    ? new DOMRect(pointer.clientX, pointer.clientY - 4, 0, 20)
    : element.getBoundingClientRect();
  const furthest = document.documentElement.clientWidth - offsetWidth - 4;
  const left = Math.max(4, Math.min(furthest, box.left + (box.width - offsetWidth) / 2));
  const above = box.top - offsetHeight - GAP;
  tip
    .style("left", `${left + scrollX}px`)
    .style("top", `${(above >= 0 ? above : box.bottom + GAP) + scrollY}px`);
}

export function hideTip() {
  d3.select(".tip").attr("hidden", "");
}

/**
 * Gives marks a tooltip on hover and on focus. Together they are one stop of the Tab key, and the
 * arrow keys move among them.
 * @template T
 * @param {d3.Selection<any, T, any, any>} marks
 * @param {(datum: T) => string} describe
 */
export function tips(marks, describe) {
  const nodes = marks.nodes();
  marks
    .attr("tabindex", (_, i) => (i === 0 ? 0 : -1))
    .attr("role", "img")
    .attr("aria-label", describe)
    .on("pointermove.tip", function (event, d) {
      showTip(this, describe(d), event);
    })
    .on("focus.tip", function (_, d) {
      showTip(this, describe(d));
    })
    .on("pointerleave.tip blur.tip", hideTip)
    .on("keydown.tip", function (event) {
      if (event.key === "Escape") hideTip();
      if (!(event.key in STEPS)) return;
      event.preventDefault();
      const next = nodes.at((nodes.indexOf(this) + STEPS[event.key]) % nodes.length);
      this.setAttribute("tabindex", "-1");
      next.setAttribute("tabindex", "0");
      next.focus();
    });
}
