import { library } from "../../tools/build/tsup.mjs";

export default library(
  { index: "src/index.ts", "cluster-thread": "src/tasks/thread.ts" },
  { platform: "node", shims: true, dts: { entry: "src/index.ts" } },
);
