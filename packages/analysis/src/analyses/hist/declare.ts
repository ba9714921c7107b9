import { declareOptions } from "../../declaration/option.js";
import {
  DATA_FILE,
  maxEntries,
  replicates,
  reportOptions,
  seed,
} from "../../declaration/shared.js";
import { readingOptions, rowOptions, timeUnit } from "../../declaration/shared.js";
import { defineAnalysis } from "../../running/analysis.js";

const numbers = { type: "number", many: "list" } as const;

export const stores = {
  flag: "out",
  help: "store the result as JSON, or write its table to a .csv or .xlsx file",
} as const;

export const options = declareOptions({
  column: {
    type: "column",
    many: "list",
    required: true,
    help: "the column, or one for each axis",
  },
  range: {
    ...numbers,
    value: "low,high",
    usual: "found from the data",
    feeds: ["regularAxis()"],
    help: "where the bins begin and end; a pair for each axis",
  },
  bins: {
    ...numbers,
    value: "count",
    usual: "100, or with no range as suit the data",
    conflicts: ["edges", "categories"],
    help: "equal bins; one count, or one for each axis",
  },
  edges: {
    ...numbers,
    rare: true,
    conflicts: ["range"],
    feeds: ["variableAxis()"],
    help: "the edges of one column's bins, in place of a range; the last may be Infinity",
  },
  categories: {
    type: "text",
    rare: true,
    many: "list",
    value: "labels",
    conflicts: ["range", "edges"],
    feeds: ["categoryAxis()"],
    help: "one bin for each of these labels, in place of a range",
  },
  weight: { type: "column", help: "each row's weight" },
  id: {
    type: "column",
    rare: true,
    help: "gives a record the same replicates in any file, order or run",
  },
  replicates: { ...replicates, default: 100 },
  seed: { ...seed, help: "repeats a result; give each part its own" },
  maxEntries,
  ...rowOptions,
  timeUnit,
  ...reportOptions,
  ...readingOptions,
});

export const hist = defineAnalysis({
  name: "hist",
  subject: "Histogram",
  summary: "fill a histogram with bootstrap errors, from files of any size",
  input: { help: DATA_FILE, many: true },
  example: "generator-fans.csv --column time --bins 6 --range 0,12000",
  stores,
  shares: "files",
  options,
  load: () => import("./run.js"),
});
