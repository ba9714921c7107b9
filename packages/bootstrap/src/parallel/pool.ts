// The process's one pool of threads: Node's worker threads, or web workers. A thread outlives its job, so that the next
// finds it started and its code compiled. An idle one keeps no process open, and ends after a while.
import type { Reply, Request } from "./messages.js";
import { importModule } from "./modules.js";

type NodeOs = typeof import("node:os");
type NodeThreads = typeof import("node:worker_threads");

const IDLE_MILLISECONDS = 30_000;

/** Who has a thread for now. */
export interface Borrower {
  onReply(reply: Reply): void;
  /** The thread has died, or could not start. `cause` completes "a worker thread died". */
  onDeath(cause: string): void;
}

export interface Thread {
  send(request: Request): void;
  /** Returns it to the pool. */
  release(): void;
  /** Stops it, even in the middle of a task. */
  end(): unknown;
}

export interface Pool {
  readonly inNode: boolean;
  readonly cores: number;
  /** How many threads fit in half the memory, if each takes as much as the process has now. */
  room(): number;
  /** An idle thread, or a new one if there is none or it must be `fresh`. */
  borrow(borrower: Borrower, fresh: boolean): Thread;
}

/** A thread as its platform offers it. `hold` says whether it keeps the process open. */
type Start = (listener: Borrower) => Omit<Thread, "release"> & { hold?(held: boolean): void };

const startInNode =
  ({ Worker }: NodeThreads, script: string): Start =>
  ({ onReply, onDeath }) => {
    const worker = new Worker(script, { eval: true })
      .on("message", onReply)
      .on("error", (error: unknown) =>
        onDeath(`: ${error instanceof Error ? error.message : String(error)}`),
      )
      .on("exit", (code) => onDeath(` with exit code ${code}`));
    return {
      send: (request) => worker.postMessage(request),
      end: () => worker.terminate(),
      hold: (held) => (held ? worker.ref() : worker.unref()),
    };
  };

let blobUrl: string | undefined;

const startOnWeb =
  (script: string, workerUrl?: string): Start =>
  ({ onReply, onDeath }) => {
    // A development server may add imports to a script that it serves, which only a module can have.
    const worker = workerUrl
      ? new Worker(workerUrl, { type: "module" })
      : new Worker(
          (blobUrl ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }))),
        );
    worker.onmessage = ({ data }) => onReply(data as Reply);
    worker.onerror = ({ message }) => onDeath(`: ${message}`);
    return { send: (request) => worker.postMessage(request), end: () => worker.terminate() };
  };

type Lend = (borrower: Borrower) => Thread;

/** The idle threads of each script. */
const idleThreads = /* @__PURE__ */ new Map<string | undefined, Set<Lend>>();

function newThread(start: Start, idle: Set<Lend>): Lend {
  let borrower: Borrower | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let alive = true;
  const own = start({
    onReply(reply) {
      // A worker that is still asking for a task of a run that is over would wait for ever.
      if ("asks" in reply && !borrower) own.send({ run: reply.run, next: Infinity });
      else borrower?.onReply(reply);
    },
    onDeath(cause) {
      const last = borrower;
      end();
      last?.onDeath(cause);
    },
  });
  function end(): unknown {
    [alive, borrower] = [false, undefined];
    idle.delete(lend);
    clearTimeout(timer);
    return own.end();
  }
  function release(): void {
    if (!alive) return;
    borrower = undefined;
    own.hold?.(false);
    idle.add(lend);
    timer = setTimeout(end, IDLE_MILLISECONDS);
    timer.unref?.();
  }
  function lend(next: Borrower): Thread {
    borrower = next;
    own.hold?.(true);
    idle.delete(lend);
    clearTimeout(timer);
    return { send: own.send, release, end };
  }
  return lend;
}

export async function openPool(workerUrl?: URL | string): Promise<Pool> {
  const { workerSource } = await import("../generated/embedded.js");
  const inNode = typeof process !== "undefined" && String(process) === "[object process]";
  // By a computed name, which no bundler for browsers tries to resolve.
  const builtIn = (name: string) => (inNode ? importModule(`node:${name}`) : undefined);
  const os = (await builtIn("os")) as NodeOs | undefined;
  const threads = (await builtIn("worker_threads")) as NodeThreads | undefined;
  const url = inNode ? undefined : workerUrl?.toString();
  const start = threads ? startInNode(threads, workerSource) : startOnWeb(workerSource, url);
  const idle = idleThreads.get(url) ?? new Set();
  idleThreads.set(url, idle);
  const memory = () => Math.min(os!.totalmem(), process.constrainedMemory?.() || Infinity);
  return {
    inNode,
    cores: os?.availableParallelism() ?? (globalThis.navigator?.hardwareConcurrency || 1),
    room: () => (os ? Math.floor(memory() / 2 / process.memoryUsage.rss()) : Infinity),
    borrow: (borrower, fresh) => ((!fresh && [...idle].at(-1)) || newThread(start, idle))(borrower),
  };
}
