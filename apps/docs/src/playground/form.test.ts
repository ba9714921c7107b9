import { analyses, describeAnalyses } from "@incerta/analysis";
import { weibull } from "@incerta/core";
import { familyNames } from "@incerta/reliability";
import { expect, test } from "vitest";
import { filledIn, formOf } from "./form.js";
import { createTasks } from "./worker/tasks.js";

const catalog = await describeAnalyses();
const { analyse, open, draw } = createTasks();
const lives = weibull({ shape: 2, scale: 0.2 }).sample({ size: 60, seed: 1 });
const rows = Array.from(lives, (life, i) => `${"ab"[i % 2]},${life},${1 + (i % 3)}`);
const records = `site,time,load\n${rows.join("\n")}`;

async function formOn(text, name) {
  const file = new File([text], "records.csv");
  const contents = await open({ file, reading: { header: true } });
  const analysis = catalog.find((each) => each.name === name);
  return {
    fields: (typed = {}) => formOf(analysis, contents, typed).fields,
    run(typed = {}) {
      const { fields, values } = formOf(analysis, contents, typed);
      return analyse(
        { files: [file], analysis: name, options: { header: true, ...filledIn(fields, values) } },
        () => {},
      );
    },
  };
}

test.each([
  ["fit", { level: "0.9", fix: "shape=2" }, { level: 0.9, fix: { shape: 2 } }],
  ["compare", { family: ["gamma", "weibull"] }, { family: ["gamma", "weibull"] }],
  ["policy", { failureCost: "9", preventiveCost: "1" }, { failureCost: 9, preventiveCost: 1 }],
  ["bootstrap", { by: "site", seed: "1" }, { column: "time", by: "site", seed: 1 }],
  ["hist", { range: "0, 1", seed: "1" }, { column: "time", range: [0, 1], seed: 1 }],
  ["query", { target: ["load"], given: { site: "a" } }, { target: "load", given: { site: "a" } }],
  ["info", {}, {}],
])("the form of %s shows the analysis's own finding", async (name, typed, options) => {
  const result = await (await formOn(records, name)).run(typed);
  const finding = await analyses[name](new File([records], "records.csv"), options);
  expect(result).toMatchObject({ finding: finding.headline, tables: finding.toSection().tables });
  const pictures = await draw({ theme: "dark", maxWidth: 320 });
  expect(pictures.map(({ title }) => title)).toEqual(finding.charts.map(({ title }) => title));
});

test("a form offers the registry's families, and an option only once it applies", async () => {
  const form = await formOn(records, "fit");
  const names = (typed) => form.fields(typed).map(({ name }) => name);
  expect(form.fields()[0].choices).toEqual([...familyNames(), "cox"]);
  expect(names({ stress: [] })).toEqual(expect.not.arrayContaining(["useStress", "ties", "sheet"]));
  expect(names({ stress: ["load"], family: "cox" })).toEqual(
    expect.arrayContaining(["useStress", "ties"]),
  );
  // What was typed in a field that has since gone is not sent.
  expect((await form.run({ useStress: "3" })).finding).toMatch(/^A Weibull fit to 60 units/);
  expect(form.fields().find(({ name }) => name === "count").group).toBe("More options");
});

test("columns keep their order and may repeat, even if their names are numbers", async () => {
  const form = await formOn("id,2,1\na,6,2\nb,10,2", "bootstrap");
  const ratio = async (column) => (await form.run({ statistic: "ratio", column })).finding;
  expect(await ratio(["2", "1"])).toContain("of 2 to 1 is 4.0,");
  expect(await ratio(["2", "2"])).toContain("of 2 to 2 is 1,");
});

test("errors name the field, or the line of the file", async () => {
  const form = await formOn("x\n1\n-2\n3", "bootstrap");
  await expect(form.run({ level: "95%" })).rejects.toThrow('“Level” must be a number, got "95%"');
  await expect(form.run({ blockLength: "9" })).rejects.toThrow("“Block length” must be at most");
  await expect(form.run({ statistic: "geometricMean" })).rejects.toThrow(/records\.csv.*line 3/);
});

test("a finding comes with its command and its program", async () => {
  const form = await formOn(records, "fit");
  const typed = { by: "site", fix: "shape=2", count: false, title: "Ann's pumps" };
  const { command, typescript } = await form.run(typed);
  expect(command).toBe(
    "incerta fit records.csv --header --by site --no-count --fix shape=2 --title 'Ann'\\''s pumps'",
  );
  expect(typescript).toContain(`await analyses.fit(
  "records.csv",
  {
    header: true,
    by: "site",
    count: false,
    fix: { shape: 2 },
    title: "Ann's pumps",
  },
  { files },
);`);
});

test("a long answer is cut", async () => {
  const form = await formOn(`id\n${Array.from({ length: 300 }, (_, i) => i).join("\n")}`, "query");
  const [{ rows, caption }] = (await form.run()).tables;
  expect([rows.length, caption]).toEqual([
    200,
    "The probability of each state. These are the first 200 rows of 300.",
  ]);
});
