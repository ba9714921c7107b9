import { figureChart } from "../chart/chart.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { filled, mapped, type Figure } from "../chart/figure/figure.js";
import { boundedTexts, counted, numberText, percentText } from "../chart/figure/text.js";

interface CountLike {
  /** The mean number of failures. */
  readonly expected: number;
  /** Its lower bound. */
  readonly low: number;
  /** Its upper bound. */
  readonly high: number;
}

/** A result of `forecastFailures`. */
export interface FailureForecastLike extends CountLike {
  /** The units that may fail. */
  readonly atRisk: number;
  /** The level of the bounds. */
  readonly level: number;
  /** Which bounds were asked for. */
  readonly side: "both" | "lower" | "upper";
  /** Each period's count, with the time at which it ends. */
  readonly periods: readonly (CountLike & { readonly end: number })[];
}

/**
 * Draws the failures expected in each period of a forecast, with their prediction bounds.
 *
 * @example
 * const belief = fitPosterior(exponential, { time: [5, 10, 10], event: [1, 1, 0], count: [1, 1, 100] });
 * plotFailureForecast(forecastFailures(belief, { horizon: 30, periods: 3 })).title; // => "Expected failures by period"
 */
export function plotFailureForecast(
  forecast: FailureForecastLike,
  options: ChartOptions = {},
): Chart {
  const caller = "plotFailureForecast";
  checkOptions(caller, options);
  requireMembers(caller, forecast, ["periods", "atRisk"], "a result of forecastFailures");
  const { periods, atRisk, level, side } = forecast;
  const [ends, expected, low, high] = (["end", "expected", "low", "high"] as const).map((name) =>
    Float64Array.from(periods, (period) => period[name]),
  );
  const within = (share: number) => mapped(ends, (end) => end - (1 - share) * ends[0]);
  const bounds = `${percentText(level, 9)} prediction ${side === "both" ? "bounds" : `bound, ${side}`}`;
  const whole = {
    both: `${numberText(forecast.low, 9)} to ${numberText(forecast.high, 9)}`,
    lower: `at least ${numberText(forecast.low, 9)}`,
    upper: `at most ${numberText(forecast.high, 9)}`,
  }[side];
  const rule = { kind: "rule", role: "bounds", legend: bounds, color: "ink" } as const;
  const caps = [...(side === "upper" ? [] : [low]), ...(side === "lower" ? [] : [high])];
  const figure: Figure = {
    title: "Expected failures by period",
    notes: [
      `In all, ${boundedTexts(forecast.expected, forecast.low, forecast.high)[0]} of ${counted(atRisk, "unit")} (${whole}).`,
    ],
    x: { title: "Time from now", low: 0, high: ends.at(-1) },
    y: { title: "Failures in the period", low: 0 },
    marks: [
      {
        ...{ kind: "rect", role: "expected", legend: "Expected", color: 0, opacity: 0.6 },
        ...{ x: within(0.1), x2: within(0.9), y: expected, y2: filled(ends.length, 0) },
      },
      { ...rule, x: within(0.5), y: caps[0], y2: caps[1] ?? expected },
      ...caps.map((y) => ({ ...rule, x: within(0.42), x2: within(0.58), y })),
    ],
  };
  return figureChart(caller, options, () => figure);
}
