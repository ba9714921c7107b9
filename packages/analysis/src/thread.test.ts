import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { weibull } from "@incerta/core";
import * as files from "@incerta/io/node";
import { afterAll, expect, test } from "vitest";
import { analyses, openAnalysisParts } from "./index.js";

const folder = mkdtempSync(join(tmpdir(), "incerta-"));
afterAll(() => rmSync(folder, { recursive: true }));

const draws = (seed) => weibull({ shape: 1.6, scale: 50 }).sample({ size: 80, seed });
const records = { time: draws(1).map((age) => age + 30) };
const paths = [1, 2, 3].map((seed) => {
  const path = join(folder, `${seed}.csv`);
  writeFileSync(path, ["x,w", ...Array.from(draws(seed), (x) => `${x},${1 / x}`)].join("\n"));
  return path;
});

/** Has all but the first part computed as on another thread, and last to first. */
function elsewhere() {
  const executor = {
    sent: 0,
    async run({ shared, tasks }, { deliver, runHere }) {
      const runTask = await openAnalysisParts(structuredClone(shared.input), files);
      for (let index = tasks.length - 1; index > 0; index--, executor.sent++)
        deliver(index, structuredClone(await runTask(tasks[index])));
      deliver(0, await runHere(tasks[0]));
    },
  };
  return executor;
}

const costs = { failureCost: 10, preventiveCost: 2, uncertainty: true, replicates: 40 };
const columns = { a: draws(1), b: draws(2), c: draws(2).map((x) => +(x > 40)) };

test.each([
  ["compare", records, {}],
  ["compare", records, { method: "rankRegression" }],
  ["compare", { time: draws(3).map((age) => 30 + age ** 3 / 1e3) }, {}],
  ["policy", records, costs],
  ["policy", records, { ...costs, bounds: "posterior" }],
  ["info", columns, { permutations: 99 }],
  ["info", columns, { permutations: 5, target: "b" }],
  ["hist", paths, { column: "x", weight: "w" }],
])("%s finds the same when its parts are shared (%#)", async (name, data, options) => {
  const executor = elsewhere();
  const shared = await analyses[name](data, options, { files, executor, threadModule: "any" });
  expect(executor.sent).toBeGreaterThan(1);
  // The shared run draws its own seed, which must then have served all its parts.
  const json = shared.toJSON();
  const seed = json.seed ?? json.uncertainty?.seed;
  const alone = await analyses[name](data, seed === undefined ? options : { ...options, seed }, {
    files,
  });
  expect(json).toEqual(alone.toJSON());
  expect(await shared.toHtml()).toBe(await alone.toHtml());
});
