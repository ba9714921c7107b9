import { requireFinite, show } from "@incerta/core/internal";
import { figureChart } from "../chart/chart.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { MOST_ROWS } from "../distributions/bars.js";
import { extent, places, rowsHeight, type Figure, type Mark } from "../chart/figure/figure.js";
import { boundedTexts } from "../chart/figure/text.js";

/** An estimate with a name and an interval. An end may be infinite, or NaN where there is none. */
export interface NamedInterval {
  /** What is estimated. */
  readonly label: string;
  /** Its value. */
  readonly estimate: number;
  /** The lower end. */
  readonly low: number;
  /** The upper end. */
  readonly high: number;
}

/** Options of {@link plotIntervals}. */
export interface IntervalsChartOptions extends ChartOptions {
  /** A value to mark with a line, such as 0 for differences or 1 for ratios. */
  readonly reference?: number;
  /** Writes each estimate and its interval above its line. Default false. */
  readonly showValues?: boolean;
}

/** The figures of each row. They start from the estimate, and run away from the reference if there is room. */
function valueMarks(
  rows: readonly NamedInterval[],
  marks: readonly Mark[],
  reference = NaN,
): Mark[] {
  const [least, most] = extent(marks.flatMap(({ x, x2 }) => [x, x2]));
  function textOf({ estimate, low, high }: NamedInterval): string {
    const [value, from, to] = boundedTexts(estimate, low, high);
    return Number.isNaN(low) || Number.isNaN(high) ? value : `${value} (${from} to ${to})`;
  }
  function runsLeft({ estimate }: NamedInterval): boolean {
    const place = (estimate - least) / (most - least);
    return place > 0.7 || (place > 0.25 && estimate < reference);
  }
  return (["left", "right"] as const).map((align) => {
    const own = [...rows.keys()].filter((i) => runsLeft(rows[i]) === (align === "right"));
    const [x, y] = [own.map((i) => rows[i].estimate), own.map((i) => i - 0.3)];
    return {
      kind: "text",
      role: "figures",
      color: "ink",
      align,
      x,
      y,
      text: own.map((i) => textOf(rows[i])),
    };
  });
}

export function intervalsFigure(
  all: readonly NamedInterval[],
  reference?: number,
  showValues = false,
): Figure {
  const rows = all.slice(0, MOST_ROWS);
  const y = places(rows.length);
  const column = (name: "estimate" | "low" | "high") => rows.map((row) => row[name]);
  const line: Mark[] =
    reference === undefined
      ? []
      : [
          {
            kind: "rule",
            role: "reference",
            color: "grey",
            dashed: true,
            thin: true,
            x: [reference],
          },
        ];
  const marks: Mark[] = [
    ...line,
    {
      kind: "rule",
      role: "intervals",
      color: 0,
      capped: true,
      x: column("low"),
      x2: column("high"),
      y,
    },
    {
      kind: "point",
      role: "estimates",
      color: "ink",
      shape: "diamond",
      hollow: true,
      x: column("estimate"),
      y,
    },
  ];
  return {
    title: "Estimates and intervals",
    notes: rows.length < all.length ? [`The first ${rows.length} of ${all.length} are shown.`] : [],
    x: { title: "Estimate" },
    y: { title: "", categories: rows.map(({ label }) => String(label)) },
    height: showValues ? Math.max(60, 44 * rows.length) : rowsHeight(rows.length),
    marks: showValues ? [...marks, ...valueMarks(rows, marks, reference)] : marks,
  };
}

/**
 * Draws estimates with their intervals, one to a row: a forest plot.
 *
 * @example
 * plotIntervals([{ label: "A", estimate: 2, low: 1, high: 4 }], { reference: 0 }).title; // => "Estimates and intervals"
 */
export function plotIntervals(
  intervals: readonly NamedInterval[],
  options: IntervalsChartOptions = {},
): Chart {
  const caller = "plotIntervals";
  checkOptions(caller, options, ["reference", "showValues"]);
  if (!Array.isArray(intervals) || intervals.length === 0)
    throw new TypeError(
      `${caller}: expected an array of at least one interval, got ${show(intervals)}.`,
    );
  for (const row of intervals)
    requireMembers(
      caller,
      row,
      ["label", "estimate", "low", "high"],
      "{ label, estimate, low, high }",
    );
  const { reference, showValues, ...shared } = options;
  if (reference !== undefined) requireFinite(caller, "reference", reference);
  const figure = intervalsFigure(intervals, reference, showValues);
  return figureChart(caller, shared, () => figure);
}
