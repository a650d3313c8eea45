// Some rows of a chart under a ruler. It draws only the time in view.
const RULER_HEIGHT = 36, FOOT_HEIGHT = 16, PADDING = 3, RIGHT_MARGIN = 18, LETTER = 7, THIN = 3, BOLD = 1.15;

class Panel {
  // The offset is its top within the chart.
  constructor(chart, rows, offset) {
    this.chart = chart;
    this.offset = offset;
    this.rows = rows;
    this.bottom = RULER_HEIGHT;
    for (const row of rows) {
      row.panel = this;
      row.top = this.bottom;
      this.bottom += row.height;
    }
    this.height = this.bottom + FOOT_HEIGHT;
    this.svg = addShape(chart.element, "svg", { class: "chart", width: "100%", height: this.height });
  }

  topOf(bar) {
    return bar.row.top + PADDING + bar.lane * (this.chart.barHeight + PADDING);
  }

  // The row under the pointer, the time there, and the bar if there is one. A very thin bar can be hit from beside it.
  find(event, view) {
    const box = this.svg.getBoundingClientRect();
    const x = event.clientX - box.left - this.chart.margin, y = event.clientY - box.top;
    const ticksInPixel = (view.to - view.from) / this.chart.width();
    const time = view.from + x * ticksInPixel, slack = THIN * ticksInPixel;
    const row = this.rows.find(each => y >= each.top && y < each.top + each.height);
    if (!row || x < -THIN) {
      return { row, time, onName: Boolean(row) };
    }
    const lane = row.lanes[Math.min(row.lanes.length - 1, Math.floor((y - row.top) / (this.chart.barHeight + PADDING)))];
    const next = firstFrom(lane, time);
    const bar = nearestBar(lane.slice(Math.max(0, next - 1), next + 1), time);
    return { row, time, bar: bar && time >= bar.from - slack && time <= bar.until + slack ? bar : null };
  }

  draw(view) {
    const picture = new Picture(view, this.chart.width());
    const ruler = rulerOf(view.plan, view.from, view.to, picture.width);
    this.drawRuler(picture, ruler);
    this.rows.forEach(row => this.drawRow(picture, row));
    view.links.forEach(([from, to]) => this.drawLink(picture, from[this.chart.kind], to[this.chart.kind]));
    for (const [name, at] of Object.entries(view.plan.lines).filter(([, each]) => picture.shows(each, each))) {
      const x = picture.x(at);
      picture.add("line", { class: name, x1: x, x2: x, y1: RULER_HEIGHT, y2: this.bottom + 12 });
      picture.add("text", { class: name, x: x - 4, y: this.bottom + 12 }, name);
    }
    this.svg.replaceChildren(picture.finish(this.chart.margin));
  }

  // A link between two panels is drawn in each, and in all between them. A step that takes batches starts before its feeder ends.
  drawLink(picture, from, to) {
    const middle = bar => bar.row.panel.offset - this.offset + bar.row.panel.topOf(bar) + this.chart.barHeight / 2;
    if (from && to && Math.max(middle(from), middle(to)) > 0 && Math.min(middle(from), middle(to)) < this.height) {
      picture.arrow("link", Math.min(from.step.end + from.step.wait, to.step.start), middle(from), to.step.start, middle(to));
    }
  }

  // A wait holds no machine, so a machine's row shows it only for what is picked.
  drawWaits(picture, row) {
    for (const bar of row.waiting) {
      const step = bar.step;
      if ((row.lot || picture.view.family.has(step.lot)) && picture.shows(step.end, step.end + step.wait)) {
        picture.box("wait", step.end, step.end + step.wait, this.topOf(bar) + this.chart.barHeight / 2 - 2, 4, "", picture.view.dims(step));
      }
    }
  }

  drawRuler(picture, { marks, periods, fromLeft }) {
    for (const mark of marks) {
      const x = picture.x(mark.at);
      picture.path("grid", `M${x} ${RULER_HEIGHT - 3}V${this.bottom}`);
      picture.add("text", { class: fromLeft ? "mark from-left" : "mark", x: fromLeft ? x + 2 : x, y: RULER_HEIGHT - 6 }, mark.label);
    }
    for (const period of periods) {
      const left = picture.x(period.from), right = picture.x(period.to);
      if (left > 0) {
        picture.path("border", `M${left} 6v12M${left} ${RULER_HEIGHT - 3}V${this.bottom}`);
      }
      picture.add("text", { class: "mark period", x: (left + right) / 2, y: 16 }, firstThatFits(period.labels, (right - left - 4) / BOLD));
    }
    picture.path("axis", `M0 ${this.bottom}H${picture.width}`);
  }

