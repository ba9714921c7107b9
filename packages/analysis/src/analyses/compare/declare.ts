import { declareOptions } from "../../declaration/option.js";
import { baseline, DATA_FILE, familyNames, reportOptions } from "../../declaration/shared.js";
import { lifetimeOptions, readingOptions, rowOptions } from "../../declaration/shared.js";
import { defineAnalysis } from "../../running/analysis.js";
import { method, options as fitOptions, stressOptions } from "../fit/declare.js";

export const options = declareOptions({
  family: {
    type: "text",
    many: "list",
    value: "names",
    choices: familyNames,
    usual: "the usual ones",
    feeds: ["families"],
    help: "the families to try",
  },
  criterion: {
    type: "choice",
    choices: ["bic", "aic", "aicc", "logLikelihood", "adjustedAndersonDarling"],
    aliases: { ad: "adjustedAndersonDarling" },
    default: "bic",
    help: "what to rank by",
  },
  method: { ...method, conflicts: ["stress", "covariate"] },
  ...stressOptions,
  covariate: fitOptions.covariate,
  baseline,
  regression: { ...fitOptions.regression, conflicts: [] },
  ...rowOptions,
  ...lifetimeOptions,
  ...reportOptions,
  ...readingOptions,
});

export const compare = defineAnalysis({
  name: "compare",
  subject: "Life models compared",
  summary: "fit every lifetime family to failure records, and rank them",
  input: { help: DATA_FILE },
  example: "generator-fans.csv",
  options,
  shares: "parts",
  load: () => import("./run.js"),
});
