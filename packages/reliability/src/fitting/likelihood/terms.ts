// The log-likelihood of censored and truncated lifetimes, as groups of terms:
//
//   ln L = Σ_i w_i ( ln P(what row i saw) - ln P(entry_i < T <= rightTruncation_i) )
//
// T is the life and w_i the row's weight. What a row saw is an exact age, for which P is the density, or
// a range: above an age, below one, or between two.
import { inOrder, type RowBatch } from "@incerta/core/internal";
import { ABOVE, BELOW, BETWEEN, EXACT } from "../../data/lifetime-data.js";
import type { Records } from "../../data/records.js";

/** Terms of one kind in the log-likelihood: log-densities, or log-probabilities of ranges. */
export interface Terms {
  readonly kind: number;
  /** -1 for the chance of being observed at all, by which truncation divides. */
  readonly sign: number;
  /** The age, or the lower end of a range that has two. */
  readonly ages: Float64Array;
  readonly uppers?: Float64Array;
  /** Without them, each is 1. */
  readonly weights?: Float64Array;
  /** The records' row for each term, or the first of a run. */
  readonly rows: Int32Array | number;
  /** Ages of 0 have no logarithm, so they are kept apart from those that the kernels sum. */
  readonly atZero?: boolean;
  /** The same rows, for the kernel. It is made at its first use. */
  batch?: RowBatch;
}

export const rowOfTerm = ({ rows }: Terms, i: number) =>
  typeof rows === "number" ? rows + i : rows[i];

/** The terms that `keep` accepts, with `origin` subtracted from their ages. */
function filter(terms: Terms, keep: (i: number) => boolean, origin = 0): Terms {
  const { kind, sign, ages, uppers, weights } = terms;
  let size = 0;
  for (let i = 0; i < ages.length; i++) if (keep(i)) size++;
  const kept = {
    kind,
    sign,
    ages: new Float64Array(size),
    uppers: uppers && new Float64Array(size),
    weights: weights && new Float64Array(size),
    rows: new Int32Array(size),
  };
  for (let i = 0, at = 0; at < size; i++) {
    if (!keep(i)) continue;
    kept.ages[at] = Math.max(ages[i] - origin, 0);
    if (uppers && kept.uppers) kept.uppers[at] = uppers[i] - origin;
    if (weights && kept.weights) kept.weights[at] = weights[i];
    kept.rows[at++] = rowOfTerm(terms, i);
  }
  return kept;
}

/** The terms as they are for lives counted from `origin`, with those at or before it set apart. */
function splitAt(terms: Terms, origin: number): Terms[] {
  const { ages } = terms;
  return [
    filter(terms, (i) => ages[i] > origin, origin),
    { ...filter(terms, (i) => ages[i] <= origin, origin), atZero: true },
  ];
}

function truncationTerms({ time, entry, rightTruncation: limit, mass: weights }: Records): Terms[] {
  if (!entry && !limit) return [];
  const late = (i: number) => entry !== undefined && entry[i] > 0;
  const cut = (i: number) => limit !== undefined && limit[i] < Infinity;
  const of = (kind: number, ages = time, uppers?: Float64Array) => ({
    kind,
    sign: -1,
    ages,
    uppers,
    weights,
    rows: 0,
  });
  return [
    filter(of(ABOVE, entry), (i) => late(i) && !cut(i)),
    filter(of(BELOW, limit), (i) => !late(i) && cut(i)),
    filter(of(BETWEEN, entry, limit), (i) => late(i) && cut(i)),
  ];
}

/** The terms with equal ones joined, if at most half as many are left, and no more than a thousand. */
function joinEqual(terms: Terms): Terms {
  const { ages, uppers, weights } = terms;
  const most = Math.min(ages.length / 2, 1000);
  const places = new Map<number, Map<number, number>>();
  const [firsts, totals]: number[][] = [[], []];
  for (let i = 0; i < ages.length; i++) {
    let byUpper = places.get(ages[i]);
    if (!byUpper) places.set(ages[i], (byUpper = new Map()));
    const upper = uppers ? uppers[i] : 0;
    const place = byUpper.get(upper) ?? firsts.length;
    if (place === firsts.length) {
      if (firsts.push(i) > most) return terms;
      byUpper.set(upper, place);
      totals.push(0);
    }
    totals[place] += weights ? weights[i] : 1;
  }
  const [own, weighted] = [inOrder(ages, firsts), Float64Array.from(totals)];
  return {
    ...terms,
    ages: own,
    uppers: uppers && inOrder(uppers, firsts),
    weights: weighted,
    rows: 0,
  };
}

const hasRows = (terms: Terms) => terms.ages.length > 0;

/** Every term of the records' log-likelihood. */
export function termsOf(records: Records): Terms[] {
  const { starts, time, upper, mass } = records;
  const all: Terms[] = [];
  for (let kind: number = EXACT; kind <= BETWEEN; kind++) {
    const [from, to] = [starts[kind], starts[kind + 1]];
    if (from === to) continue;
    const terms = {
      kind,
      sign: 1,
      ages: (kind === BELOW && upper ? upper : time).subarray(from, to),
      uppers: kind === BETWEEN ? upper?.subarray(from, to) : undefined,
      weights: mass?.subarray(from, to),
      rows: from,
    };
    if (records.youngest === 0 && terms.ages.includes(0)) all.push(...splitAt(terms, 0));
    else all.push(terms);
  }
  const terms = all.concat(truncationTerms(records)).filter(hasRows);
  // Inspections come at few ages, and their terms are the costly ones. Covariates would tell the rows apart.
  return upper && records.extras.length === 0 ? terms.map(joinEqual) : terms;
}

/** The terms for lives counted from `origin`, which is no later than the first failure. */
export function shiftTerms(all: readonly Terms[], origin: number): Terms[] {
  return all.flatMap((terms) => splitAt(terms, origin)).filter(hasRows);
}
