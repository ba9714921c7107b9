import { numberGuard, requireNonNegative, requireOptions } from "@incerta/core/internal";
import { isBuiltIn } from "./bootstrap-job.js";
import { taskQueue } from "./task-queue.js";
import { inlineExecutor, openYielding } from "./inline.js";
import type { Executor } from "./job.js";
import { openPool } from "./pool.js";

/** Which threads to use. */
export interface ThreadOptions {
  /**
   * Default: one for each core, as far as memory allows. Each holds its own copy of the data. In Node, where there are several
   * and the statistic is built in, the calling thread is one of them, and pauses every few milliseconds.
   */
  readonly threads?: number;
  /**
   * In a browser: where `@incerta/bootstrap/worker` is served, for a page whose content security
   * policy forbids `blob:` workers. Without it such a page runs the tasks itself, with a warning.
   */
  readonly workerUrl?: URL | string;
}

/** Options of {@link threadExecutor}. */
export interface ThreadExecutorOptions extends ThreadOptions {
  /**
   * Where the calling thread takes part, it works alone until this executor's jobs have taken so many
   * seconds, or look set to. Default 0.
   */
  readonly startAfter?: number;
}

const requireThreads = /* @__PURE__ */ numberGuard(
  "a whole number from 1 to 1024",
  (n) => Number.isInteger(n) && n >= 1 && n <= 1024,
);

/**
 * Runs tasks on worker threads, or in a browser on web workers. All executors share one pool, whose
 * threads stay ready for half a minute and keep no process open. It is the default of {@link bootstrapParallel}.
 *
 * A worker takes about 0.1 s to start. A custom statistic gets new ones at each call, so that none has stale state.
 *
 * @example
 * (await bootstrapParallel([1, 2, 6], "mean", { executor: threadExecutor({ threads: 2 }) })).estimate; // => 3
 */
export function threadExecutor(options: ThreadExecutorOptions = {}): Executor {
  requireOptions("threadExecutor", options, ["threads", "workerUrl", "startAfter"]);
  const { threads, workerUrl, startAfter } = options;
  if (threads !== undefined) requireThreads("bootstrapParallel", "threads", threads);
  const delay = 1000 * requireNonNegative("threadExecutor", "startAfter", startAfter ?? 0);
  let spent = 0;
  return {
    async run(job, context) {
      if (job.tasks.length === 0) return;
      const pool = await openPool(workerUrl);
      context.signal.throwIfAborted();
      const count = () => threads ?? Math.max(1, Math.min(pool.cores, pool.room()));
      const queue = taskQueue(pool, job, context);
      const warn = () =>
        context.warn(
          "No worker could start here, so the work ran on the calling thread. Under a content security policy, pass workerUrl.",
        );
      const begun = performance.now();
      let [started, timer]: [boolean, ReturnType<typeof setTimeout>?] = [false];
      function startOthers(): void {
        if (!started) queue.startWorkers(count() - 1, warn);
        started = true;
      }
      async function workHere(): Promise<void> {
        let index = queue.claim();
        if (spent >= delay) startOthers();
        else timer = setTimeout(startOthers, delay - spent);
        const runTask = await openYielding(job, queue.ended, context.runHere);
        for (; index < job.tasks.length; index = queue.claim()) {
          queue.take(index, await runTask(job.tasks[index]));
          // The first moments go to the compiler, and say little of the pace.
          const elapsed = performance.now() - begun;
          if (elapsed > delay / 5 && spent + elapsed / queue.done() >= delay) startOthers();
        }
      }
      // Starting a worker takes tens of milliseconds, in which this thread can already be at work. It does not work
      // in a browser, where it would block the page, nor on a user's statistic, which may hang or exit.
      const bootstrapShares = () =>
        isBuiltIn(job) && (delay > 0 || Math.min(count(), job.tasks.length) > 1);
      if (pool.inNode && (job.kind === "bootstrap" ? bootstrapShares() : context.runHere))
        workHere().catch(queue.fail);
      else
        queue.startWorkers(count(), () => {
          warn();
          inlineExecutor()
            .run(job, { ...context, deliver: queue.take })
            .catch(queue.fail);
        });
      try {
        await queue.outcome;
      } finally {
        clearTimeout(timer);
        spent += performance.now() - begun;
        await queue.close();
      }
    },
  };
}
