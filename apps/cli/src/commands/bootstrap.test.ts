import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { incerta } from "../testing/run.js";

const law = "bootstrap law-schools.csv --column lsat,gpa --statistic pearson --seed 1 --json";

test("the law schools give Efron and Tibshirani's correlation and standard error", () => {
  const result = incerta(law).json();
  expectClose(
    result,
    { estimate: 0.776374, interval: { method: "bca", level: 0.95 }, seed: 1 },
    { absolute: 5e-7 },
  );
  expectClose(result.standardError, 0.132, { absolute: 0.005 });
});

test("the Bayesian method defaults to a percentile interval", () => {
  expect(incerta(`${law} --method bayesian`).json().interval.method).toBe("percentile");
});

test.each(["--level 95", "--replicates many", "--method jackknife", "--unheard-of"])(
  "%s is bad usage",
  (flags) => {
    expect(incerta(`${law} ${flags}`).status).toBe(2);
  },
);
