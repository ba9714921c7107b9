import {
  displayable,
  empiricalFromSorted,
  formatNumber,
  lazy,
  linearQuantile,
  mergeTies,
  numberGuard,
  printable,
  requireChoice,
  requireOptions,
  show,
  sumOver,
  toPlainJson,
} from "@incerta/core/internal";
import { normalQuantile } from "@incerta/core/special";
import { resultsHtml, withText } from "./print.js";
import { testOf } from "./significance/interval-inversion.js";
import { betterBias, jackknifeAfterBootstrap } from "./jackknife/after-bootstrap.js";
import { intervalOf } from "./intervals/interval.js";
import { summarize } from "./intervals/summary.js";
import { strataOf } from "../schemes/layout.js";
import { arrange } from "../statistics/custom.js";
import type { Problem } from "../replicates/problem.js";
import { drawReplicates, reweights, weightSource } from "../replicates/draw.js";
import { difference, meanOf } from "../statistics/spread.js";
import type { BootstrapResult, JointBootstrapResult } from "./types.js";
import {
  makeMemo,
  bootstrapDistribution,
  type BootstrapDistribution,
} from "../replicates/distribution.js";

const requireUpperHalf = /* @__PURE__ */ numberGuard(
  "above 0.5 and below 1",
  (x) => x > 0.5 && x < 1,
);

function designWarnings({ scheme }: Problem): string[] {
  const lone = strataOf(scheme.layouts).filter(({ size }) => size === 1).length;
  if (lone === 0 || scheme.method === "parametric") return [];
  if (scheme.blocks)
    return ["The data hold fewer than two blocks, so the uncertainty is understated."];
  return [
    `${lone} ${lone === 1 ? "sample or stratum has" : "samples or strata have"} only one row or cluster, which shows no spread, so the uncertainty is understated.`,
  ];
}

/** Warns of a column named count that the scheme passes over, and that the statistic does not take as data. */
function countWarnings({ data, scheme, statistic: { builtIns } }: Problem): string[] {
  if (scheme.blocks || scheme.method === "parametric") return [];
  const unused = data.samples.flatMap(({ names, columns, origin }, group) => {
    const place = names.findIndex((name) => name.toLowerCase() === "count");
    const count = columns[place];
    // Which columns a callback reads is unknown, but a fit of failure records takes this one for counts.
    const looksLikeCounts = builtIns
      ? !origin && !builtIns.some(({ places }) => places[group].includes(place))
      : names.includes("time") || names.includes("lower");
    return looksLikeCounts && count instanceof Float64Array && count.some((units) => units > 1)
      ? show(names[place])
      : [];
  });
  if (unused.length === 0) return [];
  return [
    `Rows are resampled whole. If count says how many units a row stands for, the ${builtIns ? "estimate and its uncertainty are" : "uncertainty is"} wrong: set the count option to ${unused[0]}.`,
  ];
}

function replicateWarnings({ replicates, count, standardError }: BootstrapDistribution): string[] {
  const warnings = [];
  const total = replicates.length;
  if (count < total)
    warnings.push(`${total - count} of the ${total} replicates were undefined, and are left out.`);
  if (standardError === Infinity) {
    const infinite = replicates.filter((value) => Math.abs(value) === Infinity).length;
    warnings.push(
      `${infinite} of the ${total} replicates are infinite, so the standard error is too. Percentile and BCa intervals still hold.`,
    );
  }
  return warnings;
}

/** Replicates that match the scheme's weights. Those of a quantile came from its order statistics, and are drawn again. */
function replicatesFromWeights({
  problem,
  memo,
  replicates,
  component,
}: BootstrapDistribution): Float64Array {
  if (!problem.evaluator.components?.[component].groups[0].fromOrderStatistics) return replicates;
  return memo("faithful", () => drawReplicates(problem, [0, replicates.length], true))[component];
}

