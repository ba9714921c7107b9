// Least squares of the first column y on the others, under weights w on whole rows (the pairs bootstrap).
//
//   A β = b,   A = Σ w z zᵀ,   b = Σ w z y,   z = (1, x_1, ..., x_p)
//
// The columns are centred and scaled first, so that a year serves as well as any other x. A coefficient of the columns as
// they were given is then cᵀβ plus a constant. With a = A⁻¹ c, its derivatives are a_i by b_i, and -a_i β_j by A_ij.
// Without one row it is less by aᵀz e / (1 - h), for that row's residual e and leverage h = zᵀ A⁻¹ z.
import { NoEstimateError } from "@incerta/core";
import { cholesky, choleskySolve, CrossProduct, lazy } from "@incerta/core/internal";
import type { Cells } from "../data/sample.js";
import { byWeights, ones, type Definition, type Prepared } from "./definition.js";
import { meanAndStd } from "./spread.js";
import type { Term } from "./terms.js";
import { CANCELLATION } from "./weighted-sums.js";

/** Below this share of its sum of squares, what the earlier columns leave of one is rounding. */
const COLLINEAR = 1e-10;

function leastSquares(columns: readonly Cells[]) {
  const [size, rows] = [columns.length, columns[0].length];
  const scalings = columns.map((cells) => {
    const { origin, offset, std } = meanAndStd(cells as Float64Array, 0);
    return { centre: origin + offset, unit: std || 1 };
  });
  const standard = scalings.map(({ centre, unit }, j) =>
    (columns[j] as Float64Array).map((value) => (value - centre) / unit),
  );
  const [y, ...x] = standard.map((cells): Term => [{ cells, scale: 1, origin: 0 }]);
  // The sums are the lower triangle of [z y]ᵀ [z y], row by row and without Σ w y².
  const z = [[], ...x, y];
  const pairs = z.flatMap((_, i) => z.slice(0, Math.min(i + 1, size)).map((_, j) => [i, j]));
  const terms = pairs.map(([i, j]) => [...z[i], ...z[j]]);

  /** The Cholesky factor of the first `count` rows and columns of A, unless those are singular. */
  function factor(sums: Float64Array, count = size): Float64Array | undefined {
    const matrix = new Float64Array(count * count);
    for (let i = 0, k = 0; i < count; i++)
      for (let j = 0; j <= i; j++) matrix[i * count + j] = sums[k++];
    const lower = cholesky(matrix, count);
    for (let at = 0; lower && at < matrix.length; at += count + 1)
      if (lower[at] ** 2 < COLLINEAR * matrix[at]) return undefined;
    return lower;
  }

  const design = {
    columns: [ones(rows), ...standard.slice(1), standard[0]],
    centres: new Float64Array(size + 1),
    factors: ones(size + 1),
  };
  const product = new CrossProduct(size + 1);
  function sumsAt(weights: Float64Array): Float64Array {
    const totals = product.clear().addRows(design, 0, rows, weights).totals();
    const sums = new Float64Array(pairs.length);
    for (let k = 0; k < sums.length; k++) sums[k] = totals[pairs[k][0] * (size + 1) + pairs[k][1]];
    return sums;
  }

  const lastSums = new Float64Array(pairs.length).fill(NaN);
  let last: { lower: Float64Array; beta: Float64Array } | undefined;
  /** A's factor and β. Each coefficient asks in turn, so the last answer is kept. */
  function solve(sums: Float64Array) {
    let same = 0;
    while (same < sums.length && sums[same] === lastSums[same]) same++;
    if (same === sums.length) return last;
    lastSums.set(sums);
    const lower = factor(sums);
    return (last = lower && { lower, beta: choleskySolve(lower, sums.subarray(-size)) });
  }

  /** The fit to all the rows, with each one's residual e and 1 - h, for its leverage h. */
  const whole = lazy(() => {
    const solved = solve(sumsAt(ones(rows)));
    if (!solved) return undefined;
    const [residuals, slack, z] = [standard[0].slice(), ones(rows), new Float64Array(size)];
    for (let row = 0; row < rows; row++) {
      // h = |L⁻¹ z|², by forward substitution.
      for (let i = 0; i < size; i++) {
        let cell = design.columns[i][row];
        residuals[row] -= solved.beta[i] * cell;
        for (let j = 0; j < i; j++) cell -= solved.lower[i * size + j] * z[j];
        z[i] = cell / solved.lower[i * size + i];
        slack[row] -= z[i] * z[i];
      }
    }
    return { ...solved, residuals, slack };
  });
  return { scalings, pairs, terms, design, factor, sumsAt, solve, whole };
}

