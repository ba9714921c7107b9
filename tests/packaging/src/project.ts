// An empty project outside the checkout, and the checks that any way of installing must pass in it.
import { execFile } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expectClose } from "@incerta/testing";
import { afterAll, expect, test } from "vitest";
import { publicEntries, root } from "../../../tools/release/packages.mjs";

export const MINUTES = 60_000;
/** From R's survreg, on the fans. */
export const SHAPE = 1.058446;

// A user's shell has nothing of the npm and pnpm that started these tests.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_|pnpm_|INCERTA_|INIT_CWD|NODE_PATH)/.test(name) ||
      /^npm_config_(registry|cache|userconfig)$/.test(name),
  ),
);

export async function run(cwd, program, args, more = {}) {
  try {
    return (
      await promisify(execFile)(program, args, {
        cwd,
        env: { ...env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", ...more },
      })
    ).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), "incerta-install-"));
  afterAll(() => rmSync(folder, { recursive: true }), 2 * MINUTES);
  writeFileSync(join(folder, "package.json"), '{ "name": "user", "private": true }');
  copyFileSync(new URL("../fixtures/use.cjs", import.meta.url), join(folder, "use.cjs"));
  for (const name of ["generator-fans.csv", "law-schools.csv", "chest-clinic.bif"])
    copyFileSync(join(root, "apps/cli/examples", name), join(folder, name));
  for (const name of ["snappy.parquet", "zstd.parquet", "zstd.feather"])
    copyFileSync(join(root, "packages/io/fixtures", name), join(folder, name));
  return folder;
}

function expectPicture(path) {
  const bytes = readFileSync(path);
  expect(bytes.toString("latin1", 1, 4)).toBe("PNG");
  expect(bytes.length).toBeGreaterThan(20_000);
}

/** `command` is a file of the project, and any arguments that come first. */
export function testCommand(folder, ...command) {
  const incerta = (line) =>
    run(folder, join(folder, command[0]), [...command.slice(1), ...line.split(" ")]);
  const json = async (line) => JSON.parse(await incerta(`${line} --json`));

  test("fit, with a PNG plot", async () => {
    rmSync(join(folder, "fit.png"), { force: true });
    const { params } = await json("fit generator-fans.csv --plot fit.png");
    expectClose(params.shape, SHAPE, { relative: 1e-6 });
    expectPicture(join(folder, "fit.png"));
  });

  test("bootstrap on two threads", async () => {
    const line = "bootstrap law-schools.csv --column lsat,gpa --statistic pearson --seed 1";
    const threaded = await json(`${line} --threads 2`);
    // Efron and Tibshirani's value.
    expectClose(threaded.estimate, 0.776, { absolute: 5e-4 });
    // A thread that could not start would add a warning.
    expect(threaded).toEqual(await json(`${line} --threads 1`));
  });

  test("analyses whose parts are shared among threads", async () => {
    for (const line of ["compare generator-fans.csv", "info law-schools.csv --target gpa --seed 1"])
      expect(await json(`${line} --threads 2`)).toEqual(await json(`${line} --threads 1`));
  });

  test("query", async () => {
    const { posteriors } = await json("query chest-clinic.bif --target lung --given smoke=yes");
    expectClose(posteriors.lung.yes, 0.1);
  });
}

export function testInstalledCommand(folder, command) {
  testCommand(folder, command);

  test("the demo finds its own data", async () => {
    const { fit } = JSON.parse(
      await run(folder, join(folder, command), ["demo", "--json", "--no-report"]),
    );
    expectClose(fit.params.shape, SHAPE, { relative: 1e-6 });
  });
}

/** `runtime` is a program and its flags. */
export function testUse(folder, prefix, name, how, [program, ...flags]) {
  test(`the libraries in ${name}, by ${how}`, async () => {
    rmSync(join(folder, `${how}.png`), { force: true });
    const { shape, logGamma, ...rest } = JSON.parse(
      await run(folder, program, [...flags, "use.cjs", how, prefix]),
    );
    expectClose([shape, logGamma], [SHAPE, Math.log(24)], { relative: 1e-6 });
    expect(rest).toEqual({
      seven: "1/6",
      finding: [expect.stringContaining("10% fail by 3,100"), "Weibull probability plot"],
      entropy: 1.5,
      columnar: [450.5, 450.5, 450.5],
      threadsAgree: true,
      sharedClasses: true,
    });
    expectPicture(join(folder, `${how}.png`));
  });
}

export function testLibraries(folder, prefix) {
  for (const how of ["import", "require"])
    testUse(folder, prefix, "Node", how, [process.execPath, "--no-experimental-require-module"]);

  test("the types, in both kinds of module", async () => {
    const code = `${publicEntries.map(({ path }, i) => `export * as entry${i} from "${prefix}${path}";`).join("\n")}
import { weibull } from "${prefix}core";
import { fit } from "${prefix}reliability";
const { params } = fit(weibull, { time: [1, 2] });
export const shape: number = params.shape;
// @ts-expect-error A Weibull fit has no such parameter.
export const mu = params.mu;
// @ts-expect-error The family is misspelt.
fit("weibul", { time: [1, 2] });
import { lifetimeColumns } from "${prefix}io";
export const ages: Float64Array = lifetimeColumns({ time: [1, 2] }).data.time;
import { analyses } from "${prefix}analysis";
// @ts-expect-error The option is misspelt.
export const finding = analyses.fit({ time: [1, 2] }, { famly: "gamma" });
`;
    const files = ["types.mts", "types.cts"];
    for (const file of files) writeFileSync(join(folder, file), code);
    const flags = ["--noEmit", "--strict", "--module", "node16", "--target", "es2022"];
    const types = ["--typeRoots", join(root, "node_modules/@types"), "--types", "node"];
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    expect(await run(folder, process.execPath, [tsc, ...flags, ...types, ...files])).toBe("");
  });
}
