import { DataError, table, type Column } from "@incerta/core";
import { show } from "@incerta/core/internal";
import Papa from "papaparse";
import type { FileTable } from "../table/file-table.js";
import type { ReadOptions } from "../options.js";
import { parseNumber } from "../columns/numbers.js";

function typedColumn(cells: string[]): Column {
  const numbers = Float64Array.from(cells, parseNumber);
  return cells.every((cell, row) => cell === "" || !Number.isNaN(numbers[row]))
    ? numbers
    : cells.map((cell) => cell || null);
}

/**
 * Reads comma-separated text whose first row names the columns. A column holds numbers if all its
 * filled cells do, and otherwise text. `source` names the file in messages.
 *
 * @throws DataError for an open quote, a repeated name, or a row of the wrong length.
 * @example
 * parseCsv("time,event\n450,1\n460,0").rowCount; // => 2
 */
export function parseCsv(text: string, options: ReadOptions = {}): FileTable {
  const { source = "CSV" } = options;
  const { data, errors } = Papa.parse<string[]>(text.replace(/\r\n?/g, "\n"), {
    delimiter: ",",
    newline: "\n",
  });
  const lines: number[] = [];
  const columns = new Map<string, string[]>();
  let line = 1;
  data.forEach((cells, record) => {
    if (errors[0]?.row === record)
      throw new DataError("a quoted cell is not closed properly.", { source, line });
    if (cells.length > 1 || cells[0].trim() !== "") {
      if (columns.size === 0) {
        for (const name of cells.map((cell) => cell.trim())) {
          if (columns.has(name))
            throw new DataError(`two columns are named ${show(name)}.`, { source, line });
          columns.set(name, []);
        }
      } else if (cells.length !== columns.size) {
        const reason = `there are ${cells.length} cells, but the header has ${columns.size}.`;
        throw new DataError(reason, { source, row: lines.length, line });
      } else {
        let i = 0;
        for (const column of columns.values()) column.push(cells[i++].trim().replace(/^NA$/, ""));
        lines.push(line);
      }
    }
    line += cells.reduce(
      (count, cell) => (cell.includes("\n") ? count + cell.split("\n").length - 1 : count),
      1,
    );
  });
  if (columns.size === 0) throw new DataError("the file is empty.", { source });
  const typed = table(new Map([...columns].map(([name, cells]) => [name, typedColumn(cells)])));
  const locate = (row: number) => ({ source, row, line: lines[row] });
  const written = (name: string) => columns.get(name)!.map((cell) => cell || null);
  function numbers(name: string) {
    const column = typed.column(name);
    if (column instanceof Float64Array) return column;
    const row = written(name).findIndex((cell) => cell && Number.isNaN(parseNumber(cell)));
    throw new DataError(`${name} must be a number, got ${show(column[row])}.`, locate(row));
  }
  const lineOf = (row: number) => lines[row];
  return { ...typed, source, notes: [], warnings: [], numbers, text: written, lineOf, locate };
}
