// Poisson(1) counts from 16 random bits each. src/tally/poisson.ts explains the method.

// V8 rebuilds a literal vector on every pass of a loop, but reads one from memory in one step.
const limits = memory.data<i16>([-8660, 15449, 27503, 31521, 32525, 32725]);
// prettier-ignore
const residual = memory.data<u32>([
  35490400, 70980800, 139856563, 162815151, 219685360, 312868303, 3737102997, 4226279382,
  4287426430, 4294220546, 4294899958, 4294961723, 4294966870, 4294967266, 4294967294,
]);

/** The count that marks a draw which needs `residualCount`. */
export const UNSETTLED = 6;

export function limit(index: i32): v128 {
  return v128.load16_splat(limits + <usize>index * 2);
}

/** The count for an unsettled draw, from 32 fresh bits. */
export function residualCount(word: u32): i32 {
  let count = 0;
  while (count < 15 && word >= load<u32>(residual + <usize>count * 4)) count++;
  return count;
}
