import type { Progress } from "@incerta/analysis";
import type { Input, Output, Reply, Tasks } from "./protocol.js";

export interface WorkerClient {
  /** Tasks are done in turn. One that is stopped gives `undefined`. */
  run<Task extends keyof Tasks>(
    task: Task,
    input: Input<Task>,
    onProgress?: (progress: Progress) => void,
  ): Promise<Output<Task> | undefined>;
  /** Ends the worker, which is the only way to stop a fit in mid-search. The next task starts another. */
  stop(): void;
}

export function workerClient(): WorkerClient {
  const waiting = new Map<number, (reply: Reply) => void>();
  let worker: Worker | undefined;
  let tasks = 0;

  function end(outcome: { output: undefined } | { error: string }): void {
    if (worker) worker.onmessage = worker.onerror = null;
    worker?.terminate();
    worker = undefined;
    waiting.forEach((hear, id) => hear({ id, ...outcome }));
  }

  function start(): Worker {
    const started = new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" });
    started.onmessage = ({ data }: MessageEvent<Reply>) => waiting.get(data.id)?.(data);
    started.onerror = ({ message }) =>
      end({ error: `The worker stopped: ${message ?? "it could not be loaded"}.` });
    return started;
  }

  const run: WorkerClient["run"] = (task, input, onProgress) =>
    new Promise((resolve, reject) => {
      const id = ++tasks;
      waiting.set(id, (reply) => {
        if ("progress" in reply) return onProgress?.(reply.progress);
        waiting.delete(id);
        if ("error" in reply) reject(new Error(reply.error));
        else resolve(reply.output as Output<typeof task>);
      });
      (worker ??= start()).postMessage({ id, task, input });
    });

  return { run, stop: () => end({ output: undefined }) };
}
