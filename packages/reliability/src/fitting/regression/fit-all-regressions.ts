import { fittingOf, lifetimeFamilies, requireChoice, requireOptions } from "@incerta/core/internal";
import { readCovariates } from "../../data/explanatory.js";
import type { LifetimeInput } from "../../data/lifetime-data.js";
import { recordFrame } from "../../data/roles.js";
import {
  likelihoodCriteria,
  rankFits,
  requireList,
  type FitRanking,
  type RankingCriterion,
} from "../fit/fit-all.js";
import { chooseFamily, nameOf, type LifetimeFamily } from "../models/choice.js";
import type { FamilyList, FamilyName } from "../models/family-name.js";
import {
  fitRegression,
  regressionTypes,
  type RegressionFit,
  type RegressionOptions,
} from "./regression.js";

/** Options of {@link fitAllRegressions}. */
export interface FitAllRegressionsOptions<Families extends FamilyList = FamilyList> extends Pick<
  RegressionOptions,
  "covariates" | "baseline" | "type"
> {
  /** The families to try. Default: the usual ones of lives above 0. */
  readonly families?: Families &
    NoInfer<readonly (LifetimeFamily | FamilyName<Families[number]>)[]>;
  /** Default `"bic"`. */
  readonly criterion?: Exclude<RankingCriterion, "adjustedAndersonDarling">;
}

/**
 * Fits many families with the same covariates, and ranks them.
 *
 * @throws NoEstimateError if no family can be fitted.
 * @example
 * const data = { time: [9, 10, 11, 19, 20, 22], site: ["a", "a", "a", "b", "b", "b"] };
 * fitAllRegressions(data, { covariates: ["site"], families: [exponential, weibull] }).best.family; // => "weibull"
 */
export function fitAllRegressions<const Families extends FamilyList = FamilyList>(
  data: LifetimeInput,
  options: FitAllRegressionsOptions<Families>,
): FitRanking<RegressionFit> {
  const caller = "fitAllRegressions";
  requireOptions(caller, options, ["covariates", "baseline", "type", "families", "criterion"]);
  const usual = lifetimeFamilies().filter(
    (family) => fittingOf(family)!.rankedByDefault && !fittingOf(family)!.support,
  );
  const { families = usual, criterion = "bic", ...each } = options;
  requireChoice(caller, "criterion", criterion, likelihoodCriteria);
  if (each.type !== undefined) requireChoice(caller, "type", each.type, regressionTypes);
  // A fault in the data is told once, and is no reason to skip a family.
  const frame = recordFrame(caller, data);
  readCovariates(caller, frame, each);
  const candidates = requireList(caller, "families", families).map((family) => ({
    name: { family: nameOf(chooseFamily(caller, family)) },
    run: () => fitRegression(family, frame, each),
  }));
  return rankFits(caller, candidates, criterion);
}
