import { declareOptions } from "../../declaration/option.js";
import {
  at,
  baseline,
  DATA_FILE,
  familyNames,
  fix,
  level,
  prior,
  replicates,
  reportOptions,
  seed,
  side,
} from "../../declaration/shared.js";
import { lifetimeOptions, readingOptions, rowOptions } from "../../declaration/shared.js";
import { defineAnalysis } from "../../running/analysis.js";

const COX = "family=cox";
const NOT_PLAIN = ["stress", "covariate"] as const;

export const method = {
  type: "choice",
  rare: true,
  choices: ["maximumLikelihood", "rankRegression", "rankRegressionX", "rankRegressionY"],
  aliases: {
    mle: "maximumLikelihood",
    ls: "rankRegression",
    rr: "rankRegression",
    rrx: "rankRegressionX",
    rry: "rankRegressionY",
  },
  default: "maximumLikelihood",
  help: "how to estimate; plain rank regression takes the better of X and Y",
} as const;

export const stressOptions = declareOptions({
  stress: {
    type: "column",
    many: "list",
    help: "one or two stresses of an accelerated test; temperatures in kelvin",
  },
  useStress: { type: "number", many: "list", needs: "stress", help: "the stress in service" },
  celsius: {
    type: "switch",
    needs: "stress",
    help: "the first stress, also in service, is a temperature in Celsius",
  },
});

export const options = declareOptions({
  family: {
    type: "text",
    value: "name",
    choices: async () => [...(await familyNames()), "cox"],
    default: "weibull",
    help: "the family, perhaps with a form",
  },
  level,
  by: {
    type: "column",
    conflicts: [...NOT_PLAIN, "mode", "prior"],
    help: "groups to fit apart, and to compare",
  },
  mode: {
    type: "column",
    rare: true,
    conflicts: [...NOT_PLAIN, "threshold", "prior"],
    help: "each failure's mode, to fit apart and as competing risks",
  },
  goodnessOfFit: {
    type: "switch",
    rare: true,
    conflicts: [...NOT_PLAIN, "by", "mode", "prior"],
    help: "test the family against the records",
  },
  replicates: { ...replicates, default: 999, needs: "goodnessOfFit" },
  seed: { ...seed, needs: "goodnessOfFit" },
  ...stressOptions,
  lifeStress: {
    type: "choice",
    rare: true,
    choices: [
      "exponential",
      "arrhenius",
      "eyring",
      "power",
      "dualExponential",
      "powerExponential",
      "dualPower",
    ],
    usual: "exponential, which is Arrhenius's, or dualExponential",
    needs: "stress",
    help: "how life depends on the stress",
  },
  covariate: {
    type: "column",
    many: "list",
    conflicts: ["stress"],
    help: "columns of numbers or text on which life depends",
  },
  baseline,
  regression: {
    type: "choice",
    rare: true,
    choices: ["acceleratedFailureTime", "proportionalHazards"],
    aliases: { aft: "acceleratedFailureTime", ph: "proportionalHazards" },
    usual: "aft",
    needs: "covariate",
    conflicts: [COX],
    help: "whether covariates stretch life or scale the hazard",
  },
  ties: {
    type: "choice",
    rare: true,
    choices: ["efron", "breslow"],
    usual: "efron",
    needs: COX,
    help: "how Cox treats ties",
  },
  stratum: { type: "column", needs: COX, help: "groups that each have their own baseline hazard" },
  cluster: {
    type: "column",
    needs: COX,
    help: "groups whose rows are not independent, for robust errors",
  },
  at: {
    ...at,
    needs: "covariate",
    help: "the covariates, and any stratum, at which to describe life",
  },
  origin: {
    type: "number",
    rare: true,
    many: "named",
    needs: "covariate",
    conflicts: [COX],
    help: "the covariates at which the family's parameters hold",
  },
  ...rowOptions,
  ...declareOptions(
    {
      method: { ...method, conflicts: ["stress", "covariate"] },
      threshold: {
        type: "switch",
        conflicts: ["stress", "covariate"],
        help: "add a failure-free period",
      },
      fix: { ...fix, conflicts: [COX] },
      prior: { ...prior, conflicts: ["stress", "covariate", "threshold"] },
      bLife: {
        type: "number",
        many: "list",
        value: "percents",
        default: [1, 5, 10, 50, 90],
        feeds: ["bLives()"],
        help: "the B-lives to give",
      },
      age: {
        type: "number",
        many: "list",
        value: "ages",
        help: "ages at which to give the reliability",
      },
      side,
      bounds: {
        type: "choice",
        choices: ["fisher", "profile", "rStar", "posterior"],
        usual: "fisher, shown after the posterior under 30 failures",
        conflicts: [COX],
        help: "Wald, likelihood-ratio, r*-corrected or posterior bounds",
      },
    },
    { group: "Estimates and bounds" },
  ),
  ...lifetimeOptions,
  ...reportOptions,
  ...readingOptions,
});

export const fit = defineAnalysis({
  name: "fit",
  subject: "Life analysis",
  summary: "fit a lifetime distribution to failure records",
  input: { help: DATA_FILE },
  example: "generator-fans.csv",
  stores: { flag: "save", help: "store the fit, with its records, as JSON" },
  options,
  load: () => import("./run.js"),
});
