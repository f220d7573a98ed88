const collator = new Intl.Collator("en", { numeric: true });

// Numbers come before text, such as the dash of a missing value.
function compareCells(left, right) {
  const [a, b] = [left.dataset.number, right.dataset.number];
  if (a !== undefined && b !== undefined) return a - b;
  if (a !== undefined || b !== undefined) return a === undefined ? 1 : -1;
  return collator.compare(left.textContent, right.textContent);
}

for (const head of document.querySelectorAll("th:not(.plain)")) {
  head.addEventListener("click", () => {
    const sign = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of head.parentElement.cells) other.removeAttribute("aria-sort");
    head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const body = head.closest("table").tBodies[0];
    const column = head.cellIndex;
    const rows = [...body.rows].sort((a, b) => sign * compareCells(a.cells[column], b.cells[column]));
    const shown = rows.filter(row => !row.hidden).length;
    body.replaceChildren();
    rows.forEach((row, index) => { row.hidden = index >= shown; body.append(row); });
  });
}

// A long table comes with its later rows hidden.
for (const body of document.querySelectorAll(".long tbody")) {
  const button = document.createElement("button");
  const update = () => {
    const shown = body.querySelectorAll("tr:not([hidden])").length;
    button.hidden = shown === body.rows.length;
    button.textContent = `${shown.toLocaleString("en")} of ${body.rows.length.toLocaleString("en")} rows; show more`;
  };
  button.className = "more";
  button.addEventListener("click", () => {
    for (const row of [...body.querySelectorAll("tr[hidden]")].slice(0, 500)) row.hidden = false;
    update();
  });
  update();
  body.closest(".table").after(button);
}
