// Rows that stand for several: `--count`, `--no-count`, and a column named count.
import { DataError, LimitError } from "@incerta/core";
import { selectColumns, type FileTable } from "@incerta/io";

export interface CountFlags {
  /** A column, or false for none. */
  readonly count?: string | false;
  readonly maxRows?: number;
  readonly dropMissing?: boolean;
}

const OTHERWISE = "If the column does not count the rows, give --no-count.";

/** The file's own spelling of a name that was typed in any letter case, or without its unit. */
export const columnNamed = (table: FileTable, name: string) =>
  selectColumns(table, { categories: [name], dropMissing: true }).table.names[0];

/** A column that was found unasked must hold what counts would, or it is likely something else. */
function requireCounts(table: FileTable, name: string, dropMissing = false): void {
  try {
    const counts = table.numbers(name);
    const row = counts.findIndex((count) =>
      Number.isNaN(count) ? !dropMissing : !(Number.isInteger(count) && count >= 0),
    );
    if (row < 0) return;
    throw new DataError(
      Number.isNaN(counts[row])
        ? `${name} is missing. Use --drop-missing to leave out such rows.`
        : `${name} must be a whole number, 0 or more, got ${counts[row]}.`,
      { ...table.locate(row), column: name },
    );
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new DataError(`${error.reason} ${OTHERWISE}`, error.location);
  }
}

/**
 * The column that counts the rows, with a warning if it was found unasked. One that is `taken` for
 * another purpose is not found, and nor is a file's only column.
 */
export function countColumn(
  table: FileTable,
  { count, dropMissing }: CountFlags,
  taken: readonly (string | undefined)[],
): { name?: string; warnings: string[] } {
  if (count !== undefined)
    return { name: count === false ? undefined : columnNamed(table, count), warnings: [] };
  // Finding a column reads it, so only the names that could mean this one are looked up.
  const used = taken.flatMap((typed) =>
    typed
      ?.normalize("NFKC")
      .replace(/[^a-z]/gi, "")
      .toLowerCase() === "count"
      ? columnNamed(table, typed)
      : [],
  );
  const [name, other] = table.names.filter(
    (name) => name.trim().toLowerCase() === "count" && !used.includes(name),
  );
  if (name === undefined || table.names.length === 1) return { warnings: [] };
  if (other !== undefined)
    throw new DataError(
      `either ${JSON.stringify(name)} or ${JSON.stringify(other)} could count the rows. Choose with --count, or give --no-count.`,
      { source: table.source },
    );
  requireCounts(table, name, dropMissing);
  const warning = `Each row stands for as many as the column ${name} says. --count ${name} confirms that, and --no-count counts each row once.`;
  return { name, warnings: [warning] };
}

/** Refuses counts that leave nothing to analyse. */
export function requireSomeCount(count: Float64Array, { source }: FileTable): void {
  if (count.length > 0 && count.every((each) => each === 0))
    throw new DataError(`every row has the count 0. ${OTHERWISE}`, { source });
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
