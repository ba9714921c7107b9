// Turnbull's maximum, found in terms of the hazard that each cell adds. In those terms the likelihood
// is concave under late entry, and plain EM steps can alternate with steps of the iterative convex
// minorant, which drive masses to exactly 0 where EM alone would crawl.
import { ConvergenceError } from "@incerta/core";
import { cumulativeSums } from "@incerta/core/internal";

/** Each row failed in the cells from `from` up to `to`, and could have been seen in those of its window. */
export interface Cells {
  readonly size: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly windowFrom: Int32Array;
  readonly windowTo: Int32Array;
  readonly weights: Float64Array;
}

/** A term weight · ln(1 - e^-Λ), where Λ is the hazard over a run of cells. A window's weight is negative. */
interface Run {
  readonly from: number;
  readonly to: number;
  weight: number;
}

const MOST_STEPS = 20_000;
/** The most steps times terms, where windows that close make the likelihood other than concave. */
const MOST_WORK = 3e6;
const TOLERANCE = 1e-10;

/** For each cell, the sum of `amount` over the runs that hold it. */
function spread(
  size: number,
  runs: readonly Run[],
  amount: (run: Run, i: number) => number,
): Float64Array {
  const change = new Float64Array(size + 1);
  const single = new Float64Array(size);
  runs.forEach((run, i) => {
    const value = amount(run, i);
    if (run.to === run.from + 1) single[run.from] += value;
    else if (run.to > run.from) {
      change[run.from] += value;
      change[run.to] -= value;
    }
  });
  const sums = cumulativeSums(change);
  return single.map((value, j) => value + sums[j]);
}

function mergeRuns(runs: readonly Run[], size: number): Run[] {
  const merged = new Map<number, Run>();
  for (const run of runs) {
    const same = merged.get(run.from * (size + 1) + run.to);
    if (same) same.weight += run.weight;
    else merged.set(run.from * (size + 1) + run.to, { ...run });
  }
  return [...merged.values()];
}

/** The rising sequence from 0 that is nearest to sums / weights, as its increments. */
function isotonicSteps(sums: Float64Array, weights: Float64Array): Float64Array {
  const pools: { start: number; sum: number; weight: number }[] = [];
  sums.forEach((sum, start) => {
    let pool = { start, sum, weight: weights[start] };
    for (
      let last = pools.at(-1);
      last && last.sum / last.weight >= pool.sum / pool.weight;
      last = pools.at(-1)
    ) {
      pool = { start: last.start, sum: last.sum + pool.sum, weight: last.weight + pool.weight };
      pools.pop();
    }
    pools.push(pool);
  });
  const increments = new Float64Array(sums.length);
  let level = 0;
  for (const { start, sum, weight } of pools) {
    increments[start] = Math.max(sum / weight - level, 0);
    level = Math.max(sum / weight, level);
  }
  return increments;
}

