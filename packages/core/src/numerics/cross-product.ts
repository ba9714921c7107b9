// The two sides of the normal equations, gathered row by row and summed by the SIMD kernel:
//
//   Xᵀ W X = Σ w x xᵀ        Xᵀ r = Σ r x
//
// A row has the covariates x, the weight w, which may be negative, and any number of responses r.
import { CROSS_PRODUCT_COLUMNS, crossProductKernel } from "@incerta/kernels";

export class CrossProduct {
  /** The caller writes the next row here from `at` on, its covariates and then its responses, and calls `push`. */
  readonly cells: Float64Array;
  at = 0;
  private rows = 0;
  private readonly width: number;
  private readonly weights: Float64Array;
  private readonly sums: Float64Array;

  constructor(
    private readonly size: number,
    responses = 0,
  ) {
    if (size > CROSS_PRODUCT_COLUMNS)
      throw new RangeError(
        `There can be at most ${CROSS_PRODUCT_COLUMNS} covariates, got ${size}.`,
      );
    const { cells, weights } = crossProductKernel();
    this.width = size + responses;
    this.weights = new Float64Array(
      Math.min(weights.length, Math.floor(cells.length / this.width)),
    );
    this.cells = new Float64Array(this.weights.length * this.width);
    this.sums = new Float64Array(this.width * size);
  }

  clear(): void {
    this.at = this.rows = 0;
    this.sums.fill(0);
  }

  push(weight: number): void {
    this.weights[this.rows++] = weight;
    this.at += this.width;
    if (this.rows === this.weights.length) this.flush();
  }

  /** The rows of Xᵀ W X, and then Xᵀ r for each response. Later calls overwrite them. */
  totals(): Float64Array {
    const { size, sums } = this;
    this.flush();
    for (let i = 0; i < size; i++)
      for (let j = 0; j < i; j++) sums[j * size + i] = sums[i * size + j];
    return sums;
  }

  private flush(): void {
    const { size, width, rows, sums } = this;
    const kernel = crossProductKernel();
    const strip = kernel.sums;
    kernel.cells.set(this.cells);
    kernel.weights.set(this.weights);
    for (let i = 0; i < width; i++) {
      if (i % 4 === 0) kernel.strip(rows, width, size, i);
      const from = (i % 4) * CROSS_PRODUCT_COLUMNS;
      for (let j = Math.min(i, size - 1); j >= 0; j--) sums[i * size + j] += strip[from + j];
    }
    this.at = this.rows = 0;
  }
}
