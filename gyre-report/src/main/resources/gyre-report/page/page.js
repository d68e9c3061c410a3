// The parts that every page is built from. Text always goes in as text, never as markup.

/** @typedef {d3.Selection<any, any, any, any>} Selection */

/** @returns {unknown} the data that Java gave the page */
export function pageData() {
  return JSON.parse(d3.select("#page-data").text());
}

/**
 * Adds a section, and a link to it.
 * @param {string} id
 * @param {string} title
 * @returns {Selection}
 */
export function section(id, title) {
  d3.select("nav").append("a").attr("href", `#${id}`).text(title);
  const added = d3.select("main").append("section").attr("id", id);
  added.append("h2").text(title);
  return added;
}

/**
 * Adds a grid for figures, which falls to one column on a phone.
 * @param {Selection} parent
 * @param {number} columns
 * @returns {Selection}
 */
export function panels(parent, columns) {
  return parent.append("div").attr("class", "panels").style("--columns", columns);
}

/**
 * Adds names with their values.
 * @param {Selection} parent
 * @param {string[][]} pairs
 * @param {"facts" | "details"} look a row of headline figures, or a list
 */
export function definitions(parent, pairs, look) {
  const list = parent.append("dl").attr("class", look);
  for (const [name, value] of pairs) {
    const item = look === "facts" ? list.append("div") : list;
    item.append("dt").text(name);
    item.append("dd").text(value);
  }
}

/**
 * Adds the section "How it was made".
 * @param {string[][]} details names with their values
 * @param {string} command what repeats the result, or nothing
 */
export function provenance(details, command) {
  const made = section("made", "How it was made");
  definitions(made, details, "details");
  if (command) {
    made.append("p").attr("class", "note").text("This command repeats it:");
    // A line may break between words, but not at the hyphens of an option.
    const code = made.append("pre").append("code");
    code
      .selectAll("span")
      .data(command.split(/(?<= )/))
      .join("span")
      .text(String);
  }
}
