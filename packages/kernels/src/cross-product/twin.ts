import { CELLS, CHUNK_ROWS, MOST_COLUMNS, type CrossProductKernel } from "./layout.js";

/** assembly/cross-product.ts in plain TypeScript. The two give the same bits. */
export function crossProductTwin(): CrossProductKernel {
  const cells = new Float64Array(CELLS);
  const weights = new Float64Array(CHUNK_ROWS);
  const sums = new Float64Array(4 * MOST_COLUMNS);
  return {
    cells,
    weights,
    sums,
    strip(rows, width, size, top) {
      for (let i = top; i < Math.min(top + 4, width); i++) {
        for (let j = 0; j <= i && j < size; j++) {
          let sum = 0;
          for (let row = 0, at = 0; row < rows; row++, at += width)
            sum += cells[at + i] * (i < size ? weights[row] : 1) * cells[at + j];
          sums[(i - top) * MOST_COLUMNS + j] = sum;
        }
      }
    },
  };
}
