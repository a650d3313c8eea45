// Sort, filter and search for the long tables of TableView.xtend. Only the rows that show are in the document.
const MOST_IN_SHORT_TABLE = 12, MORE_ROWS = 500, MOST_COLUMNS_ON_PHONE = 3, PHONE_WIDTH = 560, PROSE_WIDTH = 1000;
const longTables = new Map(), keptChoices = {};
let onPaper = false;

const plainText = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

// In a narrow window, each row of a wide table is a card whose cells name their columns.
function labelCells(row, headings) {
  [...row.cells].forEach((cell, column) => cell.dataset.heading = headings[column]);
}

class LongTable {
  constructor(frame, heads, first, kept) {
    const body = frame.querySelector("tbody");
    Object.assign(this, { frame, heads, first, body, rows: [...body.rows], count: Number(frame.dataset.count), texts: new Map() });
    this.headings = heads.map(head => head.textContent);
    // By headings and texts, which still hold in the next plan of the spec.
    this.choices = { search: "", filters: {}, only: "", sort: "", direction: 1, shown: first, ...kept };
    this.addTools();
    heads.filter(head => !head.matches(".wide")).forEach(head => this.addSorter(head));
    this.more = frame.appendChild(make("button", { type: "button", className: "more", onclick: () => this.showMore() }));
    this.show();
  }

  addTools() {
    const choices = this.choices, marks = this.frame.dataset.marks.split(" ").filter(Boolean);
    const search = make("input", { type: "search", placeholder: "Search", value: choices.search, oninput: () => this.choose({ search: search.value }) });
    search.setAttribute("aria-label", "Search this table");
    this.filters = this.heads.filter(head => "filter" in head.dataset).map(head => this.filterFor(head.cellIndex));
    choices.only = marks.includes(choices.only) ? choices.only : "";
    const boxes = marks.map(mark => make("input", { type: "checkbox", value: mark, checked: choices.only === mark, onchange: ({ target }) => {
      boxes.forEach(box => box.checked &&= box === target);
      this.choose({ only: target.checked ? mark : "" });
    } }));
    this.status = make("span", { className: "count" });
    this.status.setAttribute("aria-live", "polite");
    const tools = make("div", { className: "finder" }, search, ...this.filters.map(filter => filter.select),
      ...boxes.map(box => make("label", {}, box, ` Only ${box.value}`)), this.status);
    ["pointerover", "focusin"].forEach(type => tools.addEventListener(type, () => this.offerValues()));
    this.frame.prepend(tools);
  }

  filterFor(column) {
    const heading = this.headings[column], kept = this.choices.filters[heading];
    const select = make("select", { onchange: () => this.choose({ filters: { ...this.choices.filters, [heading]: select.value } }) },
      new Option(`${heading}: all`, ""), ...kept ? [new Option(kept, kept, false, true)] : []);
    select.setAttribute("aria-label", heading);
    return { column, select };
  }

  // Only once the reader comes near, since it takes all rows.
  offerValues() {
    for (const { column, select } of this.offered ? [] : this.filters) {
      const chosen = select.value, values = new Set([chosen, ...this.allRows().map(row => row.cells[column].textContent)]);
      select.length = 1;
      [...values].filter(Boolean).sort(collator.compare).forEach(value => select.add(new Option(value, value, false, value === chosen)));
    }
    this.offered = true;
  }

  // Up, down, and back to the first order.
  addSorter(head) {
    const heading = head.textContent;
    head.replaceChildren(make("button", { type: "button", onclick: () => {
      const { sort, direction } = this.choices;
      this.choose(sort !== heading ? { sort: heading, direction: 1 } : direction > 0 ? { direction: -1 } : { sort: "" });
    } }, heading));
  }

  allRows() {
    const rest = this.frame.querySelector(".scroll > noscript, .rest");
    if (rest) {
      const table = rest.matches("table") ? rest : make("template", { innerHTML: rest.textContent }).content.firstElementChild;
      this.rows = [...this.rows, ...table.tBodies[0].children];
      rest.remove();
    }
    return this.rows;
  }

