// A Poisson(1) count usually takes 16 random bits. Of their 65,536 values, each count k up to 5 gets
// floor(65536 P(k)). The 42 values left over draw 32 more bits from the law of what the rounding
// left out, so each probability is right to 2e-13. No count is above 15.

/** The signed 16-bit values above which the count is at least 1, 2, ... 6. */
const LIMITS = [-8660, 15449, 27503, 31521, 32525, 32725];
/** The cdf of what is left over, times 2^32. */
const RESIDUAL = [
  35490400, 70980800, 139856563, 162815151, 219685360, 312868303, 3737102997, 4226279382,
  4287426430, 4294220546, 4294899958, 4294961723, 4294966870, 4294967266, 4294967294,
];

/** The count that marks a draw which needs `residualCount`. */
export const UNSETTLED = 6;

/** The count for the low 16 bits of a word. */
export function roughCount(word: number): number {
  const u = (word << 16) >> 16;
  const common = +(u > LIMITS[0]) + +(u > LIMITS[1]) + +(u > LIMITS[2]);
  return u > LIMITS[3] ? 4 + +(u > LIMITS[4]) + +(u > LIMITS[5]) : common;
}

/** The count for an unsettled draw, from 32 fresh bits. */
export function residualCount(word: number): number {
  let count = 0;
  while (count < RESIDUAL.length && word >>> 0 >= RESIDUAL[count]) count++;
  return count;
}
