// The playground's worker. Reading, analysing and drawing all happen here, off the page's thread.
import type { Reply, Request } from "../protocol.js";
import { createTasks } from "./tasks.js";

const tasks = createTasks(navigator.userAgent.includes("Windows"));
const send = (reply: Reply) => self.postMessage(reply);

async function perform({ id, task, input }: Request): Promise<void> {
  try {
    send({ id, output: await tasks[task](input as never, (progress) => send({ id, progress })) });
  } catch (thrown) {
    // The name of the function that refused means nothing to the user of a form. A file's name has a dot.
    const error = thrown instanceof Error ? thrown.message : String(thrown);
    send({ id, error: error.replace(/^[a-z]+: (.)/, (_, first: string) => first.toUpperCase()) });
  }
}

let queue = Promise.resolve();
self.onmessage = ({ data }: MessageEvent<Request>) => (queue = queue.then(() => perform(data)));
