// Lines, stacks and bands.

const isStacked = ({ shape }) => shape === "stack" || shape === "hatched";

function drawChart(figure, spec, view) {
  const hidden = (view.hidden ??= new Set());
  const shown = () => spec.series.filter(({ name }) => !hidden.has(name));
  // A value in time holds for its whole interval, so it is drawn as a step, and the last one needs an end.
  const stepped = Boolean(spec.xAxis.zone) && !spec.thinned;
  const x = stepped ? [...spec.x, spec.x.at(-1) + spec.xAxis.step] : spec.x;
  const frame = new Frame(figure, spec, view, chartExtent(spec), (at) => chartHover(spec, shown(), at, stepped));

  function draw() {
    const layers = [...stackLayers(shown()), ...bandLayers(shown()), ...lineLayers(spec, shown())];
    const drawable = (values) => (spec.yAxis.log ? values.map((value) => (value > 0 ? value : null)) : values);
    let spikes = null;
    function range(plot, min, max) {
      spikes = spec.yAxis.cutsSpikes && findSpikes(spec, shown(), layers, frame.range, min, max);
      spikeButton.hidden = !spikes;
      if (!spikes) return valueRange(spec, min, max);
      const peak = rough.format(spikes.high < max ? max : min);
      spikeButton.textContent = view.showsSpikes ? "Cut off the spikes" : `Spikes to ${peak} are cut off: show them`;
      return view.showsSpikes ? valueRange(spec, min, max) : valueRange(spec, spikes.low, spikes.high);
    }
    frame.draw({
      height: spec.series.length > 7 && spec.series.some(isStacked) ? 380 : figure.matches(".half") ? 240 : 280,
      data: [x, ...layers.map(({ values }) => drawable(stepped ? [...values, values.at(-1)] : values))],
      series: [{}, ...layers.map(({ style }) => ({
        points: { show: false }, paths: stepped ? uPlot.paths.stepped({ align: 1 }) : undefined, ...style,
      }))],
      bands: layers.flatMap(({ band }, i) => (band ? [{ series: [i + 1, i + 2], fill: band }] : [])),
      yScale: spec.yAxis.log ? { distr: 3 } : { range },
      paint: (plot) => spikes && markSpikes(plot, spec.x, stepped ? spec.xAxis.step : 0, layers),
    });
  }

  for (const series of spec.series) {
    const button = element(frame.legend, "button", "");
    label(button, series);
    button.ariaPressed = !hidden.has(series.name);
    button.onclick = () => {
      button.ariaPressed = hidden.delete(series.name) || !hidden.add(series.name);
      draw();
    };
  }
  const spikeButton = element(frame.legend, "button", "spikes");
  spikeButton.hidden = true;
  spikeButton.onclick = () => {
    view.showsSpikes = !view.showsSpikes;
    draw();
  };
  draw();
}

/** The range of the values in view that are no spikes, or null if there are none. Lines and the stack's top say what is usual. */
function findSpikes(spec, series, layers, [from, to], min, max) {
  const inView = ({ values }) => values.slice(indexAt(spec.x, from), indexAt(spec.x, to) + 1);
  const usual = series.some(isStacked) ? layers.slice(0, 1) : series.filter(({ shape }) => shape !== "band");
  const limit = Math.max(spikeLimit(usual.flatMap(inView)), spec.yAxis.kept ?? 0);
  const [floor, ceiling] = [min < -2 * limit ? -limit : min, max > 2 * limit ? limit : max];
  if (floor === min && ceiling === max) return null;
  const kept = layers.flatMap(inView).filter((value) => value !== null && value >= floor && value <= ceiling);
  return { low: kept.reduce((a, b) => Math.min(a, b), ceiling), high: kept.reduce((a, b) => Math.max(a, b), floor) };
}

/** A triangle at the edge, wherever a value lies beyond it. */
function markSpikes(plot, x, step, layers) {
  const { ctx, bbox, scales } = plot;
  const size = 5 * devicePixelRatio;
  ctx.fillStyle = `rgb(${SPIKE})`;
  for (const [edge, sign, bound] of [[bbox.top, 1, scales.y.max], [bbox.top + bbox.height, -1, scales.y.min]]) {
    let free = bbox.left;
    x.forEach((at, i) => {
      const left = plot.valToPos(at + step / 2, "x", true);
      if (left < free || left > bbox.left + bbox.width) return;
      if (layers.some(({ values }) => values[i] !== null && sign * (values[i] - bound) > 0)) {
        ctx.fill(new Path2D(`M${left} ${edge - sign * size}l${size} ${sign * 1.6 * size}h${-2 * size}z`));
        free = left + size;
      }
    });
  }
}

