// biome-ignore lint/correctness/noUnusedVariables: Browser.layoutFaults calls it
function layoutFaults() {
  const faults = [];
  const page = document.documentElement;
  if (page.scrollWidth > page.clientWidth) faults.push("the page scrolls sideways");
  for (const svg of document.querySelectorAll("figure svg")) {
    const name = svg.closest("figure")?.id;
    const frame = svg.getBoundingClientRect();
    if (/NaN|undefined|Infinity/.test(svg.outerHTML)) faults.push(`${name} lacks a value`);
    const texts = [...svg.querySelectorAll("text")]
      .map((node) => ({ text: node.textContent, box: node.getBoundingClientRect() }))
      .filter(({ box }) => box.width > 0);
    texts.forEach(({ text, box }, i) => {
      const across = Math.max(frame.left - box.left, box.right - frame.right);
      const down = Math.max(frame.top - box.top, box.bottom - frame.bottom);
      if (Math.max(across, down) > 1) faults.push(`${name} clips "${text}"`);
      for (const other of texts.slice(0, i)) {
        const wide = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
        const high = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
        // A line's box is taller than its letters.
        if (wide > 1 && high > 3) faults.push(`${name} has "${text}" over "${other.text}"`);
      }
    });
  }
  return faults;
}
