// The thread on which a worker computes. The worker's own thread stays free to
// renew BullMQ's lock, which a slow statistic would otherwise lose.
import { deserialize, serialize } from "node:v8";
import { parentPort, workerData } from "node:worker_threads";
import { openJob, type Job } from "@incerta/bootstrap";
import { HISTOGRAM_KIND, openHistogramJob } from "../histograms/job.js";
import { describeFault } from "../runs/faults.js";
import { loadLabelled } from "./modules.js";
import type { Allowed, Reply, Request } from "./task-thread.js";

const { modules, root } = workerData as Allowed;
let runTask: (task: unknown) => unknown;

async function answer(request: Request): Promise<Uint8Array | undefined> {
  if ("task" in request) return serialize(await runTask(request.task));
  const job = deserialize(request.job) as Omit<Job, "tasks">;
  runTask =
    job.kind === HISTOGRAM_KIND
      ? openHistogramJob(job, root)
      : await openJob(job, { loadModule: (label) => loadLabelled(modules, label) });
}

parentPort!.on("message", async (request: Request) => {
  const reply: Reply = await answer(request).then(
    (bytes) => ({ bytes }),
    (error: unknown) => ({ fault: describeFault(error) }),
  );
  parentPort!.postMessage(reply);
});
