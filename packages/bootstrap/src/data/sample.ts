import { DataError } from "@incerta/core";
import {
  asColumn,
  badCell,
  findColumn,
  frameOf,
  inOrder,
  isColumn,
  isRowObject,
  plainCell,
  printable,
  requireColumn,
  show,
  suggest,
} from "@incerta/core/internal";

/** The cells of a column. Numbers are always a `Float64Array`. */
export type Cells = Float64Array | readonly unknown[];

/** One sample as plain data, with what is needed to hand it back in the form in which it came. */
export interface Sample {
  readonly form: "column" | "columns" | "record" | "rows" | "table";
  readonly names: readonly string[];
  readonly columns: readonly Cells[];
  readonly rows: number;
  /** How many individuals each row stands for, each 1 or more. Left out where a row is one. */
  readonly count?: Float64Array;
  /** Where each row lies in the user's data, if rows were left out or repeated. */
  readonly origin?: Int32Array;
  /** The user's own row objects, for a callback. Left out once a column differs from them. */
  readonly objects?: readonly unknown[];
}

/** Four running sums, since each addition waits for the last one to the same sum. */
export function sumOf(values: Float64Array): number {
  const whole = values.length - (values.length % 4);
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  for (let i = 0; i < whole; i += 4) {
    a += values[i];
    b += values[i + 1];
    c += values[i + 2];
    d += values[i + 3];
  }
  for (let i = whole; i < values.length; i++) a += values[i];
  return a + b + (c + d);
}

/** Replaces each weight by the sum of those up to it. */
export function accumulate(weights: Float64Array): Float64Array {
  for (let i = 0, sum = 0; i < weights.length; i++) weights[i] = sum += weights[i];
  return weights;
}

/** The number of individuals in a sample, or in its layout. */
export const sizeOf = ({ rows, count }: Pick<Sample, "rows" | "count">): number =>
  count ? sumOf(count) : rows;

const isMissing = (cell: unknown) => cell === null || cell === undefined || Number.isNaN(cell);

/** A private copy of a column. Missing cells stay, for `requireComplete` to refuse if they are used. */
export function readCells(source: string, name: string, given: unknown, rows?: number): Cells {
  const column = requireColumn(source, name, given, rows);
  if (column instanceof Float64Array || column instanceof Int32Array)
    return new Float64Array(column);
  const numbers = new Float64Array(column.length);
  for (let row = 0; row < numbers.length; row++) {
    const cell = column[row] ?? NaN;
    if (typeof cell !== "number") return Array.from(column);
    numbers[row] = cell;
  }
  return numbers;
}

export function requireComplete(source: string, name: string, cells: Cells): Cells {
  if (cells instanceof Float64Array && !Number.isNaN(sumOf(cells))) return cells;
  for (let row = 0; row < cells.length; row++) {
    if (isMissing(cells[row])) throw badCell(source, name, row, cells[row], "present");
  }
  return cells;
}

/** The cells with any bigints as numbers, or as text where a double would lose digits. */
export function withoutBigints(cells: Cells): Cells {
  if (cells instanceof Float64Array || !cells.some((cell) => typeof cell === "bigint"))
    return cells;
  const plain = cells.map((cell) => (typeof cell === "bigint" ? plainCell(cell) : cell));
  return readCells("", "", plain);
}

const VALUE = "the value";

/** Tells the form of the data, and gives their columns by name. `list` is the data by index, if they have one. */
function namedColumns(
  source: string,
  data: unknown,
  list?: ArrayLike<unknown>,
): [Sample["form"], [string, unknown][]] {
  if (list && isColumn(list[0]))
    return ["columns", Array.from(list, (column, j) => [`column ${j + 1}`, column])];
  if (list && !(list.length > 0 && Array.prototype.every.call(list, isRowObject)))
    return ["column", [[VALUE, list]]];
  if (typeof data !== "object" || data === null) {
    throw new TypeError(
      `${source}: data must be a column, an array of columns or a table, got ${show(data)}.`,
    );
  }
  const { names, cells } = frameOf(source, list ?? data);
  const named = names.map((name): [string, unknown] => [name, cells(name)]);
  if (list) return names.length > 0 ? ["rows", named] : ["column", [[VALUE, list]]];
  const keys = Object.entries(data).flatMap(([key, value]) => (value === undefined ? [] : key));
  return [keys.join() === names.join() ? "record" : "table", named];
}

/** Copies data of any form. A callback gets its bigints and row objects as the user gave them. */
export function readSample(source: string, data: unknown, forCallback = false): Sample {
  const list = asColumn(data);
  const [form, named] = namedColumns(source, data, list);
  const columns: Cells[] = [];
  for (const [name, column] of named) {
    const cells = readCells(source, name, column, columns[0]?.length);
    columns.push(forCallback && form !== "table" ? cells : withoutBigints(cells));
  }
  const rows = columns[0]?.length ?? 0;
  if (rows === 0) throw new DataError("there are no rows.", { source });
  const objects = forCallback && form === "rows" ? Array.from(list!) : undefined;
  return { form, names: named.map(([name]) => name), columns, rows, objects };
}

