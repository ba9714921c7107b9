// Independent competing failure modes. Each is fitted with the other modes' failures as survivors, and
// together their cumulative hazards add: H = Σ H_j. The fits are independent, so the delta method's
// variance of any figure is the sum of those that each mode gives it. Bounds are Wald's on the logarithm
// of H, of a B-life, whose standard error is se(H) / (t h(t)) with h the hazard, and of the mean.
import {
  competingRisks,
  DataError,
  NoEstimateError,
  type ColumnInput,
  type Continuous,
} from "@incerta/core";
import { printable, requireChoice, requireOptions } from "@incerta/core/internal";
import type { Bounds, BoundsOptions, CurveBounds } from "../../bounds.js";
import { boundsFunction, criticalValues } from "../../confidence.js";
import { readLabelled, type Label } from "../../data/labels.js";
import { ABOVE, type LifetimeInput } from "../../data/lifetime-data.js";
import { recordsOf } from "../../data/records.js";
import { lifetime, type Lifetime } from "../../renewal/lifetime/lifetime.js";
import { plainResult } from "../../results.js";
import { bLivesFrom } from "../bounds/curve.js";
import { errorOf } from "../bounds/delta.js";
import type { Fit, FitOptions } from "../fit/types.js";
import { chooseFamily, type LifetimeFamily } from "../models/choice.js";
import type { FamilyName } from "../models/family-name.js";
import type { AnyFamily } from "../models/model.js";
import { requireFittable } from "../models/setup.js";
import { plainChoice } from "../regression/regression.js";
import { describeParts, fitPart, labelsOf, type FittedPart } from "./parts.js";

/** Options of {@link fitModes}. */
export interface FitModesOptions extends Pick<FitOptions, "method" | "fixed" | "start"> {
  /** Each failure's mode: a column, or the name of one in the data. A survivor's cell is ignored. */
  readonly mode: string | ColumnInput<Label | bigint | null>;
}

/** A fit for each failure mode, and the life under all of them, with Fisher bounds. */
export interface ModeFits extends Pick<
  CurveBounds,
  "timeBounds" | "sfBounds" | "meanBounds" | "bLives"
> {
  /** The modes, in order. Each one's fit is the life that it alone would give. */
  readonly modes: readonly FittedPart[];
  /** The life under all that have a fit. */
  readonly model: Lifetime;
  /** Doubts about the result. */
  readonly warnings: readonly string[];
  /** The same, had this mode been removed. */
  without(mode: Label): ModeFits;
}

const caller = "fitModes";

function together(
  family: AnyFamily,
  modes: readonly FittedPart[],
  doubts: readonly string[],
): ModeFits {
  const fits = modes.flatMap(({ fit }): Fit[] => (fit ? [fit] : []));
  if (fits.length === 0)
    throw new NoEstimateError(`${caller}: no mode is left that can be fitted.`);
  const lives = fits.map(({ params }) => family(params));
  const model = lifetime(competingRisks(lives));
  const error = (figure: (life: Continuous) => number) =>
    Math.hypot(
      ...fits.map((fit, j) =>
        errorOf(
          (params) =>
            figure(competingRisks(lives.map((life, k) => (k === j ? family(params) : life)))),
          fit,
        ),
      ),
    );
  const hazardError = (age: number) => error((life) => life.cumulativeHazard(age));
  /** Bounds that are symmetric in the logarithm. */
  function around(name: string, options: BoundsOptions) {
    const { low, high } = criticalValues(name, options, ["method"]);
    requireChoice(name, "method", options.method ?? "fisher", ["fisher"]);
    return (estimate: number, spread: number, sign = 1): Bounds => {
      const at = (z: number) =>
        Number.isFinite(z) ? estimate * Math.exp(z * (spread / estimate || 0)) : Math.max(z, 0);
      return { estimate, low: at(sign * low), high: at(sign * high) };
    };
  }
  const timeBounds = boundsFunction<BoundsOptions>(
    "timeBounds",
    (options, name) => (p) => {
      const age = model.quantile(p);
      return around(name, options)(age, hazardError(age) / model.hazard(age));
    },
    "the failed fraction",
    0,
    1,
  );
  const unfitted = modes.filter(({ fit }) => !fit);
  const left = `The life under all modes is too long, since it leaves out those with no estimate: ${labelsOf(unfitted)}. Join them to another mode.`;
  const result: ModeFits = {
    modes: Object.freeze(modes),
    model,
    warnings: Object.freeze([...doubts, ...(unfitted.length > 0 ? [left] : [])]),
    timeBounds,
    sfBounds: boundsFunction<BoundsOptions>("sfBounds", (options, name) => (age) => {
      const { estimate, low, high } = around(name, options)(
        model.cumulativeHazard(age),
        hazardError(age),
        -1,
      );
      return { estimate: Math.exp(-estimate), low: Math.exp(-low), high: Math.exp(-high) };
    }),
    meanBounds(options = {}) {
      const [bounds, mean] = [around("meanBounds", options), model.mean()];
      return plainResult(
        mean < Infinity
          ? bounds(
              mean,
              error((life) => life.mean()),
            )
          : { estimate: mean, low: 0, high: mean },
      );
    },
    bLives: bLivesFrom(timeBounds),
    without(mode) {
      requireChoice(
        "without",
        "mode",
        String(mode),
        modes.map(({ label }) => String(label)),
      );
      return together(
        family,
        modes.filter(({ label }) => String(label) !== String(mode)),
        doubts,
      );
    },
  };
  return printable(result, () =>
    [`${family.name} fits to ${modes.length} independent modes`, ...describeParts(modes)].join(
      "\n",
    ),
  );
}

/**
 * Fits a family to each failure mode, and joins them as competing risks. The modes are taken to be
 * independent, which the records cannot confirm.
 *
 * @throws DataError for a failure with no mode, or for intervals or right truncation.
 * @example
 * const data = { time: [1, 2, 3, 4], mode: ["seal", "seal", "seal", "shaft"] };
 * fitModes(exponential, data, { mode: "mode" }).without("seal").model.mean(); // => 10
 */
export function fitModes<Name extends string = string>(
  family: LifetimeFamily | FamilyName<Name>,
  data: LifetimeInput,
  options: FitModesOptions,
): ModeFits {
  requireOptions(caller, options, ["mode", "method", "fixed", "start"]);
  const choice = plainChoice(caller, chooseFamily(caller, family));
  const { columns, labels, places } = readLabelled(caller, data, "mode", options.mode, true);
  const all = recordsOf(caller, columns);
  if (all.upper || all.rightTruncation)
    throw new DataError("modes need exact or right-censored ages, with no right truncation.", {
      source: caller,
    });
  requireFittable(caller, choice, columns, all);
  const modes = labels.map((label, mode) => {
    const kinds = columns.kinds.map((kind, row) => (places[row] === mode ? kind : ABOVE));
    return fitPart(
      caller,
      choice,
      label,
      recordsOf(caller, { ...columns, kinds, warnings: [] }),
      options,
    );
  });
  return together(choice.family, modes, columns.warnings ?? []);
}
