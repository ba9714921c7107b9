// The gamma family: f(t) = t^(a - 1) e^(-t / scale) / (Γ(a) scale^a), with the shape a.
//
// It is fitted in the coordinates (ln mean, s = ln a), which are orthogonal for complete data. With
// r = ln(t / mean), the log-density of r is
//
//   a (r - e^r + 1) + c(a),   c(a) = a ln a - a - ln Γ(a)
import { lifetimeFamily, type FamilyModel, type Subsample } from "../likelihood/fitting.js";
import { gammas } from "../../random/samplers.js";
import type { SampleFigures } from "../continuous/family.js";
import { byPower, logParameter } from "../likelihood/parameters.js";
import type { Derivatives } from "../likelihood/standard.js";
import {
  ABOVE,
  EXACT,
  type AgeScale,
  type RowBatch,
  type RowLikelihood,
} from "../likelihood/terms.js";
import { Jet } from "../../numerics/jet.js";
import type { GradientDefinition } from "../continuous/gradients.js";
import type { LawDefinition } from "../continuous/law.js";
import { derivative, writeDifferences } from "../../numerics/differences.js";
import { drawGamma } from "../../random/variates.js";
import { normalInverseLogSf } from "../../special/error-function.js";
import { gammaTailFraction } from "../../special/gamma-expansions.js";
import { gammaLogTails } from "../../special/incomplete-gamma.js";
import { LOG_ROOT_TWO_PI, logGamma, logGamma1p } from "../../special/log-gamma.js";
import { log1mExp, logRatio, MIN_NORMAL, weigh } from "../../special/logarithms.js";
import { digamma, trigamma } from "../../special/polygamma.js";
import { poissonLogMass } from "../../special/saddle-point.js";
import { type ShapeScale, type ShapeScaleOptions } from "./shapes.js";

export function gammaLaw({
  shape,
  scale,
}: ShapeScale): LawDefinition & Required<Omit<GradientDefinition, "logHazardGradient">> {
  const underflows = (x: number) => x / scale < MIN_NORMAL;
  const nearZero = (x: number, a = shape) => a * logRatio(x, scale) - logGamma1p(a);
  const logCdf = (x: number, a = shape) =>
    underflows(x) ? nearZero(x, a) : gammaLogTails(a, x / scale).lower;
  const logSf = (x: number, a = shape) =>
    underflows(x) ? log1mExp(nearZero(x, a)) : gammaLogTails(a, x / scale).upper;
  function logPdf(x: number): number {
    if (underflows(x))
      return weigh(shape - 1, logRatio(x, scale)) - logGamma1p(shape) + logRatio(shape, scale);
    return poissonLogMass(shape, x / scale) + logRatio(shape, x);
  }

  // Well into the upper tail, the hazard and what follows from it come from one continued fraction.
  const isFar = (x: number) => x / scale > shape + 1 + Math.sqrt(shape);
  const fraction = (x: number) => gammaTailFraction(shape, x / scale);
  const hazard = (x: number) =>
    isFar(x) ? 1 / scale + (1 - shape - fraction(x)) / x : Math.exp(logPdf(x) - logSf(x));

  /** The gradient of a log-tail. The shape's part has no closed form, so the smaller tail is differenced. */
  const tailGradient = (upper: boolean) => (x: number) => {
    const [own, other] = upper ? [logSf, logCdf] : [logCdf, logSf];
    const small = own(x) < -Math.LN2 ? own : other;
    const inShape = derivative((a) => small(x, a), shape, 1e-3 * Math.min(shape, Math.sqrt(shape)));
    const ratio = upper ? hazard(x) : -Math.exp(logPdf(x) - logCdf(x));
    return [
      small === own ? inShape : weigh(-Math.exp(other(x) - own(x)), inShape),
      (ratio * x) / scale,
    ];
  };

  return {
    support: [0, Infinity],
    logPdf,
    logCdf: (x) => logCdf(x),
    logSf: (x) => logSf(x),
    hazard,
    hazardDerivative(x) {
      if (shape === 1) return 0;
      if (x === 0) return shape < 1 ? -Infinity : 0 ** (shape - 2) / scale ** 2;
      const h = hazard(x);
      return weigh(h, isFar(x) ? -fraction(x) / x : h + (shape - 1) / x - 1 / scale);
    },
    meanResidualLife: (x) =>
      isFar(x) ? scale * (1 - fraction(x)) : shape * scale - x + scale * weigh(x, hazard(x)),
    guess(upper, logP) {
      // Wilson and Hilferty's cube root is nearly normal; near 0 the cdf is a power.
      const z = normalInverseLogSf(logP) * (upper ? 1 : -1);
      const root = 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape));
      const power = Math.exp(((upper ? log1mExp(logP) : logP) + logGamma1p(shape)) / shape);
      return scale * Math.max(shape * root ** 3, power);
    },
    mean: () => shape * scale,
    variance: () => shape * scale * scale,
    skewness: () => 2 / Math.sqrt(shape),
    kurtosis: () => 3 + 6 / shape,
    mode: () => Math.max(shape - 1, 0) * scale,
    draw: (random) => scale * drawGamma(random, shape),
    sampler: gammas(shape, scale),
    drawLengthBiased: (random) => drawGamma(random, shape + 1) * scale,
    logPdfGradient: (x) => [logRatio(x, scale) - digamma(shape), (x / scale - shape) / scale],
    logSfGradient: tailGradient(true),
    logCdfGradient: tailGradient(false),
  };
}

