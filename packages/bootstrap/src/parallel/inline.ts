import type { Span } from "../schemes/urn.js";
import type { Executor, Job, RunTask } from "./job.js";
import { openTasks } from "./open.js";

/** Runs a job's tasks on this thread, and yields to the event loop between them. A bootstrap's are cut into short slices. */
export async function openYielding(
  job: Job,
  signal: AbortSignal,
  opened?: RunTask,
): Promise<(task: unknown) => Promise<unknown>> {
  const runTask = opened ?? (await openTasks(job));
  // A browser's shortest pause is 4 ms, so it is asked for one less often.
  const [pause, turn] = typeof setImmediate === "function" ? [setImmediate, 4] : [setTimeout, 40];
  let resumed = performance.now();
  async function giveWay(): Promise<void> {
    if (performance.now() - resumed >= turn) {
      await new Promise<void>((resume) => pause(() => resume()));
      resumed = performance.now();
    }
    signal.throwIfAborted();
  }
  if (job.kind !== "bootstrap") return async (task) => (await giveWay(), runTask(task));
  let slice = 1;
  return async (task) => {
    const [from, to] = task as Span;
    const results: Float64Array[] = [];
    for (let at = from; at < to;) {
      await giveWay();
      const [begun, size] = [performance.now(), Math.min(slice, to - at)];
      (runTask([at, at + size]) as Float64Array[]).forEach((part, i) =>
        (results[i] ??= new Float64Array(to - from)).set(part, at - from),
      );
      at += size;
      // A slice doubles while it stays short. Up to 16 replicates it may run longer, since the kernels load the rows once
      // for each slice, and that cost needs several replicates to share it.
      if (size === slice && performance.now() - begun < (slice < 16 ? 25 : turn / 2)) slice *= 2;
    }
    return results;
  };
}

/**
 * Runs tasks on the calling thread, pausing often so that progress shows and a signal is heard.
 *
 * @example
 * (await bootstrapParallel([1, 2, 6], "mean", { executor: inlineExecutor() })).estimate; // => 3
 */
export function inlineExecutor(): Executor {
  return {
    async run(job, { deliver, signal, runHere }) {
      const runTask = await openYielding(job, signal, runHere);
      for (const [index, task] of job.tasks.entries()) deliver(index, await runTask(task));
    },
  };
}
