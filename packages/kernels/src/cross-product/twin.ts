import { CELLS, CHUNK_ROWS, MOST_COLUMNS, type CrossProductKernel } from "./layout.js";

/** assembly/cross-product.ts in plain TypeScript. Their sums have the same bits. */
export function crossProductTwin(): CrossProductKernel {
  const cells = new Float64Array(CELLS);
  const weights = new Float64Array(CHUNK_ROWS);
  const predictors = new Float64Array(CHUNK_ROWS);
  const sums = new Float64Array(2 * MOST_COLUMNS);
  return {
    cells,
    weights,
    predictors,
    sums,
    standardize(rows, column, centre, factor, coefficient) {
      for (let row = 0, at = column * rows; row < rows; row++, at++)
        predictors[row] += coefficient * (cells[at] = (cells[at] - centre) * factor);
    },
    exponentiate(rows) {
      for (let row = 0; row < rows; row++)
        predictors[row] = Math.exp(Math.min(Math.max(predictors[row], -708), 709));
    },
    strip(rows, size, top) {
      for (let i = top; i < top + 2; i++) {
        for (let j = 0; j <= i && j < size; j++) {
          let [even, odd] = [0, 0];
          for (let row = 0, a = i * rows, b = j * rows; row < rows; row += 2) {
            even += cells[a + row] * (i < size ? weights[row] : 1) * cells[b + row];
            odd += cells[a + row + 1] * (i < size ? weights[row + 1] : 1) * cells[b + row + 1];
          }
          sums[(i - top) * MOST_COLUMNS + j] = even + odd;
        }
      }
    },
  };
}