  drawRow(picture, row) {
    const view = picture.view;
    for (const [style, spans] of [["closed", row.closed], ["down", row.down]]) {
      for (let at = 0; at < spans.length; at += 2) {
        // Nights that are narrower than a pixel would only grey the row.
        if (picture.shows(spans[at], spans[at + 1]) && (style === "down" || picture.pixels(spans[at], spans[at + 1]) >= 1)) {
          picture.box(style, spans[at], spans[at + 1], row.top, row.height);
        }
      }
    }
    picture.path("grid", `M0 ${row.top}H${picture.width}`);
    this.drawWaits(picture, row);
    const style = `name ${row.style}${view.family.has(row.lot) ? " lit" : ""}${row.running ? " running" : ""}`;
    picture.add("text", { class: style, x: -8, y: row.top + row.height / 2 + 4 }, row.label);
    for (const lane of row.lanes) {
      let covered = -1;
      for (let at = firstFrom(lane, view.from); at < lane.length && lane[at].from <= view.to; at++) {
        const bar = lane[at], right = Math.round(picture.x(bar.until));
        // Of the bars within one pixel the first is enough, unless another must stand out.
        if (right > covered || bar.step.critical || bar.step.running || view.family.has(bar.step.lot)) {
          this.drawBar(picture, bar);
          covered = right;
        }
      }
    }
    if (row.lateness > 0 && picture.shows(row.due, row.due + row.lateness)) {
      picture.box("overdue", row.due, row.due + row.lateness, row.top + row.height - 3, 3);
    }
    if ("due" in row && picture.shows(row.due, row.due)) {
      picture.add("use", { href: "#due", x: picture.x(row.due), y: row.top + row.height / 2 });
    }
  }

  drawBar(picture, bar) {
    const step = bar.step, top = this.topOf(bar), height = this.chart.barHeight;
    const dim = picture.view.dims(step);
    const box = (style, from, to, colour, inset = 0) => picture.box(style, from, to, top + inset, height - 2 * inset, colour, dim);
    if (picture.pixels(bar.from, bar.until) < THIN) {
      const done = step.phases.every(phase => phase.kind === "done");
      box(done ? "done" : "thin", bar.from, bar.until, done ? "" : bar.colour);
      if (step.critical) {
        box("critical outline", bar.from, bar.until);
      }
    } else {
      const phases = step.phases.filter(phase => phase.from < bar.until && phase.to > bar.from && picture.shows(phase.from, phase.to))
        .map(phase => ({ kind: phase.kind, from: Math.max(phase.from, bar.from), to: Math.min(phase.to, bar.until) }));
      for (const { kind, from, to } of phases) {
        if (kind === "work" || kind === "setup") {
          box("bar", from, to, bar.colour);
        }
        if (kind !== "work") {
          box(kind, from, to, kind === "pause" || kind === "blocked" ? bar.colour : "", { pause: height / 2 - 1.5, starved: height / 4, done: 1, blocked: 1 }[kind]);
        }
      }
      if (step.critical) {
        runsOf(phases, kind => kind !== "pause").forEach(run => box("critical outline", run.from, run.to));
      }
      this.drawLabel(picture, bar, phases, dim);
    }
    if (step.running && bar.from <= picture.view.plan.now && bar.until >= picture.view.plan.now) {
      box("running outline", bar.from, Math.min(step.end, bar.until));
    }
    if (step.pinned && bar.from === step.start && picture.shows(step.start, step.start)) {
      picture.add("use", { href: "#pin", x: picture.x(step.start), y: top });
    }
    if (step === picture.view.step) {
      box("chosen", bar.from, bar.until, "", -1.5);
    }
  }

  // On plain work if there is room, and else across the setup too.
  drawLabel(picture, bar, phases, dim) {
    if (picture.pixels(bar.from, bar.until) < LETTER + PADDING) {
      return;
    }
    const texts = [`${bar.names[0]} ${bar.step.name}`, ...bar.names];
    for (const kinds of [["work", "done"], ["work", "done", "setup"]]) {
      const room = run => picture.x(run.to) - picture.x(run.from) - PADDING;
      const [run] = runsOf(phases, kind => kinds.includes(kind)).sort((one, other) => room(other) - room(one));
      const text = run && firstThatFits(texts, room(run));
      if (text) {
        const y = this.topOf(bar) + this.chart.barHeight / 2 + 4;
        picture.add("text", { class: dim ? "label dim" : "label", x: picture.x(run.from) + PADDING, y }, text);
        return;
      }
    }
  }
}

// The unbroken spans of some kinds of phase.
function runsOf(phases, counts) {
  const runs = [];
  for (const { from, to } of phases.filter(phase => counts(phase.kind))) {
    const last = runs[runs.length - 1];
    if (last && last.to === from) {
      last.to = to;
    } else {
      runs.push({ from, to });
    }
  }
  return runs;
}
