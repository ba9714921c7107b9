import { declareOptions } from "../../declaration/option.js";
import { defineAnalysis } from "../../running/analysis.js";
import { reportOptions } from "../../declaration/shared.js";

const fraction = { type: "number", value: "fraction" } as const;
const time = { type: "number", value: "time" } as const;
const count = { type: "number", value: "count" } as const;

export const options = declareOptions({
  reliability: { ...fraction, help: "the reliability to show" },
  mtbf: { ...time, help: "in place of that, the mean time between failures to show" },
  level: {
    ...fraction,
    usual: "0.95, or found if all else is given",
    help: "the one-sided confidence",
  },
  units: { ...count, help: "how many units are tested" },
  failures: { ...count, default: 0, help: "the most failures with which the test is passed" },
  life: { ...time, help: "the age at which the reliability is to hold" },
  duration: { ...time, help: "how long each unit is tested" },
  shape: {
    type: "number",
    help: "the Weibull shape, for a test that is longer or shorter than the life",
  },
  truth: {
    type: "number",
    rare: true,
    many: "list",
    feeds: ["chanceOfPassing()"],
    help: "true reliabilities or MTBFs at which to give the chance of passing",
  },
  ...reportOptions,
});

export const plan = defineAnalysis({
  name: "plan",
  subject: "Reliability demonstration plan",
  summary: "find how many units to test, and for how long, to show a reliability",
  example: "--reliability 0.9 --failures 1",
  options,
  load: () => import("./run.js"),
});
