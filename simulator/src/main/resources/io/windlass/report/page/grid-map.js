// The map of a grid: its key, its slider through time, and the readings beside it.

const FLAG_WORDS = [null, "Load is shed here", "Surplus is dumped here", "Out of service", "At its emergency rating if another line were lost"];
const LISTED_LINES = 5;

function drawGridMap(figure, spec, view) {
  const { x, prices, flows, flags } = spec;
  const nodes = spec.nodes.map(([label, name, detail, x, y, size], index) => ({ label, name, detail, x, y, size, index }));
  const edges = spec.edges.map(([name, from, to, rating, isLink]) => ({ name, from: nodes[from], to: nodes[to], rating, isLink }));
  const scale = colourScale(prices, medians(x.length, nodes.length, (time, node) => prices[time * nodes.length + node]));
  const caption = figure.querySelector("figcaption");
  const part = (className) => figure.insertBefore(element(figure, "div", className), caption);
  mapKey(part("legend"), scale, edges, new Set(flags));
  const clock = mapClock(part("clock"), spec, choose);
  const body = part("map");
  const canvas = element(element(body, "div", ""), "canvas", "");
  canvas.role = "img";
  canvas.ariaLabel = "The grid's buses, coloured by price, and its lines, coloured by loading";
  const readings = element(body, "div", "readings");
  const map = (figure.map = new MapCanvas(canvas, nodes, edges, view));
  zoomButtons(figure, (factor) => map.zoomBy(factor));
  followPointer(map, element(figure, "div", "tip"));

  function show(time) {
    nodes.forEach((node, i) => {
      const price = prices[time * nodes.length + i];
      Object.assign(node, { price, colour: price === null ? "#fff" : `rgb(${scale.colour(price)})`, flag: flags[i * x.length + time] });
    });
    edges.forEach((edge, i) => {
      const flow = flows[time * edges.length + i] ?? 0;
      const loading = edge.rating ? Math.min(1, Math.abs(flow) / edge.rating) : 0;
      Object.assign(edge, { flow, loading, flag: flags[(nodes.length + i) * x.length + time] });
    });
    clock.show(time);
    mapReadings(readings, spec, time, map);
    map.paint();
  }

  // A page that follows a run stays at the newest time, unless the reader has chosen an earlier one.
  function choose(time) {
    view.second = time < x.length - 1 ? x[time] : undefined;
    show(time);
  }

  for (const button of document.querySelectorAll("button[data-second]")) {
    button.onclick = () => {
      const second = Number(button.dataset.second);
      const before = indexAt(x, second);
      choose(x[before + 1] - second < second - x[before] ? before + 1 : before);
      figure.closest("section").scrollIntoView();
    };
  }
  map.resize();
  show(view.second === undefined ? spec.opening : indexAt(x, view.second));
  onResize(canvas.parentNode, () => {
    map.resize();
    map.paint();
    clock.mark();
  });
}

function mapKey(legend, scale, edges, flags) {
  colourKey(legend, "Price (per MWh)", scale);
  const isRated = edges.some(({ rating }) => rating > 0);
  if (isRated) {
    const key = element(legend, "span", "key", "Loading\u20020");
    rampKey(key, LOADING_RAMP);
    key.append("99%");
  }
  for (const [isUsed, name, shape, colour] of [
    [isRated, "At its rating", "line", FULL],
    [flags.has(FLAG.SECURITY), "At its limit for security", "dashed", FULL],
    [flags.has(FLAG.LOST), "Lost", "dashed", INK],
    [edges.some(({ isLink }) => isLink), "Link", "line", LINK],
    [flags.has(FLAG.SHED), "Load shed", "ring", SHED],
    [flags.has(FLAG.SURPLUS), "Surplus", "ring", SURPLUS],
  ]) {
    if (isUsed) label(element(legend, "span", ""), { name, shape, colour });
  }
}

/** The slider, with the disturbances along it, and buttons to step and to play. */
function mapClock(parent, { x, xAxis }, choose) {
  const steps = element(parent, "div", "steps");
  const output = element(parent, "output", "");
  const scale = element(parent, "div", "");
  const names = element(scale, "div", "marks");
  const track = element(scale, "div", "track");
  const shades = element(track, "div", "shades");
  const slider = Object.assign(element(track, "input", ""), { type: "range", min: 0, max: x.length - 1, ariaLabel: "Time" });
  const play = element(steps, "button", "play", "Play");
  let timer = null;
  function stop() {
    clearInterval(timer);
    [timer, play.textContent] = [null, "Play"];
  }
  cleanups.push(stop);
  play.onclick = () => {
    if (timer !== null) return stop();
    if (slider.valueAsNumber === x.length - 1) choose(0);
    play.textContent = "Pause";
    timer = setInterval(() => (slider.valueAsNumber < x.length - 1 ? choose(slider.valueAsNumber + 1) : stop()), x.length > 200 ? 120 : 350);
  };
  for (const [sign, name, step] of [["‹", "Earlier", -1], ["›", "Later", 1]]) {
    const button = element(steps, "button", "", sign);
    button.title = button.ariaLabel = name;
    button.onclick = () => choose(clamp(slider.valueAsNumber + step, 0, x.length - 1));
  }
  slider.oninput = () => choose(slider.valueAsNumber);
  // The knob stands for the middle of an interval.
  const mark = () => x.length > 1 && drawTimeMarks(shades, names, [x[0], x.at(-1)].map((at) => at + xAxis.step / 2), 0, shades.clientWidth);
  mark();
  return {
    mark,
    show(time) {
      slider.value = time;
      slider.ariaValueText = output.textContent = describeX(x[time], xAxis);
    },
  };
}

