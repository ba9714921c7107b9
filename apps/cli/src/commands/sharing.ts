// Hands an analysis its threads or workers. BullMQ is loaded only once that has been asked for.
import type { AnalysisTraits, Host } from "@incerta/analysis";
import type { Executor, ThreadExecutorOptions } from "@incerta/bootstrap";
import { randomStream } from "@incerta/core";
import { usesRedis } from "../flags/own.js";
import { printLine } from "../output/messages.js";

export interface SharingFlags {
  /** A URL, true for the one in the environment, or false to stay on this machine. */
  readonly redis?: string | boolean;
  readonly workerTimeout?: number;
  readonly redisTimeout?: number;
  readonly attempts?: number;
  readonly root?: string;
  readonly threads?: number;
  readonly seed?: number | string;
}

export function redisUrl(command: string, redis: SharingFlags["redis"]): string | undefined {
  if (redis === false) return undefined;
  const url = typeof redis === "string" ? redis : process.env.INCERTA_REDIS_URL || undefined;
  if (url !== undefined || redis === undefined) return url;
  throw new RangeError(
    `${command}: give --redis URL, or set INCERTA_REDIS_URL. There is no default address.`,
  );
}

/** Ctrl-C cancels the run, which removes it from Redis. Any other end leaves it to be resumed. */
async function interruptibly<Result>(work: (signal: AbortSignal) => Promise<Result>) {
  const interrupt = new AbortController();
  const cancel = () => interrupt.abort();
  process.once("SIGINT", cancel);
  try {
    return await work(interrupt.signal);
  } finally {
    process.off("SIGINT", cancel);
    if (interrupt.signal.aborted) {
      printLine("Cancelled.");
      process.kill(process.pid, "SIGINT");
    }
  }
}

/** A number of threads that was asked for is checked, and starts at once. Otherwise nothing is loaded until there is a job. */
async function ownThreads(threads?: number): Promise<Executor> {
  const load = async (options: ThreadExecutorOptions) =>
    (await import("@incerta/bootstrap")).threadExecutor(options);
  if (threads !== undefined) return load({ threads });
  let loaded: Promise<Executor> | undefined;
  return {
    run: async (job, context) => (await (loaded ??= load({ startAfter: 1 }))).run(job, context),
  };
}

/** Runs `work` with what the flags and the environment ask for. On workers, a seed is drawn beforehand. */
export async function withWorkers<Result>(
  { name, shares }: AnalysisTraits,
  flags: SharingFlags,
  threadModule: URL | undefined,
  work: (host: Host & { seed?: unknown }) => Promise<Result>,
): Promise<Result> {
  if (!shares) return work({});
  const { redis, threads, workerTimeout, redisTimeout, attempts, root } = flags;
  if (redis && threads !== undefined)
    throw new RangeError(`${name}: --threads is for this machine, and cannot go with --redis.`);
  const url = threads === undefined && usesRedis({ shares }) ? redisUrl(name, redis) : undefined;
  if (url === undefined) {
    if ([workerTimeout, redisTimeout, attempts, root].some((flag) => flag !== undefined))
      throw new RangeError(
        `${name}: --root, --worker-timeout, --redis-timeout and --attempts need --redis.`,
      );
    return work(threads === 1 ? {} : { executor: await ownThreads(threads), threadModule });
  }

  const cluster = await import("@incerta/cluster");
  const executor = cluster.redisExecutor({
    url,
    workerTimeout,
    redisTimeout,
    attempts,
    onNotice: printLine,
  });
  const histogramFromFiles: Host["histogramFromFiles"] = (paths, axes, options) =>
    cluster.histogramFromFiles(paths, axes, { ...options, executor, root });
  const seed = flags.seed ?? randomStream().seed;
  if (redis === undefined)
    printLine("Using the workers of INCERTA_REDIS_URL; --no-redis runs here.");
  if (flags.seed === undefined)
    printLine(`To resume this run if it is cut off, add --seed ${seed}.`);
  return interruptibly((signal) => work({ executor, histogramFromFiles, signal, seed }));
}
