import { copyFileSync } from "node:fs";
import { library } from "../../tools/build/tsup.mjs";

export default library(
  { index: "src/index.ts", node: "src/node/index.ts" },
  { onSuccess: async () => copyFileSync("src/generated/NOTICES.txt", "dist/NOTICES.txt") },
);
