// A function at many arguments, by piecewise Chebyshev interpolation.
//
//   f(x) ≈ P(t),   t = (x - centre) / halfWidth
//
// On each piece P has degree 11, and agrees with f at the zeros of the Chebyshev polynomial T₁₂. Its error is
// nearly a multiple of T₁₂, and so is greatest at the ends and the centre, where it is measured. The pieces
// run between points of a sorted sample of the arguments, and each one's error sets the width of the
// next. Where no piece is both accurate and used enough to repay its cost, f itself is called.
import { MAX_PIECES, PIECE_SIZE, piecewiseKernel, TERMS } from "@incerta/kernels";
import { countBelow } from "./sums.js";

type Scalar = (x: number) => number;

/** What is known of a function, and makes its interpolant safer. */
export interface InterpolationHints {
  /** 1 - f. It is interpolated where f is above one half, so that f stays in order as it nears 1. */
  readonly complement?: Scalar;
  /** Values that the interpolant must not overshoot. */
  readonly bounds?: readonly [number, number];
  /** A monotonic function, for a piece from this x, with a step wherever f has a peak that the nodes could miss. */
  readonly steps?: (from: number) => Scalar;
  /** The places where f may jump, ascending. No piece holds one. */
  readonly jumps?: () => ArrayLike<number>;
}

/** Knots and pieces, as the kernel takes them. */
export interface Interpolant {
  readonly knots: readonly number[];
  readonly pieces: readonly number[];
}

/** The greatest error, as a share of the value. */
const TOLERANCE = 1e-12;
/** The same as a share of the range of f on a piece, which keeps the digits of values with a large offset. */
const RANGE_TOLERANCE = 1e-10;
/** The calls of f that a piece takes. */
const CALLS = TERMS + 3;

/** A piece whose floor no value reaches, so that its arguments go to f. */
const UNFITTED = /* @__PURE__ */ Array<number>(PIECE_SIZE).fill(NaN);

const nodes = /* @__PURE__ */ Array.from({ length: TERMS }, (_, i) =>
  Math.cos((Math.PI * (i + 0.5)) / TERMS),
);

/** The interpolant of f on [from, to], with its error as a multiple of what is allowed. */
function fitPiece(f: Scalar, from: number, to: number, bounds?: readonly [number, number]) {
  const half = (to - from) / 2;
  const centre = from + half;
  const scale = 1 / half;
  const t = nodes.slice();
  const c = nodes.slice();
  let least = Infinity;
  let most = -Infinity;
  let smallest = Infinity;
  for (let i = 0; i < TERMS; i++) {
    // A node is rounded to a double, so t is taken from x and not the other way round.
    const x = centre + half * nodes[i];
    t[i] = (x - centre) * scale;
    c[i] = f(x);
    least = Math.min(least, c[i]);
    most = Math.max(most, c[i]);
    smallest = Math.min(smallest, Math.abs(c[i]));
  }
  // Newton's divided differences, and from those the coefficients of the powers.
  for (let k = 1; k < TERMS; k++)
    for (let i = TERMS - 1; i >= k; i--) c[i] = (c[i] - c[i - 1]) / (t[i] - t[i - k]);
  for (let k = TERMS - 2; k >= 0; k--) for (let i = k; i < TERMS - 1; i++) c[i] -= t[k] * c[i + 1];

  const rounding = 4 * Number.EPSILON * Math.max(-least, most);
  let error = 0;
  let inside = true;
  for (const x of [from, centre, to]) {
    const y = f(x);
    let sum = 0;
    for (let k = TERMS - 1; k >= 0; k--) sum = sum * ((x - centre) * scale) + c[k];
    error = Math.max(error, Math.abs(sum - y));
    if (bounds) inside &&= Math.min(y - bounds[0], bounds[1] - y) > 4 * (error + rounding);
  }
  // Near a zero of f the error is too large a share of the value. The kernel hands back what is below the floor.
  const floor = Math.max(error, rounding) / TOLERANCE;
  const excess =
    floor === 0
      ? 0
      : Math.max(floor / smallest, error / (RANGE_TOLERANCE * (most - least) + rounding));
  return {
    excess: inside && excess >= 0 ? excess : Infinity,
    numbers: [centre, scale, floor, 0].concat(c),
  };
}