/** Maximises Σ runs - Σ exposure · hazard over hazards of 0 or more. */
function bestHazards(
  runs: readonly Run[],
  exposure: Float64Array,
): { hazards: Float64Array; value: number } {
  const size = exposure.length;
  const covering = spread(size, runs, ({ weight }) => Math.max(weight, 0));

  function stateAt(hazards: Float64Array) {
    const sums = cumulativeSums(hazards);
    const totals = runs.map(({ from, to }) =>
      to === from + 1 ? hazards[from] : sums[to - 1] - (sums[from - 1] ?? 0),
    );
    const odds = totals.map((total) => 1 / Math.expm1(total));
    const gain = spread(size, runs, ({ weight }, i) => (weight > 0 ? weight * odds[i] : 0));
    const loss = spread(size, runs, ({ weight }, i) => (weight < 0 ? -weight * odds[i] : 0)).map(
      (part, j) => part + exposure[j],
    );
    return {
      hazards,
      sums,
      totals,
      odds,
      slopes: gain.map((part, j) => part - loss[j]),
      scales: loss.map((part, j) => part + covering[j]),
    };
  }
  type State = ReturnType<typeof stateAt>;
  const valueOf = ({ hazards, totals }: State) =>
    runs.reduce((sum, { weight }, i) => sum + weight * Math.log(-Math.expm1(-totals[i])), 0) -
    hazards.reduce((sum, hazard, j) => sum + hazard * exposure[j], 0);

  function minorantStep(state: State): State {
    const { hazards, sums, odds, slopes } = state;
    const bends = covering.map((weight) => 1e-11 * weight);
    runs.forEach(({ from, to, weight }, i) => {
      const bend = Math.max(weight, 0) * odds[i] * (1 + odds[i]);
      bends[to - 1] += bend;
      if (from > 0) bends[from - 1] += bend;
    });
    const aim = isotonicSteps(
      bends.map((bend, j) => bend * sums[j] + slopes[j] - (slopes[j + 1] ?? 0)),
      bends,
    );
    // Near the top, gains are lost in the value's rounding, so a step is judged by its slope.
    const along = (at: State) =>
      at.slopes.reduce((sum, slope, j) => sum + slope * (aim[j] - hazards[j]), 0);
    const rise = along(state);
    for (let length = 1; rise > 0 && length > 1e-4; length /= 2) {
      const next = stateAt(aim.map((hazard, j) => length * hazard + (1 - length) * hazards[j]));
      if (along(next) > -rise / 2 && (rise < 1e-6 || valueOf(next) >= valueOf(state))) return next;
    }
    return state;
  }

  let state = stateAt(exposure.map(() => 1 / size));
  const concave = runs.every(({ weight }) => weight > 0);
  const steps = concave
    ? MOST_STEPS
    : Math.min(Math.max(Math.round(MOST_WORK / runs.length), 300), MOST_STEPS);
  for (let step = 0; step < steps; step++) {
    const { hazards, slopes, scales } = state;
    const settled = (slope: number, j: number) =>
      (hazards[j] > 0 ? Math.abs(slope) : slope) <= (TOLERANCE + 1e-15 * size) * scales[j];
    if (slopes.every(settled)) return { hazards, value: valueOf(state) };
    state = minorantStep(stateAt(hazards.map((hazard, j) => hazard * (1 + slopes[j] / scales[j]))));
  }
  throw new ConvergenceError(
    `turnbull: the maximum was not settled in ${steps} steps. With truncation on both sides there may be none.`,
  );
}

function forwardMasses({ size, from, to, windowFrom, windowTo, weights }: Cells) {
  const runsOf = (starts: Int32Array, ends: Int32Array, sign: number) =>
    mergeRuns(
      Array.from(weights, (weight, row) => ({
        from: starts[row],
        to: ends[row],
        weight: sign * weight,
      })),
      size,
    );
  const survived = runsOf(windowFrom, from, 1);
  // A run that reaches the last cell is sure to hold a failure, and so adds nothing.
  const bounded = [...runsOf(from, to, 1), ...runsOf(windowFrom, windowTo, -1)].filter(
    (run) => run.to < size,
  );
  const count = (runs: readonly Run[], sign: number) =>
    spread(size, runs, ({ weight }) => Number(sign * weight > 0));
  const [outlived, failing, watched] = [count(survived, 1), count(bounded, 1), count(bounded, -1)];
  // So is a cell in which some may have failed, and which none is known to have outlived.
  const sure = failing.map((rows, j) =>
    Number(j === size - 1 || (rows > 0 && outlived[j] + watched[j] === 0)),
  );
  const sureBefore = [0, ...cumulativeSums(sure)];
  const open = bounded.filter((run) => sureBefore[run.from] === sureBefore[run.to]);

  const live = count(open, 1).map((rows) => Number(rows > 0));
  const liveBefore = [0, ...cumulativeSums(live)];
  const runs = open.map((run) => ({ ...run, from: liveBefore[run.from], to: liveBefore[run.to] }));
  const exposure = spread(size, survived, ({ weight }) => weight).filter((_, j) => live[j] === 1);
  const { hazards, value } = bestHazards(runs, exposure);

  let left = 1;
  const masses = sure.map((isSure, j) => {
    const hazard = isSure ? Infinity : live[j] ? hazards[liveBefore[j]] : 0;
    const mass = -left * Math.expm1(-hazard);
    left *= Math.exp(-hazard);
    return mass;
  });
  const lastReached = sure.indexOf(1);
  return { masses, logLikelihood: value, emptied: from.some((cell) => cell > lastReached) };
}

/** The cells' masses at the maximum, and whether that leaves some row's range without any. */
export function bestMasses(cells: Cells): {
  masses: Float64Array;
  logLikelihood: number;
  emptied: boolean;
} {
  const { size, from, to, windowFrom, windowTo } = cells;
  if (windowFrom.some((cell) => cell > 0) || windowTo.every((cell) => cell === size))
    return forwardMasses(cells);
  // Right truncation is late entry with time running backwards.
  const back = (ends: Int32Array) => ends.map((cell) => size - cell);
  const found = forwardMasses({
    ...cells,
    from: back(to),
    to: back(from),
    windowFrom: back(windowTo),
    windowTo: back(windowFrom),
  });
  return { ...found, masses: found.masses.reverse() };
}
