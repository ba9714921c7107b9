import { declareOptions } from "../../declaration/option.js";
import { level, maxEntries, reportOptions, seed } from "../../declaration/shared.js";
import { defineAnalysis } from "../../running/analysis.js";

export const options = declareOptions({
  top: {
    type: "text",
    rare: true,
    value: "gate",
    usual: "the one that no other uses",
    help: "the gate to analyse",
  },
  missionTime: {
    type: "number",
    value: "time",
    usual: "8760, with a warning",
    help: "the age by which parts may have failed",
  },
  maxOrder: {
    type: "number",
    value: "count",
    usual: "no limit",
    help: "the most events in a cut set",
  },
  uncertainty: {
    type: "switch",
    usual: "on if a part is a fit or a posterior",
    help: "draw the uncertain parameters, for an interval",
  },
  samples: { type: "number", rare: true, value: "count", usual: "10000", help: "how many draws" },
  level,
  seed,
  maxEntries: { ...maxEntries, help: "the budget on memory; a node of a diagram takes 4" },
  ...reportOptions,
});

export const system = defineAnalysis({
  name: "system",
  subject: "System reliability",
  summary: "find how likely a system is to fail, and which parts matter most",
  input: { help: "a fault tree in Open-PSA files, or in JSON", many: true, documentOnly: true },
  example: "cooling.xml --mission-time 1000",
  options,
  load: () => import("./run.js"),
});
