import { expect, test } from "vitest";
import { spawned } from "../testing/run.js";

test.each([
  "compare generator-fans.csv",
  "policy generator-fans.csv --failure-cost 10 --preventive-cost 2 --uncertainty --replicates 600 --seed 1",
  "info law-schools.csv --permutations 20000 --seed 1",
])("threads change nothing in %s, and the process ends by itself", (command) => {
  const [one, two] = [1, 2].map((threads) => spawned(`${command} --json --threads ${threads}`));
  expect([two.status, two.stderr]).toEqual([0, one.stderr]);
  expect(two.json()).toEqual(one.json());
});

test("an analysis that has no use for Redis passes over its address", () => {
  const env = { INCERTA_REDIS_URL: "not an address" };
  expect(spawned("compare generator-fans.csv", "", { env }).status).toBe(0);
});
