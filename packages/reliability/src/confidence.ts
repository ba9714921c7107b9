// What Wald bounds share: the critical value z, and the link g on whose scale they are symmetric.
//
//   bound = g⁻¹( g(estimate) + z g'(estimate) se ),   se being the estimate's standard error
import { requireChoice, requireLevel, requireOptions, vectorize } from "@incerta/core/internal";
import { normalQuantile } from "@incerta/core/special";
import type { Bounds, BoundsFunction, ConfidenceOptions } from "./bounds.js";
import { plainResult } from "./results.js";

/** The standard normal quantile z of each bound: -1.96 and 1.96 at 95%. One not asked for is infinite. */
export interface CriticalValues {
  readonly low: number;
  readonly high: number;
}

export function criticalValues(
  caller: string,
  options: ConfidenceOptions,
  others: readonly string[] = [],
): CriticalValues {
  requireOptions(caller, options, ["level", "side", ...others]);
  const level = requireLevel(caller, "level", options.level ?? 0.95);
  const side = requireChoice(caller, "side", options.side ?? "both", ["both", "lower", "upper"]);
  const z = -normalQuantile(side === "both" ? (1 - level) / 2 : 1 - level);
  return { low: side === "upper" ? -Infinity : -z, high: side === "lower" ? Infinity : z };
}

/** Lifts bounds at one number in [least, most] to arrays. `prepare` checks the options. */
export function boundsFunction<Options extends object>(
  caller: string,
  prepare: (options: Options, caller: string) => (x: number) => Bounds,
  name = "the age",
  least = -Infinity,
  most = Infinity,
): BoundsFunction<Options> {
  const check = vectorize(caller, (x) => x, name, least, most);
  return ((x: number | ArrayLike<number>, options = {} as Options) => {
    const at = prepare(options, caller);
    if (typeof x === "number") return plainResult(at(check(x)));
    const each = Array.from(check(x), at);
    const column = (field: Exclude<keyof Bounds, "warnings">) =>
      Float64Array.from(each, (bounds) => bounds[field]!);
    return plainResult({
      estimate: column("estimate"),
      low: column("low"),
      high: column("high"),
      ...(each[0]?.median !== undefined && { median: column("median") }),
      ...(each[0]?.warnings && { warnings: each[0].warnings }),
    });
  }) as BoundsFunction<Options>;
}

/** A link function (identity, log or logit): it maps a range onto the whole line, where Wald bounds are taken. */
export interface Link {
  to(value: number): number;
  from(linked: number): number;
  /** The derivative of `from`, at the value that it gives. */
  derivative(value: number): number;
}

export function linkFor(least: number, most: number): Link {
  if (least === -Infinity)
    return { to: (x) => x, from: (x) => Math.min(x, most), derivative: () => 1 };
  if (most === Infinity)
    return {
      to: (x) => Math.log(x - least),
      from: (x) => least + Math.exp(x),
      derivative: (x) => x - least,
    };
  return {
    to: (x) => Math.log((x - least) / (most - x)),
    from: (x) => least + (most - least) / (1 + Math.exp(-x)),
    derivative: (x) => ((x - least) * (most - x)) / (most - least),
  };
}
