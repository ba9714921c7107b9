// The range of an axis, and its ticks.
import { extent, type Axis, type Mark, type PaperHeights, type Range } from "./figure.js";
import { literal, numberText, percentText, shortened, textWidth, wrapped } from "./text.js";
import { SIZES } from "./theme.js";

export type Channel = "x" | "y";

/** An axis with its range and length settled. */
export interface Scale {
  readonly axis: Axis;
  readonly domain: Range;
  readonly length: number;
  /** The most pixels for a name on it. */
  readonly longest: number;
  /** How far along the axis a value lies, from 0 to 1. */
  share(value: number): number;
  valueAt(share: number): number;
}

interface Tick {
  readonly value: number;
  readonly label: string;
}

const MARGIN = 0.04;
export const LONGEST_LABEL = 220;

const transforms = (log = false) =>
  log
    ? { to: (value: number) => Math.log(Math.max(value, 0)), from: Math.exp }
    : { to: Number, from: Number };

/** The fixed ends of an axis, and for the others the reach of the marks with a margin. */
export function domainOf(axis: Axis, marks: readonly Mark[], channel: Channel): Range {
  if (axis.categories) return [axis.low ?? -0.5, axis.high ?? axis.categories.length - 0.5];
  const floor = axis.log ? 0 : -Infinity;
  const [fixedLow, fixedHigh] = [axis.low, axis.high].map((end) =>
    end !== undefined && end > floor && end < Infinity ? end : undefined,
  );
  if (fixedLow !== undefined && fixedHigh !== undefined && fixedLow < fixedHigh)
    return [fixedLow, fixedHigh];
  const columns = marks.flatMap((mark) => (mark.loose ? [] : [mark[channel], mark[`${channel}2`]]));
  const reach = extent([...columns, [fixedLow ?? NaN, fixedHigh ?? NaN]], floor);
  if (reach[0] > reach[1]) return axis.log ? [1, 10] : [0, 1];
  const { to, from } = transforms(axis.log);
  const [low, high] = [to(fixedLow ?? reach[0]), to(fixedHigh ?? reach[1])];
  if (high - low > 1e-14 * Math.abs(high)) {
    const margin = MARGIN * (high - low);
    return [fixedLow ?? from(low - margin), fixedHigh ?? from(high + margin)];
  }
  const room = axis.log || axis.format === "integer" ? 1 : Math.abs(high) / 10 || 1;
  return [
    fixedHigh === undefined ? (fixedLow ?? from(low - room)) : from(low - room),
    from(high + room),
  ];
}

export function scaleOf(axis: Axis, domain: Range, length: number, longest = LONGEST_LABEL): Scale {
  const { to, from } = transforms(axis.log);
  const [start, span] = [to(domain[0]), to(domain[1]) - to(domain[0])];
  return {
    axis,
    domain,
    length,
    longest,
    share: (value) => (to(value) - start) / span,
    valueAt: (share) => from(start + share * span),
  };
}

/** Takes the ticks in order of preference, leaving out each that would crowd an earlier one. */
function uncrowded(candidates: readonly Tick[], scale: Scale, channel: Channel): Tick[] {
  const room = ({ label }: Tick) => (channel === "x" ? textWidth(label, SIZES.label) + 12 : 17);
  const kept: Tick[] = [];
  for (const tick of candidates) {
    const share = scale.share(tick.value);
    const apart = (other: Tick) =>
      Math.abs(share - scale.share(other.value)) * scale.length >= (room(tick) + room(other)) / 2;
    if (share > -1e-9 && share < 1 + 1e-9 && kept.every(apart)) kept.push(tick);
  }
  return kept.sort((a, b) => a.value - b.value);
}

function paperTicks(paper: PaperHeights): Tick[] {
  const decades = Array.from({ length: 10 }, (_, i) => 10 ** -(i + 1));
  const fractions = [
    0.5,
    ...decades.flatMap((p, i) => (i < 7 ? [p, 1 - p] : [p])),
    ...[0.05, 0.2, 0.02, 0.3, 0.7, 0.95, 0.8, 0.4, 0.6, 0.98],
    ...decades.slice(2).flatMap((p) => [5 * p, 2 * p]),
  ];
  return fractions.map((p) => ({ value: paper.y(p), label: percentText(p, 9) }));
}

/** Nothing for a range so short that evenly spaced ticks serve it better. */
function logTicks({ axis, domain, length }: Scale): Tick[] | undefined {
  const [first, last] = [Math.floor(Math.log10(domain[0])), Math.ceil(Math.log10(domain[1]))];
  const decades = Math.log10(domain[1]) - Math.log10(domain[0]);
  if (decades < 0.8) return undefined;
  const stride = Math.ceil((decades * 45) / length);
  const powers = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const leading = length / decades > 130 ? [1, 2, 5] : length / decades > 90 ? [1, 3] : [1];
  const text = axis.format === "percent" ? percentText : numberText;
  return leading.flatMap((digit) =>
    powers
      .filter((power) => power % stride === 0)
      .map((power) => Number(`${digit}e${power}`))
      .map((value) => ({ value, label: text(value) })),
  );
}