function singleResult(boot: BootstrapDistribution, shared: readonly string[]): BootstrapResult {
  const { problem, component, estimate, standardError, bias } = boot;
  const { scheme } = problem;
  const statistic = problem.statistic.labels[component];
  const distribution = lazy(() => empiricalFromSorted(mergeTies(boot.sorted())));
  // A copy, so that sorting it in place cannot disturb what is computed later.
  const replicates = lazy(() => boot.replicates.slice());
  const warnings = Object.freeze([...shared, ...replicateWarnings(boot)]);
  const better = lazy(() => {
    if (!reweights(scheme))
      throw new RangeError(`betterBias: the ${scheme.method} method has no weights to average.`);
    return betterBias(problem, component, replicatesFromWeights(boot), weightSource(scheme));
  });
  const result: BootstrapResult = {
    statistic,
    estimate,
    standardError,
    bias,
    get replicates() {
      return replicates();
    },
    dropped: boot.replicates.length - boot.count,
    get distribution() {
      return distribution();
    },
    method: scheme.method,
    ...(scheme.blocks && { blockLength: scheme.blocks.length }),
    seed: scheme.seed.seed,
    warnings,
    interval: (options) => intervalOf(boot, options),
    summary: (options) => summarize(estimate, boot.mean, intervalOf(boot, options)),
    robustStandardError(options = {}) {
      requireOptions("robustStandardError", options, ["probability"]);
      const p = requireUpperHalf("robustStandardError", "probability", options.probability ?? 0.84);
      return (
        difference(linearQuantile(boot.sorted(), p), linearQuantile(boot.sorted(), 1 - p)) /
        (2 * normalQuantile(p))
      );
    },
    betterBias: better,
    correctedEstimate(options = {}) {
      requireOptions("correctedEstimate", options, ["bias"]);
      const kind = requireChoice("correctedEstimate", "bias", options.bias ?? "plain", [
        "plain",
        "better",
      ]);
      return estimate - (kind === "plain" ? bias : better());
    },
    test: ((options) => testOf(boot, options)) as BootstrapResult["test"],
    jackknifeAfterBootstrap() {
      const obstacle =
        (scheme.blocks && `${scheme.blocks.kind} blocks`) ||
        (problem.data.samples[0].origin && "counted rows") ||
        (["bayesian", "parametric"].includes(scheme.method) && `the ${scheme.method} method`);
      if (obstacle) {
        throw new RangeError(
          `jackknifeAfterBootstrap: it needs rows or clusters that are drawn one by one, not ${obstacle}.`,
        );
      }
      return jackknifeAfterBootstrap(
        scheme.layouts,
        replicatesFromWeights(boot),
        weightSource(scheme),
      );
    },
    toJSON: () =>
      toPlainJson({
        statistic,
        estimate,
        standardError,
        bias,
        replicates: boot.replicates,
        dropped: result.dropped,
        method: result.method,
        blockLength: result.blockLength,
        seed: result.seed,
        warnings,
      }) as Record<string, unknown>,
  };
  displayable(result, () => resultsHtml([result], warnings));
  return withText(
    result,
    () =>
      `${statistic} ${formatNumber(estimate)}, standard error ${formatNumber(standardError, 4)}, bias ${formatNumber(bias, 3)} (${boot.replicates.length} ${scheme.method} replicates, seed ${scheme.seed.seed})`,
  );
}

function covariance(boots: readonly BootstrapDistribution[]): number[][] {
  const complete = (_: number, i: number) =>
    boots.every(({ replicates }) => !Number.isNaN(replicates[i]));
  const centred = boots.map(({ replicates }) => {
    const kept = replicates.filter(complete);
    const mean = meanOf(kept);
    return kept.map((value) => value - mean);
  });
  return centred.map((x) =>
    centred.map((y) => sumOver(x.length, (i) => x[i] * y[i]) / (x.length - 1)),
  );
}

/** The result for replicates that have been drawn: one array for each number of the statistic. */
export function makeResult(
  source: string,
  problem: Problem,
  replicates: readonly Float64Array[],
  notes: readonly string[] = [],
): BootstrapResult | JointBootstrapResult {
  const memo = makeMemo();
  const { shape, labels } = problem.statistic;
  const boots = replicates.map((values, component) =>
    bootstrapDistribution(source, problem, memo, component, values),
  );
  const shared = [...notes, ...designWarnings(problem), ...countWarnings(problem)];
  const results = boots.map((boot) => singleResult(boot, shared));
  if (shape.kind === "number") return results[0];
  const each = <Part>(part: (result: BootstrapResult) => Part) =>
    arrange(shape, (i) => part(results[i])) as readonly Part[];
  const joint: JointBootstrapResult = {
    components: each((result) => result),
    estimate: each(({ estimate }) => estimate),
    standardError: each(({ standardError }) => standardError),
    bias: each(({ bias }) => bias),
    method: problem.scheme.method,
    seed: problem.scheme.seed.seed,
    warnings: [
      ...shared,
      ...boots.flatMap((boot, i) =>
        replicateWarnings(boot).map((warning) => `${labels[i]}: ${warning}`),
      ),
    ],
    interval: (options) => each((result) => result.interval(options)),
    covariance: () => covariance(boots),
  };
  displayable(joint, () => resultsHtml(results, joint.warnings));
  return printable(joint, () => results.join("\n"));
}
