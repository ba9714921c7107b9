// Makes the root package, `incerta`, from the built packages: what an install from git receives.
// npm drops a git package's dependencies in a global install, so everything is bundled.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { build } from "tsup";
import { noticesPlugin } from "../build/notices.mjs";
import { library } from "../build/tsup.mjs";
import { entries, libraries, published, publicEntries, root } from "./packages.mjs";

process.chdir(root);
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist/lib", { recursive: true });

const built = ({ folder, file }) => join(folder, "dist", `${file}.js`);
const flat = ({ path }) => path.replace("/", "-");

/** `incerta` itself offers whatever also runs in a browser. */
const portable = publicEntries.filter(({ path }) => !path.includes("/") && path !== "cluster");
const reexport = (from, targetOf) =>
  from.map((entry) => `export * from ${JSON.stringify(targetOf(entry))};\n`).join("");

// A module has no `require`, so a bundled CommonJS package gets Node's own modules by import.
const importedBuiltIns = {
  name: "imported-built-ins",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[\w:/]+$/ }, ({ path, kind }) => {
      if (!isBuiltin(path)) return undefined;
      if (kind === "require-call") return { path, namespace: "built-in" };
      return { path: path.startsWith("node:") ? path : `node:${path}`, external: true };
    });
    onLoad({ filter: /./, namespace: "built-in" }, ({ path }) => ({
      contents: `import builtIn from "${path}"; module.exports = builtIn;`,
    }));
  },
};

// The packages are bundled as they are published, and not from their sources.
const builtPackages = {
  name: "built-packages",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^@incerta\// }, ({ path }) => ({
      path: built(entries.find((entry) => `@incerta/${entry.path}` === path)),
      sideEffects: false,
    })),
};

function bundle(format, more) {
  const notices = published.map(({ folder }) => join(folder, "dist", "NOTICES.txt"));
  const entry = Object.fromEntries(publicEntries.map((each) => [flat(each), built(each)]));
  return build(
    library(
      {
        ...entry,
        index: "dist/index.js",
        "cluster-thread": "packages/cluster/dist/cluster-thread.js",
        ...more,
      },
      {
        config: false,
        format,
        dts: false,
        // The cluster finds its thread by import.meta.url.
        shims: format === "cjs",
        clean: false,
        external: [],
        // The cluster and the command need their dependencies' builds for Node.
        esbuildOptions: (options) => Object.assign(options, { mainFields: ["module", "main"] }),
        outDir: "dist/lib",
        esbuildPlugins: [
          builtPackages,
          importedBuiltIns,
          ...(format === "esm" ? [noticesPlugin(notices)] : []),
        ],
      },
    ),
  );
}

/** Copies a library's declarations, and points their imports of other packages at the copies. */
function copyTypes({ name, folder }) {
  mkdirSync(`dist/types/${name}`, { recursive: true });
  for (const file of readdirSync(join(folder, "dist")).filter((each) => /\.d\.c?ts$/.test(each))) {
    const extension = file.endsWith(".cts") ? "cjs" : "js";
    const text = readFileSync(join(folder, "dist", file), "utf8").replaceAll(
      /(?<=^(?:import|export) [^;]*|import\()(['"])@incerta\/([\w/]+)\1/gm,
      (_, quote, path) => {
        const { library, file } = entries.find((entry) => entry.path === path);
        return `${quote}../${library}/${file}.${extension}${quote}`;
      },
    );
    writeFileSync(`dist/types/${name}/${file}`, text);
  }
}

writeFileSync("dist/index.js", reexport(portable, built));
await Promise.all([
  bundle("esm", { cli: "apps/cli/dist/main.js", thread: "apps/cli/dist/thread.js" }),
  bundle("cjs"),
]);
rmSync("dist/index.js");

libraries.forEach(copyTypes);
for (const [types, code] of [
  ["d.ts", "js"],
  ["d.cts", "cjs"],
]) {
  const declared = reexport(portable, ({ library, file }) => `./${library}/${file}.${code}`);
  writeFileSync(`dist/types/index.${types}`, declared);
  cpSync(`packages/bootstrap/dist/worker.${code}`, `dist/lib/bootstrap-worker.${code}`);
}
cpSync("apps/cli/examples", "dist/examples", { recursive: true });