/** The only way by which text enters an expression: as a list of JSON strings, looked up by place. */
export const lookUp = (labels: readonly (string | string[])[], place: string) =>
  `${JSON.stringify(labels.map((label) => (Array.isArray(label) ? label.map(literal) : literal(label))))}[${place}]`;

function listed(ticks: readonly Tick[]) {
  const values = ticks.map(({ value }) => value);
  const labels = ticks.map(({ label }) => label);
  const labelExpr = lookUp(labels, `indexof(${JSON.stringify(values)}, datum.value)`);
  return { values, labelExpr, labelOverlap: false, labelFlush: false, labelLimit: 0 };
}

function categoryTicks(
  categories: readonly string[],
  { length, longest }: Scale,
  channel: Channel,
) {
  const stride = Math.ceil((categories.length * (channel === "x" ? 17 : 13)) / length);
  const ticks = categories.flatMap((name, value) =>
    value % stride === 0 ? { value, label: shortened(name, longest, SIZES.label) } : [],
  );
  const room = length / ticks.length - 6;
  const slanted =
    channel === "x" && ticks.some(({ label }) => textWidth(label, SIZES.label) > room);
  return {
    ...listed(ticks),
    grid: false,
    ...(slanted && { labelAngle: -45, labelAlign: "right", labelBaseline: "middle" }),
  };
}

/** The ticks that we choose, and not Vega. */
function ownTicks(scale: Scale): Tick[] | undefined {
  const { paper, log, ticks } = scale.axis;
  if (paper) return paperTicks(paper);
  return log ? logTicks(scale) : ticks?.map((value) => ({ value, label: numberText(value, 7) }));
}

function ticksOf(scale: Scale, channel: Channel): object {
  const { axis, domain, length } = scale;
  if (axis.categories) return categoryTicks(axis.categories, scale, channel);
  const own = ownTicks(scale);
  if (own) return listed(uncrowded(own, scale, channel));
  const size = Math.max(Math.abs(domain[0]), Math.abs(domain[1]));
  const tickCount = Math.max(2, Math.round(length / (channel === "x" ? 80 : 50)));
  const scientific = size < 1e-4 || size >= (domain[1] - domain[0] < size / 100 ? 1e15 : 1e8);
  const format = axis.format === "percent" && size >= 1e-5 ? "~%" : scientific ? "~e" : ",~f";
  return {
    format,
    labelFlush: false,
    labelOverlap: true,
    labelSeparation: 6,
    ...(axis.log ? { values: roundValues(domain, Math.max(tickCount, 5), 0) } : { tickCount }),
    ...(axis.log && {
      format: format.replace("~f", "~r").replace("~%", "~p").replace("~", ".12~"),
    }),
    ...(axis.format === "integer" && { values: roundValues(domain, tickCount + 4, 1) }),
    ...(format === "~e" && { labelExpr: "datum.value === 0 ? '0' : datum.label" }),
  };
}

/** Up to `count` steps of 1, 2 or 5 times a power of ten, each at least `least`. */
export function roundValues([low, high]: Range, count: number, least: number): number[] {
  const rough = Math.max((high - low) / count, least);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((digit) => digit * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(15)),
  );
}

/** The width of the widest label. Vega chooses the ticks of a plain axis, so there it is that of ticks as fine. */
export function labelWidth(scale: Scale, channel: Channel): number {
  const { axis, domain, length, longest } = scale;
  if (axis.hidden) return 0;
  const own = ownTicks(scale);
  const text = axis.format === "percent" ? percentText : numberText;
  const labels =
    axis.categories?.map((name) => shortened(name, longest, SIZES.label)) ??
    (own
      ? uncrowded(own, scale, channel).map(({ label }) => label)
      : roundValues(domain, length / 30 + 2, 0).map((value) => text(value, 12)));
  return Math.max(0, ...labels.map((label) => textWidth(label, SIZES.label)));
}

/** The Vega-Lite scale and axis of a channel. */
export function axisEncoding(scale: Scale, channel: Channel): object {
  const { axis, domain, length } = scale;
  const reverse = channel === "y" && axis.categories !== undefined;
  const room = Math.max(length + (channel === "x" ? 16 : 40), 140);
  const lines = wrapped(axis.title, room, SIZES.axisTitle, channel === "x" ? 2 : 1).map(literal);
  const title = lines.length > 1 ? lines : lines[0] || null;
  return {
    type: "quantitative",
    scale: {
      ...(axis.log ? { type: "log" } : { zero: false }),
      domain: [...domain],
      nice: false,
      ...(reverse && { reverse }),
    },
    axis: axis.hidden ? null : { title, ...ticksOf(scale, channel) },
  };
}
