import { declareOptions } from "../../declaration/option.js";
import {
  DATA_FILE,
  readingOptions,
  reportOptions,
  rowOptions,
  seed,
  timeUnit,
} from "../../declaration/shared.js";
import { defineAnalysis } from "../../running/analysis.js";

const columns = { type: "column", many: "list" } as const;
const count = { type: "number", value: "count" } as const;

export const options = declareOptions({
  column: { ...columns, usual: "all", help: "the columns to compare" },
  target: { type: "column", help: "rank the other columns by what they tell about this one" },
  permutations: { ...count, help: "give each pair a p-value from so many shuffles" },
  seed: { ...seed, help: "repeats the shuffles" },
  unit: {
    type: "text",
    rare: true,
    value: "unit",
    choices: ["bits", "nats", "hartleys"],
    default: "bits",
    help: "a base, or its name",
  },
  top: { ...count, rare: true, default: 10, help: "how many pairs to list" },
  ...rowOptions,
  timeUnit,
  ...declareOptions(
    {
      asCategories: { ...columns, help: "columns to treat as categories" },
      asMeasurements: { ...columns, help: "columns to treat as measurements" },
      estimator: {
        type: "choice",
        choices: ["plugIn", "millerMadow", "chaoShen", "shrinkage", "kraskov"],
        usual: "plugIn for categories, kraskov for measurements",
        help: "all but kraskov put measurements into bins",
      },
      bins: { ...count, usual: "cube root of the rows", help: "bins for a measurement" },
      binning: {
        type: "choice",
        choices: ["equalFrequency", "equalWidth"],
        usual: "equalFrequency",
        help: "where bins are cut",
      },
      neighbors: { ...count, usual: "3", help: "neighbours for kraskov" },
    },
    { group: "Estimators" },
  ),
  ...reportOptions,
  ...readingOptions,
});

export const info = defineAnalysis({
  name: "info",
  subject: "Dependence between columns",
  summary: "find each column's entropy, and which columns tell most about each other",
  input: { help: DATA_FILE },
  example: "motor-insulation.csv",
  options,
  shares: "parts",
  load: () => import("./run.js"),
});
