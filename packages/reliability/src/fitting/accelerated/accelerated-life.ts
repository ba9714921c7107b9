import {
  fittingOf,
  isArrayLike,
  lifetimeFamilies,
  requireChoice,
  requireOptions,
  type Values,
} from "@incerta/core/internal";
import { readExplained, type Explained } from "../../data/explanatory.js";
import type { LifetimeInput } from "../../data/lifetime-data.js";
import { likelihoodCriteria, rankFits, requireList, type FitRanking } from "../fit/fit-all.js";
import type { SearchOptions } from "../fit/types.js";
import { chooseFamily, nameOf, type LifetimeFamily } from "../models/choice.js";
import type { FamilyList, FamilyName } from "../models/family-name.js";
import { paramsAt, type AnyFamily } from "../models/model.js";
import { requireFittable } from "../models/setup.js";
import { estimationOf } from "../search/estimation.js";
import { problemOf } from "../search/problem.js";
import { findMaximum, requestOf } from "../search/starts.js";
import { AcceleratedFit, stressValues, type AcceleratedSetup } from "./accelerated-fit.js";
import {
  acceleratedModel,
  lifeAt,
  lifeStresses,
  movesLocation,
  requirePositiveStresses,
  stressCount,
  type LifeStress,
} from "./life-stress.js";
import type {
  AcceleratedLifeFit,
  AcceleratedLifeOptions,
  FitAllAcceleratedLifeOptions,
  StressOptions,
} from "./types.js";

/** The families that are ranked by default. */
const usualFamilies = ["weibull", "lognormal", "normal", "exponential"];

export function acceleratedFamily(caller: string, given: unknown): AnyFamily {
  const choice = chooseFamily(caller, given);
  if (!choice.form && fittingOf(choice.family)?.life) return choice.family;
  const names = lifetimeFamilies().flatMap((family) =>
    fittingOf(family)?.life ? family.name : [],
  );
  throw new RangeError(
    `${caller}: the family must be ${names.slice(0, -1).join(", ")} or ${names.at(-1)}, got ${nameOf(choice)}.`,
  );
}

const relationsFor = (count: number) =>
  lifeStresses().filter((name) => stressCount(name) === count);

export function requireLifeStress(caller: string, given: unknown, count: number): LifeStress {
  const named = requireChoice(caller, "lifeStress", given, [
    ...lifeStresses(),
    "arrhenius",
  ] as const);
  const lifeStress = named === "arrhenius" ? "exponential" : named;
  if (stressCount(lifeStress) === count) return lifeStress;
  throw new RangeError(
    `${caller}: the ${lifeStress} life-stress model takes ${stressCount(lifeStress) === 1 ? "one stress" : "two stresses"}, got ${count}. Choose from ${relationsFor(count).join(", ")}.`,
  );
}

function readTest(caller: string, data: LifetimeInput, { stress, useStress }: StressOptions) {
  const lone = isArrayLike(stress) && typeof stress[0] === "number";
  const test = readExplained(
    caller,
    data,
    "stress",
    lone ? { stress } : typeof stress === "string" ? [stress] : stress,
  );
  if (test.names.length > 2)
    throw new RangeError(`${caller}: there must be one or two stresses, got ${test.names.length}.`);
  requirePositiveStresses(caller, test);
  return {
    test,
    use:
      useStress === undefined
        ? undefined
        : stressValues(`${caller}: useStress`, test.names, useStress),
  };
}

function warningsAbout(
  { lifeStress, names }: AcceleratedSetup,
  { records }: Explained,
  params: Values,
): string[] {
  const tested = records.extras.map((column) => column[0]);
  return names.flatMap((name, j) => {
    const raised = tested.map((value, i) => (i === j ? 1.01 * value : value));
    const warnings =
      lifeAt(lifeStress, params, raised) > lifeAt(lifeStress, params, tested)
        ? [`The fitted life rises with ${name}, so these data show no acceleration by it.`]
        : [];
    const byReciprocal = j === 0 && lifeStress !== "power" && lifeStress !== "dualPower";
    if (byReciprocal && records.extras[j].some((value) => value < 200))
      warnings.push(
        `If ${name} is a temperature it must be in kelvin, and some of its values are below 200.`,
      );
    return warnings;
  });
}

