// What npm's install from a git URL needs beyond a build.
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";

/** Whether this folder is the temporary clone that npm makes. */
export const isGitInstall = (root) => basename(root).startsWith("git-clone");

/**
 * In a global install, npm links the package's final place to its temporary clone, unpacks through
 * that link and then deletes the clone. An empty folder in the link's place receives the files.
 */
export function releaseGlobalLink(root) {
  const { npm_config_global: global, npm_config_global_prefix: prefix } = process.env;
  if (global !== "true" || !prefix) return;
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "incerta");
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || realpathSync(place) !== realpathSync(root)) return;
  unlinkSync(place);
  mkdirSync(place);
}
