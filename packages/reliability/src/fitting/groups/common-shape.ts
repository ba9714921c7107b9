// The greatest likelihood of groups that share one shape and have a scale each, by Newton's method on
// the sum of their profiles in θ = ln shape. With ℓ(θ, b) a group's log-likelihood at its best b,
//
//   P'(θ) = ℓ_θ        P''(θ) = ℓ_θθ - ℓ_θb² / ℓ_bb        db/dθ = -ℓ_θb / ℓ_bb
//
// This is the Schur complement of the whole Hessian, which is a block arrow, so the work is linear in the groups.
import { Jet, newtonAscent, type Values } from "@incerta/core/internal";
import { coordinateJets } from "../search/maximize.js";
import type { Estimation } from "../search/estimation.js";

/** A group's profile in θ, as a function that adds it to a jet. Each call starts from where the last ended. */
function profileOf({ problem, optimum }: Estimation, shape: string, fixed: Values) {
  const { model, failures } = problem;
  const { coordinate: own, solve } = model.parameters.find(({ name }) => name === shape)!;
  const other = 1 - own;
  const point = [...optimum.point];
  let drift = 0;
  return (theta: number, total: Jet): void => {
    // The shape's coordinate is a constant plus or minus θ.
    const placed = solve(Jet.variable(1, 0, theta).exp(), []);
    const [sign] = placed.gradient;
    point[other] += drift * (placed.value - point[own]);
    point[own] = placed.value;
    if (Object.keys(fixed).length > 0) {
      const jets = coordinateJets(model, fixed, point);
      total.add(
        problem
          .evaluate(jets.map(({ value }) => value))
          .compose(jets)
          .substitute(0, sign, 0),
      );
      return;
    }
    let jet!: Jet;
    function evaluate([b]: Float64Array) {
      point[other] = b;
      jet = problem.evaluate(point);
      const { value, gradient, hessian } = jet;
      return {
        value: value / failures,
        gradient: [gradient[other] / failures],
        hessian: [hessian[3 * other] / failures],
      };
    }
    const search = (from: number) => newtonAscent(evaluate, [from], { tolerance: 1e-6 }).converged;
    if (!search(point[other]) && !search(optimum.point[other])) total.value = NaN;
    const { value, gradient, hessian } = jet;
    // The last step is too short to need a line search.
    const step = -gradient[other] / hessian[3 * other];
    drift = -hessian[1] / hessian[3 * other];
    total.value += value + (step * gradient[other]) / 2;
    total.gradient[0] += sign * (gradient[own] + step * hessian[1]);
    total.hessian[0] += hessian[3 * own] + drift * hessian[1];
  };
}

/** For fits of a family with two parameters, one of them `shape`. NaN if there is no maximum. */
export function commonShapeLikelihood(fits: readonly Estimation[], shape: string): number {
  const profiles = fits.map((fitted) => profileOf(fitted, shape, fitted.optimum.held));
  // The search starts from the groups' weighted mean, and counts in its standard errors.
  let [precision, sum] = [0, 0];
  for (const { params, standardErrors } of fits.map(({ figures }) => figures)) {
    const weight = (params[shape] / standardErrors[shape]) ** 2;
    precision += weight;
    sum += weight * Math.log(params[shape]);
  }
  const error = 1 / Math.sqrt(precision);
  function evaluate([z]: Float64Array): Jet {
    const total = new Jet(1);
    for (const add of profiles) add(sum / precision + z * error, total);
    return total.substitute(0, error, 0);
  }
  const { value, gradient, hessian, converged } = newtonAscent(evaluate, [0], {
    tolerance: 1e-4,
    maxStep: 1 / error,
  });
  return converged ? value - gradient[0] ** 2 / hessian[0] / 2 : NaN;
}
