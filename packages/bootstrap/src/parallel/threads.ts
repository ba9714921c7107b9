import { numberGuard, requireOptions } from "@incerta/core/internal";
import type { Pool } from "workerpool";
import { inlineExecutor } from "./inline.js";
import type { Executor, Job, JobContext } from "./job.js";
import { openPlatform, type Platform } from "./platform.js";

/** Options of {@link threadExecutor}. */
export interface ThreadOptions {
  /** Default: one for each core. Each holds its own copy of the data. */
  readonly threads?: number;
  /**
   * In a browser: where `@incerta/bootstrap/worker` is served, for a page whose content security
   * policy forbids `blob:` workers. Without it such a page runs the tasks itself, with a warning.
   */
  readonly workerUrl?: URL | string;
}

const requireThreads = /* @__PURE__ */ numberGuard(
  "a whole number from 1 to 1024",
  (n) => Number.isInteger(n) && n >= 1 && n <= 1024,
);

/** workerpool's account of a thread's death quotes the whole script. */
function tidy(error: unknown): unknown {
  if (!(error instanceof Error && error.message.startsWith("Workerpool Worker"))) return error;
  const exitCode = /exitCode: `(\d+)`/.exec(error.message)?.[1];
  const cause = exitCode
    ? ` with exit code ${exitCode}`
    : `: ${error.message.split("\n")[0].replace("Workerpool Worker error: ", "")}`;
  return new Error(`bootstrapParallel: a worker thread died${cause}.`);
}

/** Gives false if no thread could start. */
async function runOnThreads(
  platform: Platform,
  count: number,
  job: Job,
  { deliver, signal }: JobContext,
): Promise<boolean> {
  const { tasks, ...setUp } = job;
  const pools: Pool[] = [];
  let next = 0;
  let started = 0;
  async function serve(): Promise<void> {
    const pool = platform.startThread();
    pools.push(pool);
    try {
      await pool.exec("ready", []);
    } catch {
      return;
    }
    started++;
    await pool.exec("open", [setUp]);
    while (next < tasks.length) {
      const index = next++;
      deliver(index, await pool.exec("run", [tasks[index]]));
    }
  }
  let stop = () => {};
  const aborted = new Promise<never>((_, reject) => (stop = () => reject(signal.reason)));
  signal.addEventListener("abort", stop);
  try {
    signal.throwIfAborted();
    await Promise.race([aborted, Promise.all(Array.from({ length: count }, serve))]);
    return started > 0;
  } catch (error) {
    throw tidy(error);
  } finally {
    next = tasks.length;
    signal.removeEventListener("abort", stop);
    await Promise.allSettled(pools.map((pool) => pool.terminate(true)));
    platform.release();
  }
}

/**
 * Runs tasks on worker threads, or in a browser on web workers. They start with each job and end
 * with it, so nothing stays open. It is the default of {@link bootstrapParallel}.
 *
 * @example
 * (await bootstrapParallel([1, 2, 6], "mean", { executor: threadExecutor({ threads: 2 }) })).estimate; // => 3
 */
export function threadExecutor(options: ThreadOptions = {}): Executor {
  requireOptions("threadExecutor", options, ["threads", "workerUrl"]);
  const { threads, workerUrl } = options;
  if (threads !== undefined) requireThreads("bootstrapParallel", "threads", threads);
  return {
    async run(job, context) {
      const platform = await openPlatform(workerUrl);
      if (
        await runOnThreads(
          platform,
          Math.min(threads ?? platform.cores, job.tasks.length),
          job,
          context,
        )
      )
        return;
      context.warn(
        "No worker could start here, so the work ran on the calling thread. Under a content security policy, pass workerUrl.",
      );
      await inlineExecutor().run(job, context);
    },
  };
}
