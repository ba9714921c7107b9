// The weighted cross-product Σ w x xᵀ, four of its rows at a time. src/cross-product/layout.ts defines it,
// and twin.ts beside it is the plain form. Each tile of 4 by 4 sums stays in registers over all the rows.

const CHUNK_ROWS = 128;
const CELLS = 32768;
const MOST_COLUMNS = 8192;

// A tile may read up to three cells past the last row, for sums that nobody reads.
export const cells = memory.data((CELLS + 4) * 8, 16);
export const weights = memory.data(CHUNK_ROWS * 8, 16);
export const sums = memory.data(4 * MOST_COLUMNS * 8, 16);
/** The four left factors of each row, weighted. */
const left = memory.data(CHUNK_ROWS * 32, 16);

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

function tile(rows: i32, stride: usize, column: usize): void {
  let a0 = f64x2.splat(0);
  let a1 = a0;
  let b0 = a0;
  let b1 = a0;
  let c0 = a0;
  let c1 = a0;
  let d0 = a0;
  let d1 = a0;
  for (let at: usize = 0, from = column * 8; at < <usize>rows * 32; at += 32, from += stride) {
    const x0 = v128.load(from, cells);
    const x1 = v128.load(from, cells + 16);
    let factor = v128.load64_splat(at, left);
    a0 = addProduct(a0, factor, x0);
    a1 = addProduct(a1, factor, x1);
    factor = v128.load64_splat(at, left + 8);
    b0 = addProduct(b0, factor, x0);
    b1 = addProduct(b1, factor, x1);
    factor = v128.load64_splat(at, left + 16);
    c0 = addProduct(c0, factor, x0);
    c1 = addProduct(c1, factor, x1);
    factor = v128.load64_splat(at, left + 24);
    d0 = addProduct(d0, factor, x0);
    d1 = addProduct(d1, factor, x1);
  }
  storeFour(column, a0, a1);
  storeFour(column + MOST_COLUMNS, b0, b1);
  storeFour(column + 2 * MOST_COLUMNS, c0, c1);
  storeFour(column + 3 * MOST_COLUMNS, d0, d1);
}

function storeFour(index: usize, first: v128, second: v128): void {
  v128.store(index * 8, first, sums);
  v128.store(index * 8, second, sums + 16);
}

export function strip(rows: i32, width: i32, size: i32, top: i32): void {
  const stride = <usize>width * 8;
  const one = f64x2.splat(1);
  const weighted0 = i64x2(top < size ? -1 : 0, top + 1 < size ? -1 : 0);
  const weighted1 = i64x2(top + 2 < size ? -1 : 0, top + 3 < size ? -1 : 0);
  for (let row: usize = 0, from = <usize>top * 8; row < <usize>rows; row++, from += stride) {
    const weight = v128.load64_splat(row * 8, weights);
    v128.store(
      row * 32,
      f64x2.mul(v128.load(from, cells), v128.bitselect(weight, one, weighted0)),
      left,
    );
    v128.store(
      row * 32,
      f64x2.mul(v128.load(from, cells + 16), v128.bitselect(weight, one, weighted1)),
      left + 16,
    );
  }
  for (let column = 0; column < min(top + 4, size); column += 4) tile(rows, stride, column);
}
