import type { Vectorized } from "@incerta/core";
import { requireChoice, requireLevel } from "@incerta/core/internal";
import { figureChart } from "../chart/chart.js";
import { mapped, spaced, type Mark } from "../chart/figure/figure.js";
import { counted, paramsText } from "../chart/figure/text.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { staircase } from "../distributions/samples.js";
import { bandMarks } from "./bounds.js";

/** A result of `fitRepairs`. */
export interface RepairsLike {
  /** What a repair does. */
  readonly model: string;
  /** The number of assets. */
  readonly assets: number;
  /** The number of repairs. */
  readonly repairs: number;
  /** The estimates. */
  readonly params: Readonly<Record<string, number>>;
  /** What the repairs show with no model assumed. */
  readonly meanCumulativeFunction: {
    readonly times: Float64Array;
    readonly mean: Vectorized;
    bounds(
      ages: ArrayLike<number>,
      options: { readonly level: number },
    ): { readonly low: Float64Array; readonly high: Float64Array };
  };
}

/** Options of {@link plotRepairs}. */
export interface RepairsChartOptions extends ChartOptions {
  /** `"cumulative"`, the default, has the mean repairs by each age, and `"duane"` the age over that, on logarithmic axes. */
  readonly style?: "cumulative" | "duane";
  /** The confidence of the bounds on the mean repairs. Default 0.95. */
  readonly level?: number;
}

/**
 * Draws the mean cumulative function of repairs, or their Duane plot, with the power law if that alone was fitted.
 *
 * @example
 * plotRepairs(fitRepairs([{ end: 20, events: [4, 9, 15] }]), { style: "duane" }).title; // => "Duane plot"
 */
export function plotRepairs(fitted: RepairsLike, options: RepairsChartOptions = {}): Chart {
  const caller = "plotRepairs";
  checkOptions(caller, options, ["style", "level"]);
  requireMembers(caller, fitted, ["meanCumulativeFunction", "repairs"], "a result of fitRepairs");
  const { style = "cumulative", level = 0.95, ...shared } = options;
  const duane = requireChoice(caller, "style", style, ["cumulative", "duane"]) === "duane";
  requireLevel(caller, "level", level);
  const { times, mean, bounds } = fitted.meanCumulativeFunction;
  const { shape, scale, ...others } = fitted.params;
  const height = (age: number, repairs: number) => (duane ? age / repairs : repairs);
  return figureChart(caller, shared, ({ xRange }) => {
    const range = xRange ?? [duane ? times[0] / 1.2 : 0, 1.05 * times.at(-1)!];
    const [x, means] = [spaced(range, 101, duane), mean(times)];
    const steps = staircase(times, means, 0, range);
    const { low, high } = bounds(steps.x, { level });
    const band =
      duane || fitted.assets === 1
        ? []
        : bandMarks({ level, side: "both" }, "", 0, { x: steps.x, y: low, y2: high });
    const own = { legend: "Repairs", color: "ink" } as const;
    const marks: Mark[] = [
      ...band.map((mark) => ({ ...mark, step: true, loose: false })),
      duane
        ? {
            kind: "point",
            role: "repairs",
            ...own,
            x: times,
            y: mapped(times, (age, j) => height(age, means[j])),
          }
        : { kind: "line", role: "steps", ...own, thin: true, ...steps },
    ];
    if (Object.keys(others).length === 0)
      marks.push({
        kind: "line",
        role: "fit",
        legend: "Power law",
        color: 0,
        x,
        y: mapped(x, (age) => height(age, (age / scale) ** shape)),
      });
    return {
      title: duane ? "Duane plot" : "Mean cumulative repairs",
      notes: [
        `${counted(fitted.repairs, "repair")} of ${counted(fitted.assets, "asset")}; ${paramsText(fitted.params, String)}.`,
      ],
      x: { title: "Time", log: duane, low: range[0], high: range[1] },
      y: duane ? { title: "Cumulative MTBF", log: true } : { title: "Repairs per asset", low: 0 },
      marks,
    };
  });
}
