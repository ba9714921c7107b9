// Sends an analysis to workers. BullMQ is loaded only once that has been asked for.
import type { Executor } from "@incerta/bootstrap";
import { plainText } from "../output/failure.js";

/** What `addClusterFlags` declares, and the flags that go with it in one command or the other. */
export interface ClusterFlags {
  /** A URL, true for the one in the environment, or false to stay on this machine. */
  readonly redis?: string | boolean;
  readonly workerTimeout?: number;
  readonly redisTimeout?: number;
  readonly attempts?: number;
  readonly root?: string;
  readonly threads?: number;
  readonly seed?: number | string;
}

export function printNotice(message: string): void {
  // On a terminal it takes the place of the progress bar, which is drawn again below it.
  process.stderr.write(`${process.stderr.isTTY ? "\r\x1b[K" : ""}${plainText(message)}\n`);
}

export function redisUrl(command: string, redis: ClusterFlags["redis"]): string | undefined {
  if (redis === false) return undefined;
  const url = typeof redis === "string" ? redis : process.env.INCERTA_REDIS_URL || undefined;
  if (url !== undefined || redis === undefined) return url;
  throw new RangeError(
    `${command}: give --redis URL, or set INCERTA_REDIS_URL. There is no default address.`,
  );
}

/** Ctrl-C cancels the run, which removes it from Redis. Any other end leaves it to be resumed. */
function cancelledByInterrupt(executor: Executor): Executor {
  return {
    async run(job, context) {
      const interrupt = new AbortController();
      const cancel = () => interrupt.abort();
      process.once("SIGINT", cancel);
      context.signal.addEventListener("abort", cancel);
      try {
        await executor.run(job, { ...context, signal: interrupt.signal });
      } finally {
        process.off("SIGINT", cancel);
        if (interrupt.signal.aborted && !context.signal.aborted) {
          printNotice("Cancelled.");
          process.kill(process.pid, "SIGINT");
        }
      }
    },
  };
}

/** The executor that the flags and the environment ask for, if they ask for workers at all. */
export async function clusterExecutor(
  command: string,
  flags: ClusterFlags,
  seed: number | string,
): Promise<Executor | undefined> {
  const { redis, threads, workerTimeout, redisTimeout, attempts, root } = flags;
  if (redis && threads !== undefined)
    throw new RangeError(`${command}: --threads is for this machine, and cannot go with --redis.`);
  const url = threads === undefined ? redisUrl(command, redis) : undefined;
  if (url === undefined) {
    if ([workerTimeout, redisTimeout, attempts, root].every((flag) => flag === undefined)) return;
    throw new RangeError(
      `${command}: --root, --worker-timeout, --redis-timeout and --attempts need --redis.`,
    );
  }
  const { redisExecutor } = await import("@incerta/cluster");
  const limits = { workerTimeout, redisTimeout, attempts };
  const executor = redisExecutor({ url, ...limits, onNotice: printNotice });
  if (redis === undefined)
    printNotice("Using the workers of INCERTA_REDIS_URL; --no-redis runs here.");
  if (flags.seed === undefined)
    printNotice(`To resume this run if it is cut off, add --seed ${seed}.`);
  return cancelledByInterrupt(executor);
}
