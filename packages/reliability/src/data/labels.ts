import {
  badCell,
  columnNamed,
  compareValues,
  plainCell,
  requireColumn,
} from "@incerta/core/internal";
import { ABOVE } from "./lifetime-data.js";
import { readColumns, recordFrame } from "./roles.js";

/** The name of a group or a cause. */
export type Label = string | number | boolean;

/** The distinct labels in order, and each row's place among them. Rows that `isNone` accepts get -1. */
export function indexLabels(
  source: string,
  name: string,
  given: unknown,
  rows: number | undefined,
  isNone: (label: unknown) => boolean = () => false,
): { labels: Label[]; places: Float64Array } {
  const cells = requireColumn(source, name, given, rows);
  // Each row is first given its label's number in order of appearance.
  const numbers = new Map<unknown, number>();
  const places = new Float64Array(cells.length);
  for (let row = 0; row < cells.length; row++) {
    const cell = plainCell(cells[row]);
    const known = numbers.get(cell);
    places[row] = known ?? numbers.size;
    if (known !== undefined) continue;
    const valid = typeof cell === "string" || typeof cell === "boolean" || Number.isFinite(cell);
    if (!valid && !isNone(cell)) throw badCell(source, name, row, cell, "a number or text");
    numbers.set(cell, numbers.size);
  }
  const labels = ([...numbers.keys()].filter((cell) => !isNone(cell)) as Label[]).sort(
    compareValues,
  );
  const ranks = new Int32Array(numbers.size).fill(-1);
  labels.forEach((label, place) => (ranks[numbers.get(label)!] = place));
  for (let row = 0; row < places.length; row++) places[row] = ranks[places[row]];
  return { labels, places };
}

/** Records with a label each. `given` is a column, or the name of one. With `failuresOnly`, a survivor has none. */
export function readLabelled(
  source: string,
  data: unknown,
  option: string,
  given: unknown,
  failuresOnly = false,
) {
  const frame = recordFrame(source, data);
  const names = typeof given === "string" ? [columnNamed(frame, given)] : [];
  const [columns, name] = [readColumns(source, frame, names), names[0] ?? option];
  const rows = columns.time.length;
  const cells = requireColumn(source, name, names.length > 0 ? frame.cells(name) : given, rows);
  const none = Symbol();
  const own = failuresOnly
    ? Array.from(cells, (cell, row) =>
        columns.kinds[row] === ABOVE ? none : cell === "" ? null : cell,
      )
    : cells;
  return { columns, ...indexLabels(source, name, own, rows, (cell) => cell === none) };
}
