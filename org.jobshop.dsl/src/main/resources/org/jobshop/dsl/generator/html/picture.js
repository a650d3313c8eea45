// One drawing, with one path for all shapes that look alike.
const SVG = document.querySelector("svg.defs").namespaceURI;
const ARROW_HEAD = 6;
// The classes of charts.css, from the back to the front.
const LAYERS = ["closed", "down", "grid", "border", "bar", "thin", "done", "setup", "changeover", "teardown", "blocked", "pause", "starved",
  "critical outline", "running outline", "overdue", "axis", "wait", "link", "chosen"];

function addShape(parent, tag, attributes, text) {
  const element = parent.appendChild(document.createElementNS(SVG, tag));
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  if (text !== undefined) {
    element.textContent = text;
  }
  return element;
}

// In the font of a bar's label.
const gauge = document.createElement("canvas").getContext("2d"), textWidths = new Map();
gauge.font = "11px " + getComputedStyle(document.body).fontFamily;

function textWidth(text) {
  if (!textWidths.has(text)) {
    textWidths.set(text, gauge.measureText(text).width);
  }
  return textWidths.get(text);
}

const firstThatFits = (texts, room) => texts.find(text => textWidth(text) <= room);

class Picture {
  constructor(view, width) {
    this.view = view;
    this.width = width;
    this.paths = new Map();
    this.front = document.createElementNS(SVG, "g");
  }

  shows(from, to) {
    return to >= this.view.from && from <= this.view.to;
  }

  pixels(from, to) {
    return (to - from) * this.width / (this.view.to - this.view.from);
  }

  // Cut to the view.
  x(time) {
    return Math.round(10 * Math.max(0, Math.min(this.width, this.pixels(this.view.from, time)))) / 10;
  }

  box(style, from, to, top, height, colour, dim) {
    let left = this.x(from), right = this.x(to);
    if (style === "thin") {
      [left, right] = [Math.round(left), Math.round(right)];
    }
    this.path(style, `M${left} ${top}H${Math.max(right, left + 1)}v${height}H${left}z`, colour, dim);
  }

  // Between two times that are in order, and cut to the view.
  arrow(style, from, fromY, to, toY) {
    const yAt = (time, otherwise) => to > from ? fromY + (toY - fromY) * (time - from) / (to - from) : otherwise;
    const [x1, y1] = [this.x(from), yAt(Math.max(from, this.view.from), fromY)], [x2, y2] = [this.x(to), yAt(Math.min(to, this.view.to), toY)];
    const angle = Math.atan2(y2 - y1, x2 - x1);
    const barb = turn => `M${x2} ${y2}l${-ARROW_HEAD * Math.cos(angle + turn)} ${-ARROW_HEAD * Math.sin(angle + turn)}`;
    if (this.shows(from, to) && Math.hypot(x2 - x1, y2 - y1) >= ARROW_HEAD) {
      this.path(style, `M${x1} ${y1}L${x2} ${y2}${to <= this.view.to ? barb(0.45) + barb(-0.45) : ""}`);
    }
  }

  path(style, outline, colour = "", dim = false) {
    const key = style + colour + dim;
    if (!this.paths.has(key)) {
      this.paths.set(key, { style, colour, dim, outline: "" });
    }
    this.paths.get(key).outline += outline;
  }

  add(tag, attributes, text) {
    addShape(this.front, tag, attributes, text);
  }

  finish(margin) {
    const whole = document.createElementNS(SVG, "g");
    whole.setAttribute("transform", `translate(${margin} 0)`);
    const depth = path => 2 * LAYERS.indexOf(path.style) - (path.dim ? 1 : 0);
    for (const { style, colour, dim, outline } of [...this.paths.values()].sort((one, other) => depth(one) - depth(other))) {
      addShape(whole, "path", { class: dim ? style + " dim" : style, d: outline, ...colour && { fill: colour } });
    }
    whole.appendChild(this.front);
    return whole;
  }
}
