import { formatPercent } from "@incerta/core/internal";
import { planDemonstration } from "@incerta/reliability";
import type { Run } from "../../running/analysis.js";
import type { options } from "./declare.js";
import { counted, plain, within } from "../../finding/figures.js";

export const run: Run<typeof options> = async (
  _,
  { truth, digits, title: _title, ...settings },
) => {
  const shownAs = (value: number) => plain(value, { digits }, "number", 6);
  const plan = planDemonstration(settings);
  const { units, duration, totalTime, failures, reliability, life, mtbf, level } = plan;
  const better = (factor: number) => (mtbf ? mtbf * factor : reliability! ** (1 / factor));
  const passing = (truth ?? [1, 2, 5, 10].map(better)).map((truth) => ({
    truth,
    chance: plan.chanceOfPassing(truth),
  }));
  const test = units
    ? `${counted(units, "unit")}${duration ? ` for ${shownAs(duration)} each` : ""}`
    : `for a total time of ${shownAs(totalTime!)}`;
  const shown = mtbf
    ? `an MTBF of ${shownAs(mtbf)}`
    : `a reliability of ${formatPercent(reliability!, 7)}${life ? ` at ${shownAs(life)}` : ""}`;
  const allowed = failures === 0 ? "no failure" : `at most ${counted(failures, "failure")}`;
  return {
    json: { units, duration, totalTime, failures, reliability, life, mtbf, level, passing },
    headline: `Test ${test}: ${allowed} shows ${shown} with ${formatPercent(level, 4)} confidence.`,
    tables: [
      {
        caption: "The chance of passing the test, by how good the product truly is.",
        header: [`true ${mtbf ? "MTBF" : "reliability"}`, "chance of passing"],
        rows: passing.map(({ truth, chance }) => [
          within(truth, mtbf ? truth / 10 : (1 - truth) / 10, { digits }),
          within(chance, Math.min(chance, 1 - chance), { digits }),
        ]),
      },
    ],
    charts: ({ plotDemonstration }) => [
      ["A product that only just meets the target seldom passes.", () => plotDemonstration(plan)],
    ],
    method: `The test is sized by the ${mtbf ? "Poisson" : "binomial"} distribution of the number of failures.`,
    assumptions: ["The units on test are like those in service, and fail independently."],
    notes: [
      `The confidence is one-sided.${mtbf ? " The failure rate is taken to be constant, and failed units to be replaced." : ""}`,
    ],
    warnings: plan.warnings,
  };
};
