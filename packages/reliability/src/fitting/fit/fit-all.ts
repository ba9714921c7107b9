import { IncertaError, NoEstimateError, weibull } from "@incerta/core";
import {
  carryOut,
  fittingOf,
  formatNumber,
  lifetimeFamilies,
  printable,
  requireChoice,
  requireOptions,
  show,
  type Plan,
} from "@incerta/core/internal";
import type { LifetimeInput } from "../../data/lifetime-data.js";
import { recordsOf, type Records } from "../../data/records.js";
import { readColumns } from "../../data/roles.js";
import { choiceOf, nameOf, type Choice, type LifetimeFamily } from "../models/choice.js";
import type { FamilyList, FamilyName } from "../models/family-name.js";
import type { AnyFamily } from "../models/model.js";
import type { FitFigures, FitMethod } from "../search/estimation.js";
import { DistributionFit } from "./distribution-fit.js";
import { fitMethods } from "./estimate.js";
import { fitRecords } from "./fit.js";
import { packFit, unpackFit, type PackedFit } from "./packed.js";
import type { Fit } from "./types.js";

/** The figure by which fits are ranked. */
export type RankingCriterion = "aic" | "aicc" | "bic" | "logLikelihood" | "adjustedAndersonDarling";

/** Options of {@link fitAll}. */
export interface FitAllOptions<Families extends FamilyList = FamilyList> {
  /** The families to try, or their names. Default: the classical built-in ones, with their usual forms. */
  readonly families?: Families &
    NoInfer<readonly (LifetimeFamily | FamilyName<Families[number]>)[]>;
  /** Default `"bic"`. */
  readonly criterion?: RankingCriterion;
  /** Default `"maximumLikelihood"`. */
  readonly method?: FitMethod;
}

/** Several fits to the same records. */
export interface FitRanking<Ranked = Fit, Name = { readonly family: string }> {
  /** The figure by which they are ranked. */
  readonly criterion: RankingCriterion;
  /** Best first. */
  readonly ranking: readonly Ranked[];
  /** How far each of the ranking lies behind the best, by the criterion. */
  readonly differences: readonly number[];
  /** How many of the first the data cannot tell apart: those within 2 of the best, by AIC, AICc or BIC. */
  readonly indistinct: number;
  /** The first of the ranking. */
  readonly best: Ranked;
  /** Those that could not be fitted, or that lead only by overfitting a threshold, and why. */
  readonly skipped: readonly (Name & { readonly reason: string })[];
  /** Warnings about the ranking. Each fit has its own as well. */
  readonly warnings: readonly string[];
}

export const likelihoodCriteria = ["aic", "aicc", "bic", "logLikelihood"] as const;

/** A fit to be tried. */
export interface Candidate<Ranked, Name> {
  readonly name: Name;
  /** Gives the fit, or throws or says why there is none. */
  run(): Ranked | string;
}

/** A difference in AIC or BIC below which the data cannot tell two models apart. */
const INDISTINCT = 2;

/**
 * What the criteria fail to charge a fit. BIC charges a parameter ln n because the likelihood's peak in it is
 * √(2π / n) wide. A threshold at the first failure has an edge only 1 / n wide, and so costs ln(2π n) more.
 */
const edgeCharge = (fitted: FitFigures) =>
  DistributionFit.isAtEdge(fitted) ? Math.log(2 * Math.PI * fitted.n) : 0;

/** A fit, or why there is none. */
function attempt<Ranked>(run: () => Ranked): Ranked | string {
  try {
    return run();
  } catch (error) {
    if (error instanceof IncertaError || error instanceof RangeError) return error.message;
    throw error;
  }
}

/** Runs every candidate, and ranks those that give a fit. */
export function rankFits<Ranked extends FitFigures, Name extends object>(
  caller: string,
  candidates: readonly Candidate<Ranked, Name>[],
  criterion: RankingCriterion,
  given: readonly string[] = [],
): FitRanking<Ranked, Name> {
  const fits: { name: Name; label: string; fitted: Ranked; score: number }[] = [];
  const skipped: (Name & { reason: string })[] = [];
  for (const { name, run } of candidates) {
    const fitted = attempt(run);
    if (typeof fitted === "string") {
      skipped.push(Object.freeze({ ...name, reason: fitted.replace(`${caller}: `, "") }));
      continue;
    }
    const score = (fitted as unknown as Record<RankingCriterion, number>)[criterion];
    fits.push({ name, label: Object.values(name).join(" "), fitted, score });
  }
  if (fits.length === 0)
    throw new NoEstimateError(`${caller}: nothing could be fitted: ${skipped[0].reason}`);
  const cost = (score: number) =>
    Number.isNaN(score) ? Number.MAX_VALUE : criterion === "logLikelihood" ? -score : score;
  fits.sort((a, b) => cost(a.score) - cost(b.score));
  const isPenalized = criterion !== "logLikelihood" && criterion !== "adjustedAndersonDarling";
  while (isPenalized && fits[1]?.score - fits[0].score < edgeCharge(fits[0].fitted)) {
    const [{ name, fitted, score }] = fits.splice(0, 1);
    const reason = `its threshold lies at the first failure, where it overfits. It leads by ${formatNumber(fits[0].score - score, 3)}, and would need to by ${formatNumber(edgeCharge(fitted), 3)}.`;
    skipped.push(Object.freeze({ ...name, reason }));
  }
  const differences = Object.freeze(fits.map(({ score }) => Math.abs(score - fits[0].score)));
  const warnings = [...given];
  const indistinct = isPenalized ? differences.filter((behind) => behind < INDISTINCT).length : 1;
  if (fits.some(({ score }) => Number.isNaN(score)))
    warnings.push(`Some fits have no ${criterion} for these data, and are listed last.`);
  const width = Math.max(...fits.map(({ label }) => label.length)) + 2;
  const text = () =>
    [
      `Fits ranked by ${criterion}`,
      ...fits.map(
        ({ label, score }, i) =>
          `  ${label.padEnd(width)}${formatNumber(score, 7).padEnd(12)}+${formatNumber(differences[i], 3)}`,
      ),
      ...(indistinct > 1 ? [`  The data cannot tell the first ${indistinct} apart.`] : []),
      ...skipped.map(
        ({ reason, ...name }) => `  Skipped ${Object.values(name).join(" ")}: ${reason}`,
      ),
      ...warnings.map((warning) => `  Warning: ${warning}`),
    ].join("\n");
  const ranking = Object.freeze(fits.map(({ fitted }) => fitted));
  return printable(
    {
      criterion,
      ranking,
      differences,
      indistinct,
      best: ranking[0],
      skipped: Object.freeze(skipped),
      warnings: Object.freeze(warnings),
    },
    text,
  );
}

