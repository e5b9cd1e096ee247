// What charts and heat maps share: axes, zoom, the hover box and resizing. Text enters only through textContent.

const FONT = "12px system-ui, sans-serif";
let frames = [];

function element(parent, tag, className, text) {
  const child = parent.appendChild(document.createElement(tag));
  child.className = className;
  child.textContent = text ?? "";
  return child;
}

const axisTitle = (axis) => (axis.unit ? `${axis.label} (${axis.unit})` : axis.label);
const withUnit = (text, axis) => `${text} ${axis.unit}`.trim();
const zoned = (seconds, axis) => uPlot.tzDate(new Date(seconds * 1000), axis.zone);
const timeText = uPlot.fmtDate("{WWW} {YYYY}-{MM}-{DD} {HH}:{mm}");

function describeX(value, axis) {
  return axis.zone ? timeText(zoned(value, axis)) : `${axis.label} ${withUnit(exact.format(value), axis)}`;
}

// uPlot's columns: least tick spacing in seconds, the label, then the label at a new year, month, day and so on.
const TIME_LABELS = [
  [86400 * 365, "{YYYY}", null, null, null, null, null, null, 1],
  [86400 * 28, "{MMM}", "\n{YYYY}", null, null, null, null, null, 1],
  [86400, "{D} {MMM}", "\n{YYYY}", null, null, null, null, null, 1],
  [60, "{HH}:{mm}", "\n{D} {MMM} {YYYY}", null, "\n{D} {MMM}", null, null, null, 1],
  [0.001, "{HH}:{mm}:{ss}", "\n{D} {MMM} {YYYY}", null, "\n{D} {MMM}", null, null, null, 1],
];

function tickLabels(plot, ticks) {
  const format = ticks.some((tick) => Math.abs(tick) >= 1e5) ? compact : exact;
  return ticks.map((tick) => (tick === null ? "" : format.format(tick + 0)));
}

function axisOptions(axis) {
  return {
    label: axisTitle(axis), font: FONT, labelFont: FONT, labelSize: 18, stroke: "#596475",
    grid: { stroke: "#edf0f4", width: 1 }, ticks: { show: false },
    values: axis.zone ? TIME_LABELS : tickLabels,
  };
}

function widestLabel(plot, labels) {
  return 14 + 7 * Math.max(3, ...(labels ?? []).map((label) => label.length));
}

function zoomButtons(parent, zoomBy) {
  const buttons = element(parent, "div", "zoom");
  for (const [sign, name, factor] of [["+", "Zoom in", 0.5], ["−", "Zoom out", 2], ["↔", "Show all", Infinity]]) {
    const button = element(buttons, "button", "", sign);
    button.title = button.ariaLabel = name;
    button.onclick = () => zoomBy(factor);
  }
}

/** Shows a heading, rows and notes beside a point of the window, or nothing if there is no content. */
function showTip(tip, content, x, y) {
  tip.hidden = !content;
  if (!content) return;
  tip.replaceChildren();
  element(tip, "strong", "", content.heading);
  for (const row of content.rows) {
    const line = element(tip, "div", "");
    label(element(line, "span", ""), row);
    element(line, "b", "", row.text);
  }
  content.notes?.forEach((note) => element(tip, "p", "", note));
  const { offsetWidth, offsetHeight } = tip;
  const fitsRight = x + 16 + offsetWidth < document.documentElement.clientWidth;
  tip.style.left = `${Math.max(4, x + (fitsRight ? 16 : -16 - offsetWidth))}px`;
  tip.style.top = `${Math.max(4, Math.min(y + 12, innerHeight - offsetHeight - 4))}px`;
}

/**
 * One figure's plot. `extent` is the whole range of x, and `hover` gives the hover box's heading and rows. `view` holds
 * what the reader has chosen, and outlasts the figure.
 */
