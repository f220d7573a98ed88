// Plots two columns of the table of games against each other. Names only ever become text nodes.
const plot = document.querySelector(".scatter");
const table = document.querySelector("table");
const columns = [...table.tHead.rows[0].cells].map(cell => cell.textContent);
const games = [...table.tBodies[0].rows];
const cellOf = (game, column) => game.cells[columns.indexOf(column)];
const numberIn = (game, column) => Number(cellOf(game, column).dataset.number ?? NaN);
const setOf = game => cellOf(game, "set")?.textContent ?? "";
const sets = [...new Set(games.map(setOf))];
const colours = plot.dataset.colours.split(" ");
const frame = { width: 720, height: 460, left: 70, right: 690, top: 16, bottom: 410 };

function add(parent, tag, attributes = {}, text = "") {
  const element = document.createElementNS(
    tag === "svg" ? "http://www.w3.org/2000/svg" : parent.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return parent.appendChild(element);
}

function numberText(value) {
  if (value > 0 && value < 0.00099) return value.toExponential(2).replace(/\.?0*e/, "e");
  return value.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 4 }).replace("K", "k");
}

// As in the box plots: logarithmic over more than two powers of ten, with 0 a step below the least.
function axisFor(column, values) {
  const positive = values.filter(value => value > 0).sort((a, b) => a - b);
  const [least, greatest] = [positive[0] ?? 1, positive.at(-1) ?? 1].map(value => Math.max(value, 1e-300));
  const range = count => Array.from({ length: count + 1 }, (_, index) => index);
  if (column.endsWith("_pct")) return { ticks: [0, 25, 50, 75, 100], position: value => value / 100 };
  if (greatest <= 100 * least && least > 1e-300) {
    const power = 10 ** Math.floor(Math.log10(greatest / 5));
    const round = power * [1, 2, 5, 10].find(factor => 5 * factor * power >= greatest);
    const step = values.every(Number.isInteger) ? Math.max(round, 1) : round;
    const steps = Math.ceil(greatest / step - 1e-9);
    return { ticks: range(steps).map(index => index * step), position: value => value / (steps * step) };
  }
  const high = Math.max(Math.ceil(Math.log10(greatest) - 1e-9), -299);
  const stride = Math.ceil((high - Math.floor(Math.log10(least))) / 8);
  const steps = Math.ceil((high - Math.log10(least)) / stride - 1e-9);
  const zeros = positive.length < values.length ? [0] : [];
  const low = high - (steps + zeros.length) * stride;
  return {
    ticks: [...zeros, ...range(steps).map(index => Math.max(10 ** (high - (steps - index) * stride), 1e-300))],
    position: value => (value > 0 ? (Math.log10(Math.max(value, 1e-300)) - low) / (high - low) : 0),
    note: least > 1e-300 ? " (log scale)" : " (log scale; smaller values lie at 1e-300)",
  };
}

function markStyle(set) {
  const index = sets.indexOf(set);
  const colour = colours[index % colours.length];
  return { r: 4, stroke: colour, fill: colour, "fill-opacity": index < colours.length ? 0.55 : 0 };
}

function titleOf(game) {
  const constants = cellOf(game, "constants")?.textContent ?? "-";
  return cellOf(game, "name").textContent + (constants === "-" ? "" : ` (${constants})`);
}

const controls = add(plot, "p");
const numeric = columns.filter(column => games.some(game => !Number.isNaN(numberIn(game, column))));
const [across, up] = [["Across", "states"], ["Up", "biggest_scc_pct"]].map(([label, first]) => {
  const select = add(add(controls, "label", {}, `${label} `), "select");
  for (const column of numeric) add(select, "option", {}, column);
  select.value = first;
  select.addEventListener("change", draw);
  return select;
});
const svg = add(plot, "svg", { viewBox: `0 0 ${frame.width} ${frame.height}`, "font-size": 12, role: "img" });
const legend = add(plot, "p");
for (const set of sets.length > 1 ? sets : []) {
  const entry = add(legend, "span", { class: "key" });
  add(add(entry, "svg", { width: 14, height: 10 }), "circle", { cx: 5, cy: 5, ...markStyle(set) });
  entry.append(set);
}
const status = add(plot, "p", { class: "status" });

function draw() {
  const [x, y] = [across.value, up.value];
  const shown = games.filter(game => !Number.isNaN(numberIn(game, x) + numberIn(game, y)));
  const [xAxis, yAxis] = [x, y].map(column => axisFor(column, shown.map(game => numberIn(game, column))));
  const xOf = value => frame.left + (frame.right - frame.left) * xAxis.position(value);
  const yOf = value => frame.bottom - (frame.bottom - frame.top) * yAxis.position(value);
  const missing = games.length - shown.length;
  const remark = missing === 0 ? "" :
    `${missing} ${missing === 1 ? "game lacks one of these features and is" : "games lack one of these features and are"} not shown.`;
  status.textContent = remark;
  svg.replaceChildren();
  svg.setAttribute("aria-label", `${y} against ${x}`);
  for (const tick of xAxis.ticks) {
    add(svg, "line", { x1: xOf(tick), x2: xOf(tick), y1: frame.top, y2: frame.bottom + 4, stroke: "#ddd" });
    add(svg, "text", { x: xOf(tick), y: frame.bottom + 20, "text-anchor": "middle" }, numberText(tick));
  }
  for (const tick of yAxis.ticks) {
    add(svg, "line", { x1: frame.left - 4, x2: frame.right, y1: yOf(tick), y2: yOf(tick), stroke: "#ddd" });
    add(svg, "text", { x: frame.left - 8, y: yOf(tick) + 4, "text-anchor": "end" }, numberText(tick));
  }
  add(svg, "text", { x: (frame.left + frame.right) / 2, y: frame.height - 8, "text-anchor": "middle" },
    x + (xAxis.note ?? ""));
  add(svg, "text", { x: -(frame.top + frame.bottom) / 2, y: 15, "text-anchor": "middle", transform: "rotate(-90)" },
    y + (yAxis.note ?? ""));
  for (const game of shown) {
    const place = { cx: xOf(numberIn(game, x)), cy: yOf(numberIn(game, y)) };
    const mark = add(svg, "circle", { class: "game", ...place, ...markStyle(setOf(game)) });
    add(mark, "title", {}, titleOf(game));
    mark.addEventListener("mouseenter", () => {
      status.textContent = `${titleOf(game)}: ${x} ${cellOf(game, x).textContent}, ${y} ${cellOf(game, y).textContent}`;
    });
    mark.addEventListener("mouseleave", () => { status.textContent = remark; });
  }
}

draw();
