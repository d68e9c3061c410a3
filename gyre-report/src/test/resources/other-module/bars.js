import { axes } from "gyre-report/page/axes.js";
import { colour } from "gyre-report/page/colours.js";
import { figure } from "gyre-report/page/figure.js";
import { pageData, section } from "gyre-report/page/page.js";
import { tips } from "gyre-report/page/tip.js";

const { name, heights } = /** @type {{name: string, heights: number[]}} */ (pageData());

figure(section("results", "Results"), {
  id: "bars",
  title: "Bars",
  caption: "Taller is more.",
  draw(svg, width) {
    const x = d3.scaleLinear([0, heights.length], [56, width - 12]);
    const y = d3.scaleLinear([0, d3.max(heights) ?? 1], [200, 10]);
    axes(svg, { scale: x, title: "place" }, { scale: y, title: name });
    const bars = svg
      .selectAll(".bar")
      .data(heights)
      .join("path")
      .attr("class", "bar")
      .attr("d", (height, i) => `M${x(i)},${y(0)}V${y(height ?? 0)}H${x(i + 1)}V${y(0)}`)
      .attr("fill", (_, i) => colour(i));
    tips(bars, String);
    return 242;
  },
});
