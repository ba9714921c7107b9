import type { StoredDistribution } from "@incerta/core";
import { requireFunction, requireOptions, requirePositiveCount } from "@incerta/core/internal";
import type { SampleInput, Resample } from "../data/types.js";
import { replicateCount } from "../uncertainty/bootstrap.js";
import { drawReplicates } from "../replicates/draw.js";
import { readDesign } from "../replicates/problem.js";
import { makeResult } from "../uncertainty/result.js";
import type { BootstrapResult, JointBootstrapResult, ResultFor } from "../uncertainty/types.js";
import type { Span } from "../schemes/urn.js";
import type { BootstrapOptions } from "../schemes/options.js";
import { bootstrapKeys } from "../schemes/scheme.js";
import { describeBuiltIn, type BuiltInStatistic, type Regression } from "../statistics/built-in.js";
import type { StatisticValue } from "../statistics/custom.js";
import { callbackOf } from "../statistics/resolve.js";
import { JOB_VERSION, openProblem, type Shared } from "./bootstrap-job.js";
import { runJob, type Executor } from "./job.js";
import {
  importModule,
  isModuleReference,
  loadExport,
  readModuleReference,
  type ModuleExport,
  type ModuleReference,
} from "./modules.js";
import { threadExecutor, type ThreadOptions } from "./threads.js";

/** How many replicates are done. */
export interface BootstrapProgress {
  /** The replicates that are done. */
  readonly completed: number;
  /** The replicates that were asked for. */
  readonly total: number;
}

/** Options of {@link bootstrapParallel}. */
export interface BootstrapParallelOptions extends Omit<BootstrapOptions, "sampler">, ThreadOptions {
  /** For `parametric`: a built-in distribution, or a module that exports a sampler. */
  readonly sampler?:
    | ModuleReference
    | {
        /** The distribution as it is sent to the workers. */
        toJSON(): StoredDistribution;
      };
  /** Where the tasks run, in place of threads. */
  readonly executor?: Executor;
  /** Replicates in a task. Default: a fiftieth of them, and at most 65,536. It never changes the result. */
  readonly taskSize?: number;
  /** Called as each task finishes. */
  readonly onProgress?: (progress: BootstrapProgress) => void;
  /** Stops the workers. The promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

const source = "bootstrapParallel";

export const parallelKeys = /* @__PURE__ */ bootstrapKeys.concat([
  "threads",
  "workerUrl",
  "executor",
  "taskSize",
  "onProgress",
  "signal",
]);

function notCloneable(what: string): TypeError {
  return new TypeError(
    `${source}: a function cannot be sent to another thread. Export the ${what} from a module, and pass { module: new URL("./${what}.js", import.meta.url) }.`,
  );
}

function packStatistic(given: unknown): object {
  if (isModuleReference(given)) return readModuleReference(source, given);
  if (callbackOf(given)) throw notCloneable("statistic");
  return Array.isArray(given)
    ? given.map((one) => describeBuiltIn(source, one))
    : describeBuiltIn(source, given);
}

function packSampler(given: BootstrapParallelOptions["sampler"]): Shared["sampler"] {
  if (given === undefined) return undefined;
  if (isModuleReference(given)) return readModuleReference(source, given);
  if (typeof given?.toJSON === "function") return given.toJSON();
  throw notCloneable("sampler");
}

function chooseExecutor({ executor, threads, workerUrl }: BootstrapParallelOptions): Executor {
  if (executor === undefined) return threadExecutor({ threads, workerUrl });
  if (threads === undefined && workerUrl === undefined) return executor;
  throw new TypeError(
    `${source}: threads and workerUrl are for the default executor, and cannot go with another.`,
  );
}

/**
 * {@link bootstrap} on several threads, with exactly the same replicates for the same seed. It
 * rejects if a worker throws or dies, and leaves none at work.
 *
 * @example
 * (await bootstrapParallel([3, 5, 7, 18, 43], "mean", { threads: 2, seed: 1 })).estimate; // => 15.2
 */
export function bootstrapParallel<Data extends SampleInput>(
  data: Data,
  statistic: BuiltInStatistic,
  options?: BootstrapParallelOptions,
): Promise<BootstrapResult<Resample<Data>>>;
/** Several built-in statistics on the same resamples, on several threads. */
export function bootstrapParallel<Data extends SampleInput>(
  data: Data,
  statistic: readonly BuiltInStatistic[],
  options?: BootstrapParallelOptions,
): Promise<JointBootstrapResult<readonly number[], Resample<Data>>>;
/** Least squares on several threads. */
export function bootstrapParallel<Data extends SampleInput>(
  data: Data,
  statistic: Regression,
  options?: BootstrapParallelOptions,
): Promise<JointBootstrapResult<Record<string, number>, Resample<Data>>>;
/**
 * A custom statistic on several threads. The module exports a callback, plain or {@link weighted},
 * and is imported here and by each worker. `Value` is what the callback returns.
 */
export function bootstrapParallel<Value extends StatisticValue = number>(
  data: SampleInput,
  statistic: ModuleReference,
  options?: BootstrapParallelOptions,
): Promise<ResultFor<Value>>;
export async function bootstrapParallel(
  given: unknown,
  statistic: unknown,
  options: BootstrapParallelOptions = {},
): Promise<unknown> {
  const { problem, replicates, warnings } = await drawInParallel(given, statistic, options);
  return makeResult(source, problem, replicates, warnings);
}

export async function drawInParallel(
  given: unknown,
  statistic: unknown,
  options: BootstrapParallelOptions,
) {
  requireOptions(source, options, parallelKeys);
  const { onProgress = () => {}, signal } = options;
  requireFunction(source, "onProgress", onProgress);
  const executor = chooseExecutor(options);
  const packed = packStatistic(statistic);
  const callback = isModuleReference(packed)
    ? callbackOf(await loadExport(source, packed as ModuleExport, importModule))
    : undefined;
  const shared: Shared = {
    ...readDesign(source, given, options as BootstrapOptions, callback, packed),
    statistic: packed,
    sampler: packSampler(options.sampler),
  };
  const problem = await openProblem(source, shared, importModule);
  const total = replicateCount(source, problem, options);
  const size = requirePositiveCount(
    source,
    "taskSize",
    options.taskSize ?? Math.min(65_536, Math.ceil(total / 50)),
  );
  const tasks = Array.from({ length: Math.ceil(total / size) }, (_, i): Span => [
    i * size,
    Math.min(total, (i + 1) * size),
  ]);

  const replicates = problem.estimate.map(() => new Float64Array(total));
  let completed = 0;
  function onResult(index: number, parts: unknown): void {
    const [from, to] = tasks[index];
    const whole =
      Array.isArray(parts) &&
      parts.length === replicates.length &&
      parts.every(
        (part) => ArrayBuffer.isView(part) && (part as Float64Array).length === to - from,
      );
    if (!whole)
      throw new Error(
        `${source}: the result of task ${index} does not hold its ${to - from} replicates.`,
      );
    replicates.forEach((values, i) => values.set(parts[i], from));
    onProgress({ completed: (completed += to - from), total });
  }
  const { warnings } = await runJob(
    { kind: "bootstrap", version: JOB_VERSION, shared, tasks },
    { executor, onResult, signal, runHere: (span) => drawReplicates(problem, span as Span) },
  );
  return { design: shared, problem, replicates, warnings };
}
