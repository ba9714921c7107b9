import { library } from "../../tools/build/tsup.mjs";

// The readers under devDependencies are bundled: they are ES modules only, which `require` cannot load.
export default library({ index: "src/index.ts", node: "src/node/index.ts" });
