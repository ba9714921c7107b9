import { declareOptions } from "../../declaration/option.js";
import {
  DATA_FILE,
  level,
  lifetimeOptions,
  readingOptions,
  reportOptions,
  rowOptions,
} from "../../declaration/shared.js";
import { defineAnalysis } from "../../running/analysis.js";

export const options = declareOptions({
  by: { type: "column", help: "groups to estimate apart, and to compare" },
  age: {
    type: "number",
    many: "list",
    value: "ages",
    help: "ages at which to give the reliability",
  },
  mode: { type: "column", help: "each failure's mode, for the share that fails of each" },
  restrict: {
    type: "number",
    rare: true,
    value: "age",
    usual: "the least of the groups' oldest ages",
    feeds: ["restrictedMeanBounds()"],
    help: "the age within which to give the mean life",
  },
  level,
  ...rowOptions,
  ...lifetimeOptions,
  ...reportOptions,
  ...readingOptions,
});

export const survival = defineAnalysis({
  name: "survival",
  subject: "Survival",
  summary: "estimate the share surviving with no family assumed, and compare groups",
  input: { help: DATA_FILE },
  example: "generator-fans.csv --age 5000",
  options,
  load: () => import("./run.js"),
});
