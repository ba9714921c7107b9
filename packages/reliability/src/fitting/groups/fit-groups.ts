// Likelihood-ratio tests between k groups. Against their separate fits, with p free parameters each,
// 2 (Σ ln L_g - ln L₀) is χ² on (k - 1) p degrees of freedom if L₀ is that of one life for all, and on
// k - 1 if it is that of one shape and a scale for each.
import { NoEstimateError, type ColumnInput } from "@incerta/core";
import {
  fittingOf,
  formatNumber,
  printable,
  requireOptions,
  sumOver,
} from "@incerta/core/internal";
import { readLabelled, type Label } from "../../data/labels.js";
import type { LifetimeInput } from "../../data/lifetime-data.js";
import { recordsOf, selectRecords, splitRecords, type Records } from "../../data/records.js";
import {
  chiSquaredTest,
  logRankOf,
  MOST_GROUPS,
  type ChiSquaredTest,
  type LogRank,
} from "../../nonparametric/log-rank.js";
import { plainResult } from "../../results.js";
import { DistributionFit } from "../fit/distribution-fit.js";
import type { FitOptions } from "../fit/types.js";
import { choiceOf, nameOf, type LifetimeFamily } from "../models/choice.js";
import type { FamilyName } from "../models/family-name.js";
import { characteristicLife } from "../models/life.js";
import { requireFittable } from "../models/setup.js";
import { commonShapeLikelihood } from "./common-shape.js";
import { describeParts, fitPart, labelsOf, type FittedPart } from "./parts.js";

/** Options of {@link fitGroups}. */
export interface FitGroupsOptions extends FitOptions {
  /** Each row's group: a column, or the name of one in the data. */
  readonly group: string | ColumnInput<Label | bigint | null>;
}

/** A fit for each group, and whether they differ. */
export interface GroupFits {
  /** The groups, in order. */
  readonly groups: readonly FittedPart[];
  /** The tests. A small `pValue` says that the groups differ. One that does not apply is `null`. */
  readonly comparison: {
    /** Of one distribution for all. */
    readonly sameLife: ChiSquaredTest | null;
    /** Of one shape for all, with a scale for each. */
    readonly commonShape: ChiSquaredTest | null;
    /** Of one hazard for all, with no family assumed. */
    readonly logRank: LogRank | null;
  };
  /** Doubts about the result. */
  readonly warnings: readonly string[];
}

const caller = "fitGroups";

function logRankOrNull(records: Records, labels: Label[]): LogRank | null {
  if (records.upper || records.rightTruncation || labels.length > MOST_GROUPS) return null;
  try {
    return logRankOf(caller, records, labels);
  } catch (error) {
    if (error instanceof NoEstimateError) return null;
    throw error;
  }
}

/**
 * Fits a family to each group, and tests whether the groups differ.
 *
 * `sameLife` and `commonShape` are likelihood-ratio tests against the separate fits, and `logRank`
 * assumes no family; it takes exact ages and up to 1,000 groups. A group with no estimate has a
 * `reason`, and leaves the first two tests. Under 10 failures a group they reject about twice as
 * often as they should, and say so. Groups are sorted by label, and what does not apply is `null`.
 *
 * @throws NoEstimateError if no group can be fitted.
 * @example
 * const data = { time: [1, 3, 10, 30], site: ["a", "a", "b", "b"] };
 * fitGroups(exponential, data, { group: "site" }).groups[1].fit?.params.rate; // => 0.05
 */
export function fitGroups<Name extends string = string>(
  family: LifetimeFamily | FamilyName<Name>,
  data: LifetimeInput,
  options: FitGroupsOptions,
): GroupFits {
  requireOptions(caller, options, [
    "group",
    "method",
    "threshold",
    "form",
    "fixed",
    "start",
    "positionOffset",
  ]);
  const choice = choiceOf(caller, family, options);
  const { columns, labels, places } = readLabelled(caller, data, "group", options.group);
  const records = recordsOf(caller, columns, [places]);
  requireFittable(caller, choice, columns, records);
  const parts = splitRecords(records, records.extras[0], labels.length);
  const groups = labels.map((label, g) => fitPart(caller, choice, label, parts[g], options));
  const fitted = groups.flatMap(({ fit }, g) => (fit ? [g] : []));
  if (fitted.length === 0)
    throw new NoEstimateError(
      `${caller}: no group can be fitted. For ${labels[0]}, ${groups[0].reason}`,
    );

  const fits = fitted.map((g) => groups[g].fit!);
  function testOf(restricted: () => number, perGroup: number): ChiSquaredTest | null {
    if (fits.length < 2 || perGroup === 0 || fits[0].method !== "maximumLikelihood") return null;
    const statistic = 2 * (sumOver(fits.length, (g) => fits[g].logLikelihood) - restricted());
    return Number.isNaN(statistic) ? null : chiSquaredTest(statistic, (fits.length - 1) * perGroup);
  }
  const { parameters, fixed } = fits[0];
  function pooled(): number {
    const [own] = records.extras;
    const all =
      fitted.length === groups.length
        ? records
        : selectRecords(
            records,
            [...own.keys()].filter((row) => groups[own[row]].fit),
          );
    return fitPart(caller, choice, "", all, options).fit?.logLikelihood ?? NaN;
  }
  const shape =
    !choice.form && fittingOf(choice.family)?.life && characteristicLife(choice.family).spread;
  const sharing = (name: string) => () =>
    commonShapeLikelihood(fits.map(DistributionFit.estimationOf), name);
  const comparison = plainResult({
    sameLife: testOf(pooled, parameters.length - fixed.length),
    commonShape: shape && !fixed.includes(shape) ? testOf(sharing(shape), 1) : null,
    logRank: logRankOrNull(records, labels),
  });

  const warnings = [...(records.warnings ?? [])];
  const unfitted = groups.filter(({ fit }) => !fit);
  if (unfitted.length > 0)
    warnings.push(
      `The tests of one life and one shape leave out the groups with no estimate: ${labelsOf(unfitted)}.`,
    );
  const few = groups.filter(({ fit }) => fit && fit.failures < 10);
  if (few.length > 0 && comparison.sameLife)
    warnings.push(
      `With under 10 failures in a group (${labelsOf(few)}), the tests find false differences about twice as often as their p-values say.`,
    );
  const tests = Object.entries(comparison).flatMap(([name, test]) =>
    test ? [`  ${name}: p = ${formatNumber(test.pValue, 3)}`] : [],
  );
  return printable(
    { groups: Object.freeze(groups), comparison, warnings: Object.freeze(warnings) },
    () =>
      [
        `${nameOf(choice)} fits to ${groups.length} groups`,
        ...describeParts(groups),
        ...tests,
      ].join("\n"),
  );
}