function mapReadings(panel, spec, time, { bySize, edges }) {
  panel.replaceChildren();
  function list(heading, rows) {
    if (rows.length > 0) element(panel, "h4", "", heading);
    for (const row of rows) {
      const line = element(panel, "div", "");
      label(element(line, "span", ""), row);
      line.title = row.name;
      element(line, "b", "", row.text);
    }
  }
  list("The whole grid", spec.readings.filter(({ values }, i) => i === 0 || values[time])
    .map(({ name, values }) => ({ name, text: `${rough.format(values[time])} MW` })));
  const priced = bySize.filter(({ price }) => price !== null).sort((a, b) => b.price - a.price);
  const isEven = priced[0]?.price === priced.at(-1)?.price;
  list("Price per MWh", (isEven ? priced.slice(0, 1) : [priced[0], priced.at(-1)]).map(({ name, price, colour }, i) => ({
    name: isEven ? "At every bus" : `${i === 0 ? "Highest" : "Lowest"}: ${name}`, colour, shape: "points", text: exact.format(price),
  })));
  const urgency = ({ flag, loading, flow }) => (flag === FLAG.SECURITY) + (loading >= AT_RATING ? 1 : loading) + 1e-9 * Math.abs(flow);
  const full = edges.filter(isAtLimit).length;
  list(full > LISTED_LINES ? `${LISTED_LINES} of the ${full} lines at a limit` : "The most loaded lines", edges.filter(({ isLink, flow }) => !isLink && flow).sort((a, b) => urgency(b) - urgency(a))
    .slice(0, LISTED_LINES).map((edge) => ({
      name: `${edge.name}: ${edge.from.label} – ${edge.to.label}`, colour: edgeColour(edge),
      shape: edge.flag === FLAG.SECURITY ? "dashed" : "line", text: edge.rating ? loadingText(edge) : flowText(edge),
    })));
  const marks = marksAt(spec.x[time]);
  if (marks.length > 0) element(panel, "h4", "", "Disturbances");
  marks.slice(0, MOST_MINOR_MARKS).forEach(({ name }) => element(panel, "p", "", name));
  if (marks.length > MOST_MINOR_MARKS) element(panel, "p", "", `and ${marks.length - MOST_MINOR_MARKS} more`);
}

const loadingText = ({ loading }) => `${Math.round(100 * loading)}%`;
const flowText = ({ flow }) => `${exact.format(Math.abs(flow))} MW`;

function mapHover(found) {
  const notes = found.flag ? [FLAG_WORDS[found.flag]] : [];
  if (!found.ends) {
    const rows = [{ name: "Price", shape: "points", colour: found.colour, text: `${exact.format(found.price)} per MWh` }];
    return { heading: found.name, rows: [...rows, ...found.detail.split("\n").filter(Boolean).map((name) => ({ name }))], notes };
  }
  const [from, to] = found.flow < 0 ? [found.to, found.from] : [found.from, found.to];
  const rows = [{ name: `${from.label} → ${to.label}`, shape: "line", colour: edgeColour(found), text: flowText(found) }];
  if (found.rating) rows.push({ name: `Of its ${exact.format(found.rating)} MW`, text: loadingText(found) });
  return { heading: found.name, rows, notes };
}

function followPointer(map, tip) {
  const { canvas } = map;
  let last = null;
  tip.hidden = true;
  function point(event) {
    const found = map.find(event.offsetX, event.offsetY);
    showTip(tip, found && mapHover(found), event.clientX, event.clientY);
  }
  canvas.onpointerdown = (event) => {
    last = event;
    canvas.setPointerCapture(event.pointerId);
    point(event);
  };
  canvas.onpointermove = (event) => {
    if (!last) return point(event);
    map.drag(event.clientX - last.clientX, event.clientY - last.clientY);
    [last, tip.hidden] = [event, true];
  };
  canvas.onpointerup = () => (last = null);
  canvas.onpointercancel = () => ([last, tip.hidden] = [null, true]);
  // A finger leaves as soon as it has tapped.
  canvas.onpointerleave = (event) => (tip.hidden ||= event.pointerType !== "touch");
  canvas.ondblclick = (event) => map.zoomBy(0.5, event.offsetX, event.offsetY);
  // The wheel alone scrolls the page. A pinch on a touchpad arrives with the control key.
  canvas.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    map.zoomBy(Math.exp(clamp(event.deltaY, -40, 40) / 100), event.offsetX, event.offsetY);
  }, { passive: false });
}
