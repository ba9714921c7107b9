// What each thread runs. embed.mjs bundles it, and gives it the `port` to the calling thread.
import type { Job } from "./job.js";
import { packError, type Reply, type Request } from "./messages.js";
import { openTasks } from "./open.js";

declare const port: {
  postMessage(reply: Reply): void;
  onmessage: (event: { data: Request }) => void;
};

let told: (index: number) => void = () => {};
let queue = Promise.resolve();

async function serve(run: number, job: Job, claims?: Int32Array): Promise<void> {
  const ask = (resume: typeof told) => ((told = resume), port.postMessage({ run, asks: true }));
  const claim = () => (claims ? Atomics.add(claims, 0, 1) : new Promise(ask));
  port.postMessage({ run, started: true });
  if (claims && Atomics.load(claims, 0) >= job.tasks.length) return;
  try {
    const runTask = await openTasks(job);
    for (let index = await claim(); index < job.tasks.length; index = await claim())
      port.postMessage({ run, index, result: await runTask(job.tasks[index]) });
  } catch (thrown) {
    port.postMessage({ run, error: packError(thrown) });
  }
}

port.onmessage = ({ data }) => {
  if ("next" in data) told(data.next);
  else queue = queue.then(() => serve(data.run, data.job, data.claims));
};
