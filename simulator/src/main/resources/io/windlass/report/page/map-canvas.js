// Paints a grid at one time, and finds what lies under the pointer. It can be zoomed and dragged.

const FLAG = { SHED: 1, SURPLUS: 2, LOST: 3, SECURITY: 4 };
const [INK, SHED, SURPLUS, LINK, FULL] = ["#1c2430", "#d55e00", "#cc79a7", "#009e73", "#c0182b"];
const LOADING_RAMP = [[196, 203, 213], [178, 186, 199], [160, 169, 183], [236, 176, 60], [226, 96, 30]];
/** Flows are stored with three digits or more. */
const AT_RATING = 0.995;

const isAtLimit = ({ isLink, loading, flag }) => !isLink && (loading >= AT_RATING || flag === FLAG.SECURITY);

function edgeColour(edge) {
  if (edge.flag === FLAG.LOST) return INK;
  if (edge.isLink) return LINK;
  return isAtLimit(edge) ? FULL : `rgb(${mix(LOADING_RAMP, edge.loading)})`;
}

/** Whether a line passes through a box: their bounds overlap, and the box has corners on both its sides. */
function crosses([[x1, y1], [x2, y2]], [x, y, w, h]) {
  if (Math.max(x1, x2) < x || Math.min(x1, x2) > x + w || Math.max(y1, y2) < y || Math.min(y1, y2) > y + h) return false;
  return new Set([[x, y], [x + w, y], [x, y + h], [x + w, y + h]].map(([a, b]) => (x2 - x1) * (b - y1) > (y2 - y1) * (a - x1))).size > 1;
}

class MapCanvas {
  /** `view` keeps the zoom and the centre. */
  constructor(canvas, nodes, edges, view) {
    Object.assign(this, { canvas, nodes, edges, view, ctx: canvas.getContext("2d") });
    const bounds = (key) => nodes.reduce(([low, high], node) => [Math.min(low, node[key]), Math.max(high, node[key])], [Infinity, -Infinity]);
    const [[west, east], [south, north]] = [bounds("x"), bounds("y")];
    this.home = { x: (west + east) / 2, y: (south + north) / 2, zoom: 1 };
    this.span = [east - west || 1e-9, north - south || 1e-9];
    this.largest = nodes.reduce((most, { size }) => Math.max(most, size), 1e-9);
    this.strongest = edges.reduce((most, { rating }) => Math.max(most, rating), 1e-9);
    this.bySize = nodes.toSorted((a, b) => b.size - a.size);
    view.camera ??= { ...this.home };
    const parallels = new Map();
    for (const edge of edges) {
      const ends = [edge.from.index, edge.to.index].sort().join();
      parallels.set(ends, [...(parallels.get(ends) ?? []), edge]);
    }
    parallels.forEach((group) => group.forEach((edge, i) => {
      edge.lane = (i - (group.length - 1) / 2) * (edge.from.index < edge.to.index ? 1 : -1);
    }));
  }

  resize() {
    const { canvas, nodes, span } = this;
    this.width = canvas.clientWidth;
    this.margin = nodes.length > 30 ? 20 : Math.min(56, this.width / 10);
    const tallest = nodes.length > 200 ? 820 : nodes.length > 30 ? 640 : 440;
    this.height = Math.round(clamp(((this.width - 2 * this.margin) * span[1]) / span[0] + 2 * this.margin, 260, tallest));
    canvas.style.height = `${this.height}px`;
    [canvas.width, canvas.height] = [this.width * devicePixelRatio, this.height * devicePixelRatio];
  }

  get scale() {
    return this.view.camera.zoom * Math.min(...[this.width, this.height].map((room, i) => (room - 2 * this.margin) / this.span[i]));
  }

