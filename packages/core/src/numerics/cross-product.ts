// The linear algebra of regression, streamed through the SIMD kernel in blocks of rows:
//
//   X β        Xᵀ W X = Σ w x xᵀ        Xᵀ r = Σ r x
//
// A row has the covariates x, the weight w, which may be negative, and any number of responses r.
import { CROSS_PRODUCT_COLUMNS, crossProductKernel } from "@incerta/kernels";

/** The matrix X, whose column j is (columns[j] - centres[j]) factors[j]. */
export interface Design {
  readonly columns: readonly Float64Array[];
  readonly centres: ArrayLike<number>;
  readonly factors: ArrayLike<number>;
}

/** The most rows of a block with so many columns, and one to spare. It is even. */
function blockRows(width: number): number {
  const { cells, weights } = crossProductKernel();
  return Math.min(weights.length, Math.floor(cells.length / (width + 1)) & ~1);
}

/** Copies some of a column's rows into the kernel. An odd one out is paired with `padding`. */
function load(
  into: Float64Array,
  at: number,
  column: Float64Array,
  from: number,
  to: number,
  padding = 0,
): void {
  into.set(to - from === column.length ? column : column.subarray(from, to), at);
  if ((to - from) & 1) into[at + to - from] = padding;
}

/** Puts a block of X in the kernel, and gives its even number of rows. */
function loadBlock(
  { columns, centres, factors }: Design,
  from: number,
  to: number,
  coefficients?: ArrayLike<number>,
): number {
  const kernel = crossProductKernel();
  const rows = (to - from + 1) & ~1;
  kernel.predictors.fill(0, 0, rows);
  for (let j = 0; j < columns.length; j++) {
    load(kernel.cells, j * rows, columns[j], from, to, centres[j]);
    kernel.standardize(rows, j, centres[j], factors[j], coefficients ? coefficients[j] : 0);
  }
  return rows;
}

/** Writes X β into `out`, for the rows from `from` up to `to`, and e to its power into any `powers`. */
export function linearPredictor(
  design: Design,
  coefficients: ArrayLike<number>,
  out: Float64Array,
  from = 0,
  to = out.length,
  powers?: Float64Array,
): Float64Array {
  const { predictors, exponentiate } = crossProductKernel();
  for (let step = blockRows(design.columns.length); from < to; from += step) {
    const end = Math.min(from + step, to);
    loadBlock(design, from, end, coefficients);
    const found = predictors.subarray(0, end - from);
    out.set(found, from);
    if (!powers) continue;
    exponentiate(end - from);
    powers.set(found, from);
  }
  return out;
}

/** Columns a power of two apart would compete for the same lines of the cache. */
const GAP = 8;

/** Gathers Xᵀ W X and Xᵀ r, from runs of a design's rows or from single rows. */
export class CrossProduct {
  private readonly width: number;
  private readonly block: number;
  private readonly sums: Float64Array;
  /** The single rows that wait to fill a block, column by column, with their weights last. */
  private waiting: Float64Array | undefined;
  private count = 0;

  constructor(
    private readonly size: number,
    responses = 0,
    /** About how many rows there will be, so that a few take little memory. */
    rows = Infinity,
  ) {
    if (size > CROSS_PRODUCT_COLUMNS)
      throw new RangeError(
        `There can be at most ${CROSS_PRODUCT_COLUMNS} covariates, got ${size}.`,
      );
    this.width = size + responses;
    this.block = Math.min(blockRows(this.width), 2 * Math.ceil(rows / 2));
    this.sums = new Float64Array(this.width * size);
  }

  clear(): this {
    this.count = 0;
    this.sums.fill(0);
    return this;
  }

  /** Adds the rows from `from` up to `to`. Without `weights`, each is 1. */
  addRows(
    design: Design,
    from: number,
    to: number,
    weights?: Float64Array,
    responses: readonly Float64Array[] = [],
  ): this {
    const kernel = crossProductKernel();
    for (; from < to; from += this.block) {
      const end = Math.min(from + this.block, to);
      const rows = loadBlock(design, from, end);
      if (weights) load(kernel.weights, 0, weights, from, end);
      else kernel.weights.fill(1);
      for (let k = 0; k < responses.length; k++)
        load(kernel.cells, (this.size + k) * rows, responses[k], from, end);
      this.addBlock(rows);
    }
    return this;
  }

  /** Adds one row: its covariates, and then its responses. */
  addRow(row: Float64Array, weight: number): void {
    const { width, block } = this;
    const waiting = (this.waiting ??= new Float64Array((width + 1) * (block + GAP)));
    let at = this.count++;
    for (let j = 0; j < width; j++, at += block + GAP) waiting[at] = row[j];
    waiting[at] = weight;
    if (this.count === block) this.addWaiting(waiting);
  }

  /** The rows of Xᵀ W X, and then Xᵀ r for each response. Later calls overwrite them. */
  totals(): Float64Array {
    const { size, sums, waiting } = this;
    if (waiting) this.addWaiting(waiting);
    for (let i = 0; i < size; i++)
      for (let j = 0; j < i; j++) sums[j * size + i] = sums[i * size + j];
    return sums;
  }

  private addWaiting(waiting: Float64Array): void {
    const { width, block, count } = this;
    const { cells, weights } = crossProductKernel();
    const rows = (count + 1) & ~1;
    for (let j = 0, from = 0; j <= width; j++, from += block + GAP)
      load(j < width ? cells : weights, j < width ? j * rows : 0, waiting, from, from + count);
    this.addBlock(rows);
    this.count = 0;
  }

  private addBlock(rows: number): void {
    const { size, width, sums } = this;
    const { strip, sums: found } = crossProductKernel();
    for (let i = 0; i < width; i++) {
      if (i % 2 === 0) strip(rows, size, i);
      const from = (i % 2) * CROSS_PRODUCT_COLUMNS;
      for (let j = Math.min(i, size - 1); j >= 0; j--) sums[i * size + j] += found[from + j];
    }
  }
}
