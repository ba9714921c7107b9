import {
  formatCount,
  formatNumber,
  intervalWords,
  requireChoice,
  requireFunction,
  requireLevel,
  requireOptions,
  requirePositiveCount,
} from "@incerta/core/internal";
import { reweights } from "../../replicates/draw.js";
import { difference } from "../../statistics/spread.js";
import { tieTolerance, type BootstrapDistribution } from "../../replicates/distribution.js";
import { requireSwitch } from "../../statistics/moments.js";
import { withText } from "../print.js";
import { abcEnds, calibratedEnds } from "./abc.js";
import {
  autoApplies,
  autoWarnings,
  bcaShortfall,
  chooseMethod,
  limitsOf,
  scarcity,
} from "./auto.js";
import {
  basicEnds,
  bcaEnds,
  normalEnds,
  orderStatisticEnds,
  kindsOf,
  percentileEnds,
  tooFewReplicates,
} from "./from-replicates.js";
import { predictionEnds } from "./prediction.js";
import { studentizedEnds, varianceStabilizedEnds } from "./studentized.js";
import type {
  AutoMethod,
  Endpoints,
  Interval,
  IntervalMethod,
  IntervalOptions,
  IntervalRequest,
} from "./types.js";
import { sizeOf } from "../../data/sample.js";

interface Method {
  readonly ends: (boot: BootstrapDistribution, request: IntervalRequest) => Endpoints;
  /** Its options besides method, level and side. */
  readonly options?: readonly string[];
  /** True if it works on each replicate's resample, which the Bayesian method does not have. */
  readonly resamples?: boolean;
}

export type Chosen = Exclude<IntervalMethod, "auto">;

export const autoMethods: readonly AutoMethod[] = [
  "clopperPearson",
  "rank",
  "logit",
  "jackknife",
  "mover",
  "guardedStudentized",
  "expandedBca",
];
export const isAutoMethod = (name: string): name is AutoMethod =>
  autoMethods.includes(name as AutoMethod);

export const methods: Record<Exclude<Chosen, AutoMethod>, Method> = {
  percentile: { ends: percentileEnds },
  basic: { ends: basicEnds },
  normal: { ends: normalEnds, options: ["biasCorrected"] },
  bca: { ends: bcaEnds },
  studentized: {
    ends: studentizedEnds,
    options: ["standardError", "innerReplicates"],
    resamples: true,
  },
  varianceStabilized: {
    ends: varianceStabilizedEnds,
    options: ["standardError", "innerReplicates", "outerReplicates", "loessSide"],
    resamples: true,
  },
  abc: { ends: abcEnds },
  calibrated: {
    ends: calibratedEnds,
    options: ["outerReplicates", "loessSide"],
    resamples: true,
  },
  prediction: { ends: predictionEnds },
  orderStatistic: { ends: orderStatisticEnds },
};

const source = "interval";

export function defaultMethod({
  problem: { scheme },
}: BootstrapDistribution): "bca" | "percentile" {
  return scheme.method === "bayesian" || scheme.method === "parametric" || scheme.sizes
    ? "percentile"
    : "bca";
}

/** The method that a name stands for. Under a scheme that the rule is not for, `auto` is the default. */
export function resolveMethod(
  source: string,
  boot: BootstrapDistribution,
  asked: IntervalMethod,
): Chosen {
  if (asked !== "auto" && !isAutoMethod(asked)) return asked;
  if (autoApplies(boot.problem.scheme)) return chooseMethod(source, boot, asked);
  if (asked === "auto") return defaultMethod(boot);
  throw new RangeError(
    `${source}: the ${asked} interval needs the classical or the poisson method, with no blocks and no size.`,
  );
}

