// The likelihood of a (log-)location-scale family, in which z has a standard distribution:
//
//   z = e^s y + b,   ln f(t) = ln f₀(z) + ln(dz/dt),   ln S(t) = ln S₀(z)
//
// y is the standardized age t, or its logarithm, and f₀ and S₀ are the standard density and survival
// function. The coordinates are (b, s). Without truncation the log-likelihood is concave in (b, e^s),
// so it has one maximum.
import {
  byPower,
  logParameter,
  smallestExtremeValue,
  type AgeScale,
  type Jet,
  type LocationScale,
  type Parameter,
  type RowBatch,
  type RowLikelihood,
  type Standard,
  type Subsample,
} from "@incerta/core/internal";
import { ABOVE, BELOW, EXACT } from "../../data/lifetime-data.js";
import { standardize } from "../likelihood/batch.js";
import { centreAndSpread } from "../likelihood/subsample.js";
import type { AnyFamily, Model } from "./model.js";

/** `Standard.sums`, row by row. */
function plainSums(
  standard: Standard,
  kind: number,
  rows: RowBatch,
  scale: AgeScale,
  a: number,
  b: number,
): number[] {
  return rows.sum(scale, 6, ({ values, weights, sums }, count) => {
    sums.fill(0);
    for (let i = 0; i < count; i++) {
      const y = values[i];
      const weight = weights[i];
      const { value, first, second } = standard.at(kind, a * y + b);
      sums[0] += weight * value;
      sums[1] += weight * first;
      sums[2] += weight * first * y;
      sums[3] += weight * second;
      sums[4] += weight * second * y;
      sums[5] += weight * second * y * y;
    }
  });
}

export class LocationScaleLikelihood implements RowLikelihood {
  readonly size = 2;
  private intercept = NaN;
  private logSlope = NaN;
  private slope = NaN;
  private readonly logUnit: number;

  constructor(
    private readonly standard: Standard,
    readonly scale: AgeScale,
  ) {
    this.logUnit = Math.log(scale.unit);
  }

  moveTo(point: ArrayLike<number>): void {
    this.intercept = point[0];
    this.logSlope = point[1];
    this.slope = Math.exp(point[1]);
  }

  write(kind: number, age: number, out: Jet): void {
    const { scale, slope: a } = this;
    if (scale.logarithmic && age <= 0) return void out.reset(kind === ABOVE ? 0 : -Infinity);
    const y = standardize(scale, age);
    const u = a * y;
    const { value, first, second } = this.standard.at(kind, u + this.intercept);
    const density = kind === EXACT ? 1 : 0;
    const logged = scale.logarithmic ? density : 0;
    out.value = value + density * (this.logSlope - this.logUnit) - logged * y;
    out.gradient[0] = first;
    out.gradient[1] = first * u + density;
    out.hessian[0] = second;
    out.setSecond(0, 1, second * u);
    out.setSecond(1, 1, (second * u + first) * u);
    if (out.size === 2) return;
    // dz / d ln age.
    const inLogAge = scale.logarithmic ? a : (a * age) / scale.unit;
    out.gradient[2] = first * inLogAge - logged;
    out.setSecond(0, 2, second * inLogAge);
    out.setSecond(1, 2, (second * u + first) * inLogAge);
    out.setSecond(2, 2, (second * inLogAge + (scale.logarithmic ? 0 : first)) * inLogAge);
  }

  writeSum(kind: number, rows: RowBatch, out: Jet): boolean {
    const { standard, scale, slope: a, intercept: b } = this;
    const sums =
      standard.sums?.(kind, rows, scale, a, b) ??
      (!rows.uppers && plainSums(standard, kind, rows, scale, a, b));
    if (!sums) return false;
    // Each density has the further term ln(dz/dt).
    const [failures, y] = kind === EXACT ? rows.moments(scale) : [0, 0];
    sums[0] += failures * (this.logSlope - this.logUnit) - (scale.logarithmic ? y : 0);
    out.value = sums[0];
    out.gradient[0] = sums[1];
    out.gradient[1] = a * sums[2] + failures;
    out.hessian[0] = sums[3];
    out.setSecond(0, 1, a * sums[4]);
    out.setSecond(1, 1, a * (a * sums[5] + sums[2]));
    return true;
  }
}

