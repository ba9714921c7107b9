import { declareOptions } from "../../declaration/option.js";
import {
  at,
  familyNames,
  level,
  maxEntries,
  prior,
  replicates,
  reportOptions,
  seed,
} from "../../declaration/shared.js";
import { lifetimeOptions, readingOptions, rowOptions } from "../../declaration/shared.js";
import { defineAnalysis } from "../../running/analysis.js";

const cost = { type: "number", value: "amount", required: true } as const;
const age = { type: "number", value: "age" } as const;

export const options = declareOptions({
  failureCost: { ...cost, help: "the whole cost of a failure" },
  preventiveCost: { ...cost, help: "the cost of a planned replacement" },
  discountRate: { type: "number", value: "rate", default: 0, help: "per year, such as 0.04" },
  perYear: {
    type: "number",
    value: "time",
    usual: "running all year",
    feeds: ["unitsPerYear"],
    help: "how much an asset ages in a year, such as 2000 running hours",
  },
  currentAge: { ...age, rare: true, default: 0, help: "the age of the asset now" },
  replacementAge: { ...age, rare: true, help: "price this age instead of finding the best" },
  oneCycle: { type: "switch", rare: true, help: "count the first replacement only" },
  family: {
    type: "text",
    value: "name",
    choices: familyNames,
    default: "weibull",
    help: "the family to fit to the records",
  },
  model: {
    type: "text",
    value: "family:params",
    help: "in place of a file, such as weibull:shape=2,scale=10",
  },
  at: {
    ...at,
    rare: true,
    conflicts: ["model"],
    help: "the covariates or stresses, for a saved fit that has them",
  },
  fleet: {
    type: "data",
    help: "assets by age, and perhaps count, failureCost, preventiveCost and discountRate",
  },
  years: {
    type: "number",
    value: "count",
    default: 20,
    needs: "fleet",
    help: "the length of the fleet's yearly table",
  },
  uncertainty: { type: "switch", help: "intervals for the age and the cost" },
  bounds: {
    type: "choice",
    rare: true,
    choices: ["bayesian", "posterior"],
    usual: "bayesian, unless there is a prior",
    needs: "uncertainty",
    feeds: ["method"],
    help: "reweight the records, or draw from the posterior, which suits few failures",
  },
  prior: { ...prior, conflicts: ["model"] },
  level: { ...level, needs: "uncertainty" },
  replicates: { ...replicates, default: 2000, needs: "uncertainty" },
  seed: { ...seed, needs: "uncertainty" },
  ...rowOptions,
  ...lifetimeOptions,
  maxEntries: { ...maxEntries, help: "the most entries in a table" },
  ...reportOptions,
  currency: {
    type: "text",
    value: "sign",
    group: "How it is shown",
    help: "what the costs are in, such as € or USD",
  },
  ...readingOptions,
});

export const policy = defineAnalysis({
  name: "policy",
  subject: "Replacement policy",
  summary: "find the age at which to replace an asset, and what that saves",
  input: { help: "failure records or a saved fit", optional: true },
  example: "--model weibull:shape=3,scale=40 --failure-cost 10 --preventive-cost 2",
  options,
  shares: "parts",
  load: () => import("./run.js"),
});
