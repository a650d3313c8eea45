// What the mouse, the keys and the buttons do to a chart.
const ZOOM = 2, MOST_SUGGESTED = 30;
const KEYS = {
  "+": "zoomIn", "=": "zoomIn", "-": "zoomOut", "_": "zoomOut", 0: "showAll", z: "zoomToPicked", c: "toggleChain",
  arrowleft: "earlier", arrowright: "later", home: "toStart", end: "toEnd", escape: "clear", enter: "editStep", o: "showLot",
};
const SHIFTED_KEYS = { arrowleft: "previousBar", arrowright: "nextBar", arrowup: "rowAbove", arrowdown: "rowBelow" };

const inEditor = new URLSearchParams(location.search).has("editor");

// Eclipse's view defines the function, some time after this script has run.
function showInSpec(lot, step, focus) {
  if (lot && window.jobshopShowInSpec) {
    window.jobshopShowInSpec(focus, lot.name, ...step ? [step.route, step.index] : []);
  }
}

function pickAndShow(view, lot, step) {
  view.pick(lot, step);
  showInSpec(lot, step, false);
}

class Controls {
  constructor(view, chart) {
    Object.assign(this, { view, chart, bar: null, drag: null });
    const part = selector => chart.frame.querySelector(selector);
    this.slider = part("[type=range]");
    this.search = part("[type=search]");
    this.status = part("[role=status]");
    this.buttons = Object.fromEntries([...chart.frame.querySelectorAll("[data-act]")].map(button => [button.dataset.act, button]));
    this.tip = document.body.appendChild(make("div", { className: "tip", hidden: true }));
    Object.entries(this.buttons).forEach(([act, button]) => button.addEventListener("click", () => this[act]()));
    this.slider.addEventListener("input", () => view.show(view.plan.first + this.slider.value / this.slider.max * this.slack(), view.length()));
    this.search.addEventListener("input", () => this.findLot(false));
    this.search.addEventListener("keydown", event => event.key === "Enter" && this.findLot(true));
    chart.frame.addEventListener("keydown", event => this.onKey(event));
    const listen = (type, listener) => chart.element.addEventListener(type, event => listener.call(this, event), { passive: false });
    listen("wheel", this.onWheel);
    listen("pointerdown", this.onPress);
    listen("click", this.onClick);
    listen("dblclick", this.onDoubleClick);
    listen("pointermove", this.onPoint);
    listen("pointerleave", () => this.tip.hidden = true);
    addEventListener("pointermove", event => this.onDrag(event));
    addEventListener("pointerup", () => this.letGo("drop"));
    addEventListener("pointercancel", () => this.letGo("cancel"));
    view.listeners.push(() => this.update());
    if (inEditor) {
      this.status.dataset.hint = this.status.dataset.hint.replace("a drag moves along", "dragging a bar pins it");
    }
  }

  // The ticks of the plan that are out of view.
  slack() {
    return this.view.plan.end - this.view.plan.first - this.view.length();
  }

  update() {
    const { lot, step, chain, news, from, plan } = this.view;
    this.tip.hidden = true;
    this.slider.disabled = this.slack() < 1;
    this.slider.value = this.slider.disabled ? 0 : (from - plan.first) / this.slack() * this.slider.max;
    this.buttons.toggleChain.setAttribute("aria-pressed", chain);
    this.buttons.zoomToPicked.hidden = !lot;
    this.buttons.showLot.hidden = !lot || !inEditor;
    const waitsFor = familyText(this.view.family);
    this.say(news || (step ? [...textOf(step).split("\n"), waitsFor].filter(Boolean).join(". ") : waitsFor || (lot ? lot.name : "")));
    if (document.activeElement !== this.search) {
      this.search.value = lot ? lot.name : "";
    }
  }

  say(text) {
    if (this.status.textContent !== text) {
      this.status.textContent = this.status.title = text;
    }
  }

  findLot(orFirstMatch) {
    const wanted = this.search.value.trim().toLowerCase(), lots = wanted ? this.view.plan.lots : [];
    const matches = lots.filter(lot => lot.name.toLowerCase().includes(wanted));
    this.search.list.replaceChildren(...matches.slice(0, MOST_SUGGESTED).map(lot => new Option(lot.name)));
    const lot = matches.find(each => each.name === this.search.value)
      || matches.find(each => each.name.toLowerCase() === wanted) || orFirstMatch && matches[0] || null;
    this.view.pick(lot);
    this.view.showPicked();
    if (wanted && matches.length === 0) {
      this.say("No name has that in it.");
    }
  }

  onKey(event) {
    const key = event.key.toLowerCase(), act = event.shiftKey && SHIFTED_KEYS[key] || KEYS[key];
    const taken = event.target.matches("input") || key === "enter" && event.target.matches("button");
    if (act && !taken && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      this[act]();
    }
  }

  at(event) {
    const panel = this.chart.panelOf(event);
    return panel ? panel.find(event, this.view) : { time: this.middle() };
  }