  textOf(row) {
    if (!this.texts.has(row)) {
      this.texts.set(row, plainText([...row.querySelectorAll(":scope > :not(.wide)")].map(cell => cell.textContent).join("\n")));
    }
    return this.texts.get(row);
  }

  // What a row must pass.
  tests() {
    const { search, only } = this.choices;
    return [
      ...plainText(search).split(/\s+/).filter(Boolean).map(word => row => this.textOf(row).includes(word)),
      ...this.filters.filter(({ select }) => select.value).map(({ column, select }) => row => row.cells[column].textContent === select.value),
      ...only ? [row => row.classList.contains(only)] : [],
    ];
  }

  choose(choices) {
    Object.assign(this.choices, choices);
    this.show();
  }

  showMore() {
    const next = this.body.rows.length;
    this.choose({ shown: next + MORE_ROWS });
    // The button may be gone, and the keyboard must go on from here.
    Object.assign(this.body.rows[next], { tabIndex: -1 }).focus({ preventScroll: true });
  }

  show(most = this.choices.shown) {
    const { sort, direction } = this.choices, tests = this.tests(), column = this.headings.indexOf(sort);
    const untouched = tests.length === 0 && column < 0 && most <= this.rows.length;
    let rows = untouched ? this.rows : this.allRows().filter(row => tests.every(passes => passes(row)));
    if (column >= 0) {
      rows = rows.map(row => [cellKey(row.cells[column]), row]).sort(([one], [other]) => compareKeys(one, other, direction)).map(([, row]) => row);
    }
    const found = untouched ? this.count : rows.length, shown = rows.slice(0, most), left = found - shown.length;
    shown.forEach(row => labelCells(row, this.headings));
    this.body.replaceChildren(...shown);
    this.heads.forEach((head, index) => head.setAttribute("aria-sort", index !== column ? "none" : direction > 0 ? "ascending" : "descending"));
    this.frame.classList.toggle("narrowed", tests.length > 0);
    this.status.textContent = `${tests.length > 0 ? found + " of " : ""}${this.count} rows`;
    Object.assign(this.more, { hidden: left === 0, textContent: left > MORE_ROWS ? `Show ${MORE_ROWS} more of ${found} rows` : `Show all ${found} rows` });
  }
}

// The keyboard can scroll only what takes the focus.
const overflows = new ResizeObserver(entries => entries.forEach(({ target }) =>
  target.scrollWidth > target.clientWidth ? target.tabIndex = 0 : target.removeAttribute("tabindex")));

function startTables(root) {
  for (const frame of root.querySelectorAll(".table")) {
    const table = frame.querySelector("table"), heads = [...table.tHead.querySelectorAll("th")];
    const count = Number(frame.dataset.count), shown = Number(frame.dataset.shown);
    // A button for a few more rows would take as much room as they do.
    const first = count <= 1.5 * shown ? count : shown;
    overflows.observe(frame.querySelector(".scroll"));
    if (heads.length > MOST_COLUMNS_ON_PHONE && !table.matches(".matrix")) {
      const narrow = matchMedia(`(max-width: ${table.matches(".prose") ? PROSE_WIDTH : PHONE_WIDTH}px)`);
      const fit = () => table.classList.toggle("cards", narrow.matches);
      narrow.addEventListener("change", () => onPaper || fit());
      addEventListener("beforeprint", () => table.classList.toggle("cards", table.matches(".reasons")));
      addEventListener("afterprint", fit);
      fit();
    }
    if (count > Math.min(first, MOST_IN_SHORT_TABLE)) {
      const home = frame.closest("[id]"), name = home.id + "/" + [...home.querySelectorAll(".table")].indexOf(frame);
      longTables.set(name, new LongTable(frame, heads, first, keptChoices[name]));
    } else {
      table.querySelectorAll("tbody > tr").forEach(row => labelCells(row, heads.map(head => head.textContent)));
    }
  }
}

onUnfold.push(startTables);
addEventListener("beforeprint", () => {
  onPaper = true;
  // Paper has no button for more.
  longTables.forEach(table => table.frame.closest("details:not([open])") || table.show(table.count));
});
addEventListener("afterprint", () => {
  onPaper = false;
  longTables.forEach(table => table.show());
});