  /** The point at these pixels stays where it is. */
  zoomBy(factor, left = this.width / 2, top = this.height / 2) {
    const { camera } = this.view;
    const zoom = clamp(camera.zoom / factor, 1, 200);
    const moved = (1 - camera.zoom / zoom) / this.scale;
    this.view.camera = zoom === 1 ? { ...this.home }
      : { x: camera.x + (left - this.width / 2) * moved, y: camera.y - (top - this.height / 2) * moved, zoom };
    this.paint();
  }

  drag(right, down) {
    const { home, span, scale, view: { camera } } = this;
    if (camera.zoom === 1) return;
    camera.x = clamp(camera.x - right / scale, home.x - span[0] / 2, home.x + span[0] / 2);
    camera.y = clamp(camera.y + down / scale, home.y - span[1] / 2, home.y + span[1] / 2);
    this.paint();
  }

  paint() {
    const { ctx, nodes, scale, view: { camera } } = this;
    // Marks shrink with the room that each bus has, so that a crowded grid keeps gaps between them.
    this.unit = clamp((scale * Math.max(...this.span)) / Math.sqrt(nodes.length) / 8, 2.4, 13);
    for (const node of nodes) {
      node.left = this.width / 2 + (node.x - camera.x) * scale;
      node.top = this.height / 2 - (node.y - camera.y) * scale;
      node.radius = this.unit * (0.55 + 0.65 * Math.sqrt(node.size / this.largest));
    }
    this.canvas.classList.toggle("zoomed", camera.zoom > 1);
    ctx.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    ctx.clearRect(0, 0, this.width, this.height);
    const urgency = ({ flag, loading }) => (flag ? 2 : loading);
    this.edges.toSorted((a, b) => urgency(a) - urgency(b)).forEach((edge) => this.paintEdge(edge));
    this.bySize.forEach((node) => this.paintNode(node));
    this.paintLabels();
  }

  paintEdge(edge) {
    const { ctx, unit } = this;
    const { from, to, flag } = edge;
    const length = Math.hypot(to.left - from.left, to.top - from.top) || 1;
    const [dx, dy] = [(to.left - from.left) / length, (to.top - from.top) / length];
    const aside = edge.lane * Math.max(2.5, unit * 0.7);
    edge.ends = [from, to].map(({ left, top }) => [left - dy * aside, top + dx * aside]);
    const [[x1, y1], [x2, y2]] = edge.ends;
    const width = Math.max(0.7, unit * (0.14 + 0.2 * Math.sqrt(edge.rating / this.strongest))) + (isAtLimit(edge) ? 2 : edge.loading > 0.7 ? 1 : 0);
    ctx.strokeStyle = ctx.fillStyle = edgeColour(edge);
    ctx.lineWidth = flag === FLAG.LOST ? 1.5 : width;
    ctx.setLineDash(flag === FLAG.LOST ? [3, 4] : flag === FLAG.SECURITY ? [9, 3] : []);
    ctx.stroke(new Path2D(`M${x1} ${y1}L${x2} ${y2}`));
    ctx.setLineDash([]);
    ctx.save();
    ctx.translate((x1 + x2) / 2, (y1 + y2) / 2);
    ctx.rotate(Math.atan2(dy, dx) + (edge.flow < 0 ? Math.PI : 0));
    const head = 2 + width * 1.1;
    if (flag === FLAG.LOST) {
      ctx.lineWidth = 2.5;
      ctx.stroke(new Path2D("M-5 -5l10 10M-5 5l10 -10"));
    } else if (edge.flow && length > 2.4 * unit + 4 * head && (unit > 4.5 || edge.loading > 0.7)) {
      ctx.fill(new Path2D(`M${head} 0L${-head} ${head}V${-head}z`));
    }
    ctx.restore();
  }