function coefficients(columns: readonly Cells[]): Prepared[] {
  const { scalings, pairs, terms, design, sumsAt, solve, whole } = leastSquares(columns);
  const [size, rows] = [columns.length, columns[0].length];
  const dot = (a: ArrayLike<number>, b: Float64Array) => b.reduce((sum, v, i) => sum + v * a[i], 0);
  const [response] = scalings;
  return scalings.map((_, own): Prepared => {
    const c = scalings.map(({ centre, unit }, j) =>
      own > 0
        ? (+(j === own) * response.unit) / unit
        : response.unit * (j > 0 ? -centre / unit : 1),
    );
    const valueOf = (beta: Float64Array) => dot(c, beta) + (own > 0 ? 0 : response.centre);
    function value(sums: Float64Array): number {
      const solved = solve(sums);
      return solved ? valueOf(solved.beta) : NaN;
    }
    function at(weights: Float64Array, _: number, shared?: Map<object, Float64Array>): number {
      const sums = shared?.get(terms) ?? sumsAt(weights);
      shared?.set(terms, sums);
      return value(sums);
    }
    function linearize(sums: Float64Array, gradient: Float64Array): number {
      const solved = solve(sums);
      if (!solved) return NaN;
      const [a, beta] = [choleskySolve(solved.lower, c), solved.beta];
      pairs.forEach(([i, j], k) => {
        gradient[k] = i === size ? a[j] : -a[i] * beta[j] - (i === j ? 0 : a[j] * beta[i]);
      });
      return valueOf(beta);
    }
    function leaveOneOut(): Float64Array {
      const fitted = whole();
      const results = new Float64Array(rows);
      if (!fitted) return results.fill(NaN);
      const { lower, beta, residuals, slack } = fitted;
      choleskySolve(lower, c).forEach((a, j) => {
        const cells = design.columns[j];
        for (let row = 0; row < rows; row++) results[row] += a * cells[row];
      });
      const estimate = valueOf(beta);
      // A row that all but decides a coefficient leaves too few digits in 1 - h.
      return results.map((lever, row) =>
        slack[row] > CANCELLATION
          ? estimate - (lever * residuals[row]) / slack[row]
          : value(sumsAt(ones(rows).fill(0, row, row + 1))),
      );
    }
    return {
      ...byWeights(rows, at),
      leaveOneOut,
      sums: { terms, value, linearize, many: true },
      kind: () => ({ name: "smooth" }),
    };
  });
}

export const regression: Definition<{ coefficient?: unknown }, Prepared[]> = {
  inputs: ["number", "number"],
  smooth: true,
  options: ["coefficient"],
  parts: (names) => ["intercept", ...names.slice(1)],
  check(source, { names, columns, count }) {
    const { factor, sumsAt } = leastSquares(columns);
    const sums = sumsAt(count ?? ones(columns[0].length));
    const singular = names.find((_, j) => !factor(sums, j + 1));
    if (singular !== undefined)
      throw new NoEstimateError(
        `${source}: regression cannot find the coefficient of ${singular}, which is constant or follows from the columns before it. Leave it out.`,
      );
  },
  configure: () => coefficients,
};
