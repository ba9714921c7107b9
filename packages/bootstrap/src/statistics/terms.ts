// What a row adds to a sum: a product of standardised cells, Π (x · scale - origin). The products are made a chunk at a
// time and added up at once, so that no sum needs a column of its own.

/** A standardised column. */
export interface Factor {
  readonly cells: Float64Array;
  readonly scale: number;
  readonly origin: number;
}

/** A product. That of no factors is 1, and counts the rows. */
export type Term = readonly Factor[];

/** Rows whose terms stay in the processor's cache. */
const CHUNK_ROWS = 2048;

function multiply(
  products: Float64Array,
  cells: Float64Array,
  scale: number,
  origin: number,
): void {
  for (let i = 0; i < cells.length; i++) products[i] *= cells[i] * scale - origin;
}

/** Passes each chunk of a term's values, times any weights, to `take`, with the row at which it begins. */
export function eachChunk(
  term: Term,
  rows: number,
  weights: Float64Array | undefined,
  take: (products: Float64Array, first: number) => void,
): void {
  const buffer = new Float64Array(Math.min(rows, CHUNK_ROWS));
  for (let first = 0; first < rows; first += CHUNK_ROWS) {
    const end = Math.min(rows, first + CHUNK_ROWS);
    const products = buffer.subarray(0, end - first);
    if (weights) products.set(weights.subarray(first, end));
    else products.fill(1);
    for (const { cells, scale, origin } of term)
      multiply(products, cells.subarray(first, end), scale, origin);
    take(products, first);
  }
}
