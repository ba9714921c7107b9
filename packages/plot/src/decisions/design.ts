// Charts for the design of a part, and of its test.
import type { Distribution } from "@incerta/core";
import { asContinuous, firstWhere, interference } from "@incerta/core/internal";
import { figureChart } from "../chart/chart.js";
import { BAND_OPACITY, extent, filled, mapped, spaced, type Mark } from "../chart/figure/figure.js";
import { numberText, percentText } from "../chart/figure/text.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { axisTopOf, rangeOf, sampleAdaptively } from "../distributions/grid.js";

/** A result of `planDemonstration`. */
export interface DemonstrationLike {
  /** The reliability that the test shows. */
  readonly reliability: number | null;
  /** Or else the mean time between failures. */
  readonly mtbf: number | null;
  /** The chance that a design with this true value passes. */
  chanceOfPassing(truth: number): number;
}

/**
 * Draws a test's operating characteristic: the chance of passing against the design's true reliability or MTBF.
 *
 * @example
 * plotDemonstration(planDemonstration({ reliability: 0.9 })).title; // => "Chance of passing the test"
 */
export function plotDemonstration(plan: DemonstrationLike, options: ChartOptions = {}): Chart {
  const caller = "plotDemonstration";
  checkOptions(caller, options);
  requireMembers(caller, plan, ["chanceOfPassing"], "a result of planDemonstration");
  const { reliability, mtbf, chanceOfPassing } = plan;
  return figureChart(caller, options, ({ xRange }) => {
    const enough = (from: number) =>
      from * 2 ** firstWhere(1, 30, (k) => chanceOfPassing(from * 2 ** k) > 0.95);
    const [low, high] = xRange ?? (mtbf ? [mtbf / 2, enough(mtbf)] : [reliability! ** 1.5, 1]);
    const x = spaced([low, high], 201, Boolean(mtbf));
    return {
      title: "Chance of passing the test",
      x: mtbf
        ? { title: "True MTBF", log: true, low, high }
        : { title: "True reliability", format: "percent", low, high },
      y: { title: "Chance of passing", format: "percent", low: 0, high: 1 },
      marks: [
        {
          kind: "line",
          role: "chance",
          color: 0,
          x,
          y: mapped(x, (truth) => chanceOfPassing(truth)),
        },
        {
          kind: "rule",
          role: "target",
          legend: "What the test shows",
          color: "ink",
          dashed: true,
          x: [mtbf ?? reliability!],
        },
      ],
    };
  });
}

/**
 * Draws the densities of a stress and a strength, either of which may be a number. It states the chance that the stress is the greater.
 *
 * @example
 * plotStressStrength(normal({ mean: 100, sd: 30 }), 180).title; // => "Stress and strength"
 */
export function plotStressStrength(
  stress: Distribution | number,
  strength: Distribution | number,
  options: ChartOptions = {},
): Chart {
  const caller = "plotStressStrength";
  checkOptions(caller, options);
  const sides = Object.entries({ Stress: stress, Strength: strength }).map(([legend, given]) => ({
    legend,
    model: typeof given === "number" ? given : asContinuous(caller, legend.toLowerCase(), given),
  }));
  const chance = interference(caller, stress, strength);
  const figure = chance > 0 && chance < 1e-4 ? numberText(chance, 3) : percentText(chance, 3);
  return figureChart(caller, options, ({ xRange }) => {
    const range =
      xRange ??
      extent(
        sides.map(({ model }) => (typeof model === "number" ? [model] : rangeOf(model, false))),
      );
    let top = 0;
    const marks = sides.flatMap(({ legend, model }, color): Mark[] => {
      if (typeof model === "number")
        return [{ kind: "rule", role: "value", legend, color, x: [model] }];
      const { x, y } = sampleAdaptively(model, model.pdf, range, false);
      top = Math.max(top, axisTopOf(x, y, range, false).high ?? extent([y])[1]);
      const atoms = model.atoms().map(({ value }) => value);
      return [
        {
          kind: "area",
          role: "mass",
          tooltip: false,
          color,
          opacity: BAND_OPACITY,
          x,
          y: filled(x.length, 0),
          y2: y,
        },
        { kind: "line", role: "density", legend, color, x, y },
        {
          kind: "point",
          role: "atoms",
          shape: "tick",
          color,
          x: atoms,
          y: filled(atoms.length, 0),
        },
      ];
    });
    return {
      title: "Stress and strength",
      notes: [`The chance that the stress exceeds the strength is ${figure}.`],
      x: { title: "Value" },
      y: { title: "Density", low: 0, high: 1.05 * top || 1 },
      marks,
    };
  });
}
