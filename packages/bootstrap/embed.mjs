// Bundles the worker into one script, and embeds its text in src/generated/. It names no file and
// none of Node's modules, so it survives any bundler with no configuration.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { bundledFolders, writeNotices } from "../../tools/build/notices.mjs";

const { outputFiles, metafile } = await build({
  entryPoints: ["src/parallel/worker.ts"],
  bundle: true,
  write: false,
  minify: true,
  metafile: true,
  format: "cjs",
  platform: "neutral",
  target: "es2022",
  mainFields: ["main"],
  tsconfig: "../../tsconfig.json",
});

// Node runs a worker's text as CommonJS or as a module, whichever its parent was told to expect.
const worker = `(async () => {
const name = "node:" + ["worker", "threads"].join("_");
const port = typeof WorkerGlobalScope !== "undefined" ? self
  : (typeof require === "function" ? (0, require)(name) : await import(name)).parentPort;
${outputFiles[0].text}
})();
`;

writeFileSync(
  "src/generated/embedded.js",
  `export const workerSource = ${JSON.stringify(worker.replaceAll("import(", "import(/* @vite-ignore */"))};\n`,
);
writeNotices("src/generated/NOTICES.txt", bundledFolders(metafile), [
  "../kernels/dist/NOTICES.txt",
]);
