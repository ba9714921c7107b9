// Intervals that need no replicates. α is one tail's level, z and t are the normal and Student's 1 - α quantiles, and V is
// the jackknife's variance.
//
//   clopperPearson   of a share p of n trials: the α quantile of Beta(n p, n (1 - p) + 1), and its mirror image. With
//                    clusters or strata, n = min(rows, p (1 - p) / V · (z / t)²), after Korn and Graubard.
//   rank             of the p-quantile: x_(r) + λ (x_(r+1) - x_(r)), and its mirror image. F is the Binomial(n, p)
//                    distribution function, r the greatest rank with F(r - 1) ≤ α, and after Nyblom
//                    1 / λ = 1 + r (1 - p) (F(r) - α) / ((n - r) p (α - F(r - 1))).
//   logit            of an AUC, A: logit A ± t √V / (A (1 - A)), with DeLong's V and Welch's degrees of freedom
//   jackknife        of an entropy or a mutual information: the estimate less the jackknife's bias ± t √V, within its
//                    range. √V is no less than the error of the χ² term, which is all that is left at evenness or independence.
//   mover            of independent a and b, whose intervals are (l, h): a - b - √((a - l_a)² + (h_b - b)²), and its
//                    mirror image (Zou and Donner). A ratio's ends are the R at which that of a - R b reaches 0.
import { beta, binomial } from "@incerta/core";
import { between, formatCount, formatPercent } from "@incerta/core/internal";
import { normalQuantile } from "@incerta/core/special";
import { sizeOf } from "../../data/sample.js";
import type { BootstrapDistribution } from "../../replicates/distribution.js";
import { componentOf } from "../../statistics/built-in.js";
import type { Kind, Prepared } from "../../statistics/definition.js";
import { groupedJackknife, jackknifeFigures, narrowed } from "../jackknife/leave-out.js";
import { ONE_UNIT, studentPoint } from "./from-jackknife.js";
import { jackknifeOf, kindsOf } from "./from-replicates.js";
import { logistic, logit } from "./abc.js";
import type { Limits } from "./types.js";

/** One group's limits, and the estimate from which a contrast measures them. */
type Centred = Limits & { readonly centre: number };
type Of<Name> = Extract<Kind, { name: Name }>;

/** The jackknife of a statistic in one group alone. */
export function groupJackknife(boot: BootstrapDistribution, prepared: Prepared, group: number) {
  const { problem, component } = boot;
  const { groups } = problem.evaluator.components![component];
  if (groups.length === 1 && groups[0] === prepared) return jackknifeOf(boot);
  const alone = narrowed(problem, componentOf([prepared]), [problem.scheme.layouts[group]]);
  const { strata, values } = groupedJackknife(alone);
  return jackknifeFigures(strata, values[0], alone.estimate[0]);
}

function clopperPearson(p: number, n: number, alpha: number, sign: number): number {
  const [yes, no] = [n * p, n * (1 - p)];
  if (sign < 0) return yes > 0 ? beta({ alpha: yes, beta: no + 1 }).quantile(alpha) : 0;
  return no > 0 ? beta({ alpha: yes + 1, beta: no }).inverseSf(alpha) : 1;
}

function shareLimits(
  boot: BootstrapDistribution,
  { share, finish, doubtful }: Of<"share">,
  group: number,
): Centred {
  const layout = boot.problem.scheme.layouts[group];
  const [p, rows] = [share.unweighted(), sizeOf(layout)];
  const design = layout.members && groupJackknife(boot, share, group);
  function trials(alpha: number): number {
    if (!design) return rows;
    const { standardError, degreesOfFreedom, freeUnits } = design;
    // Equal shares leave only rounding, and then each unit counts as one trial.
    if (!(standardError > 1e-12 * p)) return freeUnits + layout.bounds.length - 1;
    const few = (normalQuantile(alpha) / studentPoint(degreesOfFreedom, alpha)) ** 2 || 1;
    return Math.min(rows, ((p * (1 - p)) / standardError ** 2) * few);
  }
  const direction = Math.sign(finish(1) - finish(0));
  return {
    centre: finish(p),
    end: (alpha, sign) => finish(clopperPearson(p, trials(alpha), alpha, sign * direction)),
    warning: () =>
      doubtful
        ? "The values are all 0, and are taken for a share. If they are amounts, the upper end bounds only how often one is not 0."
        : undefined,
  };
}

/** Why n rows give a quantile no end on one side, if they do not. */
export function missingEnd(probability: number, n: number, alpha: number, sign: number) {
  const [side, beyond] = sign < 0 ? ["lower", probability] : ["upper", 1 - probability];
  if (beyond === 0)
    return `No number of rows gives the ${sign < 0 ? "minimum a lower" : "maximum an upper"} end.`;
  const enough = Math.ceil(Math.log(alpha) / Math.log1p(-beyond));
  if (n >= enough) return undefined;
  return `The ${formatPercent(probability, 12)} quantile has no ${side} end with ${formatCount(n, "row")}, since it may well lie beyond them all. It takes ${enough} rows to give one.`;
}

