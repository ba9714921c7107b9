import { library } from "../../tools/build/tsup.mjs";

export default library({ index: "src/index.ts", internal: "src/internal.ts" });
