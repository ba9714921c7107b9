import { pmf, uniformIntegers } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { entropy, mutualInformation } from "../index.js";

test("the estimators match their published formulas, worked in NumPy", () => {
  const counts = [4, 2, 3, 0, 2, 4, 0, 0, 2, 1, 1];
  const by = (estimator) => entropy({ counts }, { estimator, unit: "nats" });
  expectClose(
    ["plugIn", "millerMadow", "chaoShen", "shrinkage"].map(by),
    [1.9683824087283812, 2.152592935044171, 2.201137101279585, 2.379602895309956],
  );
  const values = counts.flatMap((count, value) => Array(count).fill(value));
  expectClose(
    entropy({ values }, { estimator: "shrinkage", outcomes: 11, unit: "nats" }),
    by("shrinkage"),
  );
});

test("a cross table is corrected as a whole", () => {
  const counts = [
    [12, 1, 0],
    [3, 9, 5],
  ];
  const by = (estimator) => mutualInformation({ counts }, { estimator, unit: "nats" });
  // NumPy. Miller-Madow adds (1 + 2 - 4) / 2n, for 2 rows, 3 columns and 5 occupied cells.
  expectClose(
    [by("millerMadow"), by("shrinkage")],
    [0.3256695622307235 - 1 / 60, 0.18118366523585694],
  );
});

test("the corrections remove most of the bias of a small sample", () => {
  const bias = (estimator) => {
    let sum = 0;
    for (let seed = 0; seed < 200; seed++) {
      const values = uniformIntegers({ low: 1, high: 32 }).sample({ size: 64, seed });
      sum += entropy({ values }, { estimator, outcomes: 32 }) - 5;
    }
    return sum / 200;
  };
  expect(bias("plugIn")).toBeLessThan(-0.35);
  for (const estimator of ["millerMadow", "chaoShen", "shrinkage"])
    expect(Math.abs(bias(estimator))).toBeLessThan(0.13);
});

test("the smallest samples give finite answers", () => {
  for (const estimator of ["millerMadow", "chaoShen", "shrinkage"]) {
    expect(entropy({ counts: [1] }, { estimator })).toBe(0);
    expect(entropy({ counts: [9] }, { estimator })).toBe(0);
  }
  // Coverage 1/2, so each share is 1/4 and is seen with chance 7/16: 2 (1/2) / (7/16).
  expectClose(entropy({ counts: [1, 1] }, { estimator: "chaoShen" }), 16 / 7);
});

test("a correction needs real counts", () => {
  const estimator = "millerMadow";
  expect(() => entropy(pmf({ a: 1 }), { estimator })).toThrow(/size of a sample/);
  expect(() => entropy(["a", "b"], { estimator, weight: [0.5, 1] })).toThrow(/whole numbers/);
});
