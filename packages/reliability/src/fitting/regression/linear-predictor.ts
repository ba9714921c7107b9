// The chain rule from a row's term ℓ(θ, η) to the coefficients β, where η = β · x + offset:
//
//   ∂ℓ/∂β = ℓ_η x        ∂²ℓ/∂θ∂β = ℓ_θη x        ∂²ℓ/∂β² = ℓ_ηη x xᵀ
//
// θ are the family's own coordinates, and x the centred, scaled covariates. Summed over the rows, these
// are one weighted cross-product.
import { CrossProduct, Jet, linearPredictor, type RowLikelihood } from "@incerta/core/internal";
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
  const rows = columns[0]?.length ?? offset?.length ?? 1;
  const design = { columns, centres: means, factors: spreads.map((spread) => 1 / spread) };
  // An offset is one more column, whose coefficient stays 1.
  const whole = offset
    ? { columns: [...columns, offset], centres: [...means, 0], factors: [...design.factors, 1] }
    : design;
  const coefficients = new Float64Array(count + 1).fill(1);
  const products = new CrossProduct(count, own + 1);
  // For each row: η, e^η, and the weighted sums over its terms of ℓ_ηη, of each ℓ_θη, and of ℓ_η.
  const memory = new Float64Array((own + 4) * rows);
  const [etas, ratios, weights, ...responses] = Array.from({ length: own + 4 }, (_, k) =>
    memory.subarray(k * rows, (k + 1) * rows),
  );
  const inner: RowLikelihood = {
    size: own + 1,
    moveTo(point) {
      effect.moveTo(point);
      for (let j = 0; j < count; j++) coefficients[j] = point[own + j];
      memory.fill(0, 2 * rows);
      linearPredictor(whole, coefficients, etas, 0, rows, ratios);
    },
    write(kind, age, out, row) {
      // The kernel's powers stop short of overflow, where a search must find that it has gone too far.
      const eta = etas[row];
      effect.write(kind, age, eta, out, Math.abs(eta) < 700 ? ratios[row] : Math.exp(eta));
    },
  };
  function add(row: number, { gradient, hessian }: Jet, weight: number): void {
    const last = own * (own + 1);
    for (let i = 0; i < own; i++) responses[i][row] += weight * hessian[last + i];
    responses[own][row] += weight * gradient[own];
    weights[row] += weight * hessian[last + own];
  }
  function expand(total: Jet, out = new Jet(size), from = 0, to = rows): Jet {
    const sums = products.clear().addRows(design, from, to, weights, responses).totals();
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
      inner.write(kind, age, term, row);
      for (const sums of [weights, ...responses]) sums[row] = 0;
      add(row, term, 1);
      expand(term, out, row, row + 1);
    },
    predictor: { inner, add, expand },
  };
}
