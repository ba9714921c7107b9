import { DataError, type Table } from "@incerta/core";
import { show, suggest } from "@incerta/core/internal";
import { parseNumber } from "./numbers.js";

/** A table that knows where it came from, so that errors can point into the file. */
export interface FileTable extends Table {
  /** The file's name, as messages give it. */
  readonly source: string;
  /** The line, from 1, on which a row (from 0) begins. */
  lineOf(row: number): number;
}

/** The name of the column that matches `name` exactly, or else in any letter case. */
export function findColumn(table: FileTable, name: string): string | undefined {
  if (table.names.includes(name)) return name;
  const matches = table.names.filter((other) => other.toLowerCase() === name.trim().toLowerCase());
  if (matches.length > 1) {
    throw new DataError(
      `${show(name)} could be any of the columns ${matches.map(show).join(", ")}.`,
      { source: table.source },
    );
  }
  return matches[0];
}

/**
 * A column as numbers, found by name in any letter case.
 *
 * @throws DataError if there is no such column, or at its first row that is empty or not a number.
 */
export function numberColumn(table: FileTable, name: string): Float64Array {
  const { source } = table;
  const column = findColumn(table, name);
  if (column === undefined) {
    throw new DataError(`there is no column ${show(name)}. ${suggest(name, table.names)}`, {
      source,
      column: name,
    });
  }
  const cells = table.column(column);
  const numbers =
    cells instanceof Float64Array
      ? cells
      : Float64Array.from<unknown>(cells, (cell) => parseNumber(String(cell)));
  const row = numbers.findIndex(Number.isNaN);
  if (row < 0) return numbers;
  const reason =
    typeof cells[row] === "string"
      ? `${column} must be a number, got ${show(cells[row])}.`
      : `${column} is missing.`;
  throw new DataError(reason, { source, row, line: table.lineOf(row), column });
}

/** Runs an analysis of a table's columns, and points any error about a row at the file's line. */
export function withFileLocation<T>(table: FileTable, analyse: () => T): T {
  try {
    return analyse();
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const { row, column } = error.location;
    const line = row === undefined ? undefined : table.lineOf(row);
    throw new DataError(error.reason, { source: table.source, row, line, column });
  }
}