/** Row objects as a single column, so that a resample copies one reference for each row and no field. */
export function asObjects({ objects, ...sample }: Sample): Sample {
  return objects ? { ...sample, form: "column", names: [VALUE], columns: [objects] } : sample;
}

/** The position of a column that is given by its name, or by its index from 0. */
export function columnIndex(source: string, { names, form }: Sample, column: unknown): number {
  const name = typeof column === "string" && findColumn({ names, source }, column);
  const index = name === false ? column : names.indexOf(name!);
  if (typeof index === "number" && index in names) return index;
  const remedy =
    form !== "column" && form !== "columns"
      ? suggest(String(column), names)
      : `These columns have no names; use an index from 0 to ${names.length - 1}.`;
  throw new RangeError(`${source}: there is no column ${show(column)}. ${remedy}`);
}

export function gather(cells: Cells, rows: Int32Array): Cells {
  if (cells instanceof Float64Array) return inOrder(cells, rows);
  const taken = new Array<unknown>(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = cells[rows[i]];
  return taken;
}

/** Columns end to end. */
export function joinCells(columns: readonly Cells[]): Cells {
  if (columns.length === 1) return columns[0];
  if (!columns.every((cells) => cells instanceof Float64Array))
    return ([] as unknown[]).concat(
      ...columns.map((cells) => (Array.isArray(cells) ? cells : Array.from(cells))),
    );
  const whole = new Float64Array(columns.reduce((rows, { length }) => rows + length, 0));
  columns.reduce((at, cells) => (whole.set(cells, at), at + cells.length), 0);
  return whole;
}

export function takeRows(sample: Sample, rows: Int32Array): Sample {
  return {
    ...sample,
    columns: sample.columns.map((cells) => gather(cells, rows)),
    rows: rows.length,
    objects: sample.objects && (gather(sample.objects, rows) as unknown[]),
    count: sample.count && (gather(sample.count, rows) as Float64Array),
  };
}

export function withoutColumn(sample: Sample, place: number): Sample {
  const others = <Item>(items: readonly Item[]) => items.filter((_, j) => j !== place);
  return { ...sample, names: others(sample.names), columns: others(sample.columns) };
}

/** Some of the rows that the user gave, so that a fault in one can be traced back. */
export const selectRows = (sample: Sample, rows: Int32Array): Sample => ({
  ...takeRows(sample, rows),
  origin: rows,
});

/** The sample with columns of its own. */
const copyOf = (sample: Sample): Sample => ({
  ...sample,
  columns: sample.columns.map((cells) => cells.slice()),
});

/** The sample in the form in which the user gave it. It is a copy, so a callback may sort or keep it. */
export const toUserForm = (sample: Sample): object => handOver(copyOf(sample));

/** As `toUserForm` with no copy, for a sample that nothing else will read, or a reader that changes nothing. */
export function handOver({ form, names, columns, rows }: Sample): object {
  if (form === "column") return columns[0];
  if (form === "columns") return columns;
  const fields = (cellsOf: (j: number) => unknown) =>
    names.map((name, j) => [name, cellsOf(j)] as const);
  if (form === "rows")
    return Array.from({ length: rows }, (_, row) =>
      Object.fromEntries(fields((j) => columns[j][row])),
    );
  if (form === "record") return Object.fromEntries(fields((j) => columns[j]));
  const { column } = frameOf("table", new Map(fields((j) => columns[j])));
  return printable(
    { names: [...names], rowCount: rows, column },
    () => `${rows} rows of ${names.join(", ")}`,
  );
}

/** Numbers the distinct cells from 0, in order of first appearance. */
export function encode(cells: ArrayLike<unknown>): { codes: Int32Array; size: number } {
  const codes = new Int32Array(cells.length);
  // Small whole numbers, as ids often are, are looked up in a table, which holds their codes plus 1.
  let table = new Int32Array(Math.min(cells.length, 1024));
  const others = new Map<unknown, number>();
  let size = 0;
  for (let row = 0; row < codes.length; row++) {
    const cell = cells[row];
    if (typeof cell === "number" && cell >>> 0 === cell && cell < codes.length) {
      if (cell >= table.length) {
        const known = table;
        table = new Int32Array(Math.min(codes.length, 2 * cell));
        table.set(known);
      }
      codes[row] = (table[cell >>> 0] ||= ++size) - 1;
      continue;
    }
    const key = cell instanceof Date ? cell.getTime() : cell;
    let code = others.get(key);
    if (code === undefined) others.set(key, (code = size++));
    codes[row] = code;
  }
  return { codes, size };
}