function tryPiece(f: Scalar, from: number, to: number, hints: InterpolationHints) {
  const { complement, bounds, steps } = hints;
  const jumps = hints.jumps?.() ?? [];
  if (jumps[countBelow(jumps, from)] <= to) return { excess: Infinity, numbers: UNFITTED };
  try {
    const flipped = complement && f(from) > 0.5;
    const piece = fitPiece(flipped ? (x) => -complement(x) : f, from, to, bounds);
    if (flipped) piece.numbers[3] = 1;
    if (steps && piece.excess <= 1)
      piece.excess = Math.max(piece.excess, fitPiece(steps(from), from, to).excess);
    return piece;
  } catch {
    // Nobody asked for f at the nodes. If it fails at an argument too, that call will say so.
    return { excess: Infinity, numbers: UNFITTED };
  }
}

/** The interpolant of f for arguments like those of `sorted`, each of which stands for `weight` of them. */
export function interpolant(
  f: Scalar,
  sorted: Float64Array,
  weight: number,
  hints: InterpolationHints = {},
): Interpolant {
  const knots = [-Infinity];
  const pieces = [...UNFITTED];
  const add = (knot: number, numbers: readonly number[]) => {
    knots.push(knot);
    pieces.push(...numbers);
  };
  // Spans count points of the sample. A piece must save twice the calls that it takes.
  const shortest = Math.max(1, Math.ceil((2 * CALLS * (hints.steps ? 2 : 1)) / weight));
  const last = sorted.length - 1;
  let start = 0;
  let span = shortest;
  let fittedUpTo = 0;
  while (start + shortest <= last) {
    let end = Math.min(start + span, last);
    while (end < last && sorted[end] === sorted[start]) end++;
    const { excess, numbers } = tryPiece(f, sorted[start], sorted[end], hints);
    if (excess <= 1) {
      add(sorted[start], numbers);
      start = fittedUpTo = end;
    } else if (span === shortest) {
      if (start === fittedUpTo) add(sorted[start], UNFITTED);
      // The longer the run of failures, the fewer the further tries.
      start = end + ((start - fittedUpTo) >> 2);
    }
    // The error grows as the 12th power of the width.
    const factor = Math.min(2, 0.85 * excess ** (-1 / TERMS));
    span =
      excess <= 1
        ? Math.ceil(span * Math.max(factor, 1))
        : Math.floor(span * Math.max(factor, 0.5));
    span = Math.max(shortest, Math.min(span, last - start));
  }
  if (start === fittedUpTo && start > 0) add(sorted[start], UNFITTED);
  return { knots, pieces };
}

let loaded: Interpolant | undefined;

/** Writes f of each argument to `results`, which may be the same array. `exact` gets what the table leaves. */
export function applyInterpolant(
  table: Interpolant,
  args: Float64Array,
  results: Float64Array,
  exact: (x: number, index: number) => number,
): void {
  const kernel = piecewiseKernel();
  const { values } = kernel;
  const size = 2 ** Math.ceil(Math.log2(table.knots.length));
  for (let start = 0; start < args.length; start += values.length) {
    // `exact` may itself have used the kernel.
    if (loaded !== table) {
      kernel.knots.fill(NaN, 0, size).set(table.knots);
      kernel.pieces.set(table.pieces);
      loaded = table;
    }
    const count = Math.min(values.length, args.length - start);
    values.set(args.subarray(start, start + count));
    const misses = kernel.evaluate(count, size);
    results.set(values.subarray(0, count), start);
    if (misses === 0) continue;
    for (const i of kernel.missed.slice(0, misses))
      results[start + i] = exact(results[start + i], start + i);
  }
}

/** An array shorter than this cannot repay a table. */
export const FEWEST_ARGUMENTS = 256;

/** The interpolant of f for these arguments, of which it passes over those outside [low, high]. */
export function interpolantFor(
  f: Scalar,
  args: Float64Array,
  [low, high]: readonly [number, number],
  hints: InterpolationHints,
): Interpolant {
  const size = Math.min(args.length >> 2, MAX_PIECES - 2);
  const weight = args.length / size;
  const sample = new Float64Array(size);
  let kept = 0;
  for (let i = 0; i < size; i++) {
    // The golden ratio's multiples spread the picks, so that data with a period are not seen at one phase.
    const x = args[Math.floor((i + ((i * 0.618033988749895) % 1)) * weight)];
    if (x >= low && x <= high && Number.isFinite(x)) sample[kept++] = x;
  }
  return interpolant(f, sample.subarray(0, kept).sort(), weight, hints);
}
