// Which interval covers best, by the kind of statistic and the design, and when BCa is known to fall short.
// docs/intervals.md has the coverage that was measured for each case.
import { formatCount, formatNumber } from "@incerta/core/internal";
import { normalQuantile } from "@incerta/core/special";
import { studentT } from "@incerta/core";
import { sizeOf } from "../../data/sample.js";
import type { BootstrapDistribution } from "../../replicates/distribution.js";
import { isIid } from "../../replicates/problem.js";
import { poolsOf, unitCount } from "../../schemes/layout.js";
import type { Scheme } from "../../schemes/scheme.js";
import { closedFormLimits, groupJackknife } from "./closed-form.js";
import {
  expandedLimits,
  guardedLimits,
  jackknifeLimits,
  LEAST_FREE_UNITS,
} from "./from-jackknife.js";
import { jackknifeOf, kindsOf } from "./from-replicates.js";
import type { AutoMethod, Limits } from "./types.js";
import { mayDivideByZero, NEAR_ZERO, withOpenEnds } from "./open-ends.js";

/** The rule is for rows or clusters that are resampled as they are, at the size of the data. */
export const autoApplies = ({ method, blocks, sizes }: Scheme): boolean =>
  (method === "classical" || method === "poisson") && !blocks && !sizes;

/** The closed form that each group of this statistic has, if the groups are independent. */
function closedForm(boot: BootstrapDistribution): AutoMethod | undefined {
  const { scheme } = boot.problem;
  const [kind, other = kind] = kindsOf(boot);
  if (kind?.name !== other?.name || poolsOf(scheme.layouts).length < scheme.layouts.length)
    return undefined;
  if (kind?.name === "share") return "clopperPearson";
  if (kind?.name === "information") return "jackknife";
  if (!isIid(scheme)) return undefined;
  return kind?.name === "quantile" ? "rank" : kind?.name === "auc" ? "logit" : undefined;
}

const isSmooth = (boot: BootstrapDistribution) =>
  ["smooth", "share"].includes(kindsOf(boot)[0]?.name ?? "");

const needs: Partial<Record<AutoMethod, string>> = {
  clopperPearson: "a share: a probability, or the mean of zeros and ones",
  rank: "a quantile of independent rows",
  logit: "an AUC of independent rows",
  mover: "a contrast of shares, quantiles, AUCs or information in independent groups",
  guardedStudentized: "a smooth function of means, such as a mean, a ratio or a slope",
};

/** The method that `auto` stands for here, or the one that was named. For a contrast, a closed form becomes `mover`. */
export function chooseMethod(
  source: string,
  boot: BootstrapDistribution,
  asked: AutoMethod | "auto",
): AutoMethod {
  const own = closedForm(boot);
  const closed = own && boot.problem.scheme.layouts.length > 1 ? "mover" : own;
  if (closed && ["auto", "mover", own].includes(asked)) return closed;
  if (asked === "auto") {
    if (!isSmooth(boot)) return "expandedBca";
    return jackknifeOf(boot).freeUnits < LEAST_FREE_UNITS ? "jackknife" : "guardedStudentized";
  }
  if (!needs[asked] || (asked === "guardedStudentized" && isSmooth(boot))) return asked;
  throw new RangeError(
    `${source}: the ${asked} interval is for ${needs[asked]}. Ask for the "auto" interval, which chooses one that suits.`,
  );
}

const estimated: Partial<Record<AutoMethod, (boot: BootstrapDistribution) => Limits | string>> = {
  expandedBca: expandedLimits,
  guardedStudentized: guardedLimits,
  jackknife: jackknifeLimits,
};

export function limitsOf(boot: BootstrapDistribution, method: AutoMethod): Limits | string {
  return boot.memo(`limits ${method} ${boot.component}`, () => {
    const own =
      method === "jackknife" && closedForm(boot) === method ? undefined : estimated[method];
    if (!own) return closedFormLimits(boot);
    const limits = own(boot);
    if (typeof limits !== "string") return withOpenEnds(boot, limits);
    // Leaving out a row may bring a denominator to exactly 0.
    return mayDivideByZero(boot, 0.025) ? withOpenEnds(boot, { end: () => NaN }) : limits;
  });
}

/** Why no interval that is read from the replicates will do, if too few rows lie on one side of the statistic. */
export function scarcity(boot: BootstrapDistribution): string | undefined {
  const reasons = kindsOf(boot).map((kind, group) => {
    const rows = sizeOf(boot.problem.scheme.layouts[group]);
    if (kind?.name === "quantile") {
      const beyond = Math.floor(rows * Math.min(kind.probability, 1 - kind.probability) + 1e-9);
      return (
        beyond < 10 &&
        `the quantile has ${formatCount(beyond, "row")} beyond it, which more replicates cannot mend`
      );
    }
    if (kind?.name === "smooth") {
      const { nonZero = rows } = kind;
      return (
        nonZero < Math.min(10, rows / 2) &&
        `it rests on ${formatCount(nonZero, "row")} other than 0`
      );
    }
    const ones =
      kind?.name === "share"
        ? Math.round(kind.share.unweighted() * rows)
        : kind?.name === "auc"
          ? kind.classes[0].size
          : NaN;
    const rarer = Math.min(ones, rows - ones);
    return rarer < 10 && `the rarer outcome has ${formatCount(rarer, "row")}`;
  });
  return reasons.find(Boolean) || undefined;
}

/** Why BCa covers less than it should at the tail level `alpha`, if it does. */
export function bcaShortfall(boot: BootstrapDistribution, alpha: number): string | undefined {
  const { degreesOfFreedom, narrowness, freeUnits, acceleration } = jackknifeOf(boot);
  const kinds = kindsOf(boot);
  const { groups } = boot.problem.evaluator.components?.[boot.component] ?? {};
  const biased = kinds.some((kind, group) => {
    const figures = kind?.name === "information" && groupJackknife(boot, groups![group], group);
    return figures && Math.abs(figures.bias) > figures.standardError / 4;
  });
  if (biased) return "the estimate's bias is large beside its error";
  if (mayDivideByZero(boot, alpha)) return NEAR_ZERO;
  const missed =
    freeUnits > 0 && studentT({ degreesOfFreedom }).cdf(normalQuantile(alpha) / narrowness);
  if (missed && missed > 1.4 * alpha) {
    const [layout] = boot.problem.scheme.layouts;
    const unit = unitCount(layout) < layout.rows ? "clusters" : "rows";
    const within = layout.bounds.length > 2 ? " in each stratum" : "";
    return `there are few ${unit}${within}`;
  }
  const skewed = Math.abs(acceleration) > 0.05 && kinds[0]?.name !== "quantile";
  return skewed ? "the data are very skewed for their number" : undefined;
}

/** What is left to doubt in an interval of the rule. */
export function autoWarnings(boot: BootstrapDistribution, method: AutoMethod): string[] {
  if (closedForm(boot) && method !== "guardedStudentized" && method !== "expandedBca") return [];
  const { freeUnits, acceleration } = jackknifeOf(boot);
  const scarce = scarcity(boot);
  if (freeUnits < LEAST_FREE_UNITS)
    return [
      `So few rows or clusters (${formatCount(freeUnits, "degree")} of freedom) say little of their spread, and the interval holds only if they are about normal.`,
    ];
  if (scarce) return [`The interval may be too short, because ${scarce}.`];
  if (method !== "guardedStudentized" || !(Math.abs(acceleration) > 0.1)) return [];
  return [
    `A few rows or clusters weigh so much (acceleration ${formatNumber(acceleration, 2)}) that the interval may still be too short.`,
  ];
}
