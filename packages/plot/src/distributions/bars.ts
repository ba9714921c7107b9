// The bars of a discrete distribution.
import type { PmfBase, Univariate } from "@incerta/core";
import { formatParams, isPlainRecord } from "@incerta/core/internal";
import {
  extent,
  filled,
  mapped,
  places,
  rowsHeight,
  type Figure,
  type Mark,
  type Numbers,
  type Range,
} from "../chart/figure/figure.js";
import { probabilityText } from "../chart/figure/text.js";

/** The most named rows in a chart. */
export const MOST_ROWS = 60;
const MOST_LISTED = 20_000;

const labelOf = (value: unknown) =>
  Array.isArray(value) || isPlainRecord(value) ? formatParams(value) : String(value);

/** Bars at ascending numbers, or stems where bars would be too thin to see. */
function barsAt(values: Numbers, heights: Numbers, role: string): Mark {
  const [gap] = extent([mapped(values, (value, i) => value - values[i - 1])], 0);
  const span = values[values.length - 1] - values[0];
  const common = { role, color: 0, y: heights, y2: filled(values.length, 0) };
  if (values.length < 2 || span / gap > 200) return { ...common, kind: "rule", x: values };
  const edge = (side: number) => mapped(values, (value) => value + side * 0.4 * gap);
  return { ...common, kind: "rect", x: edge(-1), x2: edge(1) };
}

export const wholeNumbers = (values: Numbers) =>
  Array.prototype.every.call(values, Number.isInteger);

/**
 * The values of a counting family that can be seen, with their probabilities and tails. A very wide
 * one is read at even steps, as its curve has one smooth peak.
 */
export function countedValues(model: Univariate, range?: Range): Float64Array {
  const [least, most] = [model.quantile(0), model.inverseSf(0)];
  const natural =
    most - least <= 30 ? [least, most] : [model.quantile(1e-4), model.inverseSf(1e-4)];
  const [from, to] = range
    ? [Math.max(least, Math.floor(range[0])), Math.min(most, Math.ceil(range[1]))]
    : natural;
  const stride = Math.max(1, Math.ceil((to - from) / MOST_LISTED));
  return mapped(
    places(Math.max(0, Math.floor((to - from) / stride) + 1)),
    (i) => from + i * stride,
  );
}

export function numericBars(values: Numbers, probabilities: Numbers, range?: Range): Figure {
  // A long tail that no pixel would show is left off.
  const [, peak] = extent([probabilities]);
  const seen = (p: number) => range !== undefined || values.length <= 60 || p > peak * 1e-4;
  const all = Array.from(probabilities);
  const [from, to] = [all.findIndex(seen), all.findLastIndex(seen) + 1];
  const x = Array.from(values).slice(from, to);
  const y = all.slice(from, to);
  const bars = barsAt(x, y, "bars");
  const heads: Mark[] =
    bars.kind === "rule" && x.length <= 60
      ? [{ kind: "point", role: "heads", color: 0, x, y }]
      : [];
  return {
    title: "Probability mass",
    x: { title: "Value", format: wholeNumbers(x) ? "integer" : undefined },
    y: { title: "Probability", format: "percent", low: 0 },
    marks: [bars, ...heads],
  };
}

/** Bars that lie along named rows. */
export function rowBars(rows: Numbers, lengths: Numbers, color: Mark["color"] = 0): Mark {
  return {
    kind: "rect",
    role: "bars",
    color,
    x: lengths,
    x2: filled(rows.length, 0),
    y: mapped(rows, (row) => row - 0.36),
    y2: mapped(rows, (row) => row + 0.36),
  };
}

/** Each probability in figures, beyond the end of its bar. */
export function rowFigures(probabilities: readonly number[], ends: Numbers = probabilities): Mark {
  const text = probabilities.map(probabilityText);
  return {
    kind: "text",
    role: "figures",
    color: "ink",
    align: "left",
    x: ends,
    y: places(text.length),
    text,
  };
}

export function namedBars(entries: readonly (readonly [unknown, number])[]): Figure {
  let rows = entries.map(([value, p]) => ({ name: labelOf(value), p }));
  if (rows.length > MOST_ROWS) {
    rows.sort((a, b) => b.p - a.p);
    const rest = rows.slice(MOST_ROWS - 1);
    const p = rest.reduce((sum, row) => sum + row.p, 0);
    rows = [...rows.slice(0, MOST_ROWS - 1), { name: `${rest.length} others`, p }];
  }
  const p = rows.map((row) => row.p);
  return {
    title: "Probability mass",
    x: { title: "Probability", format: "percent", low: 0, high: 1.12 * Math.max(...p) },
    y: { title: "Outcome", categories: rows.map(({ name }) => name) },
    height: rowsHeight(rows.length),
    marks: [rowBars(places(p.length), p), rowFigures(p)],
  };
}

/** The entries with floats for probabilities. */
export function floatEntries(caller: string, pmf: PmfBase<unknown, unknown>): [unknown, number][] {
  return pmf.entries().map(([value, p]) => {
    const exact = p as { toNumber?(): number; symbols?: unknown };
    const float = typeof p === "number" ? p : exact.symbols ? undefined : exact.toNumber?.();
    if (float === undefined)
      throw new TypeError(
        `${caller}: formulas cannot be drawn. Substitute numbers for their unknowns first.`,
      );
    return [value, float];
  });
}
