// Rows that stand for several: `--count`, `--no-count`, and a column named count.
import { DataError, LimitError } from "@incerta/core";
import { selectColumns, type FileTable } from "@incerta/io";

export interface CountFlags {
  /** A column, or false for none. */
  readonly count?: string | false;
  readonly maxRows?: number;
}

const OTHERWISE = "If the column does not count the rows, give --no-count.";

/** The file's own spelling of a name that was typed in any letter case, or without its unit. */
export const columnNamed = (table: FileTable, name: string) =>
  selectColumns(table, { categories: [name], dropMissing: true }).table.names[0];

/**
 * The column that counts the rows, with a warning if it was found unasked. One that is `taken` for
 * another purpose is not found.
 */
export function countColumn(
  table: FileTable,
  { count }: CountFlags,
  taken: readonly (string | undefined)[],
): { name?: string; warnings: string[] } {
  if (count !== undefined)
    return { name: count === false ? undefined : columnNamed(table, count), warnings: [] };
  const isCount = (name?: string) => name?.trim().toLowerCase() === "count";
  const name = taken.some(isCount) ? undefined : table.names.find(isCount);
  if (name === undefined) return { warnings: [] };
  try {
    table.numbers(name);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new DataError(`${error.reason} ${OTHERWISE}`, error.location);
  }
  const warning = `Each row stands for as many as the column ${name} says. --count ${name} confirms that, and --no-count counts each row once.`;
  return { name, warnings: [warning] };
}

/** Each row's number, as often as its count says. `table` places a count that is not whole. */
export function repeatRows(
  count: ArrayLike<number>,
  { maxRows = 5e7 }: CountFlags,
  table?: Pick<FileTable, "locate">,
): Uint32Array {
  let needed = 0;
  for (let row = 0; row < count.length; needed += count[row++]) {
    if (!(Number.isInteger(count[row]) && count[row] >= 0))
      throw new DataError(
        `the count must be a whole number, 0 or more, got ${count[row]}. ${OTHERWISE}`,
        table?.locate(row) ?? { row },
      );
  }
  if (needed > maxRows)
    throw new LimitError(
      `the counts add up to ${needed}, and the limit is ${maxRows}. Raise --max-rows to allow it.`,
      { needed, limit: maxRows, option: "maxRows" },
    );
  const rows = new Uint32Array(needed);
  for (let row = 0, at = 0; row < count.length; at += count[row++])
    rows.fill(row, at, at + count[row]);
  return rows;
}

/** The cells of a column at some rows. */
export function cellsAt(column: ArrayLike<number> | readonly string[], rows: ArrayLike<number>) {
  return typeof column[0] === "string"
    ? Array.from(rows, (row) => column[row] as string)
    : Float64Array.from(rows, (row) => column[row] as number);
}
