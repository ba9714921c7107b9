import {
  categoryAxis,
  histogram,
  regularAxis,
  variableAxis,
  type Axis,
  type Histogram,
} from "@incerta/bootstrap";
import { withFileLocation, type FileTable } from "@incerta/io";
import { readBatches, sourceName } from "@incerta/io/node";
import { counted } from "../output/numbers.js";
import type { Outcome } from "../output/outcome.js";
import { withProgress } from "../output/progress.js";
import { clusterExecutor, type ClusterFlags } from "./cluster.js";
import { cellsAt, countColumn, repeatRows, type CountFlags } from "./counts.js";
import { describeHistogram } from "./histogram-outcome.js";
import { loadBatches, readOptions, type ReadingFlags } from "./input.js";

export interface HistFlags extends ReadingFlags, CountFlags, ClusterFlags {
  readonly column: readonly string[];
  readonly bins?: readonly number[];
  readonly range?: readonly number[];
  readonly edges?: readonly number[];
  readonly categories?: readonly string[];
  readonly weight?: string;
  readonly id?: string;
  readonly replicates?: number;
  readonly seed?: number | string;
  readonly maxEntries?: number;
}

function axesOf({ column, bins, range, edges, categories }: HistFlags): Axis[] {
  if ([range, edges, categories].filter(Boolean).length !== 1)
    throw new RangeError("hist: give one of --range LOW,HIGH, --edges and --categories.");
  if (!range) {
    if (column.length > 1 || bins)
      throw new RangeError("hist: --edges and --categories take one column, and no --bins.");
    const [name] = column;
    return [
      edges ? variableAxis({ edges, name }) : categoryAxis({ categories: categories!, name }),
    ];
  }
  if (range.length !== 2 * column.length)
    throw new RangeError(
      `hist: --range needs a low and a high for each column, so ${2 * column.length} numbers, got ${range.length}.`,
    );
  if (bins && bins.length !== 1 && bins.length !== column.length)
    throw new RangeError(
      `hist: --bins needs one count, or one for each column, got ${bins.length}.`,
    );
  return column.map((name, j) =>
    regularAxis({
      bins: bins?.[j] ?? bins?.[0] ?? 100,
      low: range[2 * j],
      high: range[2 * j + 1],
      name,
    }),
  );
}

/** Rows that stand for several are filled this many at a time. */
const STRETCH = 2 ** 18;

const countOf = (table: FileTable, flags: HistFlags) =>
  countColumn(table, flags, [...flags.column, flags.weight, flags.id]);

/** Streams one file into a histogram. */
async function fillFrom(file: string, part: Histogram, flags: HistFlags) {
  const binned = flags.column;
  let count: ReturnType<typeof countOf> = { warnings: [] };
  function wanted(table: FileTable) {
    count = countOf(table, flags);
    const numbers = [flags.categories ? [] : binned, flags.weight ?? [], count.name ?? []].flat();
    return { numbers, categories: [flags.categories ? binned : [], flags.id ?? []].flat() };
  }
  const read = await loadBatches(file, flags, wanted, ({ numbers, categories, table }) => {
    const columns = (flags.categories ? categories : numbers).slice(0, binned.length);
    const weight = flags.weight === undefined ? undefined : numbers.at(count.name ? -2 : -1);
    const id = flags.id === undefined ? undefined : categories.at(-1);
    if (!count.name) return withFileLocation(table, () => part.fill(columns, { weight, id }));
    // Each of a row's units is a record, with replicates of its own.
    const all = repeatRows(numbers.at(-1)!, flags, table);
    for (let from = 0, copy = 0; from < all.length; from += STRETCH) {
      const rows = all.subarray(from, from + STRETCH);
      const ownId = (row: number, i: number) => {
        copy = all[from + i - 1] === row ? copy + 1 : 0;
        return copy === 0 ? id![row] : `${id![row]}\0${copy}`;
      };
      withFileLocation({ ...table, locate: (i) => table.locate(rows[i]) }, () =>
        part.fill(
          columns.map((column) => cellsAt(column, rows)),
          {
            weight: weight && (cellsAt(weight, rows) as Float64Array),
            id: id && Array.from(rows, ownId),
          },
        ),
      );
    }
  });
  const standing = `${sourceName(file)} has ${counted(read.rowCount, "row")} standing for ${part.entries}.`;
  return {
    repeated: count.name !== undefined,
    notes: count.name ? [...read.notes, standing] : read.notes,
    warnings: [...read.warnings, ...count.warnings],
  };
}

/** Workers take each row for one record, so a file that says otherwise must not reach them. */
async function refuseCounts(files: readonly string[], flags: HistFlags): Promise<void> {
  for (const file of flags.count === false ? [] : files.filter((name) => name !== "-")) {
    const batches = readBatches(file, readOptions(flags));
    // A file that cannot be read is for its worker to report.
    const first = await batches.next().catch(() => undefined);
    await batches.return(undefined);
    const name = first?.done === false ? countOf(first.value, flags).name : undefined;
    if (name !== undefined)
      throw new RangeError(
        `hist: workers cannot repeat the rows of ${file} as its column ${name} says. Give --no-redis to run here, or --no-count to count each row once.`,
      );
  }
}

export async function runHist(files: readonly string[], flags: HistFlags): Promise<Outcome> {
  const twice = files.find((file, i) => files.indexOf(file) < i);
  if (twice)
    throw new RangeError(
      `hist: ${sourceName(twice)} is listed twice, so its rows would count twice.`,
    );
  const axes = axesOf(flags);
  const options = { replicates: flags.replicates, maxEntries: flags.maxEntries };
  const total = histogram(axes, { ...options, seed: flags.seed });
  const [notes, warnings] = [new Set<string>(), new Set<string>()];
  if (flags.redis ?? process.env.INCERTA_REDIS_URL) await refuseCounts(files, flags);
  const executor = await clusterExecutor("hist", flags, total.seed);
  let noun = "row";
  await withProgress("Files", async (report) => {
    if (executor) {
      const { histogramFromFiles } = await import("@incerta/cluster");
      const { weight, id, dropMissing, root } = flags;
      const filled = await histogramFromFiles(files, axes, {
        ...{ ...options, seed: total.seed, executor, weight, id, dropMissing, root },
        read: readOptions(flags),
        onProgress: ({ completed }) => report(completed / files.length),
      });
      total.merge(filled.histogram);
      for (const note of filled.notes) notes.add(note);
      for (const warning of filled.warnings) warnings.add(warning);
      return;
    }
    for (const [stream, file] of files.entries()) {
      // With a stream to each file, the files can also be filled apart and give the same result.
      const part = stream === 0 ? total : histogram(axes, { ...options, seed: total.seed, stream });
      const read = await fillFrom(file, part, flags);
      if (read.repeated) noun = "record";
      if (part !== total) total.merge(part);
      for (const note of read.notes) notes.add(note);
      for (const warning of read.warnings) warnings.add(warning);
      report((stream + 1) / files.length);
    }
  });
  notes.add(
    flags.id === undefined
      ? `Seed ${total.seed}.`
      : `The replicates follow from ${flags.id}, whatever the seed.`,
  );
  const origin = `of ${files.length === 1 ? sourceName(files[0]) : `${files.length} files`}`;
  return describeHistogram(total, origin, [...notes], [...warnings], noun);
}
