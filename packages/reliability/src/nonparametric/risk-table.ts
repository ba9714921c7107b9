// The risk table: at each distinct failure time t_j, the weight n_j of the units at risk (those with
// entry < t_j <= exit) and the weight d_j of those that fail. Kaplan-Meier, Nelson-Aalen, the log-rank
// test and Cox's partial likelihood are all sums over it.
//
// Ages that differ only by rounding, as 0.3 - 0.1 and 0.2 do, are tied at the least of them.
import { DataError } from "@incerta/core";
import { ascendingRows, countBelow, firstWhere, inOrder } from "@incerta/core/internal";
import { ABOVE } from "../data/lifetime-data.js";
import type { Records } from "../data/records.js";

/** Gives the greatest age that is tied with an age. */
export type Reach = (age: number) => number;

export const exactTies: Reach = (age) => age;

/**
 * Ties ages that agree in half their digits, as R's survival package does. Where all lie close
 * together, as dates do, their range is the measure, down to the last few digits.
 */
export function nearTies({ youngest, oldest }: Pick<Records, "youngest" | "oldest">): Reach {
  const most = Math.max(2 ** -26 * (oldest - youngest), 2 ** -46 * oldest);
  return (age) => age + Math.min(2 ** -26 * Math.abs(age), most);
}

/** The distinct values, ascending. */
export function distinctSorted(values: Float64Array, reach = exactTies): Float64Array {
  const sorted = inOrder(values);
  let size = 0;
  for (let i = 0; i < sorted.length; i++)
    if (i === 0 || sorted[i] > reach(sorted[size - 1])) sorted[size++] = sorted[i];
  return sorted.slice(0, size);
}

/** The distinct ages at which units left without failing. */
export const censoredAgesOf = ({ time, starts }: Records) =>
  distinctSorted(time.subarray(starts[ABOVE], starts[ABOVE + 1]));

/** How many of the ascending `times` are at or before an age. */
export const countUpTo = (times: Float64Array, age: number) => countBelow(times, age, true);

/** The failure times, and the run of them at which each row is at risk: entry < time <= exit. */
export interface Spans {
  readonly times: Float64Array;
  /** The first time at which the row is at risk. Without them, each is 0. */
  readonly from?: Int32Array;
  /** The time after its last. A failure is at the last. */
  readonly to: Int32Array;
  readonly warnings: string[];
}

function requireExact(source: string, records: Records): void {
  if (records.upper || records.rightTruncation) {
    throw new DataError(
      "this needs exact or right-censored ages, with no right truncation. The Turnbull estimate and the parametric fits take any.",
      { source },
    );
  }
}

export function spansOf(source: string, records: Records, reach = nearTies(records)): Spans {
  requireExact(source, records);
  const { starts, time, entry } = records;
  const order = ascendingRows(time);
  const distinct = new Float64Array(starts[ABOVE]);
  let [size, unseen] = [0, 0];
  for (let i = 0; i < order.length; i++) {
    const row = order[i];
    if (row >= distinct.length) continue;
    const age = time[row];
    if (entry && age > 0 && reach(entry[row]) >= age) unseen++;
    else if (size === 0 || age > reach(distinct[size - 1])) distinct[size++] = age;
  }
  const times = distinct.slice(0, size);
  const to = new Int32Array(time.length);
  for (let i = 0, passed = 0; i < order.length; i++) {
    const row = order[i];
    while (passed < size && times[passed] <= time[row]) passed++;
    // A survivor is still at risk at a failure time that is tied with its age.
    const tied = row >= distinct.length && passed < size && times[passed] <= reach(time[row]);
    to[row] = passed + Number(tied);
  }
  const from =
    entry && to.map((_, row) => (entry[row] > 0 ? countUpTo(times, reach(entry[row])) : 0));
  const warnings = [...(records.warnings ?? [])];
  if (unseen > 0)
    warnings.push(
      `Rows that failed at their age of entry were never at risk, and are left out: ${unseen}.`,
    );
  return { times, from, to, warnings };
}

/** The weight at risk, failing and surviving at each failure time. */
export interface RiskTable {
  readonly atRisk: Float64Array;
  readonly failed: Float64Array;
  readonly survived: Float64Array;
}

/** The table of the rows, or of those that `includes` accepts. */
export function riskTable(
  { starts, mass }: Records,
  { times, from, to }: Spans,
  includes?: (row: number) => boolean,
): RiskTable {
  const size = times.length;
  const failed = new Float64Array(size);
  // Going back in time, the change in the weight and in the number of those who outlive each time.
  const change = new Float64Array(size + 1);
  const rowChange = new Int32Array(size + 1);
  for (let row = 0; row < to.length; row++) {
    const first = from ? from[row] : 0;
    let end = to[row];
    if (first === end || (includes && !includes(row))) continue;
    const weight = mass ? mass[row] : 1;
    if (row < starts[ABOVE]) failed[--end] += weight;
    if (first === end) continue;
    change[end] += weight;
    change[first] -= weight;
    rowChange[end]++;
    rowChange[first]--;
  }
  const survived = new Float64Array(size);
  const atRisk = new Float64Array(size);
  for (let j = size - 1, weight = 0, rows = 0; j >= 0; j--) {
    rows += rowChange[j + 1];
    weight = rows === 0 ? 0 : Math.max(weight + change[j + 1], 0);
    survived[j] = weight;
    atRisk[j] = weight + failed[j];
  }
  return { atRisk, failed, survived };
}

/** The table of all the rows, with its times. */
export function wholeRiskTable(
  source: string,
  records: Records,
): RiskTable & Pick<Spans, "times" | "warnings"> {
  requireExact(source, records);
  const { starts, time, entry, mass } = records;
  if (entry || mass) {
    const spans = spansOf(source, records);
    return { ...spans, ...riskTable(records, spans) };
  }
  // Where rows differ only in age, two sorts and a merge replace a search for each row.
  const times = inOrder(time.subarray(0, starts[ABOVE]));
  const survivors = inOrder(time.subarray(starts[ABOVE]));
  const [atRisk, failed, survived] = [0, 1, 2].map(() => new Float64Array(times.length));
  const reach = nearTies(records);
  let size = 0;
  for (let i = 0, censored = 0; i < times.length; size++) {
    const age = times[i];
    const first = i;
    while (censored < survivors.length && reach(survivors[censored]) < age) censored++;
    for (const last = reach(age); i < times.length && times[i] <= last;) i++;
    times[size] = age;
    atRisk[size] = time.length - first - censored;
    failed[size] = i - first;
    survived[size] = time.length - i - censored;
  }
  const cut = (column: Float64Array) =>
    2 * size < column.length ? column.slice(0, size) : column.subarray(0, size);
  return {
    times: cut(times),
    atRisk: cut(atRisk),
    failed: cut(failed),
    survived: cut(survived),
    warnings: [...(records.warnings ?? [])],
  };
}

/** A right-continuous step function that is `before` ahead of its first time. */
export const steps =
  (times: Float64Array, values: Float64Array, before: number) => (age: number) => {
    const passed = countUpTo(times, age);
    return passed === 0 ? before : values[passed - 1];
  };

/** The first time at which a falling curve has reached 1 - p, allowing for its rounding. */
export function firstBelow(times: Float64Array, survival: Float64Array, p: number): number | null {
  return times[firstWhere(0, times.length, (j) => survival[j] <= (1 - p) * (1 + 1e-12))] ?? null;
}
