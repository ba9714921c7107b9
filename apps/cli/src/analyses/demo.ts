import { fileURLToPath } from "node:url";
import type { Outcome } from "../output/outcome.js";
import { runBootstrap } from "./bootstrap.js";
import { runFit } from "./fit.js";
import { runQuery } from "./query.js";

/** Built files all lie in dist/, beside examples/. */
const example = (name: string) => fileURLToPath(new URL(`../examples/${name}`, import.meta.url));

export async function runDemo(): Promise<Outcome> {
  const fit = await runFit(example("generator-fans.csv"), { family: "weibull" });
  const bootstrap = await runBootstrap(example("law-schools.csv"), {
    column: ["lsat", "gpa"],
    statistic: "pearson",
    seed: 1,
  });
  const query = await runQuery(example("chest-clinic.bif"), {
    target: ["lung"],
    given: ["xray=yes", "smoke=yes"],
  });
  return {
    json: { fit: fit.json, bootstrap: bootstrap.json, query: query.json },
    finding: "incerta answers three questions from published data.",
    tables: [],
    sections: [
      { title: "1. How long do generator fans last? (incerta fit)", outcome: fit },
      {
        title: "2. Do law schools' test scores go with their grades? (incerta bootstrap)",
        outcome: bootstrap,
      },
      {
        title: "3. Does a smoker with a bad X-ray have lung cancer? (incerta query)",
        outcome: query,
      },
    ],
    notes: [`The data are in ${example("")}. Try your own: incerta --help`],
    warnings: [fit, bootstrap, query].flatMap((part) => part.warnings),
  };
}
