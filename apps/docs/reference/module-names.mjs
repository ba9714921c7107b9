// A TypeDoc plugin that names each entry point as users import it: core/src/special is @incerta/core/special.
import { readFileSync } from "node:fs";
import { Converter, ReflectionKind } from "typedoc";

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      const [folder, , ...subpath] = module.name.split("/");
      const manifest = new URL(`../../../packages/${folder}/package.json`, import.meta.url);
      module.name = [JSON.parse(readFileSync(manifest, "utf8")).name, ...subpath].join("/");
    }
  });
}
