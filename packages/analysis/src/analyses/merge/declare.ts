import { declareOptions } from "../../declaration/option.js";
import { maxEntries, reportOptions } from "../../declaration/shared.js";
import { defineAnalysis } from "../../running/analysis.js";
import { stores } from "../hist/declare.js";

export const options = declareOptions({ maxEntries, ...reportOptions });

export const merge = defineAnalysis({
  name: "merge",
  subject: "Merged histogram",
  summary: "add up histograms that hist stored",
  input: { help: "stored histograms", many: true, documentOnly: true },
  example: "fans-part-1.json fans-part-2.json",
  stores,
  options,
  load: () => import("./run.js"),
});