function usualChoices({ firstFailure, oldest }: Records): Choice[] {
  const families = lifetimeFamilies().filter((family) => {
    const { rankedByDefault, support = [0, Infinity] } = fittingOf(family)!;
    return rankedByDefault && oldest < support[1];
  });
  const ofWeibull = (form: Choice["form"]) => ({ family: weibull as unknown as AnyFamily, form });
  // A chance of failing at age 0 cannot be compared with a density there, so every model gets one.
  if (firstFailure === 0) {
    const lives = families.filter((family) => !fittingOf(family)?.support);
    return [
      ...lives.map((family) => ({ family, form: "zeroInflated" as const })),
      ofWeibull("defectiveZeroInflated"),
    ];
  }
  return [
    ...families.map((family) => ({ family })),
    ...families
      .filter((family) => fittingOf(family)?.rankedByDefault === "withThreshold")
      .map((family) => ({ family, form: "threshold" as const })),
    ...(["mixture", "competingRisks", "defective"] as const).map(ofWeibull),
  ];
}

/** A list that a caller gave of things to try. */
export function requireList<Item>(
  caller: string,
  name: string,
  list: readonly Item[],
): readonly Item[] {
  if (Array.isArray(list) && list.length > 0) return list;
  throw new TypeError(`${caller}: ${name} must be an array of one or more, got ${show(list)}.`);
}

/**
 * Fits many families to the same records and ranks them. One that cannot be fitted is listed in
 * `skipped` with the reason.
 *
 * By default it tries the families (not the Fréchet, and beta only if all ages are below 1), five
 * threshold forms, and the Weibull mixture, competing-risks and defective forms.
 *
 * A threshold at the first failure overfits, so it is skipped too if it leads by less than ln(2π
 * n). If some units failed at age 0, it ranks zero-inflated forms only, since a chance at 0 cannot
 * be compared with a density there.
 *
 * @throws DataError for a bad row, which it names.
 * @throws NoEstimateError if no family can be fitted.
 * @example
 * const time = [61, 78, 84, 92, 97, 103, 109, 118];
 * fitAll({ time }, { families: [exponential, weibull] }).best.family; // => "weibull"
 */
export function fitAll<const Families extends FamilyList = FamilyList>(
  data: LifetimeInput,
  options: FitAllOptions<Families> = {},
): FitRanking {
  return carryOut(planFitAll(data, options));
}

/** `fitAll`, with a part for each family. */
export function planFitAll(
  data: LifetimeInput,
  options: FitAllOptions,
): Plan<FitRanking, Fit | string> {
  const caller = "fitAll";
  requireOptions(caller, options, ["families", "criterion", "method"]);
  const criterion = requireChoice(caller, "criterion", options.criterion ?? "bic", [
    ...likelihoodCriteria,
    "adjustedAndersonDarling",
  ]);
  const method = requireChoice(caller, "method", options.method ?? fitMethods[0], fitMethods);
  const columns = readColumns(caller, data);
  const records = recordsOf(caller, columns);
  const { families } = options;
  const choices =
    families === undefined
      ? usualChoices(records)
      : requireList(caller, "families", families).map((family) => choiceOf(caller, family, {}));
  const candidates: Candidate<Fit, { family: string }>[] = [];
  const warning = families
    ? "Some units failed at age 0. The likelihoods of zero-inflated forms cannot be compared with those of the others."
    : "Some units failed at age 0, so only zero-inflated forms are compared.";
  // The slowest come last among the usual choices. Threads finish together if they begin with those.
  const placeOf = (part: number) => choices.length - 1 - part;
  return {
    size: choices.length,
    compute: (part) =>
      attempt(() => fitRecords(caller, choices[placeOf(part)], columns, records, { method })),
    add: (fitted, part) =>
      candidates.unshift({ name: { family: nameOf(choices[placeOf(part)]) }, run: () => fitted }),
    finish: () =>
      rankFits(caller, candidates, criterion, records.firstFailure === 0 ? [warning] : []),
    pack: (fitted) => (typeof fitted === "string" ? fitted : packFit(fitted)),
    unpack: (packed, part) =>
      typeof packed === "string"
        ? packed
        : unpackFit(packed as PackedFit, choices[placeOf(part)], records),
  };
}
