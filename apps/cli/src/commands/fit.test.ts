import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fitFromJSON } from "@incerta/reliability";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { incerta } from "../testing/run.js";

test("the generator fans give survreg's estimates", async () => {
  const fitted = (await incerta("fit generator-fans.csv --family Weibull --json")).json();
  const expected = {
    family: "weibull",
    params: { shape: 1.058446, scale: 26296.85 },
    logLikelihood: -135.15272,
    n: 70,
    failures: 12,
  };
  expectClose(fitted, expected, { relative: 5e-7 });
  expect(fitted.warnings).toEqual([expect.stringContaining("--bounds posterior")]);
});

test.each([
  ["fit nowhere.csv", "", "nowhere.csv: there is no such file."],
  ["fit law-schools.csv", "", 'law-schools.csv: there is no column "time".'],
  [
    "fit -",
    "time\n5\nsoon\n",
    'standard input: row 2 (line 3): time must be a number, got "soon".',
  ],
  ["fit -", "time\n5\n-1\n", "standard input: row 2 (line 3): time must be 0 or more, got -1."],
  ["fit -", "lower,upper\n1,2\n5,3\n", "row 2 (line 3): upper must be at least the lower end"],
  ["fit -", "time,RightTruncation\n3,2\n", "row 1 (line 2): rightTruncation must be at least"],
  ["fit - --family weibul", "time\n1\n2\n", 'Did you mean "weibull"?'],
  ["fit - --fix shap=2", "time\n1\n2\n", 'Did you mean "shape"?'],
  ["fit generator-fans.csv --use-stress 300", "", "--use-stress needs --stress"],
  ["fit generator-fans.csv --save generator-fans.csv", "", "will not be overwritten"],
  ["fit motor-insulation.csv --by celsius --save groups.json", "", "has several fits"],
  ["fit - --save fit.json --out fit.json", "", "name the same file"],
  ["fit -", "time,event\n1,0\n", "no failures"],
])("%s on %j gives one line and exit 2", async (args, input, message) => {
  const { status, stdout, stderr } = await incerta(args, input);
  expect([status, stdout, stderr.trimEnd().split("\n").length]).toEqual([2, "", 1]);
  expect(stderr).toContain(message);
});

test.each([
  // With the shape known, scale² = Σt² / failures.
  ["fit - --fix shape=2", "time\n1\n7\n", { params: { shape: 2, scale: 5 }, fixed: ["shape"] }],
  [
    "fit - --family EXPONENTIAL --threshold",
    "time\n5\n7\n12\n",
    { params: { rate: 1 / 3, threshold: 5 } },
  ],
  // Of four units inspected at age 1, three had failed.
  [
    "fit - --family exponential",
    "lower,upper,count\n0,1,3\n1,,1\n",
    { params: { rate: Math.log(4) } },
  ],
  [
    "fit - --family exponential --weight w",
    "time,w\n1,0.5\n4,1.5\n",
    { params: { rate: 2 / 6.5 } },
  ],
  [
    "fit - --family weibullZI --fix shape=1",
    "time\n0\n1\n2\n6\n",
    { params: { scale: 3, zeroFraction: 0.25 } },
  ],
  // Two points lie on one line, symmetric about the median.
  [
    "fit - --family normal --method RRY",
    "time\n10\n30\n",
    { method: "rankRegressionY", params: { mean: 20 } },
  ],
  // The rest are from survreg and coxph.
  [
    "fit motor-insulation.csv --stress kelvin --use-stress 403.15",
    "",
    { params: { a: 9723.879025, shape: 3.072722511 }, lifeAtUse: 47417.71891 },
  ],
  [
    "fit motor-insulation.csv --covariate celsius --family lognormal",
    "",
    { params: { mu: 16.49154898, celsius: -0.04654114729, sigma: 0.6260168998 } },
  ],
  [
    "fit motor-insulation.csv --covariate celsius --family cox",
    "",
    { params: { celsius: 0.09185002784 } },
  ],
])("%s on %j", async (args, input, expected) => {
  expectClose((await incerta(`${args} --json`, input)).json(), expected, { relative: 1e-7 });
});

test("--save writes a fit that opens with its bounds", async () => {
  const folder = mkdtempSync(join(tmpdir(), "incerta-"));
  const file = join(folder, "fans.json");
  const printed = (await incerta(["fit", "generator-fans.csv", "--save", file, "--json"])).json();
  const opened = fitFromJSON(readFileSync(file, "utf8"));
  rmSync(folder, { recursive: true });
  expect(opened.params).toEqual(printed.params);
  expectClose(opened.parameterBounds(), printed.bounds.params);
});

test("--out writes the table of parameters, as JSON too", async () => {
  const folder = mkdtempSync(join(tmpdir(), "incerta-"));
  const file = join(folder, "table.json");
  await incerta(["fit", "generator-fans.csv", "--out", file]);
  const [shape] = JSON.parse(readFileSync(file, "utf8"));
  rmSync(folder, { recursive: true });
  expectClose(shape, { parameter: "shape", estimate: 1.058446 }, { relative: 5e-7 });
});
