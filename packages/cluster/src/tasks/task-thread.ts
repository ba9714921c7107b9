import { existsSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { messageOf } from "../errors.js";
import { within } from "../redis/deadline.js";
import type { Fault } from "../runs/faults.js";

/** All that a worker may load or read. It is fixed when the worker starts. */
export interface Allowed {
  readonly modules: readonly string[];
  readonly root?: string;
}

/** A serialised job to open, which comes first, or one of its tasks. */
export type Request = { readonly job: Uint8Array } | { readonly task: unknown };
export interface Reply {
  readonly bytes?: Uint8Array;
  readonly fault?: Fault;
}

export interface TaskThread {
  /** One request at a time. The thread's death, or its passing the time limit, is a fault. */
  ask(request: Request): Promise<Reply>;
  alive(): boolean;
  stop(): void;
}

/**
 * The thread's script. It loads the built thread.ts, which reads files with the installed parsers.
 * A user's bundler leaves that file behind, and the script is then the thread itself, as text.
 */
async function threadScript(): Promise<string> {
  // Written so that no bundler takes the file for an asset.
  const url = import.meta.url?.replace(/[^/]*$/, "cluster-thread.js");
  if (url?.startsWith("file:") && existsSync(new URL(url)))
    return `import(${JSON.stringify(url)});`;
  return (await import("../generated/embedded.js")).threadSource;
}

/** Starts a thread for one job. The signal stops it, even in the middle of a task. */
export async function startThread(
  allowed: Allowed,
  taskTimeout: number,
  signal: AbortSignal,
): Promise<TaskThread> {
  const script = await threadScript();
  signal.throwIfAborted();
  const thread = new Worker(script, { eval: true, workerData: allowed });
  let death: Reply | undefined;
  let settle: (reply: Reply) => void = () => {};
  function end(message: string): Reply {
    death ??= { fault: { message } };
    signal.removeEventListener("abort", stop);
    void thread.terminate();
    settle(death);
    return death;
  }
  const stop = () => void end("it was stopped");
  signal.addEventListener("abort", stop);
  thread.on("message", (reply: Reply) => settle(reply));
  thread.on("error", (error) => end(`its thread died: ${messageOf(error)}`));
  thread.on("exit", (code) => end(`its thread ended with exit code ${code}`));
  return {
    alive: () => !death,
    stop,
    async ask(request) {
      if (death) return death;
      const reply = new Promise<Reply>((resolve) => (settle = resolve));
      thread.postMessage(request);
      return within(taskTimeout, reply, () => end(`it took longer than ${taskTimeout} s`));
    },
  };
}
