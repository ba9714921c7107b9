import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { incerta } from "../testing/run.js";

test("the generator fans give survreg's estimates", () => {
  const fitted = incerta("fit generator-fans.csv --family Weibull --json").json();
  const expected = {
    family: "weibull",
    params: { shape: 1.058446, scale: 26296.85 },
    logLikelihood: -135.15272,
    n: 70,
    failures: 12,
    warnings: [],
  };
  expectClose(fitted, expected, { relative: 5e-7 });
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
  ["fit -", "lower,upper\n1,2\n", "cannot be fitted"],
  ["fit -", "time,RightTruncation\n1,2\n", "cannot be fitted"],
  ["fit -", "time,event\n1,0\n", "no failures"],
])("%s on %j gives one line and exit 2", (args, input, message) => {
  const { status, stdout, stderr } = incerta(args, input);
  expect([status, stdout, stderr.trimEnd().split("\n").length]).toEqual([2, "", 1]);
  expect(stderr).toContain(message);
});
