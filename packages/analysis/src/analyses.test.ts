// Each analysis's figures and refusals are tested through the command line, in apps/cli. These tests
// are of what only a program can do: other forms of data, the host, and the finding as an object.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { histogram, regularAxis, threadExecutor } from "@incerta/bootstrap";
import { weibull } from "@incerta/core";
import { parseNetwork } from "@incerta/inference";
import { parseCsv } from "@incerta/io";
import * as files from "@incerta/io/node";
import { fit } from "@incerta/reliability";
import { expectClose } from "@incerta/testing";
import { describe, expect, test } from "vitest";
import { analyses, describeAnalyses, describeData, parseOptions } from "./index.js";

const path = (name) =>
  fileURLToPath(new URL(`../../../apps/cli/examples/${name}`, import.meta.url));
const [fans, clinic] = ["generator-fans.csv", "chest-clinic.bif"].map((name) =>
  readFileSync(path(name), "utf8"),
);
const [time, event] = ["time", "event"].map((name) => [...parseCsv(fans).numbers(name)]);
const rows = time.map((hours, i) => ({ Hours: hours, Status: event[i] ? "failed" : "running" }));
const costs = { failureCost: 10, preventiveCost: 2 };

describe("the data", () => {
  test.each([
    ["row objects", rows],
    ["columns", { time, event }],
    ["a table", parseCsv(fans)],
    ["text", fans],
    ["bytes", new TextEncoder().encode(fans)],
    ["a File", new File([fans], "fans.csv")],
    ["a path", path("generator-fans.csv"), { files }],
  ])("may be %s, and give survreg's fit", async (_, data, host = {}) => {
    const expected = { params: { shape: 1.058446, scale: 26296.85 }, failures: 12 };
    expectClose((await analyses.fit(data, {}, host)).toJSON(), expected, { relative: 5e-7 });
  });

  test("of a policy may be a distribution, a fit or a finding's stored fit", async () => {
    const ageOf = async (data) => (await analyses.policy(data, costs)).toJSON().replacementAge;
    // By quadrature in mpmath.
    expectClose(await ageOf(weibull({ shape: 3, scale: 40 })), 20.104, { absolute: 5e-4 });
    const records = { time: [18, 24, 29, 35, 41, 58] };
    const age = await ageOf(records);
    expectClose(
      [await ageOf(fit(weibull, records)), await ageOf((await analyses.fit(records)).stored)],
      [age, age],
    );
    const fleet = [
      { age: 1, count: 2 },
      { age: 30, count: 1 },
    ];
    expect((await analyses.policy(records, { ...costs, fleet })).toJSON().fleet.assets).toBe(3);
  });

  test("of a query may be a network or rows, with the evidence as an object", async () => {
    for (const network of [clinic, parseNetwork(clinic)]) {
      const finding = await analyses.query(network, { target: "lung", given: { smoke: "yes" } });
      expectClose(finding.toJSON().posteriors.lung.yes, 0.1);
      expect(finding.graph).toMatch(/^digraph/);
    }
    const cases = [
      { a: 1, b: true },
      { a: 1, b: false },
      { a: 2, b: true },
    ];
    expect((await analyses.query(cases, { given: { a: 1 } })).toJSON().posteriors).toEqual({
      b: { true: 0.5, false: 0.5 },
    });
  });

  test("of a histogram may be one table of rows or several tables, and histograms merge", async () => {
    const options = { column: "x", edges: [0, 2, 9], seed: 1 };
    const counts = async (finding) => (await finding).toJSON().counts;
    expect(await counts(analyses.hist([{ x: 1 }, { x: 3 }], options))).toEqual([1, 1]);
    const tagged = [1, 3].map((x) => ({ x, tags: ["a"], site: { id: 7 } }));
    expect(await counts(analyses.hist(tagged, options))).toEqual([1, 1]);
    const tables = [parseCsv("x\n1"), parseCsv("x\n3")];
    expect(await counts(analyses.hist(tables, options))).toEqual([1, 1]);
    expect(await counts(analyses.hist([{ x: [1] }, [{ x: 3 }], "x\n4"], options))).toEqual([1, 2]);
    const part = (seed) =>
      histogram([regularAxis({ bins: 1, low: 0, high: 9 })], { seed }).fill([[1, 2]]);
    expect(await counts(analyses.merge([part(1), part(2).toJSON()]))).toEqual([4]);
    expect(await counts(analyses.merge([part(1).toJSON(), part(2)]))).toEqual([4]);
  });

  test("that are null count as none", async () => {
    const costs = { failureCost: 10, preventiveCost: 2 };
    await expect(analyses.policy(null, costs)).rejects.toThrow("policy: give a file or `model`.");
    await expect(analyses.fit(null)).rejects.toThrow(/^fit: expected a CSV.*, got null\.$/);
  });

  test("tell which columns an analysis will take, before it runs", async () => {
    const text = "Unit ID,Hours,Status,site,count\n1,5,F,a,2\n1,,F,a,1\n2,9,S,b,1";
    const { roles } = await describeData(text, {}, { nameOption: (name) => `<${name}>` });
    const found = { time: ["Hours"], event: ["Status"], count: ["count"] };
    expect((await roles("fit", { by: "SITE" })).columns).toEqual({ ...found, by: ["site"] });
    expect((await roles("repairs")).columns).toEqual({ ...found, id: ["Unit ID"] });
    expect((await roles("bootstrap", { column: "Hours" })).columns).toEqual({
      column: ["Hours"],
      count: ["count"],
    });
    expect((await roles("query", { given: { count: 1 } })).columns).toEqual({ given: ["count"] });
    await expect(roles("fit", { start: "Hours" })).rejects.toThrow("<start> and <end> go together");
    await expect(roles("merge")).rejects.toThrow('roles: unknown analysis "merge"');
  });

  test("are described, with the analyses that suit them", async () => {
    expect(await describeData(rows)).toMatchObject({
      description: "70 rows of 2 columns",
      variables: [
        { numeric: true },
        { name: "Status", states: ["failed", "running"], numeric: false },
      ],
      analyses: expect.not.arrayContaining(["merge"]),
    });
    expect(await describeData(clinic)).toMatchObject({ isTable: false, analyses: ["query"] });
    expect((await describeData(fit(weibull, { time }))).analyses).toEqual(["policy"]);
  });
});

