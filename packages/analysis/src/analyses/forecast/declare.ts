import { declareOptions } from "../../declaration/option.js";
import {
  DATA_FILE,
  familyNames,
  fix,
  level,
  prior,
  reportOptions,
  side,
} from "../../declaration/shared.js";
import { lifetimeOptions, readingOptions, rowOptions } from "../../declaration/shared.js";
import { defineAnalysis } from "../../running/analysis.js";

export const options = declareOptions({
  horizon: {
    type: "number",
    value: "time",
    required: true,
    help: "how far ahead to look, in the unit of the ages",
  },
  periods: {
    type: "number",
    value: "count",
    default: 1,
    help: "cut the horizon into equal periods",
  },
  warranty: { type: "number", value: "age", help: "the age beyond which failures do not count" },
  family: {
    type: "text",
    value: "name",
    choices: familyNames,
    default: "weibull",
    help: "the family, with no threshold or other form",
  },
  prior,
  fix,
  level,
  side,
  ...rowOptions,
  ...lifetimeOptions,
  ...reportOptions,
  ...readingOptions,
});

export const forecast = defineAnalysis({
  name: "forecast",
  subject: "Forecast of failures",
  summary: "forecast how many of the units in service will fail",
  input: { help: `${DATA_FILE}, of failure records or a Nevada chart` },
  example: "generator-fans.csv --horizon 3000 --periods 3",
  options,
  load: () => import("./run.js"),
});
