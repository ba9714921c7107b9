// The columns that a bootstrap takes from a table.
import { countColumn, formatCount, show } from "@incerta/core/internal";
import { selectColumns, type FileTable } from "@incerta/io";
import { countedColumns } from "../../input/columns.js";
import { pick } from "../../input/input.js";
import type { Question, Settings } from "./statistic.js";

export type Columns = Record<string, ArrayLike<unknown>>;

const DESIGN = ["stratum", "cluster", "by", "per"] as const;

/** Adds up the rows that have the same labels in every column of the design, and so the same `per`. */
function totalsPer(numbers: readonly Float64Array[], { count, ...labels }: Columns) {
  const columns = Object.values(labels);
  const [places, firstRows] = [new Map<string, number>(), [] as number[]];
  const placeOf = Int32Array.from(numbers[0], (_, row) => {
    const key = columns.map((cells) => cells[row]).join("\0");
    if (!places.has(key)) places.set(key, firstRows.push(row) - 1);
    return places.get(key)!;
  });
  const totals = numbers.map((values) => {
    const sums = new Float64Array(places.size);
    values.forEach(
      (value, row) => (sums[placeOf[row]] += value * (count ? (count[row] as number) : 1)),
    );
    return sums;
  });
  const kept = Object.entries(labels).map(([role, cells]) => [
    role,
    firstRows.map((row) => cells[row]),
  ]);
  const { per, ...design } = Object.fromEntries(kept) as Record<string, unknown[]>;
  // A label that has a total in several groups is still one unit.
  if (new Set(per).size < per.length) design.cluster ??= per;
  return { numbers: totals, design: design as Columns };
}

/** Where totals `per` label may not be what was meant. `kept` are the labels of the rows that were not dropped. */
function doubtsOfTotals(
  table: FileTable,
  per: string,
  kept: ArrayLike<unknown>,
  names: readonly string[],
  [byRow, totals]: readonly (readonly Float64Array[])[],
): string[] {
  const doubts = names
    .filter((_, j) => byRow[j].every((x) => x === 0 || x === 1) && totals[j].some((x) => x > 1))
    .map(
      (name) =>
        `This counts the rows of each ${per} in which ${name} is true. It is not the share of ${per} that have one.`,
    );
  if (kept.length === table.rowCount) return doubts;
  const [all] = selectColumns(table, { categories: [per], dropMissing: true }).categories;
  const lost = new Set(all).size - new Set(Array.from(kept)).size;
  if (lost > 0)
    doubts.push(
      `Dropping rows left out ${formatCount(lost, "label")} of ${per} altogether. If a missing value means none, write 0 there.`,
    );
  return doubts;
}

/** Reads the questions' columns, and as `design` those of the groups, strata, clusters and counts under their options' names. */
export function readColumns(table: FileTable, settings: Settings, questions: readonly Question[]) {
  const { column, count, per } = settings;
  const roles = Object.entries(pick(settings, DESIGN));
  const counting = countColumn(table, settings, [...column, ...roles.map(([, name]) => name)]);
  // In a series, a column named count is more likely a reading than the length of a run.
  if (
    (settings.blockLength ?? settings.blocks) &&
    count === undefined &&
    counting.name !== undefined
  )
    throw new RangeError(
      `bootstrap: with \`blockLength\`, give \`count: ${show(counting.name)}\` if each row stands for a run of that many readings, or \`count: false\` if it is one reading.`,
    );
  const all = questions.flatMap(({ columns }) => columns);
  const [numeric, labelled] = [false, true].map((kind) => [
    ...new Set(all.filter(({ holdsLabels }) => holdsLabels === kind).map(({ name }) => name)),
  ]);
  if (per && labelled.length > 0)
    throw new RangeError(
      `bootstrap: \`per\` adds up numbers, and this statistic takes ${show(labelled[0])} as labels.`,
    );
  const categories = [...labelled, ...roles.map(([, name]) => name)];
  const read = countedColumns(table, { numbers: numeric, categories }, settings, counting);
  const byRow: Columns = {
    ...Object.fromEntries(roles.map(([role], j) => [role, read.categories[labelled.length + j]])),
    ...(read.counts && { count: read.counts }),
  };
  const { numbers, design } = per ? totalsPer(read.numbers, byRow) : { ...read, design: byRow };
  // Quotes keep the file's names apart from the options', and in order even if they are numbers.
  const columnsOf = ({ columns }: Question): Columns =>
    Object.fromEntries(
      columns.map(({ name, holdsLabels }, j) => [
        `"${name}"${columns.findIndex((other) => other.name === name) < j ? " " : ""}`,
        holdsLabels ? read.categories[labelled.indexOf(name)] : numbers[numeric.indexOf(name)],
      ]),
    );
  const n = per
    ? numbers[0].length
    : (read.counts?.reduce((sum, each) => sum + each, 0) ?? read.table.rowCount);
  const doubts = per ? doubtsOfTotals(table, per, byRow.per, numeric, [read.numbers, numbers]) : [];
  return {
    table: read.table,
    counts: read.counts,
    warnings: [...read.warnings, ...doubts],
    design,
    columnsOf,
    n,
  };
}

/** Several sets of columns of the same rows as groups, in which each row is a cluster unless it is in one already. */
export function stacked(sets: readonly Columns[], labels: readonly string[], design: Columns) {
  const rows = Object.values(sets[0])[0].length;
  const stack = (part: (set: number) => ArrayLike<unknown>) =>
    sets.flatMap((_, set) => Array.from(part(set)));
  const shared = { cluster: Array.from({ length: rows }, (_, row) => row), ...design };
  return {
    columns: Object.fromEntries(
      Object.keys(sets[0]).map((name, j) => [name, stack((set) => Object.values(sets[set])[j])]),
    ),
    design: {
      ...Object.fromEntries(
        Object.entries(shared).map(([role, cells]) => [role, stack(() => cells)]),
      ),
      by: stack((set) => new Array(rows).fill(labels[set])),
    },
  };
}

/** How many clusters lie in more than one group. */
export function sharedClusters({ cluster, by }: Columns): number {
  if (!cluster || !by) return 0;
  const [groupOf, shared] = [new Map<unknown, unknown>(), new Set<unknown>()];
  for (let row = 0; row < by.length; row++) {
    if (!groupOf.has(cluster[row])) groupOf.set(cluster[row], by[row]);
    else if (groupOf.get(cluster[row]) !== by[row]) shared.add(cluster[row]);
  }
  return shared.size;
}