test.each([
  [rows, { famly: "gamma" }, 'fit: unknown option "famly". Did you mean "family"?'],
  [rows, { level: "0.9" }, 'fit: `level` must be a number, got "0.9".'],
  [rows, { level: 95 }, "fit: `level` must be above 0 and below 1, got 95."],
  [rows, { bounds: "profil" }, 'fit: unknown `bounds` "profil". Did you mean "profile"?'],
  [rows, { fix: { shape: -1 } }, "fit: `fix`: shape must"],
  [rows, { bLife: [] }, "fit: `bLife` must be a list of one or more"],
  [rows, { threshold: "yes" }, "fit: `threshold` must be true or false"],
  [rows, { ties: "efron" }, 'fit: `ties` needs `family: "cox"`.'],
  [rows, { stress: "a", covariate: "b" }, "fit: `covariate` cannot be used with `stress`."],
  [rows, { missing: ["-999"] }, "fit: `missing` is for a file, and these data are already read."],
  [{ time: [1, null] }, {}, "the data: row 2: time is missing. Use `dropMissing` to leave out"],
  ["fans.csv", {}, 'For a path, import * as files from "@incerta/io/node"'],
  [undefined, {}, "fit: expected a CSV"],
])("fit refuses %#, in the words of its options", async (data, options, message) => {
  await expect(analyses.fit(data, options)).rejects.toThrow(message);
});

test("a finding prints, draws and reports the same figures", async () => {
  const finding = await analyses.fit(
    { "<b>hours": time, event },
    { time: "<b>hours", side: "lower", threshold: false },
  );
  expect(String(finding)).toMatch(
    /^A Weibull fit to 70 units with 12 failures: .*\n {2}shape +1\.06 /s,
  );
  expect(finding.tables[0].rows[0].at(-1)).toBe(Infinity);
  expect(JSON.parse(JSON.stringify(finding)).bounds.params.shape.high).toBe("Infinity");
  expect(finding.charts.map(({ title }) => title)).toEqual([
    "Weibull probability plot",
    expect.any(String),
  ]);
  const html = await finding.toHtml({ title: "Fans" });
  expect(html).toMatch(/<h1>Fans<.*<svg.*>1\.06</s);
  expect(html).not.toContain("<b>");
  expect((await analyses.fit(rows, {}, { charts: false })).charts).toEqual([]);
});

describe("long work", () => {
  const long = {
    bootstrap: { column: "Hours", replicates: 5e7 },
    policy: { ...costs, uncertainty: true, replicates: 1e6 },
  };

  test.each(Object.keys(long))(
    "of %s reports its progress, and stops when it is cancelled",
    async (name) => {
      const control = new AbortController();
      const stages = new Set();
      function onProgress({ stage, fraction }) {
        stages.add(stage);
        if (fraction > 0) setTimeout(() => control.abort());
      }
      const finding = analyses[name](rows, long[name], { signal: control.signal, onProgress });
      await expect(finding).rejects.toMatchObject({ name: "AbortError" });
      expect([...stages]).toEqual(expect.arrayContaining(["Reading", "Resampling"]));
    },
  );

  test("gives the same finding on the host's threads", async () => {
    const ask = (host) =>
      analyses.bootstrap(rows, { column: "Hours", by: "Status", seed: 1 }, host);
    expect(String(await ask({ executor: threadExecutor({ threads: 2 }) }))).toBe(
      String(await ask()),
    );
  });
});

test("the descriptions are plain data, whose conditions name options that exist", async () => {
  const described = await describeAnalyses();
  expect(described.map(({ name }) => name)).toEqual(Object.keys(analyses));
  expect(JSON.parse(JSON.stringify(described))).toEqual(described);
  for (const { options } of described) {
    const conditions = Object.values(options).flatMap(({ needs = [], conflicts = [] }) =>
      [needs, conflicts].flat(),
    );
    expect(conditions.filter((condition) => !(condition.split("=")[0] in options))).toEqual([]);
  }
});

test("typed text is read by its option's type", async () => {
  const { options } = (await describeAnalyses()).find(({ name }) => name === "policy");
  const typed = {
    level: " 0.9",
    seed: "007",
    at: "a=1, b = 2",
    types: "id:text",
    names: "x, y",
    count: false,
  };
  expect(parseOptions(options, typed)).toEqual({
    ...{ level: 0.9, seed: "007", at: { a: "1", b: "2" } },
    ...{ types: { id: "text" }, names: ["x", "y"], count: false },
  });
  expect(() => parseOptions(options, { at: "a=1,a=2" })).toThrow("at gives a twice");
  expect(() => parseOptions(options, { level: "95%" })).toThrow(
    'level must be a number, got "95%"',
  );
});

test("a stress in Celsius gives the fit in kelvin", async () => {
  const motors = readFileSync(path("motor-insulation.csv"), "utf8");
  const lifeOf = async (options) => (await analyses.fit(motors, options)).toJSON().lifeAtUse;
  expectClose(
    await lifeOf({ stress: "celsius", celsius: true, useStress: 130 }),
    await lifeOf({ stress: "kelvin", useStress: 403.15 }),
    { relative: 1e-7 },
  );
});
