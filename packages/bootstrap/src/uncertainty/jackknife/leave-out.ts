// The jackknife. t_(i) is the statistic without unit i (a row, a cluster or a block), t_(.) the mean of those n values,
// and t the estimate.
//
//   standard error = √( (n - 1)/n Σ (t_(i) - t_(.))² )        bias = (n - 1) (t_(.) - t)
//   acceleration   = Σ u_i³ / (6 (Σ u_i²)^1.5),   u_i = (n - 1)/n (t_(.) - t_(i))
//
// With strata or groups, each has its own n, t_(.) and variance V_h, and the sums run over all of them. For V = Σ V_h:
//
//   Welch's degrees of freedom = V² / Σ (V_h² / (n - 1))      narrowness f = √( V / Σ (V_h (n - 1)/n) )
//
// f is the factor by which resampling understates the standard error.
import { sumOver } from "@incerta/core/internal";
import { takeRows } from "../../data/sample.js";
import { isIid, type Problem } from "../../replicates/problem.js";
import { difference, meanAndStd } from "../../statistics/spread.js";
import { Channel, shuffle } from "../../schemes/urn.js";
import {
  drawsIndividuals,
  poolOf,
  poolWeights,
  rowsOfUnit,
  spreadOverRows,
  strataOf,
  totalUnits,
  unitCount,
  type Layout,
  type Stratum,
} from "../../schemes/layout.js";
import type { Component } from "../../statistics/built-in.js";
import { ones } from "../../statistics/definition.js";
import { evaluatorOf } from "../../statistics/resolve.js";
import { withoutUnitFromSums } from "./from-sums.js";

export interface LeftOut {
  readonly strata: readonly Stratum[];
  /** For each of the statistic's numbers, its value without each unit of each pool. */
  readonly values: readonly Float64Array[];
}

const hasOwnValues = ({ groups: [first] }: Component, { scheme }: Problem) =>
  isIid(scheme) && !!first.leaveOneOut && !first.sums?.extensive;

/** True where all n leave-one-out values can be had in O(n), and not O(n²). */
export function hasLinearJackknife(problem: Problem): boolean {
  const { components } = problem.evaluator;
  return !!components?.every((one) => hasOwnValues(one, problem) || one.groups[0].sums);
}

function linearTimeValues({ groups, combine }: Component): Float64Array {
  const [first, second] = groups.map((prepared) => prepared.leaveOneOut?.() as Float64Array);
  if (!second) return first;
  const [a, b] = groups.map((prepared) => prepared.unweighted());
  const values = new Float64Array(first.length + second.length);
  values.set(first.map((value) => combine(value, b)));
  values.set(
    second.map((value) => combine(a, value)),
    first.length,
  );
  return values;
}

/** The rows without one unit. The rows of a `substitute` unit take its places, stratum by stratum. */
function rowsWithout(layout: Layout, unit: number, substitute?: number): Int32Array {
  const strata = layout.members?.stratum;
  const [removed, added] = [unit, substitute].map((one) =>
    one === undefined
      ? []
      : Array.from(rowsOfUnit(layout, one)).sort((a, b) => strata![a] - strata![b]),
  );
  const rows = new Int32Array(layout.rows + added.length).fill(-1, layout.rows);
  for (let row = 0; row < layout.rows; row++) rows[row] = row;
  for (const row of removed) rows[row] = -1;
  added.forEach((row, i) => (rows[removed[i] ?? layout.rows + i] = row));
  let size = 0;
  for (let i = 0; i < rows.length; i++) if (rows[i] >= 0) rows[size++] = rows[i];
  return rows.subarray(0, size);
}

/** The number of groups in the grouped jackknife, which takes over beyond twice this many units. */
const GROUPS = 1000;

/**
 * A callback of resamples, without one unit. Among strata it may rely on their sizes and positions, so each other unit of
 * the stratum takes the place in turn, and the values are averaged. In a large stratum, where the choice hardly
 * matters, only some do.
 */