function rankLimits({ probability, atRank }: Of<"quantile">, n: number, centre: number): Centred {
  function end(alpha: number, sign: number): number {
    const p = sign < 0 ? probability : 1 - probability;
    const at = (rank: number) => atRank(sign < 0 ? rank : n + 1 - rank);
    const F = binomial({ trials: n, probability: p });
    let r = F.quantile(alpha);
    if (F.cdf(r) <= alpha) r++;
    if (r === 0 || r === n) return r === 0 ? sign * Infinity : at(n);
    const odds = (r * (1 - p) * (F.cdf(r) - alpha)) / ((n - r) * p * (alpha - F.cdf(r - 1)));
    return between(at(r), at(r + 1), 1 / (1 + odds));
  }
  return {
    centre,
    end,
    warning: (alpha, sign) => missingEnd(probability, n, alpha, sign),
  };
}

function aucLimits({ classes }: Of<"auc">, area: number): Centred {
  const variance = classes[0].variance + classes[1].variance;
  const welch = classes.reduce((sum, one) => sum + one.variance ** 2 / (one.size - 1), 0);
  const smaller = Math.min(classes[0].size, classes[1].size);
  function end(alpha: number, sign: number): number {
    if (!(variance > 0 && area > 0 && area < 1)) return clopperPearson(area, smaller, alpha, sign);
    const error = Math.sqrt(variance) / (area * (1 - area));
    return logistic(logit(area) + sign * studentPoint(variance ** 2 / welch, alpha) * error);
  }
  return { centre: area, end };
}

function groupLimits(
  boot: BootstrapDistribution,
  prepared: Prepared,
  group: number,
): Centred | string {
  const kind = kindsOf(boot)[group]!;
  const [estimate, rows] = [prepared.unweighted(), sizeOf(boot.problem.scheme.layouts[group])];
  if (kind.name === "share") return shareLimits(boot, kind, group);
  if (kind.name === "quantile") return rankLimits(kind, rows, estimate);
  if (kind.name === "auc") return aucLimits(kind, estimate);
  const { bias, standardError, degreesOfFreedom, freeUnits } = groupJackknife(
    boot,
    prepared,
    group,
  );
  if (freeUnits === 0) return ONE_UNIT;
  const { singletons, leastError, most } = kind as Of<"information">;
  const [once, error] = [singletons / rows, Math.max(standardError, leastError)];
  const within = (value: number) => Math.min(Math.max(0, value), most);
  return {
    centre: within(estimate - bias),
    end: (alpha, sign) =>
      within(estimate - bias + sign * studentPoint(degreesOfFreedom, alpha) * error),
    warning: () =>
      once > 0.15
        ? `${formatPercent(once, 2)} of the rows have a label that is seen only once, so many labels are likely unseen, and the interval may miss. Only more rows help.`
        : undefined,
  };
}

/** The least R at which the interval of a - R b reaches 0, for b ≥ 0. `a` lies `below` above its lower end. */
function lowestRatio(a: number, below: number, b: number, [low, high]: readonly number[]): number {
  const positive = a >= below;
  const spread = positive ? high - b : b - low;
  if (low < 0 || below === Infinity || (!positive && low === 0)) return -Infinity;
  if (a === below || spread === Infinity) return 0;
  const root = Math.sqrt((a * spread) ** 2 + (b * below) ** 2 - (below * spread) ** 2);
  return positive
    ? (a * a - below * below) / (a * b + root)
    : (a * b - root) / (b * b - spread * spread);
}

/** The limits of a share, a quantile, an AUC or an information measure, or of a contrast of independent ones. */
export function closedFormLimits(boot: BootstrapDistribution): Limits | string {
  const { groups, contrast } = boot.problem.evaluator.components![boot.component];
  const [a, b] = groups.map((prepared, group) => groupLimits(boot, prepared, group));
  if (typeof a === "string" || !b) return a;
  if (typeof b === "string") return b;
  const reach = (one: Centred, alpha: number, sign: number) =>
    Math.abs(one.end(alpha, sign) - one.centre);
  return {
    end(alpha, sign) {
      if (contrast !== "ratio")
        return (
          a.centre - b.centre + sign * Math.hypot(reach(a, alpha, sign), reach(b, alpha, -sign))
        );
      // Negating both leaves the ratio as it is, and negating a alone turns its upper end into a lower one.
      const flip = b.centre < 0 ? -1 : 1;
      const ends = [-1, 1].map((side) => flip * b.end(alpha, flip * side));
      const own = -sign * flip * a.centre;
      return -sign * lowestRatio(own, reach(a, alpha, sign * flip), flip * b.centre, ends) + 0;
    },
    warning: (alpha, sign) => a.warning?.(alpha, sign) ?? b.warning?.(alpha, -sign),
  };
}
