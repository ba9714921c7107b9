// The options that several analyses have.
import { declareOptions } from "./option.js";

export const level = {
  type: "number",
  value: "fraction",
  default: 0.95,
  help: "the confidence of the intervals",
} as const;

export const side = {
  type: "choice",
  rare: true,
  choices: ["both", "lower", "upper"],
  default: "both",
  help: "two bounds, or one alone",
} as const;

export const fix = {
  type: "number",
  rare: true,
  many: "named",
  feeds: ["fixed"],
  help: "hold a parameter at a known value",
} as const;

export const prior = {
  type: "text",
  rare: true,
  many: "named",
  value: "name=low..high",
  help: "the range in which a parameter is 99% sure to lie, such as shape=1.5..3",
} as const;

export const seed = {
  type: "seed",
  rare: true,
  usual: "drawn and reported",
  help: "repeats a result",
} as const;

export const replicates = {
  type: "number",
  rare: true,
  value: "count",
  help: "bootstrap replicates to draw",
} as const;

export const at = { type: "text", many: "named", feeds: ["at()", "boundsAt()"] } as const;

export const baseline = {
  type: "text",
  rare: true,
  many: "named",
  value: "column=level",
  usual: "the first in order",
  needs: "covariate",
  help: "the level of a text covariate against which the others are measured",
} as const;

export const maxEntries = {
  type: "number",
  rare: true,
  value: "count",
  usual: "2^26",
  help: "the most bins times replicates",
} as const;

export const timeUnit = {
  type: "text",
  rare: true,
  value: "unit",
  choices: ["seconds", "minutes", "hours", "days", "weeks", "months", "years"],
  help: "the unit in which to read durations such as 36:15",
} as const;

/** Which of a table's rows count, and how often. */
export const rowOptions = declareOptions(
  {
    count: {
      type: "column",
      rare: true,
      usual: "a column named count",
      help: "how many each row stands for",
      off: "each row stands for one, even if a column is named count",
    },
    dropMissing: {
      type: "switch",
      rare: true,
      help: "leave out rows with a missing value, and say how many",
    },
  },
  { describesData: true },
);

export const reportOptions = declareOptions(
  {
    title: { type: "text", usual: "the subject and the file's name", help: "the report's title" },
    digits: {
      type: "number",
      value: "count",
      usual: "what the uncertainty supports",
      help: "significant digits in the figures that are shown",
    },
  },
  { group: "How it is shown" },
);

export const readingOptions = declareOptions(
  {
    sheet: { type: "text", value: "name", help: "a workbook's sheet, by name or number" },
    delimiter: {
      type: "text",
      value: "mark",
      choices: ["comma", "semicolon", "tab", "pipe", "space", "none"],
      help: "a character, or its name",
    },
    decimal: { type: "text", value: "mark", choices: [".", ","], help: "the decimal mark" },
    encoding: { type: "text", value: "name", help: "such as utf-16le, windows-1250 or shift_jis" },
    skip: { type: "number", value: "lines", help: "how many lines lie above the header" },
    names: { type: "text", many: "list", value: "names", help: "names for a file with no header" },
    header: { type: "switch", help: "the first row holds names, even if it looks like data" },
    types: {
      type: "choice",
      many: "named",
      value: "column=type",
      choices: ["number", "integer", "boolean", "text"],
      help: "what a column holds",
    },
    missing: {
      type: "text",
      many: "list",
      value: "cells",
      help: "what marks a missing value, in place of NA and the like",
    },
    inputFormat: {
      type: "choice",
      choices: ["csv", "xlsx", "json", "jsonl", "parquet", "arrow"],
      feeds: ["format"],
      help: "the file's format",
    },
    maxRows: { type: "number", value: "count", usual: "5e7", help: "the most rows to hold" },
    maxCellBytes: {
      type: "number",
      value: "count",
      usual: "2^20",
      help: "the most bytes in a cell",
    },
    maxUnpackedBytes: {
      type: "number",
      value: "count",
      usual: "2^30",
      help: "the most bytes to unpack",
    },
  },
  { group: "Reading the file", reading: true },
);

/** The columns of failure records. The two that are most used stand under no heading. */
export const lifetimeOptions = declareOptions(
  {
    time: { type: "column", group: undefined, help: "age at failure or at the end of observation" },
    event: {
      type: "column",
      group: undefined,
      help: "1, yes or failed for a failure; 0, no or running otherwise",
      off: "use no event column: the intervals or end dates say which failed, or else all did",
    },
    censored: { type: "column", help: "the opposite: 1 or yes for a survivor" },
    failureValue: {
      type: "text",
      many: "list",
      value: "values",
      help: "the event values that mean a failure",
    },
    entry: { type: "column", help: "age at which observation began" },
    weight: {
      type: "column",
      help: "a weight for each row's term in the likelihood",
      off: "no column holds weights, whatever its name",
    },
    lower: { type: "column", help: "age at which a unit was last seen working" },
    upper: { type: "column", help: "age at which it was found failed; empty if it was not" },
    rightTruncation: { type: "column", help: "age beyond which a failure would not be on record" },
    start: { type: "column", help: "date of going into service" },
    end: { type: "column", help: "date of failure or removal" },
    asOf: {
      type: "text",
      value: "date",
      help: "date at which units with no end were still running",
    },
    dateOrder: {
      type: "choice",
      choices: ["dmy", "mdy", "ymd"],
      help: "for dates such as 01/02/2024",
    },
    readings: {
      type: "switch",
      help: "start and end are readings of a meter, and not dates",
    },
    timeUnit: { ...timeUnit, help: "the unit of the ages" },
    nevada: { type: "switch", help: "insist that the file is a Nevada chart of warranty returns" },
  },
  { group: "Lifetime columns", describesData: true },
);

/** The names that `fit` takes, from the registry of families. */
export const familyNames = async () => (await import("@incerta/reliability")).familyNames();

export const DATA_FILE = "a CSV, TSV, xlsx, JSON, Parquet or Arrow file";
