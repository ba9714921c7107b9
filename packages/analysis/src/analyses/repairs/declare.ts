import { declareOptions } from "../../declaration/option.js";
import {
  baseline,
  DATA_FILE,
  level,
  lifetimeOptions,
  readingOptions,
  reportOptions,
  rowOptions,
  seed,
} from "../../declaration/shared.js";
import { defineAnalysis } from "../../running/analysis.js";

const { time, event, censored, failureValue, entry, weight, timeUnit } = lifetimeOptions;

export const options = declareOptions({
  id: {
    type: "column",
    usual: "a column named as an id, or else all rows are of one asset",
    off: "all rows are of one asset",
    help: "the asset of each row",
  },
  model: {
    type: "choice",
    choices: ["powerLaw", "kijima1", "kijima2"],
    default: "powerLaw",
    help: "whether a repair leaves an asset as old as it was, or takes off some of its age",
  },
  covariate: {
    type: "column",
    many: "list",
    help: "columns on which an asset's rate of repair depends",
  },
  baseline,
  age: {
    type: "number",
    many: "list",
    value: "ages",
    usual: "every age of repair",
    help: "ages at which to give the mean repairs",
  },
  horizon: {
    type: "number",
    value: "time",
    help: "forecast the repairs as each asset grows this much older",
  },
  level,
  seed: { ...seed, needs: "horizon" },
  time: { ...time, help: "the asset's age at a repair or at the end of its record" },
  event: {
    ...event,
    help: "1 for a repair, and 0 for the end of an asset's record",
    off: "every row is a repair",
  },
  ...{ censored, failureValue, entry, timeUnit },
  weight: { ...weight, help: "a log of repairs takes no weights" },
  ...rowOptions,
  ...reportOptions,
  ...readingOptions,
});

export const repairs = defineAnalysis({
  name: "repairs",
  subject: "Repair history",
  summary: "tell whether repairs are coming faster or slower, and forecast them",
  input: { help: `${DATA_FILE}, with a row for each repair` },
  example: "compressor-repairs.csv --horizon 500",
  options,
  load: () => import("./run.js"),
});
