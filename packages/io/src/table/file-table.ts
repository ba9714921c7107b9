import { DataError, type DataLocation, type Table } from "@incerta/core";

/**
 * A table that knows where it came from, so that errors can point into the file. A column is typed
 * when it is first asked for, so a fault in one that is never used stops nothing.
 */
export interface FileTable extends Table {
  /** The file's name, as messages give it. */
  readonly source: string;
  /** What was decided in reading, such as a skipped title. Typing a column may add to it. */
  readonly notes: readonly string[];
  /** Doubts about the file. Typing a column may add to it. */
  readonly warnings: readonly string[];
  /**
   * The column with exactly this name as numbers, with NaN where one is missing.
   * @throws DataError at the first cell that is not a number, or if the decimal mark is in doubt.
   */
  numbers(name: string): Float64Array;
  /** The column with exactly this name as it is written, with `null` where a cell is missing. */
  text(name: string): readonly (string | null)[];
  /** As `text`, for no more than the first thousand rows. */
  preview(name: string): readonly (string | null)[];
  /** The line, from 1, on which a row (from 0) begins, if the format has lines. */
  lineOf(row: number): number | undefined;
  /** Where a row lies in the whole file, whatever was dropped or read in earlier batches. */
  locate(row: number): DataLocation;
}

/**
 * Runs an analysis of a table's columns, and points any `DataError` at the file's row and line.
 *
 * @example
 * withFileLocation(parseCsv("time\n5\n7"), () => "done"); // => "done"
 */
export function withFileLocation<T>(table: FileTable, analyse: () => T): T {
  function relocate(error: unknown): never {
    if (!(error instanceof DataError) || error.location.source === table.source) throw error;
    const { row, column } = error.location;
    const place = row === undefined ? { source: table.source } : table.locate(row);
    throw new DataError(error.reason, { ...place, column });
  }
  try {
    const result = analyse();
    return result instanceof Promise ? (result.catch(relocate) as T) : result;
  } catch (error) {
    return relocate(error);
  }
}
