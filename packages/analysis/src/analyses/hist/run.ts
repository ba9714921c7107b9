import { axisFinder, categoryAxis, regularAxis, variableAxis, type Axis } from "@incerta/bootstrap";
import { DataError, randomStream } from "@incerta/core";
import { countColumn, formatCount } from "@incerta/core/internal";
import { type FileTable, type TimeUnit } from "@incerta/io";
import type { SettingsOf } from "../../declaration/option.js";
import { countedColumns } from "../../input/columns.js";
import { pick, readOptions, type Input } from "../../input/input.js";
import type { Run } from "../../running/analysis.js";
import type { Context, Host } from "../../running/host.js";
import type { options } from "./declare.js";
import { describeHistogram } from "./describe.js";
import { planFilling } from "./filling.js";
import { requireRoomForRows } from "../../finding/size.js";

type Settings = SettingsOf<typeof options>;

/** The first input that is a stream, which only this thread can read, and only once. */
async function firstStream(inputs: readonly Input[], { files }: Host): Promise<Input | undefined> {
  for (const input of inputs)
    if (typeof input.given === "string" && (await files?.isStream?.(input.given))) return input;
  return undefined;
}

const GIVE_BINS = "give one of `range`, `edges` and `categories`.";

function binsOf({ column, bins }: Settings, j: number): number | undefined {
  if (!bins || bins.length === 1 || bins.length === column.length) return bins?.[j] ?? bins?.[0];
  throw new RangeError(
    `hist: \`bins\` needs one count, or one for each column, got ${bins.length}.`,
  );
}

/** A first pass over the inputs, for the range of each column. */
async function findAxes(
  inputs: readonly Input[],
  settings: Settings,
  { host, progress }: Context<never>,
) {
  const once = await firstStream(inputs, host);
  if (once)
    throw new RangeError(
      `hist: ${once.name} cannot be read twice to find its range, so ${GIVE_BINS}`,
    );
  const finders: ReturnType<typeof axisFinder>[] = [];
  let rowCount = 0;
  for (const input of inputs) {
    for await (const batch of input.batches(settings)) {
      await progress("Finding the range");
      const { column, weight, id } = settings;
      const wanted = { numbers: [column, weight ?? []].flat(), categories: [id ?? []].flat() };
      const counting = countColumn(batch, settings, Object.values(wanted).flat());
      const { numbers, counts, table } = countedColumns(batch, wanted, settings, counting);
      column.forEach((_, j) =>
        (finders[j] ??= axisFinder()).fill(
          counts ? numbers[j].filter((_, row) => counts[row] > 0) : numbers[j],
        ),
      );
      rowCount += table.rowCount;
    }
  }
  if (rowCount === 0)
    throw new DataError(`there are no rows to find a range from, so ${GIVE_BINS}`, {
      source: inputs[0].name,
    });
  return settings.column.map((name, j) => finders[j].axis({ name, bins: binsOf(settings, j) }));
}

function axesOf(settings: Settings): Axis[] {
  const { column, range, edges, categories } = settings;
  const [name] = column;
  if (!range) {
    if (column.length > 1) throw new RangeError("hist: `edges` and `categories` take one column.");
    return [
      edges ? variableAxis({ edges, name }) : categoryAxis({ categories: categories!, name }),
    ];
  }
  if (range.length !== 2 * column.length)
    throw new RangeError(
      `hist: \`range\` needs a low and a high for each column, so ${2 * column.length} numbers, got ${range.length}.`,
    );
  return column.map((name, j) =>
    regularAxis({
      bins: binsOf(settings, j) ?? 100,
      low: range[2 * j],
      high: range[2 * j + 1],
      name,
    }),
  );
}

async function fill(inputs: readonly Input[], settings: Settings, context: Context<never>) {
  const { host, progress, watch } = context;
  const given = settings.range ?? settings.edges ?? settings.categories;
  const foundAxes = given ? undefined : await findAxes(inputs, settings, context);
  // The first rows say whether a name with a comma is one column or two.
  const opened = host.histogramFromFiles
    ? undefined
    : inputs[0].batches(settings)[Symbol.asyncIterator]();
  const first = await opened?.next();
  const axes = foundAxes ?? axesOf(settings);
  const bins = axes.reduce((product, axis) => product * axis.bins, 1);
  requireRoomForRows("hist", bins, settings.maxEntries);
  const accumulator = pick(settings, ["replicates", "seed", "maxEntries"]);
  const columns = {
    ...pick(settings, ["weight", "id", "dropMissing"]),
    count: settings.count ?? true,
    timeUnit: settings.timeUnit as TimeUnit | undefined,
  };
  if (host.histogramFromFiles) {
    const paths = inputs.map(({ given }) => given as string);
    const read = readOptions(settings);
    return host.histogramFromFiles(paths, axes, {
      ...accumulator,
      ...columns,
      read,
      ...watch("Files"),
    });
  }
  async function* batchesOf(stream: number) {
    if (stream === 0) yield first!.value as FileTable;
    const rest =
      stream === 0 ? { [Symbol.asyncIterator]: () => opened! } : inputs[stream].batches(settings);
    for await (const batch of rest) {
      await progress("Files", inputs.length > 1 ? stream / inputs.length : undefined);
      yield batch;
    }
  }
  const filling = {
    axes,
    accumulator: { ...accumulator, seed: settings.seed ?? randomStream().seed },
    columns: { ...columns, maxRows: settings.maxRows },
  };
  const paths = inputs.map(({ given }) => given);
  const inFiles =
    host.files &&
    paths.every((path) => typeof path === "string") &&
    !(await firstStream(inputs, host));
  const plan = planFilling(filling, inputs.length, batchesOf);
  return context.share("Files", plan, inFiles ? { filling, paths, reading: settings } : undefined);
}

export { planOf } from "./filling.js";

export const run: Run<typeof options> = async (inputs, settings, context) => {
  const twice = inputs.find(
    ({ given }, i) => inputs.findIndex((other) => other.given === given) < i,
  );
  if (twice)
    throw new RangeError(`hist: ${twice.name} is listed twice, so its rows would count twice.`);
  const { histogram: made, rowCount, notes, warnings } = await fill(inputs, settings, context);
  const { entries, seed } = made;
  const origin = inputs.length === 1 ? inputs[0].name : `${inputs.length} files`;
  const counted = rowCount !== entries;
  const ranges = made.axes.flatMap((axis) =>
    axis.kind === "regular" ? [axis.low, axis.high] : [],
  );
  const own = [
    ...(ranges.length > 0 && !settings.range
      ? [
          `The range was found from the data. Parts that are to be merged need the same \`range\`, ${ranges.join(",")}, and \`bins\`, ${made.shape().join(",")}.`,
        ]
      : []),
    ...(counted
      ? [
          `${origin} ${inputs.length === 1 ? "has" : "have"} ${formatCount(rowCount, "row")} standing for ${entries}.`,
        ]
      : []),
    settings.id === undefined
      ? `Seed ${seed}.`
      : `The replicates follow from ${settings.id}, whatever the seed.`,
  ];
  const outcome = describeHistogram(
    made,
    origin,
    own,
    warnings,
    settings,
    counted ? "record" : "row",
  );
  return { ...outcome, readingNotes: notes };
};
