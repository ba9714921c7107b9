import type * as plot from "@incerta/plot";

export type Plot = typeof plot;

/**
 * How to draw each chart of a result. `--plot` takes the first, and `--report` all. They are handed
 * the package, so that a command that draws nothing never loads it.
 */
export type Charts = (plot: Plot) => readonly (() => plot.Chart)[];

/** A table for people to read. */
export interface Listing {
  readonly header: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

/** What an analysis found, in a form that any output can be made from. */
export interface Outcome {
  /** What `--json` prints. */
  readonly json: object;
  /** The result in a sentence. */
  readonly finding: string;
  /** The sentence that opens a report, where `finding` only introduces a table. */
  readonly headline?: string;
  readonly tables: readonly Listing[];
  readonly charts: Charts;
  /** A network's graph, as DOT. */
  readonly graph?: (plot: Plot) => string;
  /** The seed that repeats it, if that is not `json.seed`. */
  readonly seed?: number | string;
  /** The table that `--out` writes, if it is not the first of `tables`. */
  readonly outTable?: Listing;
  /** What `--out` writes as JSON, in a command declared with `out: "stored"`. */
  readonly stored?: object;
  /** Files that were read besides the command's arguments. No output may replace them. */
  readonly inputs?: readonly string[];
  /** Whole analyses within this one. The terminal shows only each one's finding and `printed`. */
  readonly sections?: readonly {
    readonly title: string;
    readonly outcome: Outcome;
    readonly printed: readonly Listing[];
  }[];
  /** Further lines: what was read, and what is needed to repeat the result. */
  readonly notes: readonly string[];
  /** Last lines for the terminal alone, which would be out of place in a report. */
  readonly hints?: readonly string[];
  readonly warnings: readonly string[];
}
