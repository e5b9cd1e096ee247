// Lines, stacks and bands.

function drawChart(figure, spec) {
  const hidden = new Set();
  const shown = () => spec.series.filter((series) => !hidden.has(series));
  // A value in time holds for its whole interval, so it is drawn as a step, and the last one needs an end.
  const stepped = Boolean(spec.xAxis.zone) && !spec.thinned;
  const x = stepped ? [...spec.x, spec.x.at(-1) + spec.xAxis.step] : spec.x;
  const frame = new Frame(figure, spec, chartExtent(spec), (at) => chartHover(spec, shown(), at, stepped));

  function draw() {
    const layers = [...stackLayers(shown()), ...bandLayers(shown()), ...lineLayers(spec, shown())];
    const drawable = (values) => (spec.yAxis.log ? values.map((value) => (value > 0 ? value : null)) : values);
    frame.draw({
      height: 280,
      data: [x, ...layers.map(({ values }) => drawable(stepped ? [...values, values.at(-1)] : values))],
      series: [{}, ...layers.map(({ style }) => ({
        points: { show: false }, paths: stepped ? uPlot.paths.stepped({ align: 1 }) : undefined, ...style,
      }))],
      bands: layers.flatMap(({ band }, i) => (band ? [{ series: [i + 1, i + 2], fill: band }] : [])),
      yScale: spec.yAxis.log ? { distr: 3 } : { range: (plot, min, max) => valueRange(spec, min, max) },
    });
  }

  for (const series of spec.series) {
    const button = element(frame.legend, "button", "");
    label(button, series);
    button.ariaPressed = true;
    button.onclick = () => {
      button.ariaPressed = hidden.delete(series) || !hidden.add(series);
      draw();
    };
  }
  if (spec.series.every(({ values }) => values.every((value) => value === 0))) {
    element(frame.legend, "span", "zero", "0 throughout");
  }
  draw();
}

function chartExtent({ x, xAxis }) {
  const [first, last] = [x[0], x.at(-1)];
  if (xAxis.zone) return [first, last + xAxis.step];
  if (xAxis.log) return [first / 1.2, last * 1.2];
  const margin = (last - first) * 0.03 || Math.abs(first) * 0.1 || 1;
  return [xAxis.zero ? Math.min(0, first) : first - margin, last + margin];
}

function valueRange(spec, min, max) {
  if (min === null || (min === 0 && max === 0)) return [0, 1];
  const fromZero = spec.yAxis.zero || spec.series.some((series) => series.shape === "stack");
  return uPlot.rangeNum(fromZero ? Math.min(0, min) : min, fromZero ? Math.max(0, max) : max, 0.08, true);
}

/** Running totals on each side of zero, outermost first, so that each area covers the inner part of the one before. */
function stackLayers(series) {
  return [Math.max, Math.min].flatMap((side) => {
    let total = [];
    return series
      .filter(({ shape, values }) => shape === "stack" && values.some((value) => side(0, value) !== 0))
      .map(({ name, colour, values }) => {
        total = values.map((value, i) => (total[i] ?? 0) + side(0, value));
        // Without an outline, a peak that is narrower than a pixel would not be drawn.
        const outline = values.length > 200 ? { stroke: colour, width: 1 } : { width: 0 };
        return { values: total, style: { label: name, fill: colour, ...outline } };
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
  const faint = spec.x.length > 2000 && series.some(({ shape }) => shape === "stack");
  return series.filter(({ shape }) => shape !== "stack" && shape !== "band").map(({ name, shape, colour, values, wider = 0 }) => ({
    values,
    style: {
      label: name, stroke: faint ? `${colour}66` : colour, width: wider + (spec.x.length > 500 ? 1 : 1.75),
      spanGaps: !spec.xAxis.zone,
      dash: shape === "dashed" ? [6, 4].map((length) => length * devicePixelRatio) : undefined,
      points: { show: marked || shape === "points", size: 7 + wider, fill: colour },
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
