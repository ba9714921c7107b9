import { bootstrapByGroup, bootstrapParallel, inlineExecutor } from "@incerta/bootstrap";
import { replicatesForLevel, statistics, type BootstrapResult } from "@incerta/bootstrap";
import { normal } from "@incerta/core";
import { requireLevel, show } from "@incerta/core/internal";
import { withFileLocation } from "@incerta/io";
import { pick } from "../../input/input.js";
import type { Run } from "../../running/analysis.js";
import { readColumns, sharedClusters, stacked, type Columns } from "./data.js";
import type { options } from "./declare.js";
import { describeBootstrap, type Answer } from "./describe.js";
import { questionsOf, type Question, type Settings } from "./statistic.js";
import { counted, exact } from "../../finding/figures.js";

/** Gives the distribution that a parametric bootstrap of some rows draws from. */
async function samplerOf({ family }: Settings, questions: readonly Question[]) {
  if (questions.some(({ columns }) => columns.length > 1 || columns[0].holdsLabels))
    throw new RangeError('bootstrap: `method: "parametric"` takes one column of numbers.');
  const { fit } = await import("@incerta/reliability");
  return (rows: Columns) => {
    const [time, count] = [Object.values(rows)[0], rows.count] as Float64Array[];
    // A lifetime fit takes no negative values, which a normal sample may well have.
    return family.toLowerCase() === "normal"
      ? normal({ mean: statistics.mean(time, { count }), sd: statistics.std(time, { count }) })
      : fit(family, { time, count }).model;
  };
}

function blockLengthOf({ blockLength }: Settings): number | "auto" | undefined {
  if (blockLength === undefined || blockLength === "auto") return blockLength;
  if (Number.isFinite(Number(blockLength))) return Number(blockLength);
  throw new RangeError(
    `bootstrap: \`blockLength\` must be a number or "auto", got ${show(blockLength)}.`,
  );
}

/** Whether columns are compared row by row: scores by their AUC wherever they can be, and others on request. */
function comparesColumns(
  settings: Settings,
  questions: readonly Question[],
  design: Columns,
): boolean {
  if (settings.by !== undefined) return false;
  const { method, blocks, blockLength, size, baseline } = settings;
  const alike =
    questions.length > 1 && questions.every(({ label }) => label === questions[0].label);
  const paired =
    method !== "parametric" &&
    !(blocks ?? blockLength ?? size) &&
    (!design.count || !!design.cluster);
  if (baseline === undefined) return alike && paired && questions[0].label === "auc";
  if (alike && paired) return true;
  throw new RangeError(
    "bootstrap: `baseline` needs `by`, or one statistic of several columns whose rows are drawn one by one.",
  );
}

export const run: Run<typeof options> = async ([input], settings, context) => {
  // Reading comes first, since it joins the parts of a column's name that has a comma.
  const file = await input.table(settings);
  const questions = questionsOf(settings);
  const { method, contrast, per } = settings;
  const level = requireLevel("bootstrap", "level", settings.level);
  const replicates = settings.replicates ?? Math.max(10_000, replicatesForLevel(level));
  const sampler = method === "parametric" ? await samplerOf(settings, questions) : undefined;
  const read = readColumns(file, settings, questions);
  const { table, n, columnsOf } = read;
  const paired = comparesColumns(settings, questions, read.design);
  let { seed } = settings;

  /** The data, the statistic and the options of one run. All runs have one seed, and so the same resamples. */
  function call(statistic: Question["statistic"], columns: Columns, design: Columns) {
    const roles = Object.keys(design).filter((role) => role !== "by");
    const resampling = {
      ...pick(settings, ["blocks", "size", "noise", "taskSize", "maxReplicates"]),
      // The limit on rows held is the file's, and bounds a resample only where counts multiply them.
      ...(design.count && pick(settings, ["maxRows"])),
      ...Object.fromEntries(roles.map((role) => [role, role])),
      ...{ method, replicates, seed, blockLength: blockLengthOf(settings) },
      executor: context.host.executor ?? inlineExecutor(),
      ...context.watch("Resampling"),
    };
    return [
      { ...columns, ...design },
      { ...statistic, columns: Object.keys(columns) },
      resampling,
    ] as const;
  }
  function byGroup([data, statistic, resampling]: ReturnType<typeof call>, baseline?: string) {
    return bootstrapByGroup(data, statistic, {
      ...resampling,
      by: "by",
      baseline,
      contrast,
      sampler,
    });
  }

  let coefficients: readonly BootstrapResult[] | undefined;
  async function answer(question: Question): Promise<Answer> {
    const asked = call(question.statistic, columnsOf(question), read.design);
    if (read.design.by) return { question, ...(await byGroup(asked, settings.baseline)) };
    const [data, statistic, resampling] = asked;
    let result: BootstrapResult;
    if (statistic.name === "regression") {
      const all = { name: "regression", columns: statistic.columns } as const;
      if (!coefficients) {
        const { components } = await bootstrapParallel(data, all, resampling);
        coefficients = Object.values(components);
      }
      result = coefficients[statistic.coefficient as number];
    } else
      result = await bootstrapParallel(data, statistic, {
        ...resampling,
        sampler: sampler?.(data),
      });
    return { question, groups: [{ label: question.label, n, result }], seed: result.seed };
  }

  await context.progress("Resampling", 0);
  const answers: Answer[] = [];
  const across = await withFileLocation(table, async () => {
    for (const question of questions) {
      answers.push(await answer(question));
      seed = answers[0].seed;
    }
    if (!paired) return undefined;
    const labels = questions.map(({ columns }) => columns.at(-1)!.name);
    const { columns, design } = stacked(questions.map(columnsOf), labels, read.design);
    return byGroup(call(questions[0].statistic, columns, design), settings.baseline ?? labels[0]);
  });
  await context.progress("Finding the interval");
  const { intervals, json, notes, warnings, ...described } = describeBootstrap(
    answers,
    settings,
    across,
  );
  const standing = per
    ? ` added up for ${exact(n)} of ${per}`
    : n === table.rowCount
      ? ""
      : ` standing for ${exact(n)}`;
  const lengths = new Set(
    answers.flatMap(({ groups }) => groups.flatMap(({ result }) => result.blockLength ?? [])),
  );
  const blocks =
    lengths.size > 0
      ? ` in ${settings.blocks ?? "moving"} blocks of ${[...lengths].join(" and ")}`
      : "";
  const shared = sharedClusters(read.design);
  return {
    ...described,
    json: {
      statistic: [settings.statistic].flat().join(","),
      method,
      ...json,
      replicates,
      seed,
      n,
    },
    seed,
    method: `The ${method} bootstrap worked out the figure again on ${counted(replicates, "resample")} of the data${blocks}, and the spread of those gives the ${intervals}.`,
    assumptions: [
      lengths.size > 0
        ? "The series is stationary, and readings further apart than a block are nearly independent."
        : `The ${read.design.cluster || per ? `values of ${settings.cluster ?? per}` : "rows"} are a random sample, and independent of each other.`,
    ],
    data: { ...table, counts: read.counts },
    notes: [
      ...notes,
      ...(shared > 0
        ? [
            `${counted(shared, "label")} of ${settings.cluster ?? per} in more than one group, each drawn once for all its groups.`,
          ]
        : []),
      `${counted(table.rowCount, "row")}${standing}, ${counted(replicates, `${method} replicate`)}${blocks}, ${intervals}, seed ${seed}.`,
    ],
    warnings: [...read.warnings, ...warnings],
  };
};
