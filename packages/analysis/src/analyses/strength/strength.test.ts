import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { analyses } from "../../index.js";

test("a load and a strength are each a distribution or a number", async () => {
  const stress = "normal:mean=100,sd=30";
  // R: pnorm(-2), and pnorm(-5)
  const finding = await analyses.strength(undefined, { stress, strength: "normal:mean=200,sd=40" });
  expectClose(finding.toJSON().probability, 0.02275013195, { relative: 1e-9 });
  expect(finding.headline).toMatch("0.02275, or 1 in 44.");
  const far = await analyses.strength(undefined, { stress, strength: 250 });
  expectClose(far.toJSON().probability, 2.866515719e-7, { relative: 1e-9 });
  expect(far.warnings.join()).toMatch("far tails");
  const near = await analyses.strength(undefined, { stress, strength: -5 });
  expect(near.headline).toMatch("probability 0.99976");
  await expect(analyses.strength(undefined, { stress, strength: "strong" })).rejects.toThrow(
    "write `strength` as in",
  );
});
