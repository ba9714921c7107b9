// Survival curves of several groups, and the incidence of several causes.
import type { Vectorized } from "@incerta/core";
import { requireLevel } from "@incerta/core/internal";
import { figureChart } from "../chart/chart.js";
import { roundValues } from "../chart/figure/axes.js";
import {
  BAND_OPACITY,
  extent,
  filled,
  rowsHeight,
  type Mark,
  type Range,
} from "../chart/figure/figure.js";
import { numberText, percentText } from "../chart/figure/text.js";
import { gridCharts } from "../chart/grid.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { staircase } from "../distributions/samples.js";
import { lifeAxis } from "./survival.js";
import type { SurvivalCurveLike } from "./types.js";

/** A group's name, and its result of `kaplanMeier` or `turnbull`. */
export interface GroupCurve {
  /** Its name. */
  readonly label: string | number | boolean;
  /** Its estimate. */
  readonly estimate: SurvivalCurveLike & {
    readonly oldest: number;
    readonly sf: Vectorized;
    readonly atRiskAt?: Vectorized;

    /** The ages at which units left without failing. */
    censoredAges?(): Float64Array;
  };
}

/** Options of {@link plotSurvivalByGroup}. */
export interface GroupsChartOptions extends ChartOptions {
  /** Whether to draw Kaplan-Meier's bounds. Default: for up to three groups. */
  readonly bounds?: boolean;
  /** Their confidence. Default 0.95. */
  readonly level?: number;
  /** `false` leaves out the table of those at risk. */
  readonly atRisk?: boolean;
}

/** More marks of censoring than this would only thicken the line. */
const MOST_MARKS = 500;

function curveMarks(
  { label, estimate }: GroupCurve,
  color: number,
  [low, high]: Range,
  level?: number,
): Mark[] {
  const steps = staircase(estimate.times, estimate.survival, 1, [
    low,
    Math.max(low, Math.min(high, estimate.oldest)),
  ]);
  const ends = level === undefined ? undefined : estimate.sfBounds?.(steps.x, { level });
  const all = estimate.censoredAges?.() ?? new Float64Array();
  const x = all.filter((_, i) => i % Math.ceil(all.length / MOST_MARKS) === 0);
  const band =
    ends &&
    ({
      kind: "area",
      role: "bounds",
      color,
      opacity: BAND_OPACITY,
      step: true,
      x: steps.x,
      y: ends.low,
      y2: ends.high,
    } as const);
  return [
    ...(band ? [band] : []),
    { kind: "line", role: "steps", legend: String(label), color, ...steps },
    { kind: "point", role: "censored", shape: "tick", color, x, y: estimate.sf(x) },
  ];
}

/**
 * Draws groups' survival curves with a mark wherever a unit left without failing, over a table of those at risk.
 *
 * @example
 * const estimate = kaplanMeier({ time: [5, 8, 12, 20], event: [1, 1, 0, 1] });
 * plotSurvivalByGroup([{ label: "pumps", estimate }]).title; // => "Share surviving"
 */
export function plotSurvivalByGroup(
  groups: readonly GroupCurve[],
  options: GroupsChartOptions = {},
): Chart {
  const caller = "plotSurvivalByGroup";
  checkOptions(caller, options, ["bounds", "level", "atRisk"]);
  for (const group of Array.isArray(groups) && groups.length > 0 ? groups : [groups])
    requireMembers(
      caller,
      (group as GroupCurve)?.estimate,
      ["survival", "oldest"],
      "a list of { label, estimate }, each from kaplanMeier or turnbull",
    );
  const {
    bounds = groups.length <= 3,
    level = 0.95,
    atRisk = true,
    title = "Share surviving",
    ...shared
  } = options;
  requireLevel(caller, "level", level);
  const oldest = extent([groups.map(({ estimate }) => estimate.oldest)])[1];
  const [low, high] = shared.xRange ?? [0, 1.02 * oldest || 1];
  // Those at risk are counted at the ticks, which are fewer on a narrow screen.
  const ages = ({ maxWidth = Infinity }: ChartOptions) =>
    roundValues([low, high], maxWidth < 480 ? 4 : 7, 0);
  const x = (view: ChartOptions) => ({ title: "Time", low, high, ticks: ages(view) });
  const counted = groups.every(({ estimate }) => estimate.atRiskAt);
  const tabled = atRisk && counted;
  const note = counted
    ? `Kaplan-Meier estimates${bounds ? ` with ${percentText(level, 9)} bounds` : ""}. A tick is a unit that left without failing.`
    : "Turnbull estimates.";
  const words = { title, subtitle: shared.subtitle ?? note };
  const own = tabled ? { title: "", subtitle: "" } : words;
  const curves = figureChart(caller, { ...shared, ...own }, (view) => ({
    title: "",
    x: x(view),
    y: lifeAxis("sf"),
    marks: groups.flatMap((group, i) =>
      curveMarks(group, i, [low, high], bounds ? level : undefined),
    ),
  }));
  if (!tabled) return curves;
  const { xLabel, xScale, width, colors } = shared;
  const table = figureChart(
    caller,
    { xLabel, xScale, width, colors, height: rowsHeight(groups.length) },
    (view) => ({
      title: "At risk",
      x: x(view),
      y: { title: "", categories: groups.map(({ label }) => String(label)) },
      marks: groups.map(({ estimate }, i) => ({
        kind: "text",
        role: "at risk",
        color: "ink",
        align: "left",
        x: ages(view),
        y: filled(ages(view).length, i),
        text: Array.from(estimate.atRiskAt!(ages(view)), (units) => numberText(units, 9)),
      })),
    }),
  );
  return gridCharts([curves, table], { ...words, columns: 1, maxWidth: shared.maxWidth });
}

/**
 * Draws the share that has failed of each cause, from `aalenJohansen`.
 *
 * @example
 * plotIncidence(aalenJohansen({ time: [1, 2, 3], event: ["wear", 0, "shock"] })).title; // => "Share failed, by cause"
 */
export function plotIncidence(
  estimate: {
    readonly times: Float64Array;
    readonly oldest: number;
    readonly incidence: Readonly<Record<string, Vectorized>>;
  },
  options: ChartOptions = {},
): Chart {
  const caller = "plotIncidence";
  checkOptions(caller, options);
  requireMembers(caller, estimate, ["incidence"], "a result of aalenJohansen");
  const { times, oldest, incidence } = estimate;
  return figureChart(caller, options, ({ xRange: [low, high] = [0, 1.02 * oldest || 1] }) => ({
    title: "Share failed, by cause",
    x: { title: "Time", low, high },
    y: lifeAxis("cdf"),
    marks: Object.entries(incidence).map(([legend, at], color) => ({
      kind: "line",
      role: "steps",
      legend,
      color,
      ...staircase(times, at(times), 0, [low, Math.min(high, oldest)]),
    })),
  }));
}
