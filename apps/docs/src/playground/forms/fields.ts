// The fields of each form. They are named as the libraries' options, which is how errors refer to them.
import { statistics, type StatisticName } from "@incerta/bootstrap";
import type { Analysis, Contents, Settings } from "../protocol.js";
import { choicesOf, type Field } from "./field.js";

const level: Field = { name: "level", label: "Level", initial: "0.95" };
const dropMissing: Field = {
  name: "dropMissing",
  label: "Drop rows with missing values",
  tick: true,
};

export const readingFields: readonly Field[] = [
  {
    name: "delimiter",
    label: "Delimiter",
    choices: choicesOf(["comma", "semicolon", "tab", "pipe", "space", "none"], "detect"),
  },
  {
    name: "decimal",
    label: "Decimal mark",
    choices: [
      ["", "detect"],
      [".", "point"],
      [",", "comma"],
    ],
  },
  { name: "sheet", label: "Sheet", placeholder: "name or number" },
  { name: "skip", label: "Lines to skip", placeholder: "detect" },
  { name: "encoding", label: "Encoding", placeholder: "detect" },
  { name: "names", label: "Names, if there is no header", placeholder: "time, event" },
  { name: "header", label: "The first row is the header", tick: true },
];

const stressedFamilies = ["weibull", "lognormal", "normal", "exponential"];
const families = [
  ...stressedFamilies,
  ...["gamma", "logLogistic", "gompertz", "gumbel", "beta", "weibullThreshold", "weibullMixture"],
  ...["weibullCompetingRisks", "weibullDefective", "weibullZeroInflated"],
];

function fitFields(names: readonly string[], { stress, family }: Settings): Field[] {
  const column = (name: string, label: string, empty = "find by name"): Field => ({
    name,
    label,
    choices: choicesOf(names, empty),
  });
  const lifeStress = {
    name: "lifeStress",
    label: "Life-stress model",
    choices: choicesOf(["exponential", "eyring", "power"]),
  };
  const more: Field[] = [
    { name: "failureValue", label: "Failure value", placeholder: "detect" },
    column("censored", "Censored"),
    column("entry", "Entry"),
    column("count", "Count"),
    column("lower", "Lower"),
    column("upper", "Upper"),
    column("rightTruncation", "Right truncation"),
    column("start", "Start date", "none"),
    column("end", "End date", "none"),
    { name: "asOf", label: "Still running as of", placeholder: "yyyy-mm-dd" },
    { name: "dateOrder", label: "Date order", choices: choicesOf(["dmy", "mdy", "ymd"], "detect") },
    {
      name: "timeUnit",
      label: "Unit",
      choices: choicesOf(
        ["seconds", "minutes", "hours", "days", "weeks", "months", "years"],
        "default",
      ),
    },
  ];
  return [
    column("time", "Time"),
    column("event", "Event"),
    {
      name: "family",
      label: "Family",
      initial: "weibull",
      choices: [
        ["compare", "compare them all"],
        ...choicesOf(stress ? stressedFamilies : families),
      ],
    },
    level,
    column("stress", "Stress", "none"),
    ...(stress ? [{ name: "useStress", label: "Stress in use" }] : []),
    ...(stress && family !== "compare" ? [lifeStress] : []),
    dropMissing,
    ...more.map((field) => ({ ...field, more: true })),
  ];
}

const statisticOptions: readonly Field[] = [
  { name: "probability", label: "Probability", initial: "0.9" },
  { name: "percent", label: "Percent", initial: "90" },
  { name: "trim", label: "Trim", initial: "0.1" },
  { name: "factor", label: "Factor", initial: "1" },
  { name: "state", label: "State" },
];

function bootstrapFields({ variables }: Contents, { statistic = "mean" }: Settings): Field[] {
  const { inputs, options } = statistics[statistic as StatisticName];
  const choices = choicesOf(variables.map(({ name }) => name));
  const suited = (j: number) =>
    variables.filter(({ numeric }) => numeric !== (inputs[j] === "label"));
  const first = suited(0)[0]?.name;
  const second = suited(1).find(({ name }) => name !== first)?.name;
  return [
    {
      name: "statistic",
      label: "Statistic",
      initial: "mean",
      choices: choicesOf(Object.keys(statistics)),
    },
    { name: "column", label: "Column", choices, initial: first },
    ...(inputs.length > 1
      ? [{ name: "secondColumn", label: "Second column", choices, initial: second }]
      : []),
    ...statisticOptions.filter(({ name }) => options.includes(name)),
    {
      name: "method",
      label: "Method",
      choices: choicesOf(["classical", "bayesian", "poisson", "smoothed"]),
    },
    {
      name: "interval",
      label: "Interval",
      choices: choicesOf(["bca", "percentile", "basic", "normal"], "default"),
    },
    level,
    { name: "replicates", label: "Replicates", initial: "10000" },
    { name: "seed", label: "Seed", initial: "1", placeholder: "random" },
    dropMissing,
  ];
}

export function fieldsOf(analysis: Analysis, contents: Contents, typed: Settings): Field[] {
  const names = contents.variables.map(({ name }) => name);
  if (analysis === "fit") return fitFields(names, typed);
  if (analysis === "bootstrap") return bootstrapFields(contents, typed);
  if (contents.kind === "network") return [];
  const initial = names.find((name) => name.toLowerCase() === "count");
  return [
    { name: "count", label: "Count", choices: choicesOf(names, "each row once"), initial },
    dropMissing,
  ];
}
