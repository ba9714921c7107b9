import {
  bootstrapParallel,
  inlineExecutor,
  statistics,
  threadExecutor,
  type BootstrapMethod,
  type BuiltInStatistic,
  type IntervalMethod,
  type StatisticName,
} from "@incerta/bootstrap";
import { selectColumns, withFileLocation, type FileTable } from "@incerta/io";
import { plotBootstrap } from "@incerta/plot";
import { counted, figure, percent } from "../figures.js";
import type { Settings } from "../protocol.js";
import type { Outcome, Report } from "./analyse.js";
import { dropsMissing, numberIn, numberOrTextIn } from "./settings.js";

/** The resampled values from which further workers repay the time that they take to start. */
const WORTH_THREADS = 5e8;

function statisticOf(name: StatisticName, settings: Settings): BuiltInStatistic {
  const options = {
    probability: () => numberIn(settings, "probability"),
    percent: () => numberIn(settings, "percent"),
    trim: () => numberIn(settings, "trim"),
    factor: () => numberIn(settings, "factor"),
    state: () => settings.state || undefined,
  };
  const own = Object.entries(options).filter(([option]) =>
    statistics[name].options.includes(option),
  );
  return {
    name,
    ...Object.fromEntries(own.map(([option, read]) => [option, read()])),
  } as BuiltInStatistic;
}

function columnsOf(file: FileTable, name: StatisticName, settings: Settings) {
  const labels = statistics[name].inputs.map((input) => input === "label");
  const names = [settings.column, settings.secondColumn].slice(0, labels.length);
  const selection = selectColumns(file, {
    numbers: names.filter((_, j) => !labels[j]),
    categories: names.filter((_, j) => labels[j]),
    dropMissing: dropsMissing(settings),
  });
  const [numbers, categories] = [[...selection.numbers], [...selection.categories]];
  // Errors quote these keys. The marks keep them distinct, and in order even if the names are numbers.
  const entries = names.map(
    (column, j) =>
      [
        `"${column}"${" ".repeat(names.indexOf(column) < j ? 1 : 0)}`,
        (labels[j] ? categories : numbers).shift()!,
      ] as const,
  );
  return { ...selection, names, data: Object.fromEntries(entries) };
}

/** Six digits, or more where the error is so small beside the value that six would hide it. */
function digitsFor(estimate: number, standardError: number): number {
  const needed = Math.ceil(Math.log10(Math.abs(estimate) / standardError)) + 3;
  return Number.isFinite(needed) ? Math.max(6, Math.min(16, needed)) : 6;
}

export async function runBootstrap(
  file: FileTable,
  settings: Settings,
  report: Report,
): Promise<Outcome> {
  const name = settings.statistic as StatisticName;
  const { data, names, table, warnings } = columnsOf(file, name, settings);
  const replicates = numberIn(settings, "replicates") ?? 10_000;
  const level = numberIn(settings, "level");
  const parallel = table.rowCount * replicates >= WORTH_THREADS;

  report({ stage: "Resampling", fraction: 0 });
  const result = await withFileLocation(table, () =>
    bootstrapParallel(data, statisticOf(name, settings), {
      method: settings.method as BootstrapMethod,
      replicates,
      seed: numberOrTextIn(settings, "seed"),
      executor: parallel ? threadExecutor() : inlineExecutor(),
      onProgress: ({ completed, total }) =>
        report({ stage: "Resampling", fraction: completed / total }),
    }),
  );
  report({ stage: "Finding the interval" });
  const interval = result.interval({
    level,
    method: (settings.interval || undefined) as IntervalMethod,
  });

  const { estimate, standardError, bias } = result;
  const [value, low, high] = [estimate, interval.low, interval.high].map((x) =>
    figure(x, digitsFor(estimate, standardError)),
  );
  const subject = `${name} of ${names.join(" and ")}`;
  return {
    finding: `The ${subject} is ${value}, with a ${percent(interval.level, 7)} interval from ${low} to ${high}.`,
    tables: [
      {
        header: ["estimate", "standard error", "bias", "low", "high"],
        rows: [[value, standardError, bias, low, high]],
      },
    ],
    charts: [() => plotBootstrap(result, { interval, xLabel: subject })],
    notes: [
      `${counted(table.rowCount, "row")}, ${replicates} ${result.method} replicates, ${interval.method} interval, seed ${result.seed}.`,
      ...file.notes,
    ],
    warnings: [...warnings, ...result.warnings, ...interval.warnings],
  };
}
