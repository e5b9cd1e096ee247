// Draws every figure. A page that follows a run does so again for each new edition, and keeps what the reader chose.

const DRAWERS = { chart: drawChart, heat: drawHeatMap, strips: drawStrips, map: drawGridMap };
const views = new Map();
let cleanups = [];

function onResize(target, action) {
  const observer = new ResizeObserver(() => requestAnimationFrame(() => target.isConnected && action()));
  observer.observe(target);
  cleanups.push(() => observer.disconnect());
}

function drawFigures() {
  frames.forEach(({ plot }) => plot.destroy());
  cleanups.forEach((cleanup) => cleanup());
  [frames, cleanups] = [[], []];
  readTimeMarks();
  for (const figure of document.querySelectorAll("figure")) {
    const spec = JSON.parse(figure.querySelector("script").textContent, (key, value) => (value?.digits ? unpack(value) : value));
    let x = 0;
    spec.x = Array.from({ length: spec.xCount }, (_, i) => (x += spec.xSteps[i] ?? spec.xSteps.at(-1)));
    const title = figure.querySelector("h3")?.textContent;
    if (!views.has(title)) views.set(title, {});
    if (spec.x.length > 0) DRAWERS[spec.type](figure, spec, views.get(title));
  }
}

drawFigures();
