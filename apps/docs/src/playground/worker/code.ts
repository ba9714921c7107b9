// A question as a command and as a program, to be run in the folder that holds its files.
import type { AnalysisDescription } from "@incerta/analysis";
import { flagWords, quoteWord } from "@incerta/analysis/internal";

/** A name that starts with a dash would be taken for a flag, or for standard input. */
const pathOf = ({ name }: File) => (name.startsWith("-") ? `./${name}` : name);

/** In a literal, a plain `__proto__` would set the prototype. */
const key = (name: string) =>
  name === "__proto__" ? `["${name}"]` : /^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name);

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object")
    return typeof value === "string" ? JSON.stringify(value) : String(value);
  const members = Object.entries(value!).map(([name, one]) => `${key(name)}: ${literal(one)}`);
  return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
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
  const oneLine = parts.join(", ");
  const call = oneLine.length > 50 ? `\n${parts.map((part) => `  ${part},\n`).join("")}` : oneLine;
  const program = [
    'import { analyses } from "@incerta/analysis";',
    ...(reads ? ['import * as files from "@incerta/io/node";'] : []),
    "",
    `const finding = await analyses.${name}(${call});`,
    "console.log(String(finding));",
    "",
  ];
  return {
    command: words.map((word) => quoteWord(word, windows)).join(" "),
    typescript: program.join("\n"),
  };
}
