import {
  bootstrapParallel,
  groups,
  inlineExecutor,
  statistics,
  type BootstrapMethod,
  type BootstrapParallelOptions,
  type BootstrapResult,
  type BuiltInStatistic,
} from "@incerta/bootstrap";
import { normal, randomStream } from "@incerta/core";
import { withFileLocation } from "@incerta/io";
import type { Outcome } from "../output/outcome.js";
import { withProgress } from "../output/progress.js";
import { figure, percent } from "../output/text.js";
import {
  intervalOptionsOf,
  replicatesOf,
  statisticOf,
  type BootstrapFlags,
} from "./bootstrap-flags.js";
import { loadSamples, withinSample, type NamedSample } from "./bootstrap-samples.js";
import { clusterExecutor } from "./cluster.js";

export type { BootstrapFlags };

/** The distribution that a parametric bootstrap draws from. */
async function fittedSampler(
  { columns }: NamedSample,
  { column, family = "normal" }: BootstrapFlags,
) {
  const [values] = Object.values(columns) as ArrayLike<number>[];
  if (column.length > 1 || typeof values[0] === "string")
    throw new RangeError("bootstrap: --method parametric takes one column of numbers.");
  // A lifetime fit takes no negative values, which a normal sample may well have.
  if (family.toLowerCase() === "normal")
    return normal({ mean: statistics.mean(values), sd: statistics.std(values) });
  const { fit } = await import("@incerta/reliability");
  return fit(family, { time: values }).model;
}

/** What is reported of one result. */
function figuresOf(result: BootstrapResult, flags: BootstrapFlags) {
  const { warnings: doubts, ...interval } = result.interval(intervalOptionsOf(flags));
  const { nullValue } = flags;
  const inverted =
    interval.method === "percentile" || interval.method === "bca" ? interval.method : undefined;
  const test = nullValue === undefined ? undefined : result.test({ nullValue, method: inverted });
  const { estimate, standardError, bias } = result;
  const warnings = [...new Set([...result.warnings, ...doubts, ...(test?.warnings ?? [])])];
  return {
    estimate,
    standardError,
    bias,
    interval,
    ...(test && { nullValue, pValue: test.pValue }),
    warnings,
  };
}

type Figures = ReturnType<typeof figuresOf>;

/** Six digits, or more where the error is so small beside the value that six would hide it. */
function digitsOf({ estimate, standardError }: Figures): number {
  const needed = Math.ceil(Math.log10(Math.abs(estimate) / standardError)) + 3;
  return Number.isFinite(needed) ? Math.max(6, Math.min(16, needed)) : 6;
}

const shown = (value: number, figures: Figures) => figure(value, digitsOf(figures));

/** A table's cell: text where its usual seven digits are too few. */
const printed = (value: number, figures: Figures): number | string =>
  digitsOf(figures) > 7 ? shown(value, figures) : value;

function sentence(subject: string, figures: Figures): string {
  const { method, level, side, low, high } = figures.interval;
  const range =
    side === "both"
      ? `interval from ${shown(low, figures)} to ${shown(high, figures)}`
      : `${side} bound of ${shown(side === "lower" ? low : high, figures)}`;
  const predicts = method === "prediction" ? " for one more value" : "";
  return `${subject} is ${shown(figures.estimate, figures)}, with a ${percent(level)} ${range}${predicts}.`;
}

