"use strict";

// Builds an element. Strings become text nodes, so a user's words are never read as markup.
function make(tag, attributes, ...children) {
  const node = tag.startsWith("svg:")
    ? document.createElementNS("http://www.w3.org/2000/svg", tag.slice(4))
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

// The entries within `depth` steps of `starts`, along "inputs" or "users".
function reach(starts, direction, depth = Infinity) {
  const found = new Set(starts);
  for (let edge = starts; edge.length && depth > 0; depth--) {
    edge = [...new Set(edge.flatMap((entry) => entry[direction]))].filter((e) => !found.has(e));
    edge.forEach((entry) => found.add(entry));
  }
  return found;
}

// Each entry stands to the right of all that rests on it, as level with those as there is room.
function arrange(check, depth) {
  const shown = reach([check], "inputs", depth);
  const places = new Map();
  const columns = [];
  const usersOf = (entry) => entry.users.filter((user) => shown.has(user));
  for (const entry of [...shown].sort((a, b) => b.index - a.index)) {
    const column = Math.max(-1, ...usersOf(entry).map((user) => places.get(user).column)) + 1;
    places.set(entry, { column, row: 0 });
    (columns[column] ??= []).push(entry);
  }
  const rows = Math.max(...columns.map((column) => column.length));
  for (const column of columns) {
    const wish = (entry) => {
      const above = usersOf(entry).map((user) => places.get(user).row);
      return above.length ? above.reduce((a, b) => a + b) / above.length : (rows - 1) / 2;
    };
    column.sort((a, b) => wish(a) - wish(b) || a.index - b.index);
    column.forEach((entry, index) => (places.get(entry).row = index + (rows - column.length) / 2));
  }
  return { places, rows, columns };
}

function drawGraph(check, depth) {
  const { places, rows, columns } = arrange(check, depth);
  const height = 34, down = 42, gap = 56;
  const letters = (entry) => Math.min(Math.max(entry.id.length, entry.shown.length + 3), 42);
  const widths = columns.map((column) => Math.max(...column.map(letters)) * 6 + 14);
  const left = (column) => widths.slice(0, column).reduce((sum, width) => sum + width + gap, 2);
  const widthOf = (entry) => widths[places.get(entry).column];
  const corner = (entry) => [left(places.get(entry).column), 2 + places.get(entry).row * down];
  const edges = [...places.keys()].flatMap((user) =>
    user.inputs.filter((input) => places.has(input)).map((input) => {
      const [x0, y0] = corner(user), [x1, y1] = corner(input), middle = height / 2, width = widthOf(user);
      const d = `M${x0 + width},${y0 + middle}C${x0 + width + 30},${y0 + middle}`
        + ` ${x1 - 30},${y1 + middle} ${x1},${y1 + middle}`;
      return { ends: [user, input], path: make("svg:path", { d }) };
    }));
  const nodes = [...places.keys()].map((entry) => {
    const [x, y] = corner(entry);
    const look = { input: "stated", check: "check" }[entry.standing] ?? (entry.flag ? "flagged" : "");
    const more = entry.inputs.some((input) => !places.has(input)) ? " …" : "";
    const node = make("svg:a", { href: `#${entry.anchor}`, class: look },
      make("svg:rect", { x, y, width: widthOf(entry), height, rx: 3 }),
      make("svg:text", { x: x + 7, y: y + 14 }, entry.id.slice(-40)),
      make("svg:text", { x: x + 7, y: y + 27 }, entry.shown.slice(0, 40) + more));
    for (const [event, isOn] of [["pointerenter", 1], ["focus", 1], ["pointerleave"], ["blur"]]) {
      node.addEventListener(event, () => edges.forEach(({ ends, path }) =>
        path.classList.toggle("lit", Boolean(isOn) && ends.includes(entry))));
    }
    return node;
  });
  const size = { width: left(columns.length) - gap + 2, height: rows * down - 4 };
  return make("svg:svg", { ...size, role: "group", "aria-label": `What ${check.id} rests on` },
    ...edges.map((edge) => edge.path), ...nodes);
}

// A section in which the reader picks a check, and sees the values behind it.
function graphSection(checks, id) {
  const choice = make("select", {}, ...checks.map((check) => make("option", {}, check.id)));
  const steps = [["2 steps", 2], ["3 steps", 3], ["4 steps", 4], ["to the inputs", Infinity]];
  const depth = make("select", {}, ...steps.map(([text, value]) => make("option", { value }, text)));
  depth.value = 3;
  const sheet = make("div", { class: "wide" });
  const form = make("form", {}, make("label", {}, "Check ", choice), make("label", {}, "Back ", depth));
  const draw = () => sheet.replaceChildren(drawGraph(checks[choice.selectedIndex], +depth.value));
  form.addEventListener("change", draw);
  draw();
  const legend = "Each box rests on those to its right. Grey: stated in the design. Dashed: assumed,"
    + " given or out of range. Dots: there is more behind it.";
  const element = make("section", { class: "graph", id },
    make("h2", {}, "Dependency graph"), make("p", { class: "legend" }, legend), form, sheet);
  const show = (check) => {
    choice.selectedIndex = checks.indexOf(check);
    draw();
    element.scrollIntoView();
    choice.focus({ preventScroll: true });
  };
  return { element, show };
}