function readMethod(boot: BootstrapDistribution, options: IntervalOptions): Chosen {
  const extras = [
    "biasCorrected",
    "standardError",
    "innerReplicates",
    "outerReplicates",
    "loessSide",
  ] as const;
  requireOptions(source, options, ["method", "level", "side", ...extras]);
  const names = [...Object.keys(methods), "auto", ...autoMethods] as IntervalMethod[];
  const name = resolveMethod(
    source,
    boot,
    requireChoice(source, "method", options.method ?? defaultMethod(boot), names),
  );
  const title = intervalWords(name);
  const { options: known = [], resamples }: Partial<Method> = isAutoMethod(name)
    ? {}
    : methods[name];
  const stray = extras.find((extra) => options[extra] !== undefined && !known.includes(extra));
  if (stray) throw new TypeError(`${source}: the ${title} interval takes no ${stray}.`);
  const { biasCorrected = false, standardError = "jackknife" } = options;
  requireSwitch(source, "biasCorrected", biasCorrected);
  requireChoice(source, "loessSide", options.loessSide ?? "both", ["both", "below", "above"]);
  if (typeof standardError === "string")
    requireChoice(source, "standardError", standardError, ["jackknife", "bootstrap"]);
  else requireFunction(source, "standardError", standardError);
  for (const [option, least] of [
    ["innerReplicates", 2],
    ["outerReplicates", 10],
  ] as const) {
    const count = requirePositiveCount(source, option, options[option] ?? least);
    if (count < least)
      throw new RangeError(`${source}: ${option} must be ${least} or more, got ${count}.`);
  }
  const { method, sizes } = boot.problem.scheme;
  if (resamples && method === "bayesian") {
    throw new RangeError(
      `${source}: the ${title} interval needs resamples, and the bayesian method has only weights. Use the classical method.`,
    );
  }
  if (sizes && (resamples || name === "abc")) {
    throw new RangeError(
      `${source}: the ${title} interval needs resamples as large as the data, so leave size out.`,
    );
  }
  return name;
}

/** With fewer blocks than this, 95% intervals were measured to cover under 90%. */
const FEW_BLOCKS = 30;

function methodWarnings(
  { problem: { scheme, statistic }, component }: BootstrapDistribution,
  name: IntervalMethod,
): string[] {
  const warnings = [];
  const extreme = ["min", "max"].find((end) => end === statistic.builtIns?.[component].name);
  if (extreme && reweights(scheme) && name !== "rank" && name !== "mover") {
    warnings.push(
      `No resample goes beyond the data, so this interval does not bound the population's ${extreme}.`,
    );
  }
  const rows = Math.min(...scheme.layouts.map(sizeOf));
  if (scheme.blocks && scheme.blocks.length > 1 && rows < FEW_BLOCKS * scheme.blocks.length) {
    warnings.push(
      `The series is only as long as ${formatCount(Math.floor(rows / scheme.blocks.length), "block")}, so the interval is likely too short. Only a longer series helps.`,
    );
  }
  if (scheme.sizes) {
    warnings.push(
      `The interval is as wide as it would be for ${scheme.sizes.join(" and ")} rows, not for the rows of the data.`,
    );
  }
  if (name === "bca" && (scheme.method === "bayesian" || scheme.method === "parametric")) {
    warnings.push(
      `BCa's corrections are made for resampled rows, and are only a rough guide under the ${scheme.method} method.`,
    );
  }
  if (name === "abc" && (scheme.method === "smoothed" || scheme.method === "parametric")) {
    warnings.push(
      `ABC works from the data alone, so the ${scheme.method} method has no part in this interval.`,
    );
  }
  return warnings;
}

export const describeInterval = (
  { level, method, low, high }: Interval,
  text: (x: number) => string,
): string =>
  `${formatNumber(100 * level, 10)}% ${intervalWords(method)} interval ${text(low)} to ${text(high)}`;

