// Divergences between the distributions p and q: sums over outcomes, or for densities the like integrals.
//
//   Kullback-Leibler   D(p ‖ q) = Σ p log(p / q)                 cross entropy   H(p) + D(p ‖ q)
//   Jensen-Shannon     (D(p ‖ m) + D(q ‖ m)) / 2, m = (p + q) / 2
//   total variation    Σ |p - q| / 2                             Hellinger       √( Σ (√p - √q)² / 2 )
import type { Continuous } from "@incerta/core";
import { log2Ratio, plugInEntropy, sumOver } from "@incerta/core/internal";
import {
  continuousDivergence,
  continuousEntropy,
  symmetricIntegral,
} from "./continuous/measures.js";
import { CANCELLATION_BITS, devianceBits } from "../estimators/plug-in.js";
import { outcomeAt, readMasses, type Masses } from "../inputs/masses.js";
import { hasDensity, isContinuous } from "../inputs/recognize.js";
import type { DiscreteInput, DiscreteSource, InformationOptions } from "../inputs/types.js";
import { unitOf } from "../inputs/unit.js";

/** A distribution to compare with another. Both must be discrete, or both continuous. */
export type ComparedDistribution = DiscreteSource | Continuous;

/** A {@link ComparedDistribution}, or any {@link DiscreteInput}. */
export type ComparedInput = DiscreteInput | Continuous;

type Compared =
  | { readonly discrete: true; readonly p: Masses; readonly q: Masses }
  | { readonly discrete: false; readonly p: Continuous; readonly q: Continuous };

/** Refuses two distributions whose outcomes cannot be matched, which would look far apart. */
function readBoth(caller: string, first: unknown, second: unknown): Compared {
  if (isContinuous(first) && isContinuous(second)) return { discrete: false, p: first, q: second };
  if (hasDensity(first) || hasDensity(second))
    throw new TypeError(`${caller}: the distributions must both be discrete, or both continuous.`);
  const [p, q] = [readMasses(caller, first), readMasses(caller, second)];
  if (p.values && q.values) {
    const kinds = new Set(p.values.map((value) => typeof value));
    if (!q.values.some((value) => kinds.has(typeof value))) {
      throw new TypeError(
        `${caller}: the outcomes are of different types, ${typeof p.values[0]} and ${typeof q.values[0]}. A record's keys are text; a Map or a Pmf keeps their type.`,
      );
    }
  } else if (p.values || q.values) {
    throw new TypeError(
      `${caller}: one distribution names its outcomes and the other is a bare array. Name those too, with a record, a Map or a Pmf.`,
    );
  } else if (p.amounts.length !== q.amounts.length) {
    throw new RangeError(
      `${caller}: the arrays must have one length, got ${p.amounts.length} and ${q.amounts.length}.`,
    );
  }
  return { discrete: true, p, q };
}

/** Σ term(p, q) over the outcomes of either. */
function sumOverBoth(p: Masses, q: Masses, term: (p: number, q: number) => number): number {
  if (!p.values) {
    return sumOver(p.amounts.length, (i) => term(p.amounts[i] / p.total, q.amounts[i] / q.total));
  }
  const listed = (masses: Masses, keep: (value: unknown) => boolean) =>
    sumOver(masses.amounts.length, (i) => {
      const value = outcomeAt(masses, i);
      return keep(value) ? term(p.p(value), q.p(value)) : 0;
    });
  // A distribution on all the integers lists only the range that holds nearly all of its probability.
  const isListed = (value: unknown) =>
    p.support && Number.isInteger(value)
      ? (value as number) >= (p.values![0] as number) &&
        (value as number) <= (p.values!.at(-1) as number)
      : p.p(value) > 0;
  return listed(p, isListed) + listed(q, (value) => !isListed(value));
}

function discreteDivergence(p: Masses, q: Masses): number {
  const { support } = p;
  // The unlisted tails of p are possible too, so the support of q must cover them.
  if (support) {
    const hasRoom = q.support
      ? q.support.low <= support.low && q.support.high >= support.high
      : q.amounts.length > support.high - support.low;
    if (!hasRoom) return Infinity;
  }
  let underflows = false;
  const bits = sumOver(p.amounts.length, (i) => {
    const value = outcomeAt(p, i);
    const own = p.values ? p.p(value) : p.amounts[i] / p.total;
    const other = p.values ? q.p(value) : q.amounts[i] / q.total;
    if (own > 0 && other > 1e-300) return own * log2Ratio(own, other);
    const [logP, logQ] = [p.log2P(value), q.log2P(value)];
    if (logP === -Infinity) return 0;
    underflows ||= own > 1e-30;
    return logQ === -Infinity ? Infinity : own * (logP - logQ);
  });
  if (bits >= CANCELLATION_BITS || underflows) return Math.max(0, bits);
  // Near 0 the terms cancel, so they are summed again as deviances, none of which is negative.
  return sumOverBoth(p, q, (own, other) => (other > 0 ? devianceBits(own, other) : 0));
}

