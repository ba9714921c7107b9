import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { library } from "../../tools/build/tsup.mjs";

export default library(undefined, {
  // The worker also ships as a file, for pages whose content security policy forbids blob: workers.
  async onSuccess() {
    const { workerSource } = await import(pathToFileURL("src/generated/embedded.js").href);
    writeFileSync("dist/worker.js", workerSource);
  },
});