export async function runBootstrap(file: string, flags: BootstrapFlags): Promise<Outcome> {
  const { name, statistic, holdsLabels } = statisticOf(flags);
  const replicates = replicatesOf(flags);
  const method = (flags.method?.toLowerCase() ?? "classical") as BootstrapMethod;
  if (flags.family !== undefined && method !== "parametric")
    throw new RangeError("bootstrap: --family needs --method parametric.");
  const { samples, table, notes, warnings: reading } = await loadSamples(file, flags, holdsLabels);
  const grouped = flags.by !== undefined;
  const contrasted = samples.length === 2 && method !== "parametric";
  if (flags.contrast !== undefined && !contrasted)
    throw new RangeError(
      "bootstrap: --contrast needs --by with two groups, and any method but parametric.",
    );
  const { seed } = randomStream({ seed: flags.seed });
  const executor = (await clusterExecutor("bootstrap", flags, seed)) ?? inlineExecutor();
  const options: BootstrapParallelOptions = {
    method,
    replicates,
    seed,
    maxReplicates: flags.maxReplicates,
    stratum: flags.stratum && "stratum",
    cluster: flags.cluster && "cluster",
    blockLength: flags.blockLength,
    size: flags.size,
    noise: flags.noise,
    taskSize: flags.taskSize,
    ...((flags.threads ?? 1) === 1 ? { executor } : { threads: flags.threads }),
  };

  const work = table.rowCount * (contrasted ? 2 : 1);
  const results = new Map<Figures, BootstrapResult>();
  const { each, contrast } = await withProgress("Resampling", (report) =>
    withFileLocation(table, async () => {
      let done = 0;
      async function run(
        data: Parameters<typeof bootstrapParallel>[0],
        rows: number,
        of: BuiltInStatistic,
        more = {},
      ) {
        const onProgress: typeof options.onProgress = ({ completed }) =>
          report((done + (rows * completed) / replicates) / work);
        const result = await bootstrapParallel(data, of, { ...options, ...more, onProgress });
        done += rows;
        const figures = figuresOf(result, flags);
        // Only these are drawn in full, so the replicates of many groups are not all held.
        if (samples.length <= 2) results.set(figures, result);
        return figures;
      }
      const each: Figures[] = [];
      for (const sample of samples) {
        const analyse = async () =>
          run(
            sample.columns,
            sample.rowCount,
            statistic,
            method === "parametric" ? { sampler: await fittedSampler(sample, flags) } : {},
          );
        each.push(await withinSample(sample, analyse));
      }
      const both = () =>
        run(groups(samples[0].columns, samples[1].columns), table.rowCount, {
          ...statistic,
          contrast: flags.contrast,
        } as BuiltInStatistic);
      return {
        each,
        contrast:
          contrasted && intervalOptionsOf(flags).method !== "prediction" ? await both() : undefined,
      };
    }),
  );

  const labelled = each.map((figures, i) => [samples[i].group ?? name, figures] as const);
  const comparison = `${samples[0].group} ${flags.contrast === "ratio" ? "/" : "-"} ${samples[1]?.group}`;
  if (contrast) labelled.push([comparison, contrast]);
  const main = contrast ?? (each.length === 1 ? each[0] : undefined);
  const warnings = [
    ...reading,
    ...labelled.flatMap(([label, figures]) =>
      figures.warnings.map((text) => (grouped ? `${label}: ${text}` : text)),
    ),
  ];
  const subject = `${name} of ${flags.column.join(" and ")}`;
  const header = [
    "estimate",
    "standard error",
    "bias",
    "low",
    "high",
    ...(flags.nullValue === undefined ? [] : ["p-value"]),
  ];
  const listing = (cell: typeof printed) => ({
    header: grouped ? [flags.by!, ...header] : header,
    rows: labelled.map(([label, figures]) => [
      ...(grouped ? [label] : []),
      cell(figures.estimate, figures),
      figures.standardError,
      figures.bias,
      cell(figures.interval.low, figures),
      cell(figures.interval.high, figures),
      ...(figures.pValue === undefined ? [] : [figures.pValue]),
    ]),
  });
  const estimates = each.map(({ estimate }) => estimate).sort((a, b) => a - b);
  const intervals = [...new Set(labelled.map(([, { interval }]) => interval.method))].join(" and ");
  return {
    json: {
      statistic: name,
      method,
      ...(main ?? { estimate: null, standardError: null, bias: null, interval: null }),
      replicates,
      seed,
      n: table.rowCount,
      ...(contrast && { contrast: comparison }),
      ...(grouped && {
        groups: each.map((figures, i) => ({
          group: samples[i].group,
          n: samples[i].rowCount,
          ...figures,
        })),
      }),
      warnings,
    },
    finding: main
      ? sentence(`The ${subject}${contrast ? `, ${comparison},` : ""}`, main)
      : `The ${subject} in each of the ${samples.length} groups of ${flags.by}:`,
    tables: [listing(printed)],
    outTable: listing((value) => value),
    headline: main
      ? undefined
      : `Among the ${samples.length} groups of ${flags.by}, the ${subject} runs from ${figure(estimates[0], 6)} to ${figure(estimates.at(-1)!, 6)}.`,
    charts({ plotBootstrap, plotIntervals }) {
      const rows = each.map(({ estimate, interval }, i) => ({
        label: String(labelled[i][0]),
        estimate,
        ...interval,
      }));
      const title = `Each group, with its ${percent(each[0].interval.level)} interval`;
      const xLabel = contrast ? `${subject}, ${comparison}` : subject;
      return [
        ...(main
          ? [() => plotBootstrap(results.get(main)!, { interval: main.interval, xLabel })]
          : []),
        ...(grouped
          ? [() => plotIntervals(rows, { title, xLabel: subject, yLabel: flags.by })]
          : []),
      ];
    },
    notes: [
      ...notes,
      `${table.rowCount} rows, ${replicates} ${method} replicates, ${intervals} interval, seed ${seed}.`,
    ],
    warnings,
  };
}
