// A bootstrap as a job: the data and the scheme are shared, and a task is a span of replicates.
import { distributionFromJSON, type StoredDistribution } from "@incerta/core";
import { show } from "@incerta/core/internal";
import { joinProblem, type Design, type Problem } from "../replicates/problem.js";
import { drawReplicates } from "../replicates/draw.js";
import type { Span } from "../schemes/urn.js";
import type { Sampler } from "../schemes/options.js";
import type { Job } from "./job.js";
import {
  importModule,
  isModuleReference,
  loadExport,
  type ModuleExport,
  type ModuleLoader,
} from "./modules.js";

/** Raise it with any change to `Shared`, or to the replicates that a seed gives. */
export const JOB_VERSION = 4;

export interface Shared extends Design {
  /** A module's export, or built-in statistics as `{ name, ...options }`. */
  readonly statistic: object;
  readonly sampler?: ModuleExport | StoredDistribution;
}

/** True if a job runs none of the user's code. */
export function isBuiltIn({ kind, shared }: Job): boolean {
  if (kind !== "bootstrap") return false;
  const { statistic, sampler } = shared as Shared;
  return ![statistic, sampler].some(isModuleReference);
}

export async function openProblem(
  source: string,
  shared: Shared,
  load: ModuleLoader,
): Promise<Problem> {
  const open = (part: unknown) =>
    isModuleReference(part) ? loadExport(source, part as ModuleExport, load) : part;
  const stored = shared.sampler && !isModuleReference(shared.sampler);
  const sampler = (stored ? distributionFromJSON(shared.sampler) : await open(shared.sampler)) as
    Sampler | undefined;
  const statistic = await open(shared.statistic);
  return joinProblem(source, shared, statistic, sampler);
}

/** Options of {@link openJob}. */
export interface OpenJobOptions {
  /**
   * Gives the exports of a custom statistic's or sampler's module. The default imports the URL, so a
   * worker that does not trust the source of its jobs must pass its own, which knows only its own modules.
   */
  readonly loadModule?: (url: string) => Promise<unknown>;
}

/**
 * The worker's side of {@link bootstrapParallel}: prepares a job's shared part once, and gives the
 * function that turns a task into its result.
 *
 * @throws Error for a job of another kind or version.
 * @example
 * const executor = {
 *   async run(job, { deliver }) {
 *     const runTask = await openJob(job);
 *     job.tasks.forEach((task, index) => deliver(index, runTask(task)));
 *   },
 * };
 * (await bootstrapParallel([1, 2, 6], "mean", { executor })).estimate; // => 3
 */
export async function openJob(
  job: Omit<Job, "tasks">,
  options: OpenJobOptions = {},
): Promise<(task: unknown) => Float64Array[]> {
  if (job.kind !== "bootstrap" || job.version !== JOB_VERSION) {
    throw new Error(
      `openJob: this worker runs version ${JOB_VERSION} of "bootstrap" jobs, got version ${show(job.version)} of ${show(job.kind)}. Use the same release of incerta on both sides.`,
    );
  }
  const problem = await openProblem(
    "bootstrapParallel",
    job.shared as Shared,
    options.loadModule ?? importModule,
  );
  return (task) => drawReplicates(problem, task as Span);
}
