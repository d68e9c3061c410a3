/** @import { Attribute } from "../data.js" */
/** @import { Group } from "../groups.js" */
import { colourControl, colouring } from "../attributes.js";
import { choices } from "../clusters.js";
import { flow } from "../figures/flow.js";
import { viewOf } from "../figures/flow-view.js";
import { data, FINEST, groupCount, letter, lowest, pathOf, titleOf } from "../groups.js";
import { figure } from "../page/figure.js";
import { section } from "../page/page.js";
import { capital, counted } from "../page/text.js";

/** Adds the flow diagram, in which the reader can open a group and come back. */
export function explorer() {
  const parent = section("flow", "Flow");
  const controls = parent.append("div").attr("class", "controls");
  const tabs = controls
    .selectAll("button")
    .data(FINEST > 0 ? d3.range(FINEST + 1) : [])
    .join("button")
    .attr("class", "level")
    .text((level) => {
      const k = groupCount(level);
      return level === FINEST ? counted(k, "cluster") : `${letter(level)}: ${counted(k, "group")}`;
    });
  colourControl(controls);
  const trail = parent.append("div").attr("class", "controls trail");

  let top = data.leading;
  /** @type {Group | undefined} */
  let opened;
  /** @type {Attribute | undefined} */
  let attribute;
  const spec = () => flow({ ...viewOf(opened ? opened.level + 1 : top, opened), attribute });
  const redraw = figure(parent, spec());

  /** @param {Group} [group] */
  const open = (group) => {
    opened = group;
    redraw(spec());
    guide();
    // The button that was pressed is gone, so the keyboard needs a new place.
    /** @type {HTMLElement} */ (
      parent.select(group ? ".back" : ".level[aria-pressed=true]").node()
    ).focus();
  };
  const guide = () => {
    tabs.attr("aria-pressed", (level) => level === top);
    trail.selectChildren().remove();
    if (!opened) return;
    const here = opened;
    // A group that holds only one other is no step on the way.
    const steps = pathOf(here).filter((g) => g.level >= top && lowest(g).level === g.level);
    const button = () => trail.append("button").attr("type", "button");
    button()
      .attr("class", "back")
      .text("← Back")
      .on("click", () => open(steps.at(-2)));
    button()
      .text("All groups")
      .on("click", () => open());
    for (const step of steps) {
      trail.append("span").text("›");
      button()
        .text(capital(titleOf(step)))
        .property("disabled", step === steps.at(-1))
        .on("click", () => open(step));
    }
    button()
      .attr("class", "list")
      .text("List its vertices")
      .on("click", () => choices.call("list", undefined, here));
  };

  tabs.on("click", (_, level) => {
    top = level;
    open();
  });
  choices.on("open", (group) => {
    top = Math.min(top, group.level);
    open(lowest(group));
  });
  colouring.on("change.flow", (chosen) => {
    attribute = chosen;
    redraw(spec());
  });
  guide();
}
