import { expect, test } from "vitest";
import { incerta } from "../testing/run.js";

test("the demo shows the fit, the bootstrap and the query", () => {
  const { status, stdout, stderr } = incerta("demo");
  expect([status, stderr]).toEqual([0, ""]);
  for (const shown of ["1.058446", "26296.85", "0.776374", "lung"]) expect(stdout).toContain(shown);
});
