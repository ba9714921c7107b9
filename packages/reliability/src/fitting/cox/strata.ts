// Strata, as one line of failure times: those of each stratum follow those of the one before, and a row
// is at risk only among its own. Whatever sums over risk sets then needs to know nothing of strata.
import { ABOVE } from "../../data/lifetime-data.js";
import type { Records } from "../../data/records.js";
import { countUpTo, distinctSorted, type Spans } from "../../nonparametric/risk-table.js";

export interface StratifiedSpans extends Spans {
  /** Where a stratum's times begin. */
  startOf(stratum: number): number;
}

/** `strata` has each row's stratum, counted from 0. */
export function stratified(records: Records, spans: Spans, strata?: Float64Array): StratifiedSpans {
  const { times, from, to, warnings } = spans;
  if (!strata) return { times, from, to, warnings, startOf: (stratum) => stratum * times.length };
  const keyOf = (row: number, index: number) => strata[row] * times.length + index;
  const failures = Array.from(to.subarray(0, records.starts[ABOVE]), (end, row) =>
    end > (from?.[row] ?? 0) ? keyOf(row, end - 1) : -1,
  );
  const keys = distinctSorted(Float64Array.from(failures.filter((key) => key >= 0)));
  return {
    times: keys.map((key) => times[key % times.length]),
    from: to.map((_, row) => countUpTo(keys, keyOf(row, (from?.[row] ?? 0) - 1))),
    to: to.map((end, row) => countUpTo(keys, keyOf(row, end - 1))),
    warnings,
    startOf: (stratum) => countUpTo(keys, stratum * times.length - 1),
  };
}
