// The playground's worker. Reading, analysing and drawing all happen here, off the page's thread.
import { chartFromSpec } from "@incerta/plot";
import type { Progress, Reply, Request, Source } from "../protocol.js";
import { analyse } from "./analyse.js";
import { contentsOf, openFile, type Opened } from "./open.js";

const send = (reply: Reply) => self.postMessage(reply);
const report = (progress: Progress) => send({ kind: "progress", progress });

let last: { readonly id: number; readonly opened: Opened } | undefined;

async function open({ id, file, reading }: Source): Promise<Opened> {
  if (last?.id !== id) {
    report({ stage: "Reading" });
    last = undefined;
    last = { id, opened: await openFile(file, reading) };
  }
  return last.opened;
}

async function perform({ task, input }: Request) {
  if (task === "png") return chartFromSpec(input).toPng();
  if (task === "open") return contentsOf(await open(input));
  return analyse(await open(input.source), input, report);
}

self.onmessage = async ({ data }: MessageEvent<Request>) => {
  try {
    send({ kind: "done", output: await perform(data) });
  } catch (error) {
    send({ kind: "failed", message: error instanceof Error ? error.message : String(error) });
  }
};
