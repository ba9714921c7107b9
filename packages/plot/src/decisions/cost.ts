import { figureChart } from "../chart/chart.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { extent, spaced, type Figure, type Mark } from "../chart/figure/figure.js";
import { boundedTexts, numberText, percentText } from "../chart/figure/text.js";

/** What the chart of costs reads of a replacement policy. */
export interface PolicyLike {
  /** Which policy it is. */
  readonly kind: string;
  /** The planned age, or one for each asset. */
  readonly replacementAge: number | Float64Array;
  /** The cost with no planned replacement. */
  runToFailureAnnualCost(): number;
  /** The annual cost at each age, and its parts. */
  costCurve(options?: { readonly ages?: ArrayLike<number> }): {
    readonly replacementAge: Float64Array;
    readonly annualCost: Float64Array;
    readonly failure: Float64Array;
    readonly preventive: Float64Array;
  };
  /** The policy at its best age. */
  optimize(): { readonly replacementAge: number | Float64Array };
}

/** Options of {@link plotCostCurve}. */
export interface CostChartOptions extends ChartOptions {
  /** Also draws what goes on failures and on planned replacements. Default true. */
  readonly components?: boolean;
  /** An interval for the best age, such as a bootstrap's, to shade. */
  readonly interval?: { readonly level: number; readonly low: number; readonly high: number };
}

const CALLER = "plotCostCurve";

/** The one age of a policy, or NaN where a fleet's assets have several. */
function commonAge({ replacementAge }: ReturnType<PolicyLike["optimize"]>): number {
  const ages = typeof replacementAge === "number" ? [replacementAge] : replacementAge;
  return ages.every((age) => age === ages[0]) ? ages[0] : NaN;
}

/**
 * Draws the long-run annual cost against the age of replacement, with the optimum marked and the
 * cost of running to failure. An age that the policy was given is marked too.
 *
 * @example
 * const policy = ageReplacement({ model: weibull({ shape: 3, scale: 40 }), failureCost: 11, preventiveCost: 3 });
 * plotCostCurve(policy).title; // => "Annual cost by replacement age"
 */
export function plotCostCurve(policy: PolicyLike, options: CostChartOptions = {}): Chart {
  checkOptions(CALLER, options, ["components", "interval"]);
  requireMembers(CALLER, policy, ["costCurve"], "a replacement policy");
  if (/runToFailure$/i.test(policy.kind))
    throw new RangeError(
      `${CALLER}: running to failure has no age to choose. Draw an ageReplacement policy.`,
    );
  const { components = true, interval, ...shared } = options;
  if (interval)
    requireMembers(CALLER, interval, ["level", "low", "high"], "as interval { level, low, high }");
  const [best, given] = [commonAge(policy.optimize()), commonAge(policy)];
  const costAt = (age: number) => policy.costCurve({ ages: [age] }).annualCost[0];
  const baseline = policy.runToFailureAnnualCost();
  const repairs = policy.kind === "minimalRepairReplacement";
  const [, usual] = extent([policy.costCurve().replacementAge]);

  const marked = (role: string, name: string, age: number, color: Mark["color"]): Mark[] =>
    Number.isFinite(age) && age > 0
      ? [
          {
            kind: "rule",
            role: `${role} line`,
            color,
            thin: true,
            dashed: true,
            x: [age],
            y: [0],
            y2: [costAt(age)],
          },
          {
            kind: "point",
            role,
            legend: `${name}: age ${interval && age === best ? boundedTexts(age, interval.low, interval.high)[0] : numberText(age)}, ${numberText(costAt(age))} a year`,
            shape: "diamond",
            color,
            x: [age],
            y: [costAt(age)],
          },
        ]
      : [];
  const markers = [
    ...marked("optimum", "Optimum", best, "ink"),
    ...(given === best ? [] : marked("chosen", "Chosen", given, 3)),
  ];

  return figureChart(CALLER, shared, ({ xRange, xScale }): Figure => {
    const log = xScale === "log";
    // An optimum at a small part of the life would otherwise be lost against the axis.
    const natural = Math.min(usual, 6 * best || Infinity);
    const upper =
      interval && interval.high < Infinity ? Math.min(1.1 * interval.high, 3 * natural) : 0;
    const [, end] = extent([[natural, 1.1 * given, upper]]);
    const range = xRange ?? [log ? Math.min(end / 100, best / 3 || Infinity) : 0, end];
    const grid = [
      ...spaced(range, 161, log && range[0] > 0),
      ...spaced([range[1] / 2000, range[1] / 16], 20, true),
      best,
    ];
    const ages = [...new Set(grid)]
      .filter((age) => age > 0 && age >= range[0] && age <= range[1])
      .sort((a, b) => a - b);
    const curve = policy.costCurve({ ages });
    const line = (role: string, legend: string, color: number, y: Float64Array): Mark => ({
      kind: "line",
      role,
      legend,
      color,
      thin: color > 0,
      x: ages,
      y,
    });
    // The cost soars towards age 0, so the chart is scaled to the dip and to what lies beyond it.
    const [least] = extent([curve.annualCost]);
    const beyond = [baseline, curve.annualCost.at(-1)!].map((cost) => Math.min(cost, 8 * least));
    const [, top] = extent([[1.7 * least], beyond, ...markers.map(({ y }) => y)]);
    const saving = 1 - costAt(Number.isFinite(best) && best > 0 ? best : end) / baseline;
    const finding = Number.isNaN(best)
      ? "Every asset takes the same age here, though their best ages differ."
      : best === Infinity
        ? "Replacing early never pays."
        : saving < 1
          ? `The optimum saves ${percentText(saving, 3)} of the cost of ${repairs ? "never replacing" : "running to failure"}.`
          : "";
    const marks: Mark[] = [line("total", "Total", 0, curve.annualCost)];
    if (components) {
      marks.push(line("failure", repairs ? "Repairs" : "Failures", 1, curve.failure));
      marks.push(line("preventive", "Planned replacements", 2, curve.preventive));
    }
    if (Number.isFinite(baseline)) {
      const legend = `${repairs ? "Never replacing" : "Running to failure"}: ${numberText(baseline)} a year`;
      marks.push({
        kind: "rule",
        role: "baseline",
        legend,
        color: "grey",
        dashed: true,
        thin: true,
        y: [baseline],
      });
    }
    if (interval) {
      const { level, low, high } = interval;
      const [, from, to] = boundedTexts(best, low, high);
      const legend = `${percentText(level, 9)} interval: ${from} to ${high === Infinity ? "never" : to}`;
      marks.unshift({
        kind: "rect",
        role: "interval",
        legend,
        color: 0,
        opacity: 0.12,
        x: [low],
        x2: [high],
        y: [0],
        y2: [Infinity],
      });
    }
    return {
      title: "Annual cost by replacement age",
      notes: [finding],
      x: { title: "Replacement age", low: range[0], high: range[1] },
      y: { title: "Cost per year", low: 0, high: 1.2 * top },
      marks: [...marks, ...markers],
    };
  });
}
