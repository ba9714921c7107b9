/** A value that can be written to a cell. `null` and NaN are missing. */
export type WritableCell = string | number | boolean | null;

/** A table given by rows, whose columns may mix types. */
export interface RowTable {
  /** The columns' names. */
  readonly header: readonly string[];
  /** The cells of each row. */
  readonly rows: readonly (readonly WritableCell[])[];
}