/** c(a) with its derivatives in s. Stirling's series takes over where that cancels. */
function normalizer(a: number): Derivatives {
  if (a < 30) {
    const first = a * (Math.log(a) - digamma(a));
    return {
      value: a * Math.log(a) - a - logGamma(a),
      first,
      second: first + a - a * a * trigamma(a),
    };
  }
  const series = { value: Math.log(a) / 2 - LOG_ROOT_TWO_PI, first: 0.5, second: 0 };
  [-1 / 12, 1 / 360, -1 / 1260, 1 / 1680].forEach((coefficient, i) => {
    const order = 2 * i + 1;
    const term = coefficient / a ** order;
    series.value += term;
    series.first -= order * term;
    series.second += order * order * term;
  });
  return series;
}

/** The step in s of the central differences. */
const STEP = 0.004;

class GammaLikelihood implements RowLikelihood {
  readonly size = 2;
  private logMean = NaN;
  private shape = NaN;
  private logShape = NaN;
  private constant: Derivatives = { value: NaN, first: NaN, second: NaN };
  /** A log-tail as a function of s. */
  private readonly tail = new Jet(1);

  constructor(private readonly scale: AgeScale) {}

  moveTo(point: ArrayLike<number>): void {
    this.logMean = point[0];
    this.logShape = point[1];
    this.shape = Math.exp(point[1]);
    this.constant = normalizer(this.shape);
  }

  write(kind: number, age: number, out: Jet): void {
    if (age <= 0) return void out.reset(kind === ABOVE ? 0 : -Infinity);
    const { shape, constant } = this;
    const r = Math.log(age / this.scale.unit) - this.logMean;
    if (r > 200) return void out.reset(kind > ABOVE ? 0 : -Infinity);
    const excess = Math.expm1(r);
    const kernel = shape * (r - excess);
    // The log-density of r, or a log-tail, with its derivatives in r and s.
    let value = kernel + constant.value;
    let inS = kernel + constant.first;
    let inSS = kernel + constant.second;
    let inR = -shape * excess;
    let inRS = inR;
    let inRR = inR - shape;
    if (kind === EXACT) value -= Math.log(age);
    else {
      const tail = this.writeTail(kind === ABOVE, r, value, inS, inSS);
      const ratio = (kind === ABOVE ? -1 : 1) * Math.exp(value - tail.value);
      inRR = ratio * (inR - ratio);
      inRS = ratio * (inS - tail.gradient[0]);
      inR = ratio;
      value = tail.value;
      inS = tail.gradient[0];
      inSS = tail.hessian[0];
    }
    out.value = value;
    out.gradient[0] = -inR;
    out.gradient[1] = inS;
    out.hessian[0] = inRR;
    out.setSecond(0, 1, -inRS);
    out.setSecond(1, 1, inSS);
    if (out.size === 2) return;
    out.gradient[2] = kind === EXACT ? inR - 1 : inR;
    out.setSecond(0, 2, -inRR);
    out.setSecond(1, 2, inRS);
    out.setSecond(2, 2, inRR);
  }

