// A TypeDoc plugin that names each entry point as users import it: core/src/special is @incerta/core/special.
import { readFileSync } from "node:fs";
import { Comment, Converter, ReflectionKind } from "typedoc";

const subpaths = { node: "Files, in Node only", special: "The gamma, beta and error functions" };

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      const [folder, , ...subpath] = module.name.split("/");
      const manifest = new URL(`../../../packages/${folder}/package.json`, import.meta.url);
      const { name, description } = JSON.parse(readFileSync(manifest, "utf8"));
      module.name = [name, ...subpath].join("/");
      module.comment = new Comment([{ kind: "text", text: subpaths[subpath[0]] ?? description }]);
    }
  });
}
