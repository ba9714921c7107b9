// npm clones the last commit, so changes that are not committed are not tested here.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { root } from "../../../tools/release/packages.mjs";
import { testInBrowser } from "./browser.js";
import { emptyProject, MINUTES, run, testInstalledCommand, testLibraries } from "./project.js";

async function install(project, ...flags) {
  const git = async (...args) => (await run(root, "git", ["rev-parse", ...args])).trim();
  const repository = await git("--path-format=absolute", "--git-common-dir");
  const url = `git+${pathToFileURL(repository)}#${await git("HEAD")}`;
  // The clone's packages have the hashes of those just built, and are not compiled again.
  const cache = { TURBO_CACHE_DIR: join(repository, "../.turbo/cache") };
  await run(project, "npm", ["install", "--no-audit", "--no-fund", ...flags, url], cache);
}

describe("installed from git", () => {
  const project = emptyProject();
  beforeAll(() => install(project), 8 * MINUTES);
  testInstalledCommand(project, "node_modules/.bin/incerta");
  testLibraries(project, "incerta/");
  testInBrowser(project, "incerta/");

  test("the package itself offers every library that runs in a browser", async () => {
    const code = `import("incerta").then(({ entropy, die }) => console.log(entropy(die(8)) + require("incerta").P(true)))`;
    expect(Number(await run(project, process.execPath, ["-e", code]))).toBe(4);
  });
});

describe("installed from git for all projects", () => {
  const project = emptyProject();
  beforeAll(() => install(project, "--global", "--prefix", join(project, "global")), 8 * MINUTES);
  testInstalledCommand(project, "global/bin/incerta");
});
