import { declareOptions } from "../../declaration/option.js";
import { reportOptions } from "../../declaration/shared.js";
import { defineAnalysis } from "../../running/analysis.js";

const quantity = { type: "text", value: "family:params", required: true } as const;

export const options = declareOptions({
  stress: { ...quantity, help: "the load: a number, or such as normal:mean=100,sd=30" },
  strength: { ...quantity, help: "what a unit can bear, in the same unit and form" },
  ...reportOptions,
});

export const strength = defineAnalysis({
  name: "strength",
  subject: "Stress and strength",
  summary: "find the chance that a load exceeds a unit's strength",
  example: "--stress normal:mean=100,sd=30 --strength weibull:shape=8,scale=220",
  options,
  load: () => import("./run.js"),
});