function withoutRows(
  { data, statistic, estimate }: Problem,
  layouts: readonly Layout[],
  { groups, first, size }: Stratum,
  unit: number,
): number[] {
  function evaluate(substitute?: number): number[] {
    const samples = data.samples.map((sample, group) =>
      groups.includes(group)
        ? takeRows(sample, rowsWithout(layouts[group], unit, substitute))
        : sample,
    );
    return statistic.bind({ ...data, samples }).unweighted();
  }
  if (layouts[groups[0]].bounds.length === 2) return evaluate();
  const count = Math.min(size, Math.ceil((2 * GROUPS) / totalUnits(layouts)));
  const values = Array.from({ length: count }, (_, k) =>
    evaluate(first + Math.floor((k * size) / count)),
  );
  // A unit in its own place changes nothing, so the mean over the others is n / (n - 1) times as far out.
  const scale = size / (size - 1) / count;
  return estimate.map(
    (whole, i) => whole + scale * sumOver(count, (k) => difference(values[k][i], whole)),
  );
}

/** Of very many counted individuals, one changes too few digits. So this many go, and the change is scaled back. */
const stepOf = ({ size }: Pick<Stratum, "size">) => Math.ceil(size / 1e8);

/** Gives, for each stratum, the statistic's numbers without one of its units. */
function leaver(problem: Problem, layouts: readonly Layout[]) {
  const { at, components } = problem.evaluator;
  const fromSums =
    components?.every(({ groups }) => groups[0].sums) &&
    components.map(({ groups }) =>
      groups.map((prepared, group) => ({
        whole: prepared.unweighted(),
        without: withoutUnitFromSums(prepared.sums!, layouts[group]),
      })),
    );
  return (stratum: Stratum): ((unit: number) => number[]) => {
    if (!at) return (unit) => withoutRows(problem, layouts, stratum, unit);
    const { groups, first, end, counts, size } = stratum;
    const layout = layouts[groups[0]];
    const step = stepOf(stratum);
    // The rest of the stratum makes up the lost weight, which keeps strata in proportion and a total on its scale.
    const inflates =
      layout.bounds.length > 2 || components?.some(({ groups }) => groups[0].sums?.extensive);
    const inflation = inflates ? size / (size - step) : 1;
    const quick =
      fromSums &&
      fromSums.map((parts) =>
        parts.map(({ whole, without }, g) =>
          groups.includes(g) ? without(stratum, inflation) : () => whole,
        ),
      );
    function without(unit: number, count: number, removed: number): number[] {
      if (quick) {
        const found = quick.map(([first, second], i) => {
          const [a, b] = [first(unit, removed), second ? second(unit, removed) : 0];
          return a === undefined || b === undefined ? undefined : components![i].combine(a, b);
        });
        if (found.every((value) => value !== undefined)) return found;
      }
      const ofUnits = ones(unitCount(layout)).fill(inflation, first, end);
      ofUnits[unit] *= (count - removed) / count;
      return at!(poolWeights(layouts, groups, ofUnits));
    }
    return (unit) => {
      const count = counts?.[unit - first] ?? 1;
      const values = without(unit, count, Math.min(step, count));
      if (count >= step) return values;
      return problem.estimate.map((whole, i) => whole + ((values[i] - whole) * step) / count);
    };
  };
}

export function leaveOut(problem: Problem, layouts = problem.scheme.layouts): LeftOut {
  const strata = strataOf(layouts);
  const { components } = problem.evaluator;
  const own = components?.every((component) => hasOwnValues(component, problem));
  const values = own
    ? components!.map(linearTimeValues)
    : problem.estimate.map(() => new Float64Array(totalUnits(layouts)));
  const leave = own ? undefined : leaver(problem, layouts);
  for (const stratum of strata) {
    const { first, end, offset } = stratum;
    // A stratum's only unit is in every resample, and adds nothing to the spread.
    if (end - first === 1) problem.estimate.forEach((value, i) => (values[i][offset] = value));
    else if (leave) {
      const without = leave(stratum);
      for (let unit = first; unit < end; unit++)
        without(unit).forEach((value, i) => (values[i][offset + unit - first] = value));
    }
  }
  return { strata, values };
}

/** The problem of one built-in number, or of one of its groups. It serves a jackknife, and makes no resamples. */
export function narrowed(
  problem: Problem,
  component: Component,
  layouts = problem.scheme.layouts,
): Problem {
  const evaluator = evaluatorOf([component]);
  return {
    ...problem,
    scheme: { ...problem.scheme, layouts },
    evaluator,
    estimate: evaluator.unweighted(),
  };
}

