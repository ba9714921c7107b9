import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { incerta } from "../testing/run.js";

test("the generator fans are ranked by BIC, with the failures to fit explained", async () => {
  const { ranking, skipped } = (await incerta("compare generator-fans.csv --json")).json();
  // The exponential's likelihood is 12 ln(12 / 344440) - 12; the lognormal's is survreg's.
  expectClose(
    ranking.find(({ family }) => family === "exponential").logLikelihood,
    12 * Math.log(12 / 344440) - 12,
  );
  expectClose(ranking.find(({ family }) => family === "lognormal").logLikelihood, -134.549648, {
    absolute: 1e-6,
  });
  const scores = ranking.map(({ bic }) => bic);
  expect(scores).toEqual([...scores].sort((a, b) => a - b));
  expect(skipped).toContainEqual({
    family: "gompertz",
    reason: expect.stringContaining("exponential"),
  });
});

test("with a stress, every family is tried under every life-stress model", async () => {
  const { stdout, status } = await incerta(
    "compare motor-insulation.csv --stress kelvin --use-stress 403.15",
  );
  expect(status).toBe(0);
  expect(stdout).toContain(
    "Of 12 fits to 40 units with 17 failures, the best by BIC is the Weibull",
  );
});

test("data that no family fits give one line and exit 2", async () => {
  const { status, stdout, stderr } = await incerta("compare -", "time,event\n1,0\n");
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("no failures");
});
