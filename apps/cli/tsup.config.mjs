import { program } from "../../tools/build/tsup.mjs";

const catalog = {
  name: "catalog",
  setup: ({ onLoad }) =>
    onLoad({ filter: /src.catalog\.ts$/ }, async () => {
      // Resolved here, so that this is the built package, and not its source bundled into this file.
      const { describeAnalyses } = await import(import.meta.resolve("@incerta/analysis"));
      return { contents: `export const catalog = ${JSON.stringify(await describeAnalyses())};` };
    }),
};

const config = program({ main: "src/main.ts", thread: "src/thread.ts" });
// The spelling of flags is baked in with the declarations.
const noExternal = ["@incerta/analysis/internal"];
export default { ...config, noExternal, esbuildPlugins: [catalog, ...config.esbuildPlugins] };
