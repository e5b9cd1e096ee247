// A value by row and x, as colours: heat maps and strips.

/** What both share: the cells' extent in x, and painting them. */
class Cells {
  constructor(spec, rowCount) {
    const { x, xAxis } = spec;
    Object.assign(this, { x, rowCount, highs: spec.highs, lows: spec.lows ?? spec.highs });
    this.step = x.length > 1 ? x[1] - x[0] : (xAxis.step ?? 1) * spec.columnsPerCell;
    const start = xAxis.zone ? x[0] : x[0] - this.step / 2;
    this.extent = [start, start + this.step * x.length];
  }

  columnAt(value) {
    return clamp(Math.floor((value - this.extent[0]) / this.step), 0, this.x.length - 1);
  }

  at(atX, atY) {
    const [row, column] = [clamp(Math.round(atY), 0, this.rowCount - 1), this.columnAt(atX)];
    const [low, high] = [this.lows, this.highs].map((values) => values[row * this.x.length + column]);
    return { row, x: this.x[column], low, high, text: [...new Set([low, high])].map(exact.format).join(" to ") };
  }

  /** Where several cells fall on one pixel, `pick` chooses between their values, so peaks show at every zoom. */
  paint(plot, pick, colour) {
    const [left, top, width, height] = ["left", "top", "width", "height"].map((key) => Math.round(plot.bbox[key]));
    if (width < 1) return;
    const { min, max } = plot.scales.x;
    const edges = Array.from({ length: width + 1 }, (_, pixel) => this.columnAt(min + ((max - min) * pixel) / width));
    const image = new ImageData(width, this.rowCount);
    for (let row = 0; row < this.rowCount; row++) {
      for (let pixel = 0; pixel < width; pixel++) {
        let value = null;
        for (let cell = row * this.x.length + edges[pixel]; cell <= row * this.x.length + edges[pixel + 1]; cell++) {
          value = pick(pick(value, this.lows[cell]), this.highs[cell]);
        }
        if (value !== null) image.data.set([...colour(value, row), 255], 4 * (row * width + pixel));
      }
    }
    const strip = Object.assign(document.createElement("canvas"), { width, height: this.rowCount });
    strip.getContext("2d").putImageData(image, 0, 0);
    plot.ctx.imageSmoothingEnabled = false;
    plot.ctx.drawImage(strip, left, top, width, height);
  }

  draw(frame, names, { height, labelEvery, yAxis, paint }) {
    const cut = (name, most = frame.holder.clientWidth < 500 ? 14 : 26) => (name.length > most ? `${name.slice(0, most - 1)}…` : name);
    frame.draw({
      height: 52 + height, paint,
      data: [this.extent, [null, null]],
      series: [{}, {}],
      yScale: { dir: -1, range: () => [-0.5, names.length - 0.5] },
      yAxis: {
        label: undefined, grid: { show: false }, space: 1,
        splits: () => [...names.keys()].filter((row) => row % labelEvery === 0),
        values: (plot, ticks) => ticks.map((row) => cut(names[row])),
        size: (plot, labels) => 10 + Math.ceil(Math.max(30, ...(labels ?? []).map((text) => textWidth(text, yAxis?.font)))),
        ...yAxis,
      },
    });
  }
}

/** Of two values, the one further from `centre`. */
const furtherFrom = (centre) => (a, b) => (a === null || (b !== null && Math.abs(b - centre) > Math.abs(a - centre)) ? b : a);

function drawHeatMap(figure, spec, view) {
  const { x, rows, highs } = spec;
  const cells = new Cells(spec, rows.length);
  const typical = medians(x.length, rows.length, (time, row) => highs[row * x.length + time]);
  const scale = colourScale(highs.concat(spec.lows ?? []), typical);
  const odder = furtherFrom(scale.median);
  const frame = new Frame(figure, spec, view, cells.extent, (atX, atY) => {
    const { row, x: start, low, high, text } = cells.at(atX, atY);
    const colour = `rgb(${scale.colour(odder(low, high))})`;
    return high !== null && {
      heading: describeX(start, spec.xAxis),
      rows: [{ name: `${spec.yAxis.label} ${rows[row]}`, shape: "stack", colour, text: withUnit(text, spec.valueAxis) }],
    };
  });
  figure.classList.add("heat");
  colourKey(frame.legend, axisTitle(spec.valueAxis), scale);
  element(frame.legend, "span", "", `lowest ${exact.format(scale.min)}, highest ${exact.format(scale.max)}`);
  cells.draw(frame, rows, {
    height: clamp(20 * rows.length, 100, 320),
    labelEvery: Math.ceil(rows.length / 16),
    paint: (plot) => cells.paint(plot, odder, scale.colour),
  });
}

function drawStrips(figure, spec, view) {
  const { strips } = spec;
  const cells = new Cells(spec, strips.length);
  const frame = new Frame(figure, spec, view, cells.extent, (atX, atY) => {
    const { row, x, high, text } = cells.at(atX, atY);
    const given = high === null ? "off" : `${text} of ${withUnit(exact.format(strips[row].full), spec.yAxis)}`;
    return { heading: describeX(x, spec.xAxis), rows: [{ ...strips[row], shape: "stack", text: given }] };
  });
  for (const [name, colour] of new Map(strips.filter(({ group }) => group).map(({ group, colour }) => [group, colour]))) {
    label(element(frame.legend, "span", ""), { name, colour, shape: "stack" });
  }
  const ramps = strips.map(({ colour }) => [WHITE, channels(colour)]);
  const shade = (value, row) => mix(ramps[row], 0.3 + (0.7 * Math.abs(value)) / (strips[row].full || 1));
  function paint(plot) {
    const { ctx, bbox } = plot;
    cells.paint(plot, furtherFrom(0), shade);
    ctx.fillStyle = "#fff";
    const pitch = bbox.height / strips.length;
    for (let row = 1; row < strips.length; row++) {
      ctx.fillRect(bbox.left, Math.round(bbox.top + (row - 0.07) * pitch), bbox.width, Math.round(0.14 * pitch));
    }
  }
  const pitch = clamp(Math.floor(480 / strips.length), 12, 24);
  const yAxis = { font: pitch < 15 ? "10px system-ui, sans-serif" : FONT };
  cells.draw(frame, strips.map(({ name }) => name), { height: pitch * strips.length, labelEvery: 1, yAxis, paint });
}
