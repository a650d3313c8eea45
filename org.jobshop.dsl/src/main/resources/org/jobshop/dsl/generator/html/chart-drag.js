// In Eclipse, a bar can be dragged to another time or machine. The view then writes a pin into the spec.
const DRAG_PIXELS = 4, PIN_STEPS = [SECOND, MINUTE, 5 * MINUTE, 15 * MINUTE, 30 * MINUTE, HOUR];

// A round time, by the shop's clocks, that is about as exact as the pointer. Returns it with its label.
function roundTime(plan, time, ticksInPixel) {
  if (!plan.clocks) {
    const step = roundStep(Math.max(1, 2 * ticksInPixel) / plan.unitTicks), amount = Math.round(time / plan.unitTicks / step) * step;
    return { tick: Math.round(amount * plan.unitTicks), label: `${Number(amount.toPrecision(12))} ${plan.unit}` };
  }
  const step = PIN_STEPS.find(ticks => ticks >= 2 * ticksInPixel) || HOUR;
  const { origin } = clockSettings(plan).find(setting => time < setting.to);
  const shown = Math.round((time + origin) / step) * step, date = dateParts(shown);
  return { tick: shown - origin, label: `${date.weekday} ${date.day} ${date.month} ${date.time.slice(0, step < MINUTE ? 8 : 5)}` };
}

class BarDrag {
  static isPossible(bar) {
    return Boolean(bar && window.jobshopPin) && bar.step.choices.length > 0;
  }

  // Outside the rows of the machines, a bar moves only in time.
  constructor(controls, bar, event) {
    Object.assign(this, { view: controls.view, chart: controls.chart, tip: controls.tip, bar, x: event.clientX, y: event.clientY, target: null });
    this.rows = bar.row === bar.step.machine ? bar.step.choices : [bar.row];
    this.marks = [];
  }

  boxOf(row) {
    const { left, top } = row.panel.svg.getBoundingClientRect();
    return { left: left + this.chart.margin, top: top + row.top, width: this.chart.width(), height: row.height };
  }

  mark(index, className, { left, top, width, height }) {
    this.marks[index] = this.marks[index] || document.body.appendChild(make("div", { className }));
    this.marks[index].style.cssText = `left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px`;
  }

  // Whether it has left its place.
  follow(event) {
    if (!this.target && Math.hypot(event.clientX - this.x, event.clientY - this.y) <= DRAG_PIXELS) {
      return false;
    }
    const { view, bar: { step } } = this, ticksInPixel = view.length() / this.chart.width();
    const away = row => Math.abs(this.boxOf(row).top + row.height / 2 - event.clientY);
    const row = this.rows.reduce((nearest, each) => away(each) < away(nearest) ? each : nearest);
    const machine = this.rows === step.choices ? row : step.machine, pixels = event.clientX - this.x;
    // A bar that is only lifted to another machine keeps its time.
    const { tick, label } = Math.abs(pixels) <= DRAG_PIXELS ? { tick: step.start, label: "same time" }
      : roundTime(view.plan, Math.max(view.plan.now, step.start + pixels * ticksInPixel), ticksInPixel);
    this.target = { machine, tick };
    this.rows.forEach((each, index) => this.mark(index, "offered", this.boxOf(each)));
    const box = this.boxOf(row), from = Math.max(0, (tick - view.from) / ticksInPixel);
    const to = Math.min(box.width, (tick + step.end - step.start - view.from) / ticksInPixel);
    this.mark(this.rows.length, "ghost", { left: box.left + from, top: box.top + 1, width: Math.max(4, to - from), height: box.height - 2 });
    showTip(this.tip, `Pin ${step.lot.name} ${step.name}\non ${machine.name}, ${label}`, event);
    return true;
  }

  cancel() {
    this.marks.forEach(mark => mark.remove());
    this.tip.hidden = true;
  }

  drop() {
    const { target, bar: { step } } = this;
    this.cancel();
    if (target && (target.machine !== step.machine || target.tick !== step.start)) {
      this.view.pick(step.lot, step);
      window.jobshopPin(step.lot.name, step.route, step.index, target.machine.name, target.tick);
    }
  }
}

function showTip(tip, text, event) {
  tip.hidden = false;
  tip.textContent = text;
  const below = event.clientY + 18, fits = below + tip.offsetHeight < innerHeight;
  tip.style.left = Math.max(0, Math.min(event.clientX + 12, document.documentElement.clientWidth - tip.offsetWidth - 4)) + "px";
  tip.style.top = (fits ? below : event.clientY - 8 - tip.offsetHeight) + "px";
}
