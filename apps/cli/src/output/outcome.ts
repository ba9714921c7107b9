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
  /** Whole analyses within this one. */
  readonly sections?: readonly { readonly title: string; readonly outcome: Outcome }[];
  /** Further lines: what was read, and what is needed to repeat the result. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}
