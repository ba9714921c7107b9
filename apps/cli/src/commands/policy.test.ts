import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { weibull } from "@incerta/core";
import { fit, fitRegression } from "@incerta/reliability";
import { expectClose } from "@incerta/testing";
import { expect, onTestFinished, test } from "vitest";
import { incerta } from "../testing/run.js";

const policy = (args, input = "") =>
  incerta(`policy --failure-cost 10 --preventive-cost 2 ${args}`, input);
const model = "--model Weibull:shape=3,scale=40";
const time = [...weibull({ shape: 3, scale: 40 }).sample({ size: 12, seed: 1 })];

test("states the decision and the saving, in any unit of time", async () => {
  expect((await policy(model)).stdout).toMatch(
    /^Replace at age 20.1 years\..*0.152 a year for each asset, against 0.28 .* 45.9%/,
  );
  // By 25-digit quadrature, in years.
  const inMonths = (
    await policy("--model weibull:shape=3,scale=480 --time-unit months --discount-rate 0.04 --json")
  ).json();
  expectClose(
    inMonths,
    {
      replacementAge: 12 * 22.308,
      annualCost: 0.10661,
      runToFailureAnnualCost: 0.15013,
      warnings: [],
    },
    { relative: 5e-5 },
  );
  expect((await policy("--model exponential:rate=0.1 --json")).json()).toMatchObject({
    replacementAge: "Infinity",
    saving: 0,
  });
});

test("records and their saved fit give one answer, and a regression needs --at", async () => {
  const fromRecords = (await policy("- --json", `time\n${time.join("\n")}`)).json();
  const fromFit = (await policy("- --json", JSON.stringify(fit(weibull, { time })))).json();
  expectClose(fromFit.replacementAge, fromRecords.replacementAge, { relative: 1e-9 });
  const regression = JSON.stringify(
    fitRegression(weibull, { time }, { covariates: { x: time.map((_, i) => i % 2) } }),
  );
  expect((await policy("-", regression)).stderr).toMatch(/Give --at/);
  expect((await policy("- --at x=1", regression)).stdout).toMatch(/^Replace at age/);
});

test("a fleet adds the yearly table, and its faults are traced to their line", async () => {
  const args = "--model exponential:rate=0.1 --fleet - --years 2 --json";
  const { fleet } = (await policy(args, "Age (years),count,failure cost\n3,2,10\n30,1,50")).json();
  expectClose(
    fleet,
    { assets: 3, yearly: [1, 2].map((year) => ({ year, failures: 0.3, spending: 7 })) },
    { relative: 1e-8 },
  );
  expect((await policy(args, "age,count\n3,5\n-1,1")).stderr).toMatch(
    /row 2 \(line 3\): currentAge/,
  );
});

test("--uncertainty counts a row of many units as many", async () => {
  const run = async (count) =>
    (
      await policy(
        "- --uncertainty --seed 1 --replicates 200 --json",
        `time,count\n${time.map((age) => `${age},${count}`).join("\n")}`,
      )
    ).json();
  const [few, many] = [await run(1), await run(25)];
  const width = ({ uncertainty: { replacementAge } }) => replacementAge.high - replacementAge.low;
  expectClose(width(few) / width(many), 5, { relative: 0.3 });
  expect(many.uncertainty.chanceReplacementPays).toBe(1);
  expect(many.uncertainty.annualCost.low).toBeLessThan(many.annualCost);
});

test.each([
  [`${model} --discount-rate -1`, /--discount-rate must/],
  [`${model} --uncertainty`, /needs a data file/],
  [`generator-fans.csv ${model}`, /not both/],
  ["--model weibull:shape=x", /NAME=NUMBER/],
  [
    "--model mixture:a=1",
    /--model has no family "mixture".*beta, chiSquared, .*, uniform, weibull\./,
  ],
  [`${model} --time-unit fortnights`, /--time-unit.*hours/],
])("refuses %s", async (args, message) => {
  expect(await policy(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("a saving just short of the whole is not 100%", async () => {
  const line = "policy --model weibull:shape=20,scale=40 --failure-cost 1e6 --preventive-cost 1";
  expect((await incerta(line)).stdout).toMatch(/or 99\.999\d%\./);
});

test("a saved fit keeps its unit of time", async () => {
  const folder = mkdtempSync(join(tmpdir(), "incerta-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const records = `time (months)\n${time.join("\n")}`;
  await incerta(`fit - --save ${join(folder, "fit.json")}`, records);
  const saved = readFileSync(join(folder, "fit.json"), "utf8");
  const costOf = async (input) => (await policy("- --json", input)).json().annualCost;
  expectClose(await costOf(saved), 12 * (await costOf(JSON.stringify(fit(weibull, { time })))));
  expect((await policy("- --time-unit days", saved)).stderr).toMatch(/saved in months/);
});
