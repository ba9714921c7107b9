import { startWorker } from "@incerta/cluster";
import { printNotice, redisUrl, type ClusterFlags } from "./cluster.js";

export interface WorkerFlags extends Pick<ClusterFlags, "redis" | "redisTimeout"> {
  readonly root?: string;
  readonly module?: readonly string[];
  readonly taskTimeout?: number;
  readonly stallTimeout?: number;
}

const signals = ["SIGTERM", "SIGINT"] as const;

export async function runWorker({ redis, module, ...flags }: WorkerFlags): Promise<void> {
  const url = redisUrl("worker", redis ?? true)!;
  let stop = () => {};
  const stopped = new Promise<void>((resolve) => (stop = resolve));
  function onSignal(): void {
    // With no listener left, a second signal ends the process at once.
    for (const signal of signals) process.off(signal, onSignal);
    printNotice("Stopping after the task in hand.");
    stop();
  }
  for (const signal of signals) process.on(signal, onSignal);
  const worker = await startWorker({ ...flags, url, modules: module, onNotice: printNotice });
  await Promise.race([worker.closed, stopped.then(() => worker.close())]);
}
