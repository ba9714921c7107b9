import { weibull } from "@incerta/core";
import { expect, test } from "vitest";
import { valuesOf } from "../forms/field.js";
import { fieldsOf } from "../forms/fields.js";
import { analyse } from "./analyse.js";
import { contentsOf, openFile } from "./open.js";

const lives = weibull({ shape: 2, scale: 0.2 }).sample({ size: 60, seed: 1 });
const rows = Array.from(lives, (life, i) => `${life},${1 + (i % 3)},${"ab"[i % 2]}`);
const records = `time,load,site\n${rows.join("\n")}`;

async function formOn(text, analysis, typed = {}) {
  const opened = await openFile(new File([text], "records.csv"), { header: "yes" });
  const fieldsFor = (more) => fieldsOf(analysis, contentsOf(opened), { ...typed, ...more });
  return {
    choices: (name) =>
      fieldsFor({})
        .find((field) => field.name === name)
        .choices.map(([value]) => value),
    run(more = {}, question = { targets: [], given: [] }) {
      const settings = valuesOf(fieldsFor(more), { ...typed, ...more });
      return analyse(opened, { analysis, settings, question }, () => {});
    },
  };
}

test.each([
  ["bootstrap", "statistic", { replicates: "200", state: "a" }],
  ["bootstrap", "method", { replicates: "200" }],
  ["bootstrap", "interval", { replicates: "200" }],
  ["fit", "family", {}],
  ["fit", "family", { stress: "load", useStress: "0.5" }],
  ["fit", "lifeStress", { stress: "load" }],
])("%s takes each %s that its form offers, with %j", async (analysis, name, typed) => {
  const form = await formOn(records, analysis, typed);
  for (const choice of form.choices(name)) {
    // A form may have no estimate on these records, but only once its name has been understood.
    const result = await form.run({ [name]: choice }).catch((error) => error);
    if (result instanceof Error) expect([choice, result.code]).toEqual([choice, "NO_ESTIMATE"]);
    else expect(result.pictures.length, choice).toBeGreaterThan(0);
  }
});

test("columns keep their order and may repeat, even if their names are numbers", async () => {
  const form = await formOn("id,2,1\na,6,2\nb,10,2", "bootstrap", { statistic: "ratio" });
  expect((await form.run({ column: "2", secondColumn: "1" })).finding).toContain(
    "of 2 and 1 is 4,",
  );
  expect((await form.run({ column: "2", secondColumn: "2" })).finding).toContain(
    "of 2 and 2 is 1,",
  );
});

test("errors name the setting, or the line of the file", async () => {
  const form = await formOn("x\n1\n-2\n3", "bootstrap");
  await expect(form.run({ level: "95%" })).rejects.toThrow(
    'level must be a number, such as 0.95 or 10000, got "95%"',
  );
  await expect(form.run({ statistic: "geometricMean" })).rejects.toThrow(/records\.csv.*line 3/);
});

test("a table is weighed by its count column, and a long answer is cut", async () => {
  const counted = await formOn("site,Count\na,3\nb,1", "query");
  expect((await counted.run()).tables[0].rows).toEqual([
    ["site", "a", 0.75],
    ["site", "b", 0.25],
  ]);
  const long = await formOn(`id\n${Array.from({ length: 300 }, (_, i) => i).join("\n")}`, "query");
  expect((await long.run()).tables[0]).toMatchObject({ rowCount: 300, rows: { length: 200 } });
});
