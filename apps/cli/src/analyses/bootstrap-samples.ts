import { DataError } from "@incerta/core";
import type { BootstrapFlags } from "./bootstrap-flags.js";
import { cellsAt, countColumn, repeatRows, requireSomeCount } from "./counts.js";
import { loadColumns, loadTable } from "./input.js";

/** The rows of the file, or of one of its groups. */
export interface NamedSample {
  readonly group?: string;
  /** The statistic's columns, and then any `stratum` and `cluster`. */
  readonly columns: Record<string, ArrayLike<number> | readonly string[]>;
  readonly rowCount: number;
  /** Where its rows lie in the whole table. */
  readonly rows?: ArrayLike<number>;
}

/** More groups than this is far more likely a column of measurements than one of labels. */
const MOST_GROUPS = 1000;

/** Some rows of a sample, perhaps with repeats. */
function rowsOf({ columns, rows: own }: NamedSample, rows: ArrayLike<number>): NamedSample {
  const picked = Object.entries(columns).map(([name, cells]) => [name, cellsAt(cells, rows)]);
  return {
    columns: Object.fromEntries(picked),
    rowCount: rows.length,
    rows: own ? Uint32Array.from(rows, (row) => own[row]) : rows,
  };
}

function split(whole: NamedSample, by: string, labels: readonly string[]): NamedSample[] {
  const groups = new Map<string, number[]>();
  labels.forEach((label, row) => groups.get(label)?.push(row) ?? groups.set(label, [row]));
  if (groups.size > MOST_GROUPS) {
    throw new RangeError(
      `bootstrap: --by takes at most ${MOST_GROUPS} groups, and ${JSON.stringify(by)} has ${groups.size}.`,
    );
  }
  return Array.from(groups, ([group, rows]) => ({ group, ...rowsOf(whole, rows) }));
}

export async function loadSamples(
  file: string,
  flags: BootstrapFlags,
  holdsLabels: readonly boolean[],
) {
  const design = [flags.stratum, flags.cluster, flags.by];
  const table = await loadTable(file, flags);
  const count = countColumn(table, flags, [...flags.column, ...design]);
  // In a series, a column named count is more likely a reading than the length of a run.
  if (flags.blockLength !== undefined && flags.count === undefined && count.name !== undefined)
    throw new RangeError(
      `bootstrap: with --block-length, give --count ${count.name} if each row stands for a run of that many readings, or --no-count if it is one reading.`,
    );
  const loaded = await loadColumns(table, flags, {
    numbers: [flags.column.filter((_, j) => !holdsLabels[j]), count.name ?? []].flat(),
    categories: [
      ...flags.column.filter((_, j) => holdsLabels[j]),
      ...design.filter((name) => name !== undefined),
    ],
  });
  const [numbers, labels] = [[...loaded.numbers], [...loaded.categories]];
  // Quotes keep the file's names apart from the two below, and in order even if they are numbers.
  const columns: NamedSample["columns"] = Object.fromEntries(
    flags.column.map((name, j) => [
      `"${name}"${" ".repeat(+(flags.column.indexOf(name) < j))}`,
      (holdsLabels[j] ? labels : numbers).shift()!,
    ]),
  );
  if (flags.stratum !== undefined) columns.stratum = labels.shift()!;
  if (flags.cluster !== undefined) columns.cluster = labels.shift()!;
  const read: NamedSample = { columns, rowCount: loaded.table.rowCount };
  if (count.name !== undefined) requireSomeCount(numbers[0], table);
  const repeats =
    count.name === undefined ? undefined : repeatRows(numbers[0], flags, loaded.table);
  const whole = repeats ? rowsOf(read, repeats) : read;
  const groups = () => (repeats ? (cellsAt(labels[0], repeats) as string[]) : labels[0]);
  return {
    ...loaded,
    n: whole.rowCount,
    warnings: [...loaded.warnings, ...count.warnings],
    samples:
      flags.by === undefined || whole.rowCount === 0 ? [whole] : split(whole, flags.by, groups()),
  };
}

/** Runs an analysis of one sample, so that an error names its group and its row in the whole table. */
export async function withinSample<Result>(
  { group, rows }: NamedSample,
  analyse: () => Promise<Result>,
): Promise<Result> {
  try {
    return await analyse();
  } catch (error) {
    if (!rows || !(error instanceof Error)) throw error;
    const place = group === undefined ? "" : ` This is in the group ${JSON.stringify(group)}.`;
    if (!(error instanceof DataError))
      throw (error as { code?: unknown }).code === "NO_ESTIMATE"
        ? Object.assign(error, { message: error.message + place })
        : error;
    const { row } = error.location;
    throw new DataError(error.reason + place, {
      ...error.location,
      row: row === undefined ? undefined : rows[row],
    });
  }
}
