// Reduce before resampling. A moment statistic is a function of a few sums over the rows, S = Σ w_i s_i. Rows that are
// drawn together have the same w, so their terms are added up once, and a replicate then costs as much as there are
// units (clusters, or counted rows), however many rows they hold. The kernel forms the sums two at a time.
import { timesCounts } from "../schemes/counts.js";
import { drawUnitWeights, urnOf } from "../schemes/draws.js";
import { countsOfUnits, drawsIndividuals, unitCount, type Layout } from "../schemes/layout.js";
import type { Scheme } from "../schemes/scheme.js";
import { fusedSums, type Span } from "../schemes/urn.js";
import type { Component } from "../statistics/built-in.js";
import type { Sums } from "../statistics/definition.js";
import { eachChunk, type Term } from "../statistics/terms.js";
import { Sum } from "../statistics/weighted-sums.js";

function addTo(totals: Float64Array, units: Int32Array, values: Float64Array): void {
  for (let i = 0; i < values.length; i++) totals[units[i]] += values[i];
}

function addByUnit(term: Term, layout: Layout): Float64Array {
  const { members, rows, count } = layout;
  const totals = new Float64Array(unitCount(layout));
  eachChunk(term, rows, members?.clustered ? count : undefined, (values, first) =>
    members ? addTo(totals, members.unit.subarray(first), values) : totals.set(values, first),
  );
  return totals;
}

const reduced = /* @__PURE__ */ new WeakMap<object, WeakMap<Layout, readonly Float64Array[]>>();

/** For each sum, every unit's term. That of a counted row, unless it is in a cluster, is one individual's. */
export function unitTerms({ terms }: Sums, layout: Layout): readonly Float64Array[] {
  const known = reduced.get(terms) ?? new WeakMap<Layout, readonly Float64Array[]>();
  const totals = known.get(layout) ?? terms.map((term) => addByUnit(term, layout));
  reduced.set(terms, known.set(layout, totals));
  return totals;
}

/** Gives how many times a replicate takes each unit of a group, or each counted row's individuals. */
export function timesTaken(scheme: Scheme, group: number): (replicate: number) => Float64Array {
  const layout = scheme.layouts[group];
  const buffer = new Float64Array(unitCount(layout));
  const counts = countsOfUnits(layout, 0, buffer.length);
  return (replicate) => {
    const weights = drawUnitWeights(scheme, group, replicate, buffer);
    return counts ? timesCounts(weights, counts, weights) : weights;
  };
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** One or two columns' units from `first` up to `end`, row by row, as the kernel takes them. */
export function sideBySide(columns: readonly Float64Array[], first: number, end: number) {
  const values = new Float64Array(columns.length * (end - first));
  columns.forEach((column, j) => {
    for (let unit = first; unit < end; unit++)
      values[(unit - first) * columns.length + j] = column[unit];
  });
  return values;
}

/** The sums of each replicate of one group, one replicate after another. */
function replicateSums(scheme: Scheme, group: number, sums: Sums, span: Span): Float64Array {
  const layout = scheme.layouts[group];
  const terms = unitTerms(sums, layout);
  const [from, to] = span;
  const width = terms.length;
  const all = new Float64Array((to - from) * width);
  if (drawsIndividuals(layout)) {
    const taken = timesTaken(scheme, group);
    for (let replicate = from; replicate < to; replicate++) {
      const times = taken(replicate);
      for (let j = 0; j < width; j++) all[(replicate - from) * width + j] = dot(times, terms[j]);
    }
    return all;
  }
  for (let s = 0; s + 1 < layout.bounds.length; s++) {
    const urn = urnOf(scheme, group, s);
    for (let j = 0; j < width; j += 2) {
      const pair = terms.slice(j, j + 2);
      const values = sideBySide(pair, layout.bounds[s], layout.bounds[s + 1]);
      fusedSums(urn, values, pair.length as 1 | 2, span, (replicate, found, at) => {
        const scale = urn.method === "bayesian" ? urn.units / found[at + Sum.weights] : 1;
        for (let k = 0; k < pair.length; k++)
          all[(replicate - from) * width + j + k] += scale * found[at + Sum.x + k];
      });
    }
  }
  return all;
}

/**
 * The replicates of statistics that all have `sums`. `fromRows` gives a replicate whose sums
 * have lost too many digits.
 */
export function reducedReplicates(
  components: readonly Component[],
  scheme: Scheme,
  span: Span,
  fromRows: (replicate: number) => number[],
): Float64Array[] {
  const drawn = new Map<Sums["terms"], Float64Array>();
  const count = span[1] - span[0];
  const readers = components.map(({ groups }) =>
    groups.map(({ sums }, group) => {
      const all = drawn.get(sums!.terms) ?? replicateSums(scheme, group, sums!, span);
      drawn.set(sums!.terms, all);
      const own = new Float64Array(all.length / count);
      return (i: number) => {
        for (let j = 0; j < own.length; j++) own[j] = all[i * own.length + j];
        return sums!.value(own);
      };
    }),
  );
  const results = components.map(() => new Float64Array(count));
  // Replicate by replicate, so that components with the same sums can share their work.
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < components.length; j++) {
      const a = readers[j][0](i);
      const b = readers[j].length > 1 ? readers[j][1](i) : 0;
      results[j][i] =
        a === undefined || b === undefined ? fromRows(span[0] + i)[j] : components[j].combine(a, b);
    }
  }
  return results;
}
