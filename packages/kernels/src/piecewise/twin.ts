import { BLOCK, MAX_PIECES, PIECE_SIZE, type PiecewiseKernel } from "./layout.js";

export function piecewiseTwin(): PiecewiseKernel {
  const knots = new Float64Array(MAX_PIECES);
  const pieces = new Float64Array(MAX_PIECES * PIECE_SIZE);
  const values = new Float64Array(BLOCK);
  const missed = new Int32Array(BLOCK);

  /** The polynomial in t² of every other coefficient from `at`, in the kernel's order. */
  function alternateTerms(at: number, t2: number): number {
    const t4 = t2 * t2;
    const low = pieces[at + 2] * t2 + pieces[at];
    const middle = pieces[at + 6] * t2 + pieces[at + 4];
    const high = pieces[at + 10] * t2 + pieces[at + 8];
    return high * (t4 * t4) + (middle * t4 + low);
  }

  function evaluate(count: number, size: number): number {
    let misses = 0;
    for (let i = 0; i < count; i++) {
      let place = 0;
      for (let step = size >> 1; step > 0; step >>= 1)
        place += step * Number(values[i] >= knots[place + step]);
      const at = place * PIECE_SIZE;
      const t = (values[i] - pieces[at]) * pieces[at + 1];
      const y = alternateTerms(at + 4, t * t) + t * alternateTerms(at + 5, t * t);
      if (Math.abs(y) >= pieces[at + 2]) values[i] = y + pieces[at + 3];
      else missed[misses++] = i;
    }
    return misses;
  }
  return { knots, pieces, values, missed, evaluate };
}
