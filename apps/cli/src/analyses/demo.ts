import { example } from "../examples.js";
import type { Outcome } from "../output/outcome.js";
import { runBootstrap } from "./bootstrap.js";
import { runCompare } from "./compare.js";
import { runFit } from "./fit.js";
import { runPolicy } from "./policy.js";
import { runQuery } from "./query.js";

const SEED = 1;

export async function runDemo({ report }: { readonly report?: string }): Promise<Outcome> {
  const inputs = ["generator-fans.csv", "law-schools.csv", "chest-clinic.bif"].map(example);
  const [fans, schools, clinic] = inputs;
  const timeUnit = "hours";
  const fit = await runFit(fans, { family: "weibull", timeUnit });
  const compare = await runCompare(fans, { timeUnit });
  const policy = await runPolicy(fans, {
    timeUnit,
    failureCost: 20_000,
    preventiveCost: 200,
    uncertainty: true,
    replicates: 400,
    seed: SEED,
  });
  const bootstrap = await runBootstrap(schools, {
    column: ["lsat", "gpa"],
    statistic: "pearson",
    seed: SEED,
  });
  const query = await runQuery(clinic, { target: ["lung"], given: ["xray=yes", "smoke=yes"] });

  const parts = { fit, compare, policy, bootstrap, query };
  const questions = {
    fit: "How long do generator fans last?",
    compare: "Does another family fit them better?",
    policy: "If a failure cost 20,000 and a planned change 200, when should a fan be replaced?",
    bootstrap: "Do law schools' test scores go with their grades?",
    query: "Does a smoker with a bad X-ray have lung cancer?",
  };
  const names = Object.keys(parts) as (keyof typeof parts)[];
  return {
    json: Object.fromEntries(names.map((name) => [name, parts[name].json])),
    finding: "incerta answers five questions from published data.",
    tables: [],
    sections: names.map((name, i) => ({
      title: `${i + 1}. ${questions[name]} (incerta ${name})`,
      outcome: parts[name],
      printed: name === "fit" || name === "query" ? parts[name].tables.slice(0, 1) : [],
    })),
    charts: (plot) => [
      () =>
        plot.gridCharts(
          names.map((name) => parts[name].charts(plot)[0]()),
          { columns: 2, width: 420 },
        ),
    ],
    inputs,
    seed: SEED,
    notes: [],
    hints: [
      ...(report === undefined
        ? []
        : [`The report, with the charts and every table, is ${report}.`]),
      `The data are in ${example("")}. Try your own: incerta --help, or in a clone, npm start -- --help`,
    ],
    warnings: names.flatMap((name) => parts[name].warnings.map((text) => `${name}: ${text}`)),
  };
}
