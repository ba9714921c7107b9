import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import { publicEntries, published, readManifest, root } from "../../../tools/release/packages.mjs";
import { testInBrowser } from "./browser.js";
import {
  emptyProject,
  MINUTES,
  run,
  testCommand,
  testInstalledCommand,
  testLibraries,
  testUse,
} from "./project.js";

const project = emptyProject();
const tarball = ({ name, manifest }) => join(project, `incerta-${name}-${manifest.version}.tgz`);
const attw = fileURLToPath(new URL("../node_modules/.bin/attw", import.meta.url));

// They are 200 MB, and so are not among the workspace's own dependencies.
const RUNTIMES = ["bun@1.4.4", "deno@2.9.6"];

beforeAll(async () => {
  const only = published.map(({ manifest }) => `--filter=${manifest.name}`);
  const pnpm = ["--yes", readManifest(root).packageManager];
  await run(root, "npx", [...pnpm, ...only, "pack", "--pack-destination", project]);
  await run(project, "npm", [
    "install",
    "--no-audit",
    "--no-fund",
    ...published.map(tarball),
    ...RUNTIMES,
  ]);
}, 5 * MINUTES);

describe.each(published)("$name", (each) => {
  const installed = (file) => join(project, "node_modules", each.manifest.name, file);

  test("passes publint", async () => {
    const bytes = new Uint8Array(readFileSync(tarball(each)));
    const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
    expect(messages).toEqual([]);
  });

  test.runIf(each.manifest.exports)("passes arethetypeswrong", async () => {
    expect(await run(project, attw, [tarball(each), "--no-definitely-typed"])).toContain(
      "No problems found",
    );
  });

  test("has the one version, and depends on exactly that version of the others", () => {
    const { version, dependencies = {} } = readManifest(installed("."));
    const ranges = Object.entries(dependencies).filter(([name]) => name.startsWith("@incerta/"));
    const versions = new Set([version, ...ranges.map(([, range]) => range)]);
    expect([...versions]).toEqual([published[0].manifest.version]);
  });

  test("has a README, and a licence that points to the notices of what it bundles", () => {
    expect(readFileSync(installed("README.md"), "utf8")).toContain(`# ${each.manifest.name}\n`);
    const licence = readFileSync(installed("LICENSE"), "utf8");
    expect(licence.startsWith(readFileSync(join(root, "LICENSE"), "utf8"))).toBe(true);
    expect(licence.includes("dist/NOTICES.txt")).toBe(existsSync(installed("dist/NOTICES.txt")));
  });
});

test("no two packages export the same name", async () => {
  const names = [];
  for (const { folder, file } of publicEntries) {
    const report = readFileSync(join(folder, "api", `${file}.api.md`), "utf8");
    const found = report.matchAll(/^export (?:abstract )?\w+ (\w+)|^export \{ \w+ as (\w+)/gm);
    names.push(...new Set(Array.from(found, (match) => match[1] ?? match[2])));
  }
  expect(names).toContain("weibull");
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});

test("a bundle that uses only weibull is under 25 kB gzipped", async () => {
  const contents = `import { weibull } from "@incerta/core";
console.log(weibull({ shape: 2, scale: 1 }).sf(1));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents).length;
  console.log(`The weibull bundle has ${size} bytes gzipped.`);
  expect(size).toBeLessThan(25_000);
  const printed = await run(project, process.execPath, [
    "--input-type=module",
    "-e",
    outputFiles[0].text,
  ]);
  expect(Number(printed)).toBeCloseTo(Math.exp(-1), 14);
});

describe("installed from the tarballs", () => {
  testInstalledCommand(project, "node_modules/.bin/incerta");
  testLibraries(project, "@incerta/");
  testUse(project, "@incerta/", "Node, which may require modules", "require", [process.execPath]);
  testInBrowser(project, "@incerta/");

  test("the parsers of files are dependencies, which npm can audit and override", () => {
    const parsers = [
      "@uwdata/flechette",
      "fflate",
      "fzstd",
      "hyparquet",
      "hyparquet-compressors",
      "saxen",
    ];
    expect(parsers.filter((name) => !existsSync(join(project, "node_modules", name)))).toEqual([]);
    for (const name of ["io", "inference"]) {
      const dist = join(project, "node_modules/@incerta", name, "dist");
      // esbuild heads each file that it bundles with its path.
      const bundling = readdirSync(dist).filter(
        (file) =>
          file.endsWith(".js") &&
          /^\/\/ .*node_modules\//m.test(readFileSync(join(dist, file), "utf8")),
      );
      expect(bundling).toEqual([]);
    }
  });
});

describe.each([
  ["Bun", ["node_modules/.bin/bun", "--no-install"]],
  ["Deno", ["node_modules/.bin/deno", "run", "--allow-all", "--cached-only"]],
])("in %s", (name, [program, ...flags]) => {
  testCommand(project, program, ...flags, "node_modules/@incerta/cli/dist/main.js");
  for (const how of ["import", "require"])
    testUse(project, "@incerta/", name, how, [join(project, program), ...flags]);
});
