import { isBuiltIn } from "./bootstrap-job.js";
import type { Job, JobContext } from "./job.js";
import { unpackError } from "./messages.js";
import type { Pool, Thread } from "./pool.js";

let runs = 0;

/** The tasks of one job, which any number of threads take in turn. */
export function taskQueue(pool: Pool, job: Job, { deliver, signal }: JobContext) {
  const run = ++runs;
  // With a shared counter, a worker need not wait for the calling thread to finish a task of its own.
  const claims = pool.inNode ? new Int32Array(new SharedArrayBuffer(4)) : new Int32Array(1);
  const claim = () => Atomics.add(claims, 0, 1);
  const threads: Thread[] = [];
  // A user's statistic must see what the calling thread sees now, and a kept thread has the modules and the environment of its start.
  const fresh = job.kind === "bootstrap" && !isBuiltIn(job);
  const ended = new AbortController();
  let [left, unstarted] = [job.tasks.length, 0];
  let finish = () => {};
  let fail: (error: unknown) => void = () => {};
  const outcome = new Promise<void>((resolve, reject) => ([finish, fail] = [resolve, reject]));
  signal.addEventListener("abort", () => fail(signal.reason), { signal: ended.signal });

  function take(index: number, result: unknown): void {
    deliver(index, result);
    if (--left === 0) finish();
  }
  function startWorker(onUnstarted: () => void): void {
    let started = false;
    let thread: Thread;
    try {
      thread = pool.borrow(
        {
          onReply(reply) {
            if ("asks" in reply)
              thread.send({ run: reply.run, next: reply.run === run ? claim() : Infinity });
            else if (reply.run !== run) return;
            else if ("started" in reply) started = true;
            else if ("error" in reply) fail(unpackError(reply.error));
            else take(reply.index, reply.result);
          },
          onDeath: (cause) =>
            started
              ? fail(new Error(`bootstrapParallel: a worker thread died${cause}.`))
              : onUnstarted(),
        },
        fresh,
      );
    } catch {
      return onUnstarted();
    }
    threads.push(thread);
    thread.send({ run, job, claims: pool.inNode ? claims : undefined });
  }
  return {
    /** Settles when every result is in, or the job has failed. */
    outcome,
    ended: ended.signal,
    claim,
    take,
    fail,
    /** The share of the tasks that are done. */
    done: () => 1 - left / job.tasks.length,
    /** Sets `count` workers to the job, if it has tasks for them. Calls `onNone` if none can start. */
    startWorkers(count: number, onNone: () => void): void {
      const wanted = Math.min(count, job.tasks.length - Atomics.load(claims, 0));
      try {
        for (let i = 0; i < wanted; i++) startWorker(() => ++unstarted === wanted && onNone());
      } catch (error) {
        fail(error);
      }
    },
    /** Workers of a job that failed may be in the middle of a task, so they are not kept. */
    async close(): Promise<void> {
      ended.abort();
      if (left === 0 && !fresh) for (const thread of threads) thread.release();
      else await Promise.allSettled(threads.map((thread) => thread.end()));
    },
  };
}
