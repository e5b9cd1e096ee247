// The stretches of time that every chart through time shades and names.

const MOST_MINOR_MARKS = 8;
const MOST_LANES = 4;
const LANE_HEIGHT = 19;
let timeMarks = [];

function readTimeMarks() {
  const script = document.querySelector(".time-marks script");
  timeMarks = JSON.parse(script?.textContent ?? "[]").map(([name, from, to, isMinor]) => ({ name, from, to, isMinor }));
}

const marksAt = (second) => timeMarks.filter(({ from, to }) => from <= second && second < to);
const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text, font = FONT) {
  ruler.font = font;
  return ruler.measureText(text).width;
}

/**
 * Fills `shades`, which lies over the times from `min` to `max`, and `names`, which stands above it and starts `inset`
 * pixels further left. Names take the first lane with room. Those that find none, and a crowd of minor ones, are counted.
 */
function drawTimeMarks(shades, names, [min, max], inset, width) {
  shades.replaceChildren();
  names.replaceChildren();
  const inView = timeMarks.filter(({ from, to }) => from < max && to > min);
  const isCrowded = inView.filter(({ isMinor }) => isMinor).length > MOST_MINOR_MARKS;
  const pixel = (second) => clamp((second - min) / (max - min), 0, 1) * width;
  const lanes = [];
  let unnamed = 0;
  for (const mark of inView.toSorted((a, b) => a.isMinor - b.isMinor)) {
    const [left, span] = [pixel(mark.from), Math.max(2, pixel(mark.to) - pixel(mark.from))];
    const isTick = mark.isMinor && isCrowded;
    Object.assign(element(shades, "div", isTick ? "shade tick" : "shade").style, { left: `${left}px`, width: `${span}px` });
    const room = Math.min(textWidth(mark.name) + 8, inset + width);
    const start = Math.min(left, width - room);
    const taken = [start, Math.max(start + room, left + span)];
    let lane = lanes.findIndex((others) => others.every(([from, to]) => to <= taken[0] || from >= taken[1]));
    if (!isTick && lane < 0 && lanes.length < MOST_LANES) lane = lanes.push([]) - 1;
    if (isTick || lane < 0) {
      unnamed++;
      continue;
    }
    lanes[lane].push(taken);
    const bottom = `${lane * LANE_HEIGHT}px`;
    Object.assign(element(names, "span", "", mark.name).style, { left: `${inset + start}px`, maxWidth: `${room}px`, bottom });
    Object.assign(element(names, "i", "").style, { left: `${inset + left}px`, width: `${span}px`, bottom });
  }
  if (unnamed > 0) {
    const count = `${exact.format(unnamed)}${lanes.length > 0 ? " more" : ""} disturbance${unnamed > 1 ? "s" : ""}: point or zoom in for names`;
    Object.assign(element(names, "span", "count", count).style, { right: 0, bottom: `${lanes.length * LANE_HEIGHT}px` });
  }
  names.style.height = `${(lanes.length + (unnamed > 0)) * LANE_HEIGHT}px`;
}
