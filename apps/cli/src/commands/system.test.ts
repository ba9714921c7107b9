import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { analyses } from "@incerta/analysis";
import { chiSquared } from "@incerta/core";
import { kOutOfN } from "@incerta/inference";
import { fit, fitPosterior } from "@incerta/reliability";
import { expectClose } from "@incerta/testing";
import { afterAll, expect, test } from "vitest";
import { incerta } from "../testing/run.js";

const folder = mkdtempSync(join(tmpdir(), "incerta-system-"));
afterAll(() => rmSync(folder, { recursive: true }));
function file(name, contents) {
  writeFileSync(join(folder, name), JSON.stringify(contents));
  return join(folder, name);
}
const records = { time: [2, 3, 5] };
const pair = (a, b) => ({ gates: { top: { or: ["a", "b"] } }, events: { a, b } });

test.each([
  ["fit", () => fit("exponential", records)],
  ["posterior", () => fitPosterior("exponential", records)],
])("events that name one saved %s share its draws", async (_, make) => {
  file("pump.json", make());
  const tree = file("tree.json", pair("pump.json", { fit: "pump.json" }));
  const { uncertainty, warnings } = (
    await incerta(`system ${tree} --mission-time 1 --seed 1 --json`)
  ).json();
  // After 3 failures in 10 hours the rate is χ²(6) / 20, and two in series fail with 1 − exp(−2 rate).
  const [low, high] = [0.025, 0.975].map(
    (p) => 1 - Math.exp(-chiSquared({ degreesOfFreedom: 6 }).quantile(p) / 10),
  );
  expectClose(uncertainty, { low, high, mean: 1 - (10 / 12) ** 3 }, { absolute: 0.01 });
  expect(warnings.join()).not.toMatch(/Ask for/);
});

test("a tree in JSON gives its life, and warns of a mission time that was not given", async () => {
  const tree = file("lives.json", pair({ family: "exponential", params: { rate: 1e-4 } }, 0.5));
  const json = (await incerta(`system ${tree} --json`)).json();
  expectClose(
    json,
    { probability: 1 - Math.exp(-0.876) / 2, lifetime: { mean: 5000 } },
    { relative: 1e-9 },
  );
  expect(json.warnings).toEqual([expect.stringMatching(/--mission-time.*8760/)]);
});

test("fits in different units, a missing fit and a seed with nothing to draw are refused", async () => {
  for (const timeUnit of ["hours", "days"])
    file(`${timeUnit}.json`, { ...fit("exponential", records).toJSON(), timeUnit });
  for (const [command, message] of [
    [file("units.json", pair("hours.json", "days.json")), /one unit of time/],
    [file("lost.json", pair("nowhere.json", 0.1)), /event "a".*nowhere.json/],
    ["cooling.xml --seed 1", /--seed needs --uncertainty/],
    ["cooling.xml --top pump", /Did you mean "pumps"/],
  ])
    expect(await incerta(`system ${command}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
});

test("cut sets that pass the budget leave the rest, with a warning", async () => {
  const tree = kOutOfN(2, [0.1, 0.1, 0.1]);
  const refuses = kOutOfN(2, [0.1, 0.1, 0.1], { maxEntries: 4 });
  const finding = await analyses.system({ ...tree, cutSets: refuses.cutSets });
  expectClose(finding.toJSON().probability, 0.028);
  expect(finding.toJSON()).toMatchObject({
    cutSets: null,
    warnings: [expect.stringMatching(/maxEntries/)],
  });
});

test("uncertain probabilities that are only alike are drawn apart", async () => {
  const part = { probability: { family: "beta", params: { alpha: 1, beta: 9 } } };
  const tree = file("alike.json", { ...pair(part, part), gates: { top: { and: ["a", "b"] } } });
  const { uncertainty } = (await incerta(`system ${tree} --uncertainty --seed 1 --json`)).json();
  expectClose(uncertainty.mean, 0.01, { absolute: 0.001 });
});

test("a fit that cannot be drawn leaves the probability, and is named", async () => {
  file("late.json", fit("weibull", { time: [5, 7, 8, 11, 12, 14], entry: [2, 3, 3, 6, 4, 9] }));
  const tree = file("late-tree.json", pair("late.json", 0));
  const json = (await incerta(`system ${tree} --mission-time 5 --json`)).json();
  expect(json.probability).toBeGreaterThan(0);
  expect(json.warnings.join()).toMatch(/no interval, since the life of "a"/);
});
