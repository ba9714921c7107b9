import {
  categoryAxis,
  histogram,
  regularAxis,
  variableAxis,
  type Axis,
  type Histogram,
} from "@incerta/bootstrap";
import { withFileLocation } from "@incerta/io";
import { sourceName } from "@incerta/io/node";
import type { Outcome } from "../output/outcome.js";
import { withProgress } from "../output/progress.js";
import { clusterExecutor, type ClusterFlags } from "./cluster.js";
import { describeHistogram } from "./histogram-outcome.js";
import { loadBatches, readOptions, type ReadingFlags } from "./input.js";

export interface HistFlags extends ReadingFlags, ClusterFlags {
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

/** Streams one file into a histogram. */
function fillFrom(file: string, part: Histogram, flags: HistFlags) {
  const [binned, weight, id] = [flags.column, flags.weight ?? [], flags.id ?? []].map((names) =>
    [names].flat(),
  );
  const wanted = flags.categories
    ? { numbers: weight, categories: [...binned, ...id] }
    : { numbers: [...binned, ...weight], categories: id };
  return loadBatches(file, flags, wanted, ({ numbers, categories, table }) =>
    withFileLocation(table, () =>
      part.fill((flags.categories ? categories : numbers).slice(0, binned.length), {
        weight: weight.length > 0 ? numbers.at(-1) : undefined,
        id: id.length > 0 ? categories.at(-1) : undefined,
      }),
    ),
  );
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
  const executor = await clusterExecutor("hist", flags, total.seed);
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
  return describeHistogram(total, origin, [...notes], [...warnings]);
}
