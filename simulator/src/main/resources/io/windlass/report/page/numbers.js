// Numbers as the page stores them, and as readers see them.

const exact = new Intl.NumberFormat("en", { maximumFractionDigits: 6 });
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 6 });
const rough = new Intl.NumberFormat("en", { maximumSignificantDigits: 3, maximumFractionDigits: 0, roundingPriority: "morePrecision" });
const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

/** Reads what PackedNumbers wrote. A gap is null. */
function unpack({ packed, digits, exponent }) {
  const [width, mantissas] = [digits <= 3 ? 2 : 3, 10 ** digits];
  const digitAt = (i, code = packed.charCodeAt(i)) => code - 35 - (code > 60) - (code > 92);
  const values = [];
  for (let i = 0; i < packed.length; ) {
    if (packed[i] === "!" || packed[i] === " ") {
      for (let repeats = packed[i++] === "!" ? 1 : 16; repeats > 0; repeats--) values.push(values.at(-1));
      continue;
    }
    let code = -1;
    for (let place = 0; place < width; place++) code += digitAt(i++) * 90 ** place;
    const size = code >> 1;
    const shift = Math.max(0, Math.floor((size - mantissas / 10) / (mantissas * 0.9)));
    const [steps, power] = [(code & 1 ? -1 : 1) * (size - shift * mantissas * 0.9), exponent + shift];
    values.push(code < 0 ? null : power < 0 ? steps / 10 ** -power : steps * 10 ** power);
  }
  return values;
}

/** The last index whose value is at most `value`, or 0. */
function indexAt(ascending, value) {
  return Math.max(0, ascending.findLastIndex((candidate) => candidate <= value));
}

/**
 * The size beyond which a value is a spike: four times the upper quartile. Each distinct value counts once, so neither
 * a long stay at a price cap nor one at 0 passes for what is usual.
 */
function spikeLimit(sample) {
  const sizes = Float64Array.from(new Set(sample.filter(Boolean).map((value) => +Math.abs(value).toPrecision(3))));
  return 4 * (sizes.sort()[Math.floor(0.75 * (sizes.length - 1))] ?? Infinity);
}

// Lightness falls steadily along the ramp, so it reads in grey and with any colour blindness.
const RAMP = [[252, 247, 222], [170, 217, 190], [70, 164, 190], [38, 94, 160], [26, 26, 84]];
const SPIKE = [214, 30, 120];
const SPIKE_RAMP = [[122, 48, 160], [255, 80, 200]];

function mix(stops, share) {
  const position = clamp(share, 0, 1) * (stops.length - 1);
  const stop = Math.min(stops.length - 2, Math.floor(position));
  return stops[stop].map((channel, c) => Math.round(channel + (stops[stop + 1][c] - channel) * (position - stop)));
}

/**
 * Colours for values, which span all but the spikes, and the outer 1% of the rest if it lies far out. Spikes upward have
 * a logarithmic ramp of their own. `typical` has one value for each time.
 */
function colourScale(values, typical) {
  const sorted = Float64Array.from(values.filter((value) => value !== null)).sort();
  const [min, max] = [sorted[0] ?? 0, sorted.at(-1) ?? 0];
  const limit = spikeLimit(typical);
  const ceiling = max > 2 * limit ? limit : Infinity;
  const usual = sorted.filter((value) => value <= ceiling && (min >= -2 * limit || value >= -limit));
  const quantile = (share) => usual[Math.round(share * (usual.length - 1))] ?? 0;
  const tail = quantile(0.01) < quantile(0.99) ? 0.01 : 0;
  const [first, last] = [quantile(tail), quantile(1 - tail)];
  const reach = (last - first) / 2;
  const [low, high] = [first - quantile(0) > reach ? first : quantile(0), quantile(1) - last > reach ? last : quantile(1)];
  const colour = (value) => (value > ceiling ? mix(SPIKE_RAMP, Math.log(value / ceiling) / Math.log(max / ceiling))
    : mix(RAMP, high > low ? (value - low) / (high - low) : 0.5));
  return { low, high, ceiling, colour, median: quantile(0.5), min, max };
}

/** For each of `times`, the median of `count` values that `at` gives. */
function medians(times, count, at) {
  return Array.from({ length: times }, (_, time) => Float64Array.from({ length: count }, (_, i) => at(time, i)).sort()[count >> 1]);
}

function rampKey(parent, stops) {
  element(parent, "span", "ramp").style.background = `linear-gradient(90deg, ${stops.map((stop) => `rgb(${stop})`)})`;
}

function colourKey(parent, title, scale) {
  const key = element(parent, "span", "key", `${title}\u2002${scale.min < scale.low ? "≤ " : ""}${rough.format(scale.low)}`);
  const stops = scale.high > scale.low ? RAMP : [mix(RAMP, 0.5), mix(RAMP, 0.5)];
  rampKey(key, stops);
  key.append((scale.max > scale.high ? "≥ " : "") + rough.format(scale.high));
  if (scale.max > scale.ceiling) {
    const spikes = element(parent, "span", "key", `Spikes\u2002${rough.format(scale.ceiling)}`);
    rampKey(spikes, SPIKE_RAMP);
    spikes.append(rough.format(scale.max));
  }
}
