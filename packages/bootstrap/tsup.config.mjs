import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { library } from "../../tools/build/tsup.mjs";

export default library(undefined, {
  dts: { entry: { index: "src/index.ts", worker: "src/parallel/worker.ts" } },
  // The worker also ships as a file, for pages whose content security policy forbids blob: workers.
  async onSuccess() {
    const { workerSource } = await import(pathToFileURL("src/generated/embedded.js").href);
    for (const code of ["js", "cjs"]) writeFileSync(`dist/worker.${code}`, workerSource);
  },
});
