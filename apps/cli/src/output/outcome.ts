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
  readonly tables: readonly Listing[];
  /** The table that `--out` writes, if it is not the first of `tables`. */
  readonly outTable?: Listing;
  /** What `--out` writes as JSON, in a command declared with `out: "stored"`. */
  readonly stored?: object;
  /** Files that were read besides the command's arguments. No output may replace them. */
  readonly inputs?: readonly string[];
  /** Whole analyses within this one. */
  readonly sections?: readonly { readonly title: string; readonly outcome: Outcome }[];
  /** Further lines: what was read, and what is needed to repeat the result. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}