  /** A log-tail by the power series of the incomplete gamma function, differentiated term by term. */
  private writeTail(upper: boolean, r: number, density: number, inS: number, inSS: number): Jet {
    const { shape, tail } = this;
    const x = shape * Math.exp(r);
    // A tiny shape leaves an upper tail too small for the series, unless the age is tinier still.
    if (!(shape < 2000 && (shape > 1e-3 || r < -100) && x < shape + 3 * Math.sqrt(shape) + 3))
      return this.differenceTail(upper, r);
    let sum = 1;
    let first = 0;
    let second = 0;
    // `termFirst` and `termSecond` are the derivatives in s of the logarithm of a term.
    for (let i = 1, term = 1, termFirst = 0, termSecond = 0; term > 1e-17 * sum; i++) {
      const inverse = 1 / (shape + i);
      const share = i * inverse;
      term *= x * inverse;
      termFirst += share;
      termSecond -= share * (1 - share);
      sum += term;
      first += term * termFirst;
      second += term * (termFirst * termFirst + termSecond);
    }
    tail.value = density - this.logShape + Math.log(sum);
    tail.gradient[0] = inS - 1 + first / sum;
    tail.hessian[0] = inSS + second / sum - (first / sum) ** 2;
    return upper ? tail.logComplement() : tail;
  }

  /** Where the series is long or loses the upper tail, the smaller tail gets central differences. */
  private differenceTail(upper: boolean, r: number): Jet {
    const { shape, tail } = this;
    const ratio = Math.exp(r);
    if (!(shape > 1e-100 && shape < 1e30)) return tail.reset(NaN);
    if (shape * ratio > 1e100) return tail.reset(upper ? -Infinity : 0);
    const centre = gammaLogTails(shape, shape * ratio);
    const side = centre.upper < centre.lower ? "upper" : "lower";
    writeDifferences(tail.reset(centre[side]), [STEP], (_, steps) => {
      const a = shape * Math.exp(steps * STEP);
      return gammaLogTails(a, a * ratio)[side] - centre[side];
    });
    return upper === (side === "upper") ? tail : tail.logComplement();
  }

  writeSum(kind: number, rows: RowBatch, out: Jet): boolean {
    const { shape, constant, logMean, scale } = this;
    // For a huge shape these sums cancel.
    if (kind !== EXACT || shape > 1000) return false;
    const [ratios] = rows.exponentialSums(scale, 1, -logMean);
    const [weight, logAges] = rows.moments(scale);
    const kernel = shape * (logAges - weight * logMean - (ratios - weight));
    out.value = kernel + weight * (constant.value - Math.log(scale.unit)) - logAges;
    out.gradient[0] = shape * (ratios - weight);
    out.gradient[1] = kernel + weight * constant.first;
    out.hessian[0] = -shape * ratios;
    out.setSecond(0, 1, out.gradient[0]);
    out.setSecond(1, 1, kernel + weight * constant.second);
    return true;
  }
}

function model({ weights, failures }: Subsample, { mean: unit, std }: SampleFigures): FamilyModel {
  const failed = failures / weights.reduce((sum, weight) => sum + weight);
  return {
    parameters: [
      logParameter("shape", 1),
      {
        name: "scale",
        range: "positive",
        coordinate: 0,
        read: ([logMean, logShape]) => logMean.copy().add(logShape, -1).exp().scale(unit),
        solve: (value, [, logShape]) => value.log(unit).add(logShape),
        scaleTime: byPower(1),
      },
    ],
    likelihood: new GammaLikelihood({ logarithmic: true, centre: 0, unit }),
    start(widen = 1) {
      const variation = (widen * std) / unit;
      return [-Math.log(failed) * Math.min(variation, 1), -2 * Math.log(variation)];
    },
  };
}

/**
 * The gamma distribution: for a whole `shape`, the wait for that many events, each `scale` apart
 * on average.
 *
 * @example
 * gamma({ shape: 3, scale: 2 }).cdf(6); // => 0.57681
 */
export const gamma = /* @__PURE__ */ lifetimeFamily<ShapeScale, ShapeScaleOptions>({
  name: "gamma",
  parameters: { shape: "positive", scale: "positive" },
  defaults: { scale: 1 },
  reciprocal: ["rate", "scale"],
  fitting: {
    title: "gamma",
    model,
    unitScale: { scale: 1 },
    singularShape: "shape",
    rankedByDefault: "withThreshold",
  },
  start: ({ mean, std }) => ({ shape: (mean / std) ** 2, scale: (std / mean) * std }),
  define: gammaLaw,
});
