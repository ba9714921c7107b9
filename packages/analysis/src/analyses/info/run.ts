import { DataError, randomStream, type Column } from "@incerta/core";
import {
  columnNamed,
  countColumn,
  listed,
  requirePositiveCount,
  type Plan,
} from "@incerta/core/internal";
import type {
  ColumnRanking,
  MutualInformationMatrix,
  TableInformationOptions,
} from "@incerta/infotheory";
import { planMatrix, planRanking } from "@incerta/infotheory/internal";
import { withFileLocation } from "@incerta/io";
import { countedColumns } from "../../input/columns.js";
import { glanceAt } from "../../input/contents.js";
import { pick } from "../../input/input.js";
import type { Run } from "../../running/analysis.js";
import type { options } from "./declare.js";
import { describeInformation } from "./describe.js";
import { bootstrap } from "@incerta/bootstrap";

const isEmpty = (column: Column) =>
  (column as readonly unknown[]).every((cell) => cell === null || Number.isNaN(cell));

interface Question {
  readonly data: Map<string, Column>;
  readonly estimating: TableInformationOptions;
  readonly target?: string;
}

export const planOf = ({
  data,
  estimating,
  target,
}: Question): Plan<MutualInformationMatrix | ColumnRanking> =>
  target === undefined
    ? planMatrix(data, estimating)
    : planRanking(data, { ...estimating, target });

export const run: Run<typeof options> = async ([input], settings, { host, progress, share }) => {
  const top = requirePositiveCount("info", "top", settings.top);
  const whole = await input.table(settings);
  if (whole.rowCount === 0) throw new DataError("there are no rows.", { source: whole.source });
  const spelt = (typed: string | readonly string[] = []) =>
    [typed].flat().map((name) => columnNamed(whole, name));
  const [[target], categories, measurements, named] = [
    settings.target,
    settings.asCategories,
    settings.asMeasurements,
    settings.column,
  ].map(spelt);
  const counting = countColumn(whole, settings, [target, ...categories, ...measurements, ...named]);

  const candidates = settings.column ? named : whole.names.filter((name) => name !== counting.name);
  const isDeclared = (name: string) => categories.includes(name) || measurements.includes(name);
  const empty = new Set(
    settings.column
      ? []
      : candidates.filter((name) => !isDeclared(name) && isEmpty(whole.column(name))),
  );
  const columns = [...new Set([target ?? [], candidates].flat())].filter(
    (name) => name === target || !empty.has(name),
  );
  const among = (names: readonly string[]) => names.filter((name) => columns.includes(name));
  const undeclared = columns.filter((name) => !isDeclared(name));
  const wanted = {
    numbers: among(measurements),
    categories: among(categories),
    columns: undeclared,
  };
  const read = countedColumns(whole, wanted, settings, counting);

  const estimating = {
    ...pick(settings, ["estimator", "bins", "binning", "neighbors", "permutations", "maxRows"]),
    ...{
      columns,
      categories: wanted.categories,
      measurements: wanted.numbers,
      weight: read.counts,
    },
    // Every thread must shuffle by the same seed.
    seed: settings.seed ?? (settings.permutations === undefined ? undefined : randomStream().seed),
    unit: (Number.isNaN(+settings.unit)
      ? settings.unit
      : +settings.unit) as TableInformationOptions["unit"],
  };
  await progress("Estimating");
  const data = new Map(columns.map((name) => [name, read.table.column(name)]));
  const question = { data, estimating, target };
  const found = await withFileLocation(read.table, () =>
    share("Estimating", planOf(question), question),
  );

  const notes = [];
  if (empty.size > 0) notes.push(`Left out as empty: ${listed([...empty])}.`);
  if (settings.count) notes.push(`Each row counts as many times as ${counting.name} says.`);
  const warnings = [...read.warnings, ...found.warnings];
  for (const name of undeclared.filter((name) => typeof read.table.column(name)[0] === "string")) {
    // Where nearly all of a column is numbers, a few stray cells made it text.
    const { states, numbers } = glanceAt(whole, name);
    if (numbers >= 0.8 * states.length && numbers < states.length)
      warnings.push(
        `${name} holds some text among its numbers, so it was taken for categories. List it under \`asMeasurements\` to find the cell.`,
      );
  }
  /** Only information that is counted has an interval. */
  function boundsOn(names: readonly string[], estimate: number) {
    if (host.readable === false) return undefined;
    const isCounted = (name: string) =>
      found.summaries.some((one) => one.name === name && one.kind === "category");
    const unit = (["bits", "nats", "hartleys"] as const).find((name) => name === found.unit);
    if (
      !names.every(isCounted) ||
      !unit ||
      found.n < 2 ||
      read.counts?.some((count) => count % 1 !== 0)
    )
      return undefined;
    // As text with a prefix, numerals are not taken for measurements.
    const labels = names.map((name) => Array.from(data.get(name)!, (cell: unknown) => `=${cell}`));
    const statistic = { name: names.length > 1 ? "mutualInformation" : "entropy", unit } as const;
    const { low, high } = bootstrap(labels, statistic, {
      count: read.counts,
      replicates: 2,
      seed: 1,
    }).interval({ method: "auto" });
    return { estimate, low, high };
  }
  const { digits } = settings;
  return describeInformation(
    found,
    { top, notes, warnings, digits, data: { ...read.table, counts: read.counts } },
    boundsOn,
  );
};