function stripes(colour) {
  const size = Math.round(6 * devicePixelRatio);
  const ctx = Object.assign(document.createElement("canvas"), { width: size, height: size }).getContext("2d");
  Object.assign(ctx, { fillStyle: "#fff", strokeStyle: colour, lineWidth: size / 3.5 });
  ctx.fillRect(0, 0, size, size);
  ctx.stroke(new Path2D([0, 1, 2].map((n) => `M${n * size + size} ${-size}l${-3 * size} ${3 * size}`).join("")));
  return ctx.createPattern(ctx.canvas, "repeat");
}

const channels = (colour) => [1, 3, 5].map((i) => parseInt(colour.slice(i, i + 2), 16));
const WHITE = [255, 255, 255];

function chartExtent({ x, xAxis }) {
  const [first, last] = [x[0], x.at(-1)];
  if (xAxis.zone) return [first, last + xAxis.step];
  if (xAxis.log) return [first / 1.2, last * 1.2];
  const margin = (last - first) * 0.03 || Math.abs(first) * 0.1 || 1;
  return [xAxis.zero ? Math.min(0, first) : first - margin, last + margin];
}

function valueRange(spec, min, max) {
  if (min === null || (min === 0 && max === 0)) return [0, 1];
  const fromZero = spec.yAxis.zero || spec.series.some(isStacked);
  return uPlot.rangeNum(fromZero ? Math.min(0, min) : min, fromZero ? Math.max(0, max) : max, 0.08, true);
}

/** Running totals on each side of zero, outermost first, so that each area covers the inner part of the one before. */
function stackLayers(series) {
  return [Math.max, Math.min].flatMap((side) => {
    let total = [];
    return series
      .filter((one) => isStacked(one) && one.values.some((value) => side(0, value) !== 0))
      .map(({ name, shape, colour, values }) => {
        total = values.map((value, i) => (total[i] ?? 0) + side(0, value));
        const isStriped = shape === "hatched";
        const edge = isStriped ? `rgb(${mix([channels(colour), WHITE], 0.5)})` : colour;
        // Without an outline, a peak that is narrower than a pixel would not be drawn.
        const outline = values.length > 1000 ? { stroke: edge, width: 1 } : { width: 0 };
        const fill = isStriped ? stripes(colour) : colour;
        return { values: total, style: { label: name, fill: () => fill, ...outline } };
      })
      .reverse();
  });
}

function bandLayers(series) {
  const edge = (name) => ({ label: name, stroke: "transparent", width: 1 });
  return series.filter(({ shape }) => shape === "band").flatMap(({ name, colour, values, lows }) => [
    { values, style: edge(name), band: `${colour}4d` },
    { values: lows, style: edge(name) },
  ]);
}

function lineLayers(spec, series) {
  const marked = !spec.xAxis.zone && spec.x.length <= 200;
  // Many cycles of a solid line would paint over the stack behind it.
  const faint = spec.x.length > 2000 && series.some(isStacked);
  return series.filter((one) => !isStacked(one) && one.shape !== "band").map(({ name, shape, colour, values, wider }) => ({
    values,
    style: {
      label: name, stroke: faint ? `${colour}66` : colour, width: wider + (spec.x.length > 500 ? 1 : 1.75),
      spanGaps: !spec.xAxis.zone,
      dash: shape === "dashed" ? [6, 4].map((length) => length * devicePixelRatio) : undefined,
      points: { show: (marked && shape !== "curve") || shape === "points", size: 7 + wider, fill: colour },
      ...(shape === "points" && { paths: () => null }),
    },
  }));
}

function chartHover(spec, series, at, stepped) {
  let i = indexAt(spec.x, at);
  if (!stepped && spec.x[i + 1] - at < at - spec.x[i]) i++;
  const text = ({ values, lows }) => (lows ? `${exact.format(lows[i])} to ` : "") + exact.format(values[i]);
  return {
    heading: describeX(spec.x[i], spec.xAxis),
    rows: series.filter(({ values }) => values[i] !== null)
      .map((one) => ({ ...one, text: withUnit(text(one), spec.yAxis) })),
  };
}
