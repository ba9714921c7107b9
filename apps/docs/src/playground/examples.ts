// The examples, made when the site is built: each analysis's own, and a few more, on the command's example files.
import { readFileSync } from "node:fs";
import { parseOptions, type AnalysisDescription } from "@incerta/analysis";
import { flagOf } from "@incerta/analysis/internal";
import type { Form } from "./protocol.js";

export interface Example {
  readonly title: string;
  readonly analysis: string;
  readonly files: readonly { readonly name: string; readonly text: string }[];
  /** What the files hold, and where they come from. */
  readonly credit?: string;
  readonly form: Form;
}

/** An analysis that is not named here has the example of its declaration, under its subject. */
const chosen: Readonly<Record<string, readonly (readonly [title: string, command?: string])[]>> = {
  fit: [
    ["How long do the fans last?"],
    [
      "How long will insulation last at 130 °C?",
      "motor-insulation.csv --stress kelvin --use-stress 403.15",
    ],
  ],
  compare: [["Which family fits the fans best?"]],
  forecast: [["How many more fans will fail?"]],
  survival: [["What share of fans reach 5,000 hours?"]],
  repairs: [["Are repairs coming faster?"]],
  plan: [["How many units must be tested?"]],
  strength: [["Will the load exceed the strength?"]],
  policy: [
    [
      "When should pump seals be changed?",
      "pump-seals.csv --start Fitted --end Removed --as-of 2025-12-31 --drop-missing --failure-cost 5000 --preventive-cost 800 --currency €",
    ],
    ["When to replace, if the life is known?"],
  ],
  bootstrap: [["How sure is a correlation?"]],
  hist: [["How sure is each bar of a histogram?"]],
  merge: [["What do two histograms add up to?"]],
  query: [["What explains a bad X-ray?", "chest-clinic.bif --given xray=yes"]],
  system: [["How likely is the cooling to fail?"]],
  info: [["Which columns tell most about each other?"]],
};

const read = (name: string) =>
  readFileSync(new URL(`../../../cli/examples/${name}`, import.meta.url), "utf8");

function creditOf(file: string): string | undefined {
  const rows = read("README.md")
    .split("\n")
    .map((line) => line.split("|").slice(1, -1));
  const cells = rows.find(([names]) => names?.includes(`\`${file}\``));
  const [holds, source] = cells?.slice(1).map((cell) => cell.trim()) ?? [];
  return cells && `${holds} Source: ${source}`.replace(/`|\b_|_\b/g, "");
}

function example(analysis: AnalysisDescription, title: string, command: string): Example {
  const [start, ...flags] = ` ${command}`.split(/ (?=--)/);
  const form = flags.map((words) => {
    const [flag, text] = words.split(" ");
    const [name, option] = Object.entries(analysis.options).find(([key]) => flagOf(key) === flag)!;
    if (option.type === "evidence") return [name, Object.fromEntries([text.split("=")])];
    const isChosen = option.many === "list" && (option.choices || option.type === "column");
    return [
      name,
      isChosen ? parseOptions(analysis.options, { [name]: text })[name] : (text ?? true),
    ];
  });
  const names = start.split(" ").filter(Boolean);
  return {
    title,
    analysis: analysis.name,
    files: names.map((name) => ({ name, text: read(name) })),
    credit: names[0] && creditOf(names[0]),
    form: Object.fromEntries(form) as Form,
  };
}

export const examplesOf = (analyses: readonly AnalysisDescription[]): Example[] =>
  analyses.flatMap((analysis) =>
    (chosen[analysis.name] ?? [[analysis.subject]]).map(([title, command = analysis.example]) =>
      example(analysis, title, command),
    ),
  );
