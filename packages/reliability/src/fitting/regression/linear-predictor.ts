// The chain rule from a row's term ℓ(θ, η) to the coefficients β, where η = β · x + offset:
//
//   ∂ℓ/∂β = ℓ_η x        ∂²ℓ/∂θ∂β = ℓ_θη x        ∂²ℓ/∂β² = ℓ_ηη x xᵀ
//
// θ are the family's own coordinates, and x the centred, scaled covariates. Summed over the rows, these
// are one weighted cross-product.
import { CrossProduct, Jet, type RowLikelihood } from "@incerta/core/internal";
import type { Scaling } from "../../data/explanatory.js";
import type { LinearLikelihood } from "../likelihood/sum.js";
import type { Effect } from "./effects.js";

/** The likelihood whose further coordinates multiply the scaled `columns`, which with `offset` add up to η. */
export function regressionLikelihood(
  effect: Effect,
  columns: readonly Float64Array[],
  { means, spreads }: Scaling,
  offset?: Float64Array,
): LinearLikelihood {
  const own = effect.size;
  const count = columns.length;
  const size = own + count;
  const centres = Float64Array.from(means);
  const factors = Float64Array.from(spreads, (spread) => 1 / spread);
  const coefficients = new Float64Array(count);
  const products = new CrossProduct(count, own + 1);
  const { cells } = products;
  const inner: RowLikelihood = {
    size: own + 1,
    moveTo(point) {
      effect.moveTo(point);
      for (let j = 0; j < count; j++) coefficients[j] = point[own + j];
      products.clear();
    },
    write(kind, age, out, row) {
      let eta = offset ? offset[row] : 0;
      for (let j = 0, { at } = products; j < count; j++)
        eta += coefficients[j] * (cells[at + j] = (columns[j][row] - centres[j]) * factors[j]);
      effect.write(kind, age, eta, out);
    },
  };
  function add({ gradient, hessian }: Jet, weight: number): void {
    const [at, last] = [products.at + count, own * (own + 1)];
    for (let i = 0; i < own; i++) cells[at + i] = weight * hessian[last + i];
    cells[at + own] = weight * gradient[own];
    products.push(weight * hessian[last + own]);
  }
  function expand(total: Jet, out = new Jet(size)): Jet {
    const sums = products.totals();
    out.value = total.value;
    for (let i = 0; i < own; i++) {
      out.gradient[i] = total.gradient[i];
      for (let k = 0; k <= i; k++) out.setSecond(i, k, total.hessian[i * (own + 1) + k]);
    }
    for (let j = 0; j < count; j++) {
      out.gradient[own + j] = sums[(count + own) * count + j];
      for (let i = 0; i < own; i++) out.setSecond(i, own + j, sums[(count + i) * count + j]);
      for (let i = 0; i <= j; i++) out.setSecond(own + i, own + j, sums[j * count + i]);
    }
    return out;
  }
  const term = new Jet(own + 1);
  return {
    size,
    moveTo: inner.moveTo,
    write(kind, age, out, row) {
      products.clear();
      inner.write(kind, age, term, row);
      add(term, 1);
      expand(term, out);
    },
    predictor: { inner, add, expand },
  };
}
