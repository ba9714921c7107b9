// Bundles the worker into one script, and embeds its text and workerpool in src/generated/. Neither
// names a file or one of Node's modules, so they survive any bundler with no configuration.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { bundledFolders, writeNotices } from "../../tools/build/notices.mjs";

// workerpool's own default worker is never started, since ours is always named.
const noDefaultWorker = {
  name: "no-default-worker",
  setup: ({ onLoad }) => onLoad({ filter: /embeddedWorker\.js$/ }, () => ({ contents: "" })),
};

const bundled = [];

async function bundle(options) {
  const { outputFiles, metafile } = await build({
    bundle: true,
    write: false,
    minify: true,
    metafile: true,
    format: "cjs",
    platform: "neutral",
    target: "es2022",
    mainFields: ["main"],
    tsconfig: "../../tsconfig.json",
    external: ["child_process", "crypto", "os", "worker_threads"],
    plugins: [noDefaultWorker],
    ...options,
  });
  bundled.push(...bundledFolders(metafile));
  // A later bundler would try to resolve each call of require, so they go by another name.
  return outputFiles[0].text.replaceAll(/\brequire\(/g, "nodeModule(");
}

const notice = "/*! Includes workerpool, copyright Jos de Jong, under the Apache License 2.0. */";

// Node runs a worker's text as CommonJS or as a module, whichever its parent was told to expect.
const worker = `${notice}
(async () => {
const builtIns = {};
if (typeof WorkerGlobalScope === "undefined") {
  for (const name of ["os", "worker_threads"]) {
    builtIns[name] = typeof require === "function" ? (0, require)(name) : await import("node:" + name);
  }
}
const nodeModule = (name) => builtIns[name];
${await bundle({ entryPoints: ["src/parallel/worker.ts"] })}
})();
`;

const workerpool = await bundle({
  stdin: { contents: 'loaded.exports = require("workerpool");', resolveDir: "." },
});

writeFileSync(
  "src/generated/embedded.js",
  `export const workerSource = ${JSON.stringify(worker.replaceAll("import(", "import(/* @vite-ignore */"))};
export function loadWorkerpool(nodeModule) {
${notice}
const loaded = {};
${workerpool}
return loaded.exports;
}
`,
);
writeNotices("src/generated/NOTICES.txt", bundled, ["../kernels/dist/NOTICES.txt"]);