function autoEnds(
  boot: BootstrapDistribution,
  method: AutoMethod,
  { options, tails, warnings }: IntervalRequest,
): Endpoints {
  const limits = limitsOf(boot, method);
  if (typeof limits === "string") return limits;
  warnings.push(...autoWarnings(boot, method));
  return tails.map((p, i) => {
    const [alpha, sign] = i === 0 && options.side !== "upper" ? [p, -1] : [1 - p, 1];
    const warning = limits.warning?.(alpha, sign);
    if (warning) warnings.push(warning);
    if (limits.resampled && alpha * boot.count < 1 - 1e-9)
      warnings.push(tooFewReplicates(boot.count));
    return limits.end(alpha, sign);
  });
}

/** Why a method other than `auto`'s covers too seldom here, if that is known. */
function shortfall(boot: BootstrapDistribution, method: Chosen, level: number) {
  if (isAutoMethod(method) || method === "prediction" || !autoApplies(boot.problem.scheme))
    return undefined;
  return scarcity(boot) ?? (method === "bca" ? bcaShortfall(boot, (1 - level) / 2) : undefined);
}

export function intervalOf(boot: BootstrapDistribution, options: IntervalOptions = {}): Interval {
  let method = readMethod(boot, options);
  const level = requireLevel(source, "level", options.level ?? 0.95);
  const side = requireChoice(source, "side", options.side ?? "both", ["both", "lower", "upper"]);
  const tails =
    side === "both" ? [(1 - level) / 2, (1 + level) / 2] : [side === "lower" ? 1 - level : level];
  let warnings = methodWarnings(boot, method);
  const request = { options, tails, warnings };
  const { estimate } = boot;
  const sorted = boot.sorted();
  const tolerance = tieTolerance(sorted, estimate);
  const flat = difference(sorted[sorted.length - 1], sorted[0]) <= tolerance;

  const reason = shortfall(boot, method, level);
  const title = intervalWords(method);
  let ends = isAutoMethod(method) ? autoEnds(boot, method, request) : undefined;
  const isPoint = flat && typeof ends !== "object";
  if (isPoint) {
    warnings.push(`The replicates are all equal, so the ${title} interval is a single point.`);
    ends = tails.map(() => (Math.abs(sorted[0] - estimate) <= tolerance ? estimate : sorted[0]));
  }
  ends ??= methods[method as keyof typeof methods].ends(boot, request);
  if (typeof ends === "string" || ends.some(Number.isNaN)) {
    const cause = typeof ends === "string" ? ends : "its formula breaks down";
    warnings.push(
      `The ${title} interval is undefined, because ${cause}. This is the percentile interval.`,
    );
    method = "percentile";
    ends = percentileEnds(boot, request);
  }
  const low = side === "upper" ? -Infinity : ends[0];
  const high = side === "lower" ? Infinity : ends[ends.length - 1];
  const width = difference(high, low);
  if (width === 0 && !isPoint)
    warnings.push(
      `So many ${isAutoMethod(method) ? "values" : "replicates"} tie that the interval is a single point.`,
    );
  if (
    (estimate < low || estimate > high) &&
    level > 0.5 &&
    kindsOf(boot)[0]?.name === "information"
  )
    warnings.push(
      isAutoMethod(method)
        ? "The interval leaves out the estimate, which is the plug-in value and is biased. The interval allows for that bias."
        : "The interval leaves out its own estimate, whose bias the replicates repeat.",
    );
  if (reason) {
    if (scarcity(boot)) warnings = warnings.filter((text) => text !== tooFewReplicates(boot.count));
    warnings.push(
      `The ${title} interval misses more often than it should here, because ${reason}. Ask for the "auto" interval.`,
    );
  }
  const interval = {
    method,
    level,
    side,
    low,
    high,
    width,
    relativeWidth: width === 0 || width === Infinity ? width : width / Math.abs(estimate),
    errorBar: Math.max(difference(high, estimate), difference(estimate, low)),
    ...(reason && { recommended: "auto" as const }),
    warnings: Object.freeze([...new Set(warnings)]),
  };
  return withText(interval, () => describeInterval(interval, formatNumber));
}
