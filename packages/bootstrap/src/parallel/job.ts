import { requireFunction, show } from "@incerta/core/internal";

/**
 * Parallel work as data that survive a structured clone. Each task is pure: its result depends on
 * `shared` and the task alone, so it can run anywhere, in any order, and more than once.
 */
export interface Job<Shared = unknown, Task = unknown> {
  /**
   * Says how the tasks are run. {@link openJob} runs those of kind `"bootstrap"`. Threads also run the kind
   * `"module"`, whose `shared` is `{ module, export, input }`: that export turns `input` into a function of a task.
   */
  readonly kind: string;
  /** Rises whenever the same job could give other results. A worker refuses one that is not its own. */
  readonly version: number;
  /** What every task needs, such as the data. Send it to each worker once. */
  readonly shared: Shared;
  /** Small descriptions. The same call always makes the same list, whatever the number of workers. */
  readonly tasks: readonly Task[];
}

/** Turns a task into its result, or a promise of that. */
export type RunTask = (task: unknown) => unknown;

/** An executor's line back to the caller. */
export interface JobContext {
  /** Hands over the result of `tasks[index]`. Any order will do, and a repeat is ignored. It never throws. */
  deliver(index: number, result: unknown): void;
  /** Adds to the final result's warnings. */
  warn(message: string): void;
  /** Aborted when the work is no longer wanted. */
  readonly signal: AbortSignal;
  /** Runs a task on the calling thread, if the caller has the job open already. */
  readonly runHere?: RunTask;
}

/** Somewhere to run jobs: this thread, other threads, or a queue. */
export interface Executor {
  /**
   * Resolves when every result is delivered, and rejects if a task fails or the signal aborts.
   * Either way it first lets go of whatever it took.
   */
  run(job: Job, context: JobContext): Promise<void>;
}

/** Options of {@link runJob}. */
export interface RunJobOptions {
  /** Where the tasks run. */
  readonly executor: Executor;
  /** Called exactly once for each task, as its result arrives. If it throws, the job fails. */
  readonly onResult: (index: number, result: unknown) => void;
  /** Cancels the job, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Lets the calling thread run tasks without opening the job again. If it runs any, it runs the first. */
  readonly runHere?: RunTask;
}

/**
 * Runs a job on an executor, and takes each task's result exactly once. It resolves, to the
 * executor's warnings, only if no result is missing. {@link bootstrapParallel} is built on it.
 *
 * @example
 * const executor = { run: async (job, { deliver }) => [1, 0, 1].forEach((i) => deliver(i, job.tasks[i])) };
 * let total = 0;
 * await runJob({ kind: "echo", version: 1, shared: null, tasks: [3, 4] }, { executor, onResult: (_, n) => (total += n) });
 * total; // => 7
 */
export async function runJob(
  job: Job,
  { executor, onResult, signal, runHere }: RunJobOptions,
): Promise<{ warnings: string[] }> {
  requireFunction("runJob", "the executor's run", executor?.run);
  signal?.throwIfAborted();
  const control = new AbortController();
  const cancel = () => control.abort(signal?.reason);
  signal?.addEventListener("abort", cancel);
  const waiting = new Set(job.tasks.keys());
  const warnings: string[] = [];
  function deliver(index: number, result: unknown): void {
    if (control.signal.aborted) return;
    try {
      if (!(index in job.tasks))
        throw new Error(
          `The executor gave a result for task ${show(index)}, which does not exist.`,
        );
      if (waiting.delete(index)) onResult(index, result);
    } catch (error) {
      control.abort(error);
    }
  }
  try {
    await executor.run(job, {
      deliver,
      warn: (message) => void warnings.push(message),
      signal: control.signal,
      runHere,
    });
  } catch (error) {
    throw control.signal.aborted ? control.signal.reason : error;
  } finally {
    signal?.removeEventListener("abort", cancel);
  }
  control.signal.throwIfAborted();
  if (waiting.size > 0)
    throw new Error(
      `The executor stopped with ${waiting.size} of ${job.tasks.length} tasks undone.`,
    );
  return { warnings };
}