function fitTest(
  caller: string,
  setup: AcceleratedSetup,
  test: Explained,
  options: SearchOptions,
): AcceleratedLifeFit {
  const { family, lifeStress, names } = setup;
  const { columns, records } = test;
  requireFittable(caller, { family }, columns, records);
  const model = acceleratedModel(caller, family, lifeStress, names, records);
  const request = requestOf(caller, model, options);
  const problem = problemOf(model, records);
  // A location that is e^η is not linear in the coordinates, so that likelihood may have several maxima.
  const optimum = findMaximum(problem, request, movesLocation(family));
  const warnings = warningsAbout(setup, test, paramsAt(model, optimum.point));
  return new AcceleratedFit(
    estimationOf(caller, { problem, optimum, warnings }, request.fixed),
    setup,
  );
}

/**
 * Fits an accelerated life test: a family whose life depends on one or two stresses, with one shape at all of them.
 *
 * @throws DataError for a bad row, which it names.
 * @throws NoEstimateError if too few stresses were tested, or the likelihood has no maximum.
 * @example
 * const options = { stress: [10, 10, 20, 20], lifeStress: "power", useStress: 5 } as const;
 * fitAcceleratedLife(exponential, { time: [300, 500, 80, 120] }, options).life(5); // => 1600
 */
export function fitAcceleratedLife<Name extends string = string>(
  family: LifetimeFamily | FamilyName<Name>,
  data: LifetimeInput,
  options: AcceleratedLifeOptions,
): AcceleratedLifeFit {
  const caller = "fitAcceleratedLife";
  requireOptions(caller, options, ["stress", "lifeStress", "useStress", "fixed", "start"]);
  const chosen = acceleratedFamily(caller, family);
  const { test, use } = readTest(caller, data, options);
  const { names } = test;
  const lifeStress = requireLifeStress(
    caller,
    options.lifeStress ?? relationsFor(names.length)[0],
    names.length,
  );
  return fitTest(caller, { family: chosen, lifeStress, names, useStress: use }, test, options);
}

/**
 * Fits every family under every life-stress model for this number of stresses, and ranks them.
 *
 * @example
 * const time = [300, 500, 420, 80, 120, 95, 31, 22, 27];
 * const stress = [10, 10, 10, 20, 20, 20, 40, 40, 40];
 * fitAllAcceleratedLife({ time }, { stress }).best.lifeStress; // => "power"
 */
export function fitAllAcceleratedLife<const Families extends FamilyList = FamilyList>(
  data: LifetimeInput,
  options: FitAllAcceleratedLifeOptions<Families>,
): FitRanking<AcceleratedLifeFit, { readonly family: string; readonly lifeStress: LifeStress }> {
  const caller = "fitAllAcceleratedLife";
  requireOptions(caller, options, ["stress", "useStress", "families", "lifeStresses", "criterion"]);
  const criterion = requireChoice(
    caller,
    "criterion",
    options.criterion ?? "bic",
    likelihoodCriteria,
  );
  const { test, use } = readTest(caller, data, options);
  const { names } = test;
  const families = requireList<LifetimeFamily | string>(
    caller,
    "families",
    options.families ?? usualFamilies,
  ).map((family) => acceleratedFamily(caller, family));
  const relations = requireList(
    caller,
    "lifeStresses",
    options.lifeStresses ?? relationsFor(names.length),
  ).map((name) => requireLifeStress(caller, name, names.length));
  const candidates = families.flatMap((family) =>
    relations.map((lifeStress) => ({
      name: { family: family.name, lifeStress },
      run: () => fitTest(caller, { family, lifeStress, names, useStress: use }, test, {}),
    })),
  );
  return rankFits(caller, candidates, criterion);
}