class Frame {
  constructor(figure, spec, view, extent, hover) {
    Object.assign(this, { figure, spec, view, extent, hover, range: view.range ?? extent });
    const caption = figure.querySelector("figcaption");
    this.legend = figure.insertBefore(element(figure, "div", "legend"), caption);
    this.names = figure.insertBefore(element(figure, "div", "marks"), caption);
    this.holder = figure.insertBefore(element(figure, "div", "plot"), caption);
    this.holder.setAttribute("role", "img");
    this.holder.setAttribute("aria-label", `${axisTitle(spec.yAxis)} against ${axisTitle(spec.xAxis)}`);
    this.tip = element(figure, "div", "tip");
    this.tip.hidden = true;
    zoomButtons(figure, (factor) => this.zoomBy(factor));
    frames.push(this);
    onResize(this.holder, () => {
      if (this.plot.width !== this.holder.clientWidth) {
        this.plot.setSize({ width: this.holder.clientWidth, height: this.plot.height });
      }
    });
  }

  draw({ data, height, yScale, yAxis, paint, ...options }) {
    const x = this.spec.xAxis;
    this.plot?.destroy();
    this.plot = this.figure.plot = new uPlot({
      ...options,
      width: this.holder.clientWidth, height, padding: [8, 22, 0, 0], legend: { show: false },
      tzDate: x.zone ? (seconds) => zoned(seconds, x) : undefined,
      scales: { x: { time: Boolean(x.zone), distr: x.log ? 3 : 1, range: () => this.range }, y: yScale },
      axes: [
        { ...axisOptions(x), size: x.zone ? 44 : 30, gap: 9, space: 70 },
        { ...axisOptions(this.spec.yAxis), size: widestLabel, ...yAxis },
      ],
      cursor: { y: false, points: { show: false }, drag: { setScale: false }, bind: { dblclick: () => null } },
      hooks: {
        draw: [paint, (plot) => this.mark(plot)],
        setCursor: [() => this.showTip()], setSelect: [() => this.zoomToSelection()],
      },
    }, data, this.holder);
    this.shades = element(this.plot.over, "div", "shades");
    this.plot.over.ondblclick = () => this.zoomBy(Infinity);
  }

  mark({ bbox }) {
    if (this.spec.xAxis.zone) {
      drawTimeMarks(this.shades, this.names, this.range, bbox.left / devicePixelRatio, bbox.width / devicePixelRatio);
    }
  }

  zoomToSelection() {
    const { left, width } = this.plot.select;
    if (width > 4) this.zoomTo([left, left + width].map((pixel) => this.plot.posToVal(pixel, "x")));
    this.plot.setSelect({ width: 0, height: 0 }, false);
  }

  zoomBy(factor) {
    const [there, back] = this.spec.xAxis.log ? [Math.log, Math.exp] : [Number, Number];
    const [low, high] = this.range.map(there);
    const reach = ((high - low) / 2) * factor;
    this.zoomTo([back((low + high) / 2 - reach), back((low + high) / 2 + reach)]);
  }

  zoomTo([from, to]) {
    for (const frame of this.spec.xAxis.zone ? frames.filter(({ spec }) => spec.xAxis.zone) : [this]) {
      const [min, max] = [Math.max(from, frame.extent[0]), Math.min(to, frame.extent[1])];
      if (max - min >= (frame.spec.xAxis.step ?? (frame.extent[1] - frame.extent[0]) / 1e4)) {
        frame.range = [min, max];
        frame.view.range = min > frame.extent[0] || max < frame.extent[1] ? frame.range : undefined;
        frame.plot.setScale("x", { min, max });
      }
    }
  }

  showTip() {
    const { left, top } = this.plot.cursor;
    const at = this.plot.posToVal(left, "x");
    const content = left >= 0 && this.hover(at, this.plot.posToVal(top, "y"));
    const notes = this.spec.xAxis.zone ? marksAt(at).map(({ name }) => name) : [];
    const area = this.plot.over.getBoundingClientRect();
    showTip(this.tip, content && { ...content, notes }, area.left + left, area.top + top);
  }
}

function label(parent, { name, shape, colour }) {
  if (colour) element(parent, "span", `swatch ${shape}`).style.color = colour;
  parent.append(name);
}
