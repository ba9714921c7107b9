import type { Pool, WorkerPoolOptions } from "workerpool";
import { importModule } from "./modules.js";

/** A way to start threads here: Node's worker threads, or web workers. */
export interface Platform {
  readonly inNode: boolean;
  readonly cores: number;
  /** A pool of one thread, so that what is sent to it once stays with it. */
  startThread(): Pool;
  /** Call it when all the threads have ended. */
  release(): void;
}

const inNode = () => typeof process !== "undefined" && String(process) === "[object process]";

export async function openPlatform(workerUrl?: URL | string): Promise<Platform> {
  const { loadWorkerpool, workerSource } = await import("../generated/embedded.js");
  const node = inNode();
  const builtIns = new Map<string, unknown>();
  // By a computed name, which no bundler for browsers tries to resolve.
  if (node)
    for (const name of ["os", "worker_threads"])
      builtIns.set(name, await importModule(`node:${name}`));
  const workerpool = loadWorkerpool((name) => builtIns.get(name));
  const os = builtIns.get("os") as { availableParallelism(): number } | undefined;
  const blobUrl =
    node || workerUrl
      ? undefined
      : URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
  const script = node ? workerSource : String(workerUrl ?? blobUrl);
  // A development server may add imports to a script that it serves, which only a module can have.
  const options: WorkerPoolOptions = node
    ? { workerType: "thread", workerThreadOpts: { eval: true } }
    : { workerType: "web", workerOpts: { type: workerUrl ? "module" : "classic" } };
  return {
    inNode: node,
    cores: os?.availableParallelism() ?? (workerpool.cpus || 1),
    // A thread in the middle of a task cannot answer a request to stop, so it is given no time to.
    startThread: () =>
      workerpool.pool(script, { ...options, maxWorkers: 1, workerTerminateTimeout: 1 }),
    release: () => blobUrl && URL.revokeObjectURL(blobUrl),
  };
}