  // A plain turn of the wheel is left to scroll the page.
  onWheel(event) {
    const pixels = event.deltaMode === 0 ? 1 : 30;
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      this.view.zoom(ZOOM ** Math.max(-1, Math.min(1, -event.deltaY * pixels / 150)), Math.max(this.view.from, this.at(event).time));
    } else if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      event.preventDefault();
      this.view.pan((event.deltaX || event.deltaY) * pixels / this.chart.width());
    }
  }

  onPress(event) {
    this.letGo("cancel");
    const { bar } = this.at(event), lifted = !event.shiftKey && BarDrag.isPossible(bar) ? new BarDrag(this, bar, event) : null;
    this.drag = event.button === 0 ? { x: event.clientX, from: this.view.from, moved: false, held: true, lifted } : null;
  }

  letGo(how) {
    if (this.drag && this.drag.lifted) {
      this.drag.lifted[how]();
      Object.assign(this.drag, { lifted: null, held: false });
    }
  }

  onDrag(event) {
    const drag = this.drag;
    if (!drag || !(drag.held = drag.held && event.buttons === 1)) {
      this.letGo("cancel");
    } else if (drag.lifted) {
      drag.moved = drag.lifted.follow(event);
    } else {
      drag.moved = drag.moved || Math.abs(event.clientX - drag.x) > DRAG_PIXELS;
      if (drag.moved) {
        this.view.show(drag.from - (event.clientX - drag.x) / this.chart.width() * this.view.length(), this.view.length());
      }
    }
  }

  onPoint(event) {
    const { bar, row, onName } = event.buttons === 0 ? this.at(event) : {};
    this.chart.element.classList.toggle("pointing", Boolean(bar || onName && row.lot));
    this.tip.hidden = true;
    if (bar || onName && row.name !== row.label) {
      showTip(this.tip, bar ? textOf(bar.step) : row.name, event);
    }
  }

  onClick(event) {
    const dragged = this.drag && this.drag.moved;
    this.drag = null;
    if (!dragged) {
      const { bar, row, onName } = this.at(event);
      this.bar = bar;
      pickAndShow(this.view, bar ? bar.step.lot : onName && row.lot || null, bar ? bar.step : null);
    }
  }

  onDoubleClick(event) {
    const { bar, time } = this.at(event);
    if (bar) {
      this.view.zoomTo([bar.step]);
    } else {
      this.view.zoom(ZOOM, Math.max(this.view.from, time));
    }
  }

  // The picked step if it is in view, so that zooming never loses it.
  middle() {
    const { step, from, to } = this.view, time = step && (step.start + step.end) / 2;
    return step && time >= from && time <= to ? time : (from + to) / 2;
  }

  zoomIn() { this.view.zoom(ZOOM, this.middle()); }
  zoomOut() { this.view.zoom(1 / ZOOM, this.middle()); }
  showAll() { this.view.show(this.view.plan.from, this.view.plan.end - this.view.plan.from); }
  earlier() { this.view.pan(-1 / 4); }
  later() { this.view.pan(1 / 4); }
  toStart() { this.view.show(this.view.plan.first, this.view.length()); }
  toEnd() { this.view.show(this.view.plan.end, this.view.length()); }
  editStep() { showInSpec(this.view.lot, this.view.step, true); }
  showLot() { showInSpec(this.view.lot, null, true); }
  previousBar() { this.along(-1); }
  nextBar() { this.along(1); }
  rowAbove() { this.across(-1); }
  rowBelow() { this.across(1); }

  toggleChain() {
    this.view.chain = !this.view.chain;
    this.view.changed();
  }

  clear() {
    this.letGo("cancel");
    this.view.chain = false;
    this.view.pick(null);
  }

  zoomToPicked() {
    const steps = this.view.step ? [this.view.step] : this.view.familySteps();
    if (steps.length > 0) {
      this.view.zoomTo(steps);
    }
  }

  // The picked step may have been picked in another chart, or have a bar in a resource's row too.
  pickedBar() {
    const isPicked = bar => bar.step === this.view.step;
    return this.bar && isPicked(this.bar) ? this.bar : this.chart.rows.flatMap(row => row.bars).find(isPicked);
  }

  along(direction) {
    const bar = this.pickedBar();
    this.moveTo(bar ? bar.row.bars[bar.row.bars.indexOf(bar) + direction] : this.firstBar());
  }

  across(direction) {
    const bar = this.pickedBar(), rows = this.chart.rows.filter(row => row.bars.length > 0);
    const next = bar && rows[rows.indexOf(bar.row) + direction];
    this.moveTo(bar ? next && nearestBar(next.bars, (bar.from + bar.until) / 2) : this.firstBar());
  }

  firstBar() {
    const row = this.chart.rows.find(each => each.bars.length > 0);
    return row && nearestBar(row.bars, this.view.from);
  }

  moveTo(bar) {
    if (!bar) {
      return;
    }
    const view = this.view, step = bar.step;
    this.bar = bar;
    view.pick(step.lot, step);
    if (step.start < view.from || step.start >= view.to) {
      view.show(step.start - view.length() / 4, view.length());
    }
    const top = bar.row.panel.svg.getBoundingClientRect().top + bar.row.panel.topOf(bar);
    if (top < this.status.getBoundingClientRect().bottom || top + this.chart.barHeight > innerHeight) {
      scrollBy(0, top - innerHeight / 2);
    }
  }
}

// The charts of single days stay as they were written, and only share the highlight.
function connectDays(view) {
  const stepOf = bar => view.plan.lots[bar.dataset.lot].steps.find(step => step.index === Number(bar.dataset.step));
  document.addEventListener("click", ({ target }) => {
    if (target.closest(".day")) {
      const bar = target.closest("[data-lot]"), step = bar && stepOf(bar);
      pickAndShow(view, step && step.lot, step);
    }
  });
  const dim = () => document.querySelectorAll(".day [data-lot]").forEach(bar => bar.classList.toggle("dim", view.dims(stepOf(bar))));
  view.listeners.push(dim);
  onUnfold.push(dim);
}
