import { steadyDerivative } from "../../numerics/differences.js";
import { byInversion, oneByOne, type Sampler } from "../../random/samplers.js";
import type { RandomStream } from "../../random/stream.js";
import { weigh } from "../../special/logarithms.js";
import { lazy, type UnivariateLaw } from "../univariate/build.js";
import { integrateLaw, WHOLE_LINE, type Range } from "./expectation.js";
import { completeInverses, type Inverses } from "./inverse.js";
import { searchMode } from "./mode.js";
import { completeMoments } from "./moments.js";
import { atomAt, completeTails, type Tails } from "./tails.js";
import type { ContinuousDefinition } from "./types.js";

/** A definition, with the extra hooks that the built-in distributions use. */
export interface LawDefinition extends ContinuousDefinition {
  /** The derivative of `logPdf`, from which the hazard's derivative follows. */
  logPdfDerivative?(x: number): number;
  /** A start for the search that inverts a tail. */
  guess?(upper: boolean, logP: number): number;
  /** Places near which the density may have a peak too narrow for its own quantiles to show. */
  peakHints?(): number[];
  /** Places, besides its atoms and the ends of its support, where the density may jump. */
  breakpoints?(): readonly number[];
  /** A quicker way to a whole sample than `draw`. */
  readonly sampler?: Sampler;
  /** A draw from the length-biased density x f(x) / mean, where that has a closed form. */
  drawLengthBiased?(random: RandomStream): number;
  expectation?(f: (x: number) => number, range: Range): number;
}

/** A continuous distribution as plain functions of one number, which trust their arguments. */
export interface Law extends Tails, Inverses, Omit<UnivariateLaw, "cdf" | "sf"> {
  readonly tailOrders: readonly [number, number];
  hazard(x: number): number;
  hazardDerivative(x: number): number;
  meanResidualLife(x: number): number;
  mode(): number;
  /** The probability of exactly this value. */
  massAt(value: number): number;
  /** Every place where the density may jump, or there is an atom. */
  breakpoints(): number[];
  readonly sampler: Sampler;
  readonly drawLengthBiased: LawDefinition["drawLengthBiased"];
  expectation(f: (x: number) => number, range: Range): number;
}

/** Fills in everything that a definition leaves out. */
export function completeLaw(definition: LawDefinition): Law {
  const tails = completeTails(definition);
  const inverses = completeInverses(definition, tails);
  // Not a spread: V8 gives each spread copy a shape of its own, which is ten times slower to make.
  const basis = Object.assign(tails, inverses);
  const [low, high] = tails.support;
  const [leftOrder, rightOrder] = definition.tailOrders ?? [Infinity, Infinity];
  const tailOrders = [leftOrder, tails.sf(Infinity) > 0 ? 0 : rightOrder] as const;
  const expectation = definition.expectation ?? ((f, range) => integrateLaw(basis, f, range));
  const moments = completeMoments(definition, tailOrders, (f) => expectation(f, WHOLE_LINE));

  function hazard(x: number): number {
    if (x < low || x === -Infinity) return 0;
    if (x >= high && high < Infinity) return Infinity;
    return definition.hazard ? definition.hazard(x) : Math.exp(tails.logPdf(x) - tails.logSf(x));
  }

  function hazardDerivative(x: number): number {
    if (x < low || x === -Infinity) return 0;
    if (x >= high && high < Infinity) return NaN;
    if (definition.hazardDerivative) return definition.hazardDerivative(x);
    const h = hazard(x);
    if (definition.logPdfDerivative && x > low) return weigh(h, h + definition.logPdfDerivative(x));
    const spread = Math.max(inverses.quantile(0.75) - inverses.quantile(0.25), 1e-3 * Math.abs(x));
    if (x > low) return steadyDerivative(hazard, x, Math.min(x - low, high - x, spread) / 8);
    const step = 1e-6 * spread;
    return h === Infinity
      ? -Infinity
      : (4 * hazard(x + step) - hazard(x + 2 * step) - 3 * h) / (2 * step);
  }

  function meanResidualLife(x: number): number {
    if (tailOrders[1] <= 1) return Infinity;
    if (x < low || x === -Infinity) return moments.mean() - x;
    if (x >= high) return high < Infinity ? 0 : 1 / hazard(x);
    if (definition.meanResidualLife) return definition.meanResidualLife(x);
    const logSf = tails.logSf(x);
    if (logSf > -1e6)
      return expectation((t) => t - x, { ...WHOLE_LINE, from: x, logFactor: -logSf });
    // So far out, the hazard hardly changes over what is left of the life.
    const h = hazard(x);
    return h === Infinity ? 0 : 1 / (h + hazardDerivative(x) / h);
  }

  return Object.assign(basis, moments, {
    tailOrders,
    expectation,
    hazard,
    hazardDerivative,
    meanResidualLife,
    massAt: (x: number) => tails.atoms[atomAt(tails.atoms, x)]?.probability ?? 0,
    breakpoints: () => [
      low,
      high,
      ...tails.atoms.map(({ value }) => value),
      ...(definition.breakpoints?.() ?? []),
    ],
    drawLengthBiased: definition.drawLengthBiased,
    mode: lazy(definition.mode ?? (() => searchMode(basis, definition.peakHints?.() ?? []))),
    draw:
      definition.draw ?? ((random: RandomStream) => inverses.inverseLogSf(-random.exponential())),
    sampler:
      definition.sampler ??
      (definition.draw
        ? oneByOne(definition.draw)
        : byInversion((u) => inverses.inverseLogSf(Math.log(u)), tails.support)),
  });
}
