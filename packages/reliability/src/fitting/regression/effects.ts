// How covariates x act on a life, through the linear predictor η = β · x:
//
//   accelerated failure time   S(t) = S₀(t e^-η)
//   proportional hazards       S(t) = S₀(t)^(e^η)
//
// S₀ is the family's own survival function.
import { Jet, type RowLikelihood, type Standard } from "@incerta/core/internal";
import { ABOVE, BELOW, EXACT } from "../../data/lifetime-data.js";

/** A family's terms under an effect, as jets whose last coordinate is η. */
export interface Effect {
  /** The number of coordinates before η. */
  readonly size: number;
  moveTo(point: ArrayLike<number>): void;
  /** `ratio` is e^η. */
  write(kind: number, age: number, eta: number, out: Jet, ratio: number): void;
}

/** Lives are e^η times as long. */
export function acceleratedFailureTime(base: RowLikelihood): Effect {
  const { size } = base;
  return {
    size,
    moveTo: (point) => base.moveTo(point),
    write(kind, age, eta, out, ratio) {
      base.write(kind, age / ratio, out, 0);
      out.substitute(size, -1, 0);
      if (kind !== EXACT) return;
      out.value -= eta;
      out.gradient[size] -= 1;
    },
  };
}

/** The hazard is e^η times as high. */
export function proportionalHazards(base: RowLikelihood): Effect {
  const { size } = base;
  const [tail, density, factor] = [new Jet(size), new Jet(size), new Jet(size + 1)];
  return {
    size,
    moveTo: (point) => base.moveTo(point),
    write(kind, age, eta, out, ratio) {
      base.write(ABOVE, age, tail, 0);
      factor.value = factor.gradient[size] = factor.hessian[factor.hessian.length - 1] = ratio;
      out.reset().addAt(0, tail).multiply(factor);
      if (kind === BELOW) out.logComplement();
      if (kind !== EXACT) return;
      base.write(EXACT, age, density, 0);
      out.addAt(0, density.add(tail, -1));
      out.value += eta;
      out.gradient[size] += 1;
    },
  };
}

/** A location-scale life whose location is unit · e^(c + η) and whose scale is unit · e^-s, in (c, s). */
export function scaledLocation(standard: Standard, unit: number): Effect {
  let [logLocation, logSlope] = [NaN, NaN];
  return {
    size: 2,
    moveTo(point) {
      [logLocation, logSlope] = [point[0], point[1]];
    },
    write(kind, age, eta, out) {
      const intercept = -Math.exp(logLocation + eta + logSlope);
      const z = (Math.exp(logSlope) * age) / unit + intercept;
      out.gradient.fill(intercept);
      out.hessian.fill(intercept);
      out.gradient[1] = out.hessian[4] = z;
      const { value, first, second } = standard.at(kind, z);
      out.apply(value, first, second);
      if (kind !== EXACT) return;
      out.value += logSlope - Math.log(unit);
      out.gradient[1] += 1;
    },
  };
}