  paintNode({ left, top, radius, colour, flag }) {
    const { ctx } = this;
    const circle = (size) => {
      ctx.beginPath();
      ctx.arc(left, top, size, 0, 2 * Math.PI);
    };
    circle(radius);
    Object.assign(ctx, { fillStyle: colour, strokeStyle: "rgba(28, 36, 48, .6)", lineWidth: this.unit > 4.5 ? 1 : 0.6 });
    ctx.fill();
    ctx.stroke();
    if (flag) {
      Object.assign(ctx, { strokeStyle: flag === FLAG.SHED ? SHED : SURPLUS, lineWidth: clamp(this.unit / 3, 1.5, 3) });
      circle(radius + 1.2 * ctx.lineWidth);
      ctx.stroke();
    }
  }

  /**
   * The dearest and the cheapest bus, which are always labelled, and then the largest. Those take the first side where
   * they cover no bus and no other label and, if there is room, no line.
   */
  paintLabels() {
    const { ctx, width, height } = this;
    const inView = this.bySize.filter(({ left, top }) => left > 0 && left < width && top > 0 && top < height);
    const taken = inView.map(({ left, top, radius }) => [left - radius, top - radius, 2 * radius, 2 * radius]);
    const covered = ([x, y, w, h]) => (x > 0 && y > 0 && x + w < width && y + h < height
      ? taken.filter(([a, b, c, d]) => x <= a + c && a <= x + w && y <= b + d && b <= y + h).length : taken.length + 1);
    const isRoomy = inView.length * 9000 < width * height;
    const font = `${isRoomy ? 13 : 11}px system-ui, sans-serif`;
    Object.assign(ctx, { font, textBaseline: "middle", lineJoin: "round", lineWidth: 3, strokeStyle: "#f8fafc", fillStyle: INK });
    const byPrice = inView.filter(({ price }) => price !== null).sort((a, b) => b.price - a.price);
    const extremes = byPrice[0]?.price > byPrice.at(-1)?.price ? [byPrice[0], byPrice.at(-1)] : [];
    for (const node of new Set([...extremes, ...inView.slice(0, (width * height) / (inView.length > 200 ? 16000 : 7000))])) {
      const { label, price, left, top, radius } = node;
      const isExtreme = extremes.includes(node);
      const name = label.match(/^\d+$/) ? `bus ${label}` : label;
      const text = (isRoomy || isExtreme) && price !== null ? `${name} · ${rough.format(price)}` : label;
      const [w, h, gap] = [textWidth(text, font), 13, radius + (isRoomy ? 6 : 3)];
      const [near, far] = [0.7 * gap, -0.7 * gap];
      const corners = isRoomy || isExtreme ? [[near, far - h], [far - w, far - h], [near, near], [far - w, near]] : [];
      const sides = [[-w / 2, -gap - h], [-w / 2, gap], [gap, -h / 2], [-gap - w, -h / 2], ...corners]
        .map(([x, y], side) => [side < 2 ? clamp(left + x, 2, width - w - 2) : left + x, top + y, w, h]);
      const costs = sides.map((side) => covered(side) + (isRoomy && this.edges.some((edge) => crosses(edge.ends, side))) / 2);
      const box = sides[costs.indexOf(Math.min(...costs))];
      if (isExtreme || covered(box) === 0) {
        taken.push(box);
        ctx.strokeText(text, box[0], box[1] + h / 2);
        ctx.fillText(text, box[0], box[1] + h / 2);
      }
    }
  }

  /** The bus at these pixels, or else the line, if any. */
  find(x, y) {
    const nearest = (all, distance, reach) => all.reduce((best, one) => {
      const away = distance(one);
      return away < best.away ? { one, away } : best;
    }, { away: reach }).one;
    return nearest(this.nodes, ({ left, top, radius }) => Math.hypot(left - x, top - y) - radius, 2)
      ?? nearest(this.edges, ({ ends: [[x1, y1], [x2, y2]] }) => {
        const along = clamp(((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2 || 1), 0, 1);
        return Math.hypot(x1 + along * (x2 - x1) - x, y1 + along * (y2 - y1) - y);
      }, 7);
  }
}
