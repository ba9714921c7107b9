// Non-uniform variates: the beta as X / (X + Y) of two gammas, and the binomial and Poisson by
// Hörmann's transformed rejection (BTRS and PTRS), whose constants these are.
import { drawGamma } from "@incerta/kernels";
import { binomialLogMass, poissonLogMass } from "../special/saddle-point.js";
import type { RandomStream } from "./stream.js";

export { drawGamma };

export function drawBeta(random: RandomStream, alpha: number, beta: number): number {
  if (alpha >= 1 && beta >= 1) {
    const x = drawGamma(random, alpha);
    return x / (x + drawGamma(random, beta));
  }
  // Under small shapes both gamma draws can underflow, so compare their logarithms.
  const logDraw = (shape: number) =>
    Math.log(drawGamma(random, shape + 1)) - random.exponential() / shape;
  const logX = logDraw(alpha);
  return 1 / (1 + Math.exp(logDraw(beta) - logX));
}

/** Inversion for a small mean, and otherwise transformed rejection (Hörmann, 1993). */
export function drawBinomial(random: RandomStream, trials: number, p: number): number {
  if (p > 0.5) return trials - drawBinomial(random, trials, 1 - p);
  if (trials * p < 10) {
    const odds = p / (1 - p);
    let mass = Math.exp(trials * Math.log1p(-p));
    let k = 0;
    for (let u = random.uniform(); u > mass && k < trials && mass > 0; k++) {
      u -= mass;
      mass *= (odds * (trials - k)) / (k + 1);
    }
    return k;
  }
  const spread = Math.sqrt(trials * p * (1 - p));
  const b = 1.15 + 2.53 * spread;
  const a = -0.0873 + 0.0248 * b + 0.01 * p;
  for (;;) {
    const u = random.uniform() - 0.5;
    const v = random.uniform();
    const edge = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / edge + b) * u + trials * p + 0.5);
    if (k < 0 || k > trials) continue;
    if (edge >= 0.07 && v <= 0.92 - 4.2 / b) return k;
    const height = (v * (2.83 + 5.1 / b) * spread) / (a / (edge * edge) + b);
    const logMass = (n: number) => binomialLogMass(n, trials - n, p, 1 - p);
    if (Math.log(height) <= logMass(k) - logMass(Math.floor((trials + 1) * p))) return k;
  }
}

/** Inversion for a small mean, and otherwise transformed rejection (Hörmann, 1993). */
export function drawPoisson(random: RandomStream, mean: number): number {
  if (mean < 10) {
    let mass = Math.exp(-mean);
    let k = 0;
    for (let u = random.uniform(); u > mass && mass > 0; mass *= mean / ++k) u -= mass;
    return k;
  }
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = -0.059 + 0.02483 * b;
  for (;;) {
    const u = random.uniform() - 0.5;
    const v = random.uniform();
    const edge = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / edge + b) * u + mean + 0.43);
    if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) return k;
    if (k < 0 || (edge < 0.013 && v > edge)) continue;
    const height = (v * (1.1239 + 1.1328 / (b - 3.4))) / (a / (edge * edge) + b);
    if (Math.log(height) <= poissonLogMass(k, mean)) return k;
  }
}
