// npm accepts provenance only from a package that names the repository in which it was built.
import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { published, root } from "./packages.mjs";

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
for (const { folder, manifest } of name ? published : []) {
  const repository = {
    type: "git",
    url: `git+${server}/${name}.git`,
    directory: relative(root, folder),
  };
  writeFileSync(
    join(folder, "package.json"),
    `${JSON.stringify({ ...manifest, repository }, null, 2)}\n`,
  );
}
