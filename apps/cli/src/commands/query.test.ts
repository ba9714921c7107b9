import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { incerta } from "../testing/run.js";

test("a positive X-ray follows Bayes' rule", () => {
  // P(lung) = 0.055 and P(tub) = 0.0104, independently; the X-ray shows either with chance 0.98.
  const either = 1 - 0.945 * 0.9896;
  const xray = 0.98 * either + 0.05 * (1 - either);
  expectClose(incerta("query chest-clinic.bif --target lung --given xray=yes --json").json(), {
    posteriors: { lung: { yes: (0.055 * 0.98) / xray } },
    logEvidence: Math.log(xray),
  });
});

test.each([
  "--given lung=yes --given either=no",
  "--given xray",
  "--given xray=maybe",
  "--target lungs",
])("%s is refused", (flags) => {
  expect(incerta(`query chest-clinic.bif ${flags}`).status).toBe(2);
});
