import { library } from "../../tools/build/tsup.mjs";

export default library({ index: "src/index.ts", node: "src/node/index.ts" });
