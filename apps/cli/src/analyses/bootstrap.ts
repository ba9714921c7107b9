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
import { counted, figuresAmong, percent } from "../output/numbers.js";
import {
  intervalOptionsOf,
  replicatesOf,
  statisticOf,
  subjectOf,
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

function sentence(subject: string, { estimate, interval }: Figures): string {
  const { method, level, side, low, high } = interval;
  const shown = figuresAmong([estimate, low, high], 6);
  const range =
    side === "both"
      ? `interval from ${shown(low)} to ${shown(high)}`
      : `${side} bound of ${shown(side === "lower" ? low : high)}`;
  const predicts = method === "prediction" ? " for one more value" : "";
  return `${subject} is ${shown(estimate)}, with a ${percent(level)} ${range}${predicts}.`;
}

export async function runBootstrap(file: string, flags: BootstrapFlags): Promise<Outcome> {
  const { name, statistic, holdsLabels } = statisticOf(flags);
  const replicates = replicatesOf(flags);
  const method = (flags.method?.toLowerCase() ?? "classical") as BootstrapMethod;
  if (flags.family !== undefined && method !== "parametric")
    throw new RangeError("bootstrap: --family needs --method parametric.");
  const {
    samples,
    n,
    table,
    notes,
    warnings: reading,
  } = await loadSamples(file, flags, holdsLabels);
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

  const work = n * (contrasted ? 2 : 1);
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
        run(groups(samples[0].columns, samples[1].columns), n, {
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
  const subject = subjectOf(name, flags);
  const header = [
    "estimate",
    "standard error",
    "bias",
    "low",
    "high",
    ...(flags.nullValue === undefined ? [] : ["p-value"]),
  ];
  const listing = {
    header: grouped ? [flags.by!, ...header] : header,
    rows: labelled.map(([label, figures]) => [
      ...(grouped ? [label] : []),
      figures.estimate,
      figures.standardError,
      figures.bias,
      figures.interval.low,
      figures.interval.high,
      ...(figures.pValue === undefined ? [] : [figures.pValue]),
    ]),
  };
  const estimates = each.map(({ estimate }) => estimate).sort((a, b) => a - b);
  const ends = [estimates[0], estimates.at(-1)!];
  const intervals = [...new Set(labelled.map(([, { interval }]) => interval.method))].join(" and ");
  return {
    json: {
      statistic: name,
      method,
      ...(main ?? { estimate: null, standardError: null, bias: null, interval: null }),
      replicates,
      seed,
      n,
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
    tables: [listing],
    headline: main
      ? undefined
      : `Among the ${samples.length} groups of ${flags.by}, the ${subject} runs from ${ends.map(figuresAmong(ends, 6)).join(" to ")}.`,
    charts({ plotBootstrap, plotIntervals }) {
      const rows = each.map(({ estimate, interval }, i) => ({
        label: String(labelled[i][0]),
        estimate,
        ...interval,
      }));
      const title = `Each group, with its ${percent(each[0].interval.level)} interval`;
      const axis = subject[0].toUpperCase() + subject.slice(1);
      const xLabel = contrast ? `${axis}, ${comparison}` : axis;
      return [
        ...(main
          ? [() => plotBootstrap(results.get(main)!, { interval: main.interval, xLabel })]
          : []),
        ...(grouped ? [() => plotIntervals(rows, { title, xLabel: axis, yLabel: flags.by })] : []),
      ];
    },
    notes: [
      ...notes,
      `${counted(table.rowCount, "row")}${n === table.rowCount ? "" : ` standing for ${n}`}, ${counted(replicates, `${method} replicate`)}, ${intervals} interval, seed ${seed}.`,
    ],
    warnings,
  };
}
