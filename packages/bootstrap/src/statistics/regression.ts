// Least squares of the first column y on the others, under weights w on whole rows (the pairs bootstrap).
//
//   A β = b,   A = Σ w z zᵀ,   b = Σ w z y,   z = (1, x_1, ..., x_p)
//
// The columns are centred and scaled first, so that a year serves as well as any other x. A coefficient of the columns as
// they were given is then cᵀβ plus a constant. With a = A⁻¹ c, its derivatives are a_i by b_i, and -a_i β_j by A_ij.
import { NoEstimateError } from "@incerta/core";
import { cholesky, choleskySolve } from "@incerta/core/internal";
import { sumOf, type Cells } from "../data/sample.js";
import { byWeights, ones, type Definition, type Prepared } from "./definition.js";
import { meanAndStd } from "./spread.js";
import { eachChunk, type Term } from "./terms.js";

/** Below this share of its sum of squares, what the earlier columns leave of one is rounding. */
const COLLINEAR = 1e-10;

function leastSquares(columns: readonly Cells[]) {
  const [size, rows] = [columns.length, columns[0].length];
  const scalings = columns.map((cells) => {
    const { origin, offset, std } = meanAndStd(cells as Float64Array, 0);
    return { centre: origin + offset, unit: std || 1 };
  });
  // Centring comes first, since x / unit - centre / unit would round away a small spread about a large value.
  const [y, ...x] = scalings.map(({ centre, unit }, j): Term => {
    const cells = (columns[j] as Float64Array).map((value) => value - centre);
    return [{ cells, scale: 1 / unit, origin: 0 }];
  });
  // The sums are the lower triangle of [z y]ᵀ [z y], row by row and without Σ w y².
  const z = [[], ...x, y];
  const pairs = z.flatMap((_, i) => z.slice(0, Math.min(i + 1, size)).map((_, j) => [i, j]));
  const terms = pairs.map(([i, j]) => [...z[i], ...z[j]]);

  /** The Cholesky factor of the first `count` rows and columns of A, unless those are singular. */
  function factor(sums: Float64Array, count = size): Float64Array | undefined {
    const matrix = new Float64Array(count * count);
    pairs.forEach(([i, j], k) => i < count && (matrix[i * count + j] = sums[k]));
    const lower = cholesky(matrix, count);
    for (let at = 0; lower && at < matrix.length; at += count + 1)
      if (lower[at] ** 2 < COLLINEAR * matrix[at]) return undefined;
    return lower;
  }
  const sumsAt = (weights: Float64Array) =>
    Float64Array.from(terms, (term) => {
      let sum = 0;
      eachChunk(term, rows, weights, (values) => (sum += sumOf(values)));
      return sum;
    });
  return { scalings, pairs, terms, factor, sumsAt };
}

function coefficients(columns: readonly Cells[]): Prepared[] {
  const { scalings, pairs, terms, factor, sumsAt } = leastSquares(columns);
  const size = columns.length;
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
      const lower = factor(sums);
      return lower ? valueOf(choleskySolve(lower, sums.subarray(-size))) : NaN;
    }
    function linearize(sums: Float64Array, gradient: Float64Array): number {
      const lower = factor(sums);
      if (!lower) return NaN;
      const [a, beta] = [choleskySolve(lower, c), choleskySolve(lower, sums.subarray(-size))];
      pairs.forEach(([i, j], k) => {
        gradient[k] = i === size ? a[j] : -a[i] * beta[j] - (i === j ? 0 : a[j] * beta[i]);
      });
      return valueOf(beta);
    }
    return {
      ...byWeights(columns[0].length, (weights) => value(sumsAt(weights))),
      sums: { terms, value, linearize },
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
