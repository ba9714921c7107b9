import { DataError } from "@incerta/core";
import type { BootstrapFlags } from "./bootstrap-flags.js";
import { loadColumns } from "./input.js";

/** The rows of the file, or of one of its groups. */
export interface NamedSample {
  readonly group?: string;
  /** The statistic's columns, and then any `stratum` and `cluster`. */
  readonly columns: Record<string, ArrayLike<number> | readonly string[]>;
  readonly rowCount: number;
  /** Where its rows lie in the whole table. */
  readonly rows?: readonly number[];
}

/** More groups than this is far more likely a column of measurements than one of labels. */
const MOST_GROUPS = 1000;

function split(whole: NamedSample, by: string, labels: readonly string[]): NamedSample[] {
  const rowsOf = new Map<string, number[]>();
  labels.forEach((label, row) => rowsOf.get(label)?.push(row) ?? rowsOf.set(label, [row]));
  if (rowsOf.size > MOST_GROUPS) {
    throw new RangeError(
      `bootstrap: --by takes at most ${MOST_GROUPS} groups, and ${by} has ${rowsOf.size}.`,
    );
  }
  return Array.from(rowsOf, ([group, rows]) => {
    const columns = Object.entries(whole.columns).map(([name, cells]) => [
      name,
      rows.map((row) => cells[row]),
    ]);
    return { group, columns: Object.fromEntries(columns), rowCount: rows.length, rows };
  });
}

export async function loadSamples(
  file: string,
  flags: BootstrapFlags,
  holdsLabels: readonly boolean[],
) {
  const design = [flags.stratum, flags.cluster, flags.by];
  const loaded = await loadColumns(file, flags, {
    numbers: flags.column.filter((_, j) => !holdsLabels[j]),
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
  const whole: NamedSample = { columns, rowCount: loaded.table.rowCount };
  return {
    ...loaded,
    samples:
      flags.by === undefined || whole.rowCount === 0 ? [whole] : split(whole, flags.by, labels[0]),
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
    const place = ` This is in the group ${JSON.stringify(group)}.`;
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
