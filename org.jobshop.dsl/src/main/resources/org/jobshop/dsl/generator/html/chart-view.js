// The charts, and what they share: the time in view, and what is highlighted.
const PANEL_HEIGHT = 600, SHORTEST_VIEW = 10, PAPER_WIDTH = 860;

class Chart {
  constructor(frame, rows) {
    this.frame = frame;
    this.rows = rows;
    this.kind = frame.dataset.rows;
    this.onPaper = false;
    this.element = frame.querySelector(".panels");
    this.barHeight = rows.length > 30 ? 12 : rows.length > 12 ? 16 : 24;
    // A row's name is larger than a label, and may be bold.
    this.margin = Math.ceil(rows.reduce((widest, row) => Math.max(widest, textWidth(row.label)), 0) * 1.25) + 16;
    const groups = [];
    let filled = PANEL_HEIGHT;
    for (const row of rows) {
      row.height = row.lanes.length * (this.barHeight + PADDING) + PADDING;
      if (filled + row.height > PANEL_HEIGHT) {
        groups.push([]);
        filled = 0;
      }
      groups[groups.length - 1].push(row);
      filled += row.height;
    }
    this.panels = [];
    let offset = 0;
    for (const group of groups) {
      this.panels.push(new Panel(this, group, offset));
      offset += this.panels[this.panels.length - 1].height;
    }
  }

  width() {
    return Math.max(50, (this.onPaper ? PAPER_WIDTH : this.element.clientWidth) - this.margin - RIGHT_MARGIN);
  }

  panelOf(event) {
    return this.panels.find(panel => panel.svg.contains(event.target));
  }
}

class View {
  constructor(plan, frames) {
    Object.assign(this, { plan, from: plan.from, to: plan.end, lot: null, step: null, family: new Set(), links: [], chain: false, news: "", listeners: [] });
    this.charts = frames.map(frame => new Chart(frame, plan[frame.dataset.rows]));
    this.panels = this.charts.flatMap(chart => chart.panels);
    this.stale = new Set();
    this.waiting = false;
  }

  dims(step) {
    return Boolean(this.lot || this.chain) && !this.family.has(step.lot) && !(this.chain && step.critical);
  }

  // Keeps within the plan.
  show(from, length) {
    const { first, end } = this.plan;
    const shown = Math.min(end - first, Math.max(SHORTEST_VIEW, length));
    this.from = Math.max(first, Math.min(from, end - shown));
    this.to = this.from + shown;
    this.changed();
  }

  length() {
    return this.to - this.from;
  }

  // The time stays where it is on the screen.
  zoom(factor, time) {
    const length = Math.max(SHORTEST_VIEW, this.length() / factor);
    this.show(time - (time - this.from) * length / this.length(), length);
  }

  pan(shareOfView) {
    this.show(this.from + shareOfView * this.length(), this.length());
  }

  // Steps that take no time give no scale, so the view closes in on them by degrees.
  zoomTo(steps) {
    const from = steps.reduce((first, step) => Math.min(first, step.start), this.plan.end);
    const to = steps.reduce((last, step) => Math.max(last, step.end + (steps.length > 1 ? step.wait : 0)), from);
    const length = to > from ? (to - from) * (steps.length > 1 ? 1.1 : 3) : this.length() / 4;
    this.show((from + to - length) / 2, length);
  }

  pick(lot, step = null) {
    const family = familyOf(lot);
    Object.assign(this, { lot, step, family, links: linksOf(family), news: "" });
    this.changed();
  }

  // Those of the picked lot, and of all that it waits for.
  familySteps() {
    return [...this.family].flatMap(lot => lot.steps);
  }

  // Moves only if the picked lot is out of view.
  showPicked() {
    const steps = this.lot ? this.lot.steps : [];
    if (steps.length > 0 && steps.every(step => step.end < this.from || step.start > this.to)) {
      this.zoomTo(this.familySteps());
    }
  }

  changed() {
    this.stale = new Set(this.panels);
    this.listeners.forEach(listener => listener());
    this.drawSoon();
  }

  drawSoon() {
    if (!this.waiting && this.stale.size > 0) {
      this.waiting = true;
      requestAnimationFrame(() => this.draw());
    }
  }

  // Panels that are off the screen wait until they are scrolled to.
  draw() {
    this.waiting = false;
    const near = [...this.stale].filter(panel => {
      const box = panel.svg.getBoundingClientRect();
      return box.bottom > -100 && box.top < innerHeight + 100;
    });
    for (const panel of near) {
      this.stale.delete(panel);
      panel.draw(this);
    }
  }

  // The page is laid out for paper only after this, so the charts are drawn at one width and then scaled.
  drawForPaper(onPaper) {
    this.charts.forEach(chart => chart.onPaper = onPaper);
    for (const panel of this.panels) {
      if (onPaper) {
        panel.svg.setAttribute("viewBox", `0 0 ${PAPER_WIDTH} ${panel.height}`);
        panel.draw(this);
      } else {
        panel.svg.removeAttribute("viewBox");
      }
    }
    this.changed();
  }

  // By names and times, which still hold in the next plan of the spec.
  place() {
    const zoomed = this.from !== this.plan.from || this.to !== this.plan.end;
    return { times: zoomed && [this.from, this.length()], lot: this.lot && this.lot.name, step: this.step && this.step.index, chain: this.chain };
  }

  goBackTo({ times, lot, step, chain }) {
    this.chain = Boolean(chain);
    const found = this.plan.lots.find(each => each.name === lot) || null;
    this.pick(found, found && found.steps.find(each => each.index === step) || null);
    this.show(...times || [this.plan.from, this.plan.end - this.plan.from]);
  }
}
