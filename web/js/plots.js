// Reads a plot's values under a finger, a mouse or the arrow keys. app/figure/probe.go writes the tables;
// those of one figure have the same rows, so one reading serves all its panels.
(() => {
  "use strict";
  const tables = new WeakMap();
  let shown = null;

  const numbers = (text) => text?.split(" ").map(Number);
  const plotAt = (event) => event.target.closest?.("svg.plot");
  const place = ([zero, perUnit], value) => zero + value * perUnit;

  function columnOf({ dataset }) {
    const values = numbers(dataset.values);
    // Four digits of the largest value, and as many decimals in all the others.
    const largest = Math.max(...values.map(Math.abs), 1e-3);
    const decimals = values.every(Number.isInteger) ? 0 : Math.max(0, 3 - Math.floor(Math.log10(largest)));
    return { ...dataset, x: numbers(dataset.x), y: numbers(dataset.y), values, decimals };
  }

  function panelsOf(svg) {
    if (!tables.has(svg)) {
      tables.set(svg, [...svg.querySelectorAll("[data-frame]")].map((table) => {
        const [left, top, right, bottom] = numbers(table.dataset.frame);
        const columns = [...table.children].map(columnOf);
        return { left, top, right, bottom, columns, isPath: !columns[0].x, across: columns.find((c) => c.x), curves: columns.filter((c) => c.y) };
      }));
    }
    return tables.get(svg);
  }

  function nearest(all, distance) {
    const distances = all.map(distance);
    return distances.indexOf(Math.min(...distances));
  }

  function shape(name, attributes) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    return element;
  }

  function element(name, ...children) {
    const made = document.createElement(name);
    made.append(...children);
    return made;
  }

  function reading({ name, sub, unit = "", values, decimals }, row) {
    let digits = Number(values[row].toFixed(decimals)).toFixed(decimals).replace("-", "−");
    if (document.documentElement.lang === "uk") digits = digits.replace(".", ",");
    return element("span", element("i", name), element("sub", sub), ` = ${digits}${unit === "°" ? "" : " "}${unit}`);
  }

  function hide() {
    shown?.cursor.remove();
    shown?.output.remove();
    shown = null;
  }

  function show(svg, panel, row) {
    if (shown?.svg !== svg) {
      hide();
      shown = { svg, cursor: shape("g", { class: "cursor" }), output: element("output") };
      svg.append(shown.cursor);
      svg.after(shown.output);
    }
    Object.assign(shown, { panel, row });
    const marks = [];
    const readings = new Map();
    for (const { top, bottom, columns, isPath, across, curves } of panelsOf(svg)) {
      const x = place(across.x, across.values[row]);
      if (!isPath) marks.push(shape("path", { d: `M${x} ${top}V${bottom}` }));
      for (const curve of curves) marks.push(shape("circle", { cx: x, cy: place(curve.y, curve.values[row]), r: 35 }));
      for (const column of columns) readings.set(`${column.name}_${column.sub}`, reading(column, row));
    }
    shown.cursor.replaceChildren(...marks);
    shown.output.replaceChildren(...readings.values());
    // Just above the panel that is touched, where the hand does not hide it.
    shown.output.style.bottom = `${100 - (100 * panel.top) / svg.viewBox.baseVal.height}%`;
  }

  function follow(event) {
    const svg = plotAt(event);
    if (!svg) {
      if (event.type === "pointerdown" || shown?.svg !== document.activeElement) hide();
      return;
    }
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    const panels = panelsOf(svg);
    const panel = panels[nearest(panels, ({ top, bottom }) => Math.max(top - y, y - bottom))];
    const { across, curves: [up], isPath } = panel;
    show(svg, panel, nearest(across.values, (value, row) => Math.hypot(place(across.x, value) - x, isPath ? place(up.y, up.values[row]) - y : 0)));
  }

  function step(event) {
    const svg = plotAt(event);
    if (!svg || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape") hide();
    const stride = event.shiftKey ? 10 : 1;
    const by = { ArrowLeft: -stride, ArrowRight: stride, Home: -Infinity, End: Infinity }[event.key];
    if (!by) return;
    event.preventDefault();
    const { panel, row } = shown?.svg === svg ? shown : { panel: panelsOf(svg)[0], row: -1 };
    show(svg, panel, Math.min(Math.max(row + by, 0), panel.across.values.length - 1));
  }

  addEventListener("pointerdown", follow, { passive: true });
  addEventListener("pointermove", follow, { passive: true });
  // The browser cancels a touch that turns into a scroll.
  addEventListener("pointercancel", hide);
  addEventListener("focusout", (event) => event.target === shown?.svg && hide());
  addEventListener("keydown", step);
})();
