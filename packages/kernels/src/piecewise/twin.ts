import { BLOCK, MAX_PIECES, PIECE_SIZE, type PiecewiseKernel } from "./layout.js";

export function piecewiseTwin(): PiecewiseKernel {
  const knots = new Float64Array(MAX_PIECES);
  const pieces = new Float64Array(MAX_PIECES * PIECE_SIZE);
  const values = new Float64Array(BLOCK);
  const missed = new Int32Array(BLOCK);

  function evaluate(count: number, size: number): number {
    let misses = 0;
    for (let i = 0; i < count; i++) {
      let place = 0;
      for (let step = size >> 1; step > 0; step >>= 1)
        place += step * Number(values[i] >= knots[place + step]);
      const at = place * PIECE_SIZE;
      const t = (values[i] - pieces[at]) * pieces[at + 1];
      let even = pieces[at + PIECE_SIZE - 2];
      let odd = pieces[at + PIECE_SIZE - 1];
      for (let k = at + PIECE_SIZE - 4; k >= at + 4; k -= 2) {
        even = even * (t * t) + pieces[k];
        odd = odd * (t * t) + pieces[k + 1];
      }
      const y = even + t * odd;
      if (Math.abs(y) >= pieces[at + 2]) values[i] = y + pieces[at + 3];
      else missed[misses++] = i;
    }
    return misses;
  }
  return { knots, pieces, values, missed, evaluate };
}
