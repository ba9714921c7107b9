import { declareOptions } from "../../declaration/option.js";
import {
  maxEntries,
  readingOptions,
  reportOptions,
  rowOptions,
  seed,
} from "../../declaration/shared.js";
import { defineAnalysis } from "../../running/analysis.js";

export const options = declareOptions({
  target: {
    type: "column",
    many: "list",
    value: "nodes",
    usual: "all that are not given",
    help: "the nodes or columns to report",
  },
  given: { type: "evidence", value: "node=state", help: "what was observed" },
  evidence: {
    type: "data",
    rare: true,
    help: "more that was observed in a network, as a UAI evidence file",
  },
  mostProbable: {
    type: "switch",
    conflicts: ["samples"],
    help: "also find the jointly most probable states of a network's targets",
  },
  samples: {
    type: "number",
    rare: true,
    value: "count",
    feeds: ["size"],
    help: "estimate by likelihood weighting, for a network that is too wide",
  },
  seed: { ...seed, needs: "samples", help: "repeats the samples" },
  maxEntries: { ...maxEntries, help: "the most entries in one table" },
  fastestParent: {
    type: "choice",
    rare: true,
    choices: ["first", "last"],
    usual: "last",
    help: "the parent that varies fastest in a UAI table; pyAgrum writes first",
  },
  ...rowOptions,
  ...reportOptions,
  ...readingOptions,
});

export const query = defineAnalysis({
  name: "query",
  subject: "Probabilities given the evidence",
  summary: "find probabilities in a Bayesian network, or frequencies in a table",
  input: { help: "a BIF, XMLBIF, Hugin, GeNIe, DSC or UAI network, a table" },
  example: "chest-clinic.bif --target lung --given xray=yes",
  graph: true,
  options,
  load: () => import("./run.js"),
});
