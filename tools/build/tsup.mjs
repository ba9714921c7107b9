import { fileURLToPath, URL } from "node:url";
import { noticesPlugin } from "./notices.mjs";
import { requiredModules } from "./required-modules.mjs";

const MODULES_ONLY = /^(saxen|hyparquet)/;

// esbuild leaves the calls that wrap and start a bundled CommonJS module unmarked, and a user's bundler
// would then keep every such module whether or not anything uses it.
const pureCommonJs = {
  name: "pure-commonjs",
  renderChunk(code, chunk) {
    const marked = code
      .replaceAll("= __commonJS(", "= /* @__PURE__ */ __commonJS(")
      .replaceAll("= __toESM(require_", "= /* @__PURE__ */ __toESM(/* @__PURE__ */ require_");
    return chunk.path.endsWith(".js") && marked !== code ? { code: marked } : undefined;
  },
};

/** The tsup configuration of a library: ESM, CommonJS and types, with classes shared by subpaths. */
export function library(entry = { index: "src/index.ts" }, overrides = {}) {
  return {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    dts: true,
    splitting: true,
    clean: true,
    silent: true,
    removeNodeProtocol: false,
    external: [/^node:/],
    noExternal: [MODULES_ONLY],
    tsconfig: fileURLToPath(new URL("tsconfig.base.json", import.meta.url)),
    esbuildOptions(options) {
      options.mainFields = ["module", "main"];
      // Whatever a library bundles must run in a browser too.
      if (options.platform === "neutral") options.conditions = ["browser"];
    },
    plugins: [pureCommonJs],
    esbuildPlugins: [requiredModules(MODULES_ONLY), noticesPlugin()],
    ...overrides,
  };
}

/** The tsup configuration of a program for Node. Splitting keeps its lazy imports lazy. */
export function program(entry = { main: "src/main.ts" }, overrides = {}) {
  return library(entry, { format: ["esm"], platform: "node", dts: false, ...overrides });
}
