import { table, type TableLike } from "@incerta/core";

/** A value that can be written to a cell. `null` and NaN are missing. */
export type WritableCell = string | number | boolean | null;

/** A table given by rows, whose columns may mix types. */
export interface RowTable {
  /** The columns' names. */
  readonly header: readonly string[];
  /** The cells of each row. */
  readonly rows: readonly (readonly WritableCell[])[];
}

/** Any table, by rows. */
export function byRows(data: TableLike | RowTable): RowTable {
  const { header, rows } = (data ?? {}) as Partial<RowTable>;
  if (Array.isArray(header) && Array.isArray(rows) && rows.every(Array.isArray)) {
    const ragged = rows.findIndex((row) => row.length !== header.length);
    if (ragged < 0) return { header, rows };
    throw new RangeError(
      `formatTable: row ${ragged + 1} has ${rows[ragged].length} cells, but the header has ${header.length}.`,
    );
  }
  const typed = table(data as TableLike);
  const columns = typed.names.map((name) => typed.column(name));
  return {
    header: typed.names,
    rows: Array.from({ length: typed.rowCount }, (_, row) => columns.map((column) => column[row])),
  };
}