/**
 * As `leaveOut`, but for many units by the grouped jackknife, which leaves out random groups of them in turn.
 * Cumulants of independent units add, so the groups estimate the same standard error and acceleration. Many small
 * strata are combined, so that a group has a like share of each of several.
 */
export function groupedJackknife(problem: Problem): LeftOut {
  const { layouts, seed } = problem.scheme;
  const units = totalUnits(layouts);
  // A set of whole rows would not be a random set of the individuals that they count.
  if (units <= 2 * GROUPS || hasLinearJackknife(problem) || layouts.some(drawsIndividuals))
    return leaveOut(problem);
  const setsOf = (size: number) =>
    Math.min(size, Math.max(30, Math.round((GROUPS * size) / units)));
  const allSets = strataOf(layouts).reduce((sum, { size }) => sum + setsOf(size), 0);
  const combined = Math.ceil(allSets / (2 * GROUPS));
  const coarse = layouts.map((layout, group) => {
    const urn = { seed, index: poolOf(layouts, group) };
    const setOfUnit = new Float64Array(unitCount(layout));
    const bounds = [0];
    /** By number of sets: where the latest strata with so many begin, and how many more may join them. */
    const open = new Map<number, { start: number; room: number }>();
    for (const { first, end } of strataOf([layout])) {
      const sets = setsOf(end - first);
      if (!open.get(sets)?.room) {
        open.set(sets, { start: bounds.at(-1)!, room: combined });
        bounds.push(bounds.at(-1)! + sets);
      }
      const joined = open.get(sets)!;
      joined.room--;
      const dealt = Int32Array.from({ length: end - first }, (_, i) => joined.start + (i % sets));
      setOfUnit.set(shuffle(dealt, urn, Channel.partition, first), first);
    }
    const unit = new Int32Array(spreadOverRows(layout, setOfUnit));
    const stratum = layout.members?.stratum ?? new Int32Array(layout.rows);
    return { ...layout, bounds, members: { clustered: true, unit, stratum } };
  });
  return leaveOut(problem, coarse);
}

export interface JackknifeFigures {
  readonly standardError: number;
  readonly bias: number;
  /** NaN where the values are all equal, or are not all finite. */
  readonly acceleration: number;
  /** Welch's. */
  readonly degreesOfFreedom: number;
  /** The number of units, less one for each stratum. */
  readonly freeUnits: number;
  /** f */
  readonly narrowness: number;
}

export function jackknifeFigures(
  strata: readonly Omit<Stratum, "groups">[],
  values: Float64Array,
  estimate: number,
): JackknifeFigures {
  const parts = strata.map(({ first, end, offset, counts, size }) => {
    const part = values.subarray(offset, offset + end - first);
    return { part, counts, size, ...meanAndStd(part, 0, counts) };
  });
  // Dividing by the largest spread keeps squares and cubes from overflowing.
  const unit = parts.reduce((most, { std }) => Math.max(most, std), 0);
  let [variance, bias, squares, cubes, resampled, welch] = [0, 0, 0, 0, 0, 0];
  for (const { part, counts, size, origin, offset, std } of parts) {
    const step = stepOf({ size });
    bias += ((size - 1) * (difference(origin, estimate) + offset)) / step ** 2;
    if (std === 0) continue;
    const shrink = (size - 1) / size / step;
    const own = (size - 1) * (std / unit / step) ** 2;
    variance += own;
    resampled += (own * (size - 1)) / size;
    welch += own ** 2 / (size - 1);
    squares += size * ((shrink * std) / unit) ** 2;
    cubes += sumOver(part.length, (i) => {
      const u = (shrink * (origin - part[i] + offset)) / unit;
      return (counts?.[i] ?? 1) * u * u * u;
    });
  }
  const flat = !(unit > 2 * Number.EPSILON * Math.abs(estimate));
  const freeUnits = strata.reduce((sum, { size }) => sum + size - 1, 0);
  return {
    standardError: unit === Infinity ? Infinity : unit * Math.sqrt(variance),
    bias,
    acceleration: flat ? NaN : cubes / (6 * squares ** 1.5),
    // Where the values show no spread, the strata count alike.
    degreesOfFreedom: variance ** 2 / welch || freeUnits,
    freeUnits,
    narrowness: Math.sqrt(variance / resampled || 1 + strata.length / freeUnits),
  };
}