const divergenceOf = (caller: string, both: Compared) =>
  both.discrete ? discreteDivergence(both.p, both.q) : continuousDivergence(caller, both.p, both.q);

/**
 * Σ p log(p / q): what it costs to believe the model `q` when outcomes follow `p`. `Infinity` if `q`
 * rules out something that `p` allows.
 *
 * @example
 * kullbackLeiblerDivergence([0.5, 0.5], [0.25, 0.75]); // => 0.207519
 * kullbackLeiblerDivergence(normal({ mean: 1 }), normal({}), { unit: "nats" }); // => 0.5
 */
export function kullbackLeiblerDivergence(
  p: ComparedInput,
  q: ComparedInput,
  options: InformationOptions = {},
): number {
  const caller = "kullbackLeiblerDivergence";
  return unitOf(caller, options).fromBits(divergenceOf(caller, readBoth(caller, p, q)));
}

/**
 * -Σ p log q: the average surprise of one who believes the model `q` when outcomes follow `p`.
 * `Infinity` if `q` rules out something that `p` allows.
 *
 * @example
 * crossEntropy(["a", "a", "b", "b"], { a: 0.25, b: 0.75 }); // => 1.207519
 */
export function crossEntropy(
  p: ComparedInput,
  q: ComparedInput,
  options: InformationOptions = {},
): number {
  const caller = "crossEntropy";
  const unit = unitOf(caller, options);
  const both = readBoth(caller, p, q);
  const divergence = divergenceOf(caller, both);
  if (divergence === Infinity) return Infinity;
  const own = both.discrete
    ? plugInEntropy(both.p.amounts, both.p.total)
    : continuousEntropy(caller, both.p);
  return unit.fromBits(own + divergence);
}

/** A sum or integral that lies between 0 and 1. */
function bounded(caller: string, p: unknown, q: unknown, term: (p: number, q: number) => number) {
  const both = readBoth(caller, p, q);
  const value = both.discrete
    ? sumOverBoth(both.p, both.q, term)
    : symmetricIntegral(caller, both.p, both.q, term);
  return Math.min(1, Math.max(0, value));
}

function jensenShannonTerm(p: number, q: number): number {
  const middle = (p + q) / 2;
  if (p === 0 || q === 0) return middle;
  return (devianceBits(p, middle) + devianceBits(q, middle)) / 2;
}

/**
 * The average divergence of two distributions from their even mixture. It is symmetric, and at most
 * 1 bit.
 *
 * @example
 * jensenShannonDivergence([1, 0], [0.5, 0.5]); // => 0.311278
 */
export function jensenShannonDivergence(
  p: ComparedInput,
  q: ComparedInput,
  options: InformationOptions = {},
): number {
  const caller = "jensenShannonDivergence";
  return unitOf(caller, options).fromBits(bounded(caller, p, q, jensenShannonTerm));
}

/**
 * The square root of {@link jensenShannonDivergence}, which obeys the triangle inequality.
 *
 * @example
 * jensenShannonDistance([1, 0], [0.5, 0.5]); // => 0.557923
 */
export function jensenShannonDistance(
  p: ComparedInput,
  q: ComparedInput,
  options: InformationOptions = {},
): number {
  const caller = "jensenShannonDistance";
  return Math.sqrt(unitOf(caller, options).fromBits(bounded(caller, p, q, jensenShannonTerm)));
}

/**
 * Σ |p - q| / 2: the most by which two distributions differ on the probability of any event.
 *
 * @example
 * totalVariationDistance([0.5, 0.5], [0.25, 0.75]); // => 0.25
 */
export function totalVariationDistance(p: ComparedInput, q: ComparedInput): number {
  return bounded("totalVariationDistance", p, q, (a, b) => Math.abs(a - b) / 2);
}

/**
 * The square root of Σ (√p - √q)² / 2. It is 0 for equal distributions and 1 for disjoint ones.
 *
 * @example
 * hellingerDistance([1, 0], [0.5, 0.5]); // => 0.541196
 */
export function hellingerDistance(p: ComparedInput, q: ComparedInput): number {
  // Subtracting the roots would lose the digits of a small difference.
  const term = (a: number, b: number) =>
    a === 0 || b === 0 ? (a + b) / 2 : ((a - b) / (Math.sqrt(a) + Math.sqrt(b))) ** 2 / 2;
  return Math.sqrt(bounded("hellingerDistance", p, q, term));
}
