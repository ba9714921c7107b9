// Bundles a worker's task thread into one script, and embeds its text in src/generated/. That
// serves where a user's bundler has left the thread's own file behind.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { bundledFolders, writeNotices } from "../../tools/build/notices.mjs";

const { outputFiles, metafile } = await build({
  entryPoints: ["src/tasks/thread.ts"],
  bundle: true,
  write: false,
  minify: true,
  metafile: true,
  format: "cjs",
  platform: "node",
  target: "es2022",
  mainFields: ["module", "main"],
  tsconfig: "../../tsconfig.json",
  plugins: [
    {
      // A task never starts threads of its own, and this text is written by another package's build.
      name: "no-inner-threads",
      setup: ({ onResolve }) =>
        onResolve({ filter: /generated\/embedded\.js$/ }, ({ importer }) =>
          /bootstrap[\\/]src/.test(importer) ? { path: "unused", external: true } : undefined,
        ),
    },
  ],
});

// Node runs a thread's text as CommonJS or as a module, whichever its parent was told to expect.
const source = `import("node:module").then(({ createRequire }) => {
const require = createRequire(process.execPath);
${outputFiles[0].text}
});
`;

writeFileSync(
  "src/generated/embedded.js",
  `export const threadSource = ${JSON.stringify(source)};\n`,
);
writeNotices("src/generated/NOTICES.txt", bundledFolders(metafile), [
  "../kernels/dist/NOTICES.txt",
]);
