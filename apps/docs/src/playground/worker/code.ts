// A question as a command and as a program, to be run in the folder that holds its files.
import type { AnalysisDescription } from "@incerta/analysis";
import { flagWords, quoteWord } from "@incerta/analysis/internal";

/** A name that starts with a dash would be taken for a flag, or for standard input. */
const pathOf = ({ name }: File) => (name.startsWith("-") ? `./${name}` : name);

/** In a literal, a plain `__proto__` would set the prototype. */
const key = (name: string) =>
  name === "__proto__" ? `["${name}"]` : /^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name);

/** The longest list that is written on one line. */
const MOST_IN_LINE = 60;

function enclosed([open, close]: string, items: readonly string[], space = ""): string {
  const line = items.join(", ");
  if (line.length <= MOST_IN_LINE) return open + (line && space + line + space) + close;
  return `${open}\n${items.map((item) => `  ${item.replaceAll("\n", "\n  ")},\n`).join("")}${close}`;
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return enclosed("[]", value.map(literal));
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object") return String(value);
  const members = Object.entries(value!).map(([name, one]) => `${key(name)}: ${literal(one)}`);
  return enclosed("{}", members, " ");
}

export function codeOf(
  { name, input, options: declared }: AnalysisDescription,
  files: readonly File[],
  given: Readonly<Record<string, unknown>>,
  windows: boolean,
) {
  const paths = files.map(pathOf);
  const entries = Object.entries(given);
  const options = Object.fromEntries(
    entries.map(([option, value]) => [option, value instanceof File ? pathOf(value) : value]),
  );
  const words = ["incerta", name, ...paths, ...flagWords(declared, options)];

  const reads = paths.length > 0 || entries.some(([, value]) => value instanceof File);
  const parts = [paths.length > 1 && input?.many ? paths : paths[0], options].map(literal);
  if (reads) parts.push("{ files }");
  const program = [
    'import { analyses } from "@incerta/analysis";',
    ...(reads ? ['import * as files from "@incerta/io/node";'] : []),
    "",
    `const finding = await analyses.${name}${enclosed("()", parts)};`,
    "console.log(String(finding));",
    "",
  ];
  return {
    command: words.map((word) => quoteWord(word, windows)).join(" "),
    typescript: program.join("\n"),
  };
}