/** The scale e^-s, for coordinates (b, s) that begin at `at`. */
const widthAt = (point: readonly Jet[], at: number) => point[at + 1].copy().scale(-1).exp();
/** The location: the y at which z is 0. */
const locationAt = (point: readonly Jet[], at: number) =>
  widthAt(point, at).multiply(point[at]).scale(-1);
const interceptFor = (location: Jet, point: readonly Jet[], at: number) =>
  location.multiply(point[at + 1].copy().exp()).scale(-1);

/** A shape and a scale, for coordinates that begin at `at`. `suffix` ends their names. */
export function shapeAndScale({ unit }: AgeScale, at = 0, suffix = ""): Parameter[] {
  return [
    logParameter(`shape${suffix}`, at + 1),
    {
      name: `scale${suffix}`,
      range: "positive",
      coordinate: at,
      read: (point) => locationAt(point, at).exp().scale(unit),
      solve: (value, point) => interceptFor(value.log(unit), point, at),
      scaleTime: byPower(1),
    },
  ];
}

function parametersOf(
  family: AnyFamily,
  { standard, form }: LocationScale,
  scale: AgeScale,
): Parameter[] {
  const [first, second] = Object.keys(family.parameters);
  const hasHazardScale = standard.proportionalHazards;
  if (form === "power") {
    const [shape, life] = shapeAndScale(scale);
    const scaleHazard: Parameter["scaleHazard"] = (value, eta, point) =>
      byPower(-1)(value, widthAt(point, 0).multiply(eta));
    if (hasHazardScale) life.scaleHazard = scaleHazard;
    return [shape, life];
  }
  const { logarithmic } = scale;
  const [centre, unit] = logarithmic ? [Math.log(scale.unit), 1] : [scale.centre, scale.unit];
  const location: Parameter = {
    name: first,
    range: "real",
    coordinate: 0,
    read: (point) => locationAt(point, 0).scale(unit, centre),
    solve: (value, point) => interceptFor(value.scale(1, -centre).scale(1 / unit), point, 0),
    scaleTime: logarithmic ? (value, eta) => value.add(eta) : byPower(1),
    scaleHazard: hasHazardScale
      ? (value, eta, point) => value.add(widthAt(point, 0).multiply(eta), -unit)
      : undefined,
  };
  const width = logParameter(second, 1, -1, unit);
  return [location, logarithmic ? width : { ...width, scaleTime: byPower(1) }];
}

export function locationScaleModel(
  family: AnyFamily,
  locationScale: LocationScale,
  sample: Subsample,
): Model {
  const { standard } = locationScale;
  const logarithmic = locationScale.form !== "linear";
  const { ages, weights, failures, earliest, oldest } = sample;
  const yOf = (age: number) => (logarithmic ? Math.log(age / oldest) : age / oldest);
  const y = ages.map(yOf);
  const [centre, found] = centreAndSpread(y, sample, logarithmic ? 0 : 1);
  // The spread also takes in the earliest failure, so that its probability at the start does not underflow.
  const least = ((yOf(earliest) - centre) * standard.std) / standard.invert(BELOW, -700);
  const spread = Math.max(found || 1, least);
  const scale: AgeScale = logarithmic
    ? { logarithmic, centre: 0, unit: oldest * Math.exp(centre) }
    : { logarithmic, centre: centre * oldest, unit: spread * oldest };
  return {
    name: family.name,
    parameters: parametersOf(family, locationScale, scale),
    likelihood: new LocationScaleLikelihood(standard, scale),
    standard,
    start(widen = 1) {
      // At any slope, the smallest extreme value's best intercept is ln(failures / exposure). Another
      // standard distribution is given the same survival at the centre, relative to complete data's.
      const slope = smallestExtremeValue.std / (spread * widen);
      let exposure = 0;
      for (let i = 0; i < y.length; i++) exposure += weights[i] * Math.exp(slope * (y[i] - centre));
      const logHazard = Math.log(failures / exposure);
      const intercept = standard.proportionalHazards
        ? logHazard
        : standard.invert(ABOVE, -Math.exp(logHazard)) - standard.invert(ABOVE, -Math.exp(-0.5772));
      return [intercept, Math.log(standard.std / (widen * (logarithmic ? spread : 1)))];
    },
    distribution: family,
  };
}
