// The packages that are published, and their entry points, as their manifests give them.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../", import.meta.url));

export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

const described = (folder) => ({ name: basename(folder), folder, manifest: readManifest(folder) });

export const libraries = readdirSync(join(root, "packages")).map((name) =>
  described(join(root, "packages", name)),
);

export const published = [...libraries, described(join(root, "apps", "cli"))];

/** Every module that a library exports. `path` is how it is named after `@incerta/`. */
export const entries = libraries.flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([, target]) => target.import)
    .map(([subpath, target]) => ({
      library: name,
      folder,
      path: name + subpath.slice(1),
      file: basename(target.import.default, ".js"),
    })),
);

/** The modules whose names are kept for good. The worker is a script, and exports nothing. */
export const publicEntries = entries.filter(
  ({ path }) => !path.includes("/internal") && !["kernels", "bootstrap/worker"].includes(path),
);
