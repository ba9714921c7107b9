// Options as flags.
import type { OptionDescription } from "@incerta/analysis";
import { flagOf } from "@incerta/analysis/internal";
import { Option, type Command } from "commander";

export type Described = Readonly<Record<string, OptionDescription>>;

export { flagOf };

/** The flags of an option with their help: one, or two if it can be turned off. */
export function flagsOf(name: string, option: OptionDescription): [flag: string, help: string][] {
  const { type, value = type, choices, aliases = {}, off, required } = option;
  const named = choices?.map((choice) => {
    const others = Object.keys(aliases).filter((alias) => aliases[alias] === choice);
    return others.length > 0 ? `${choice} (${others.join(", ")})` : choice;
  });
  const listed = named ? `: ${named.join(named.includes(",") ? " or " : ", ")}` : "";
  const usual = option.usual ?? option.default;
  const note = required ? " (required)" : usual === undefined ? "" : ` (default: ${usual})`;
  const repeated = type === "evidence" ? "; repeat it for more" : "";
  const flag = type === "switch" ? flagOf(name) : `${flagOf(name)} <${value}>`;
  const own: [string, string] = [flag, option.help + listed + repeated + note];
  return off ? [own, [flagOf(name, false), off]] : [own];
}

/** A flag that takes several values may be repeated. Its text is kept for `parseOptions`. */
function collector({ type, many }: OptionDescription) {
  if (type === "evidence") return (text: string, earlier: unknown) => [earlier ?? [], text].flat();
  return (text: string, earlier: unknown) => (many && earlier ? `${earlier},${text}` : text);
}

export function addFlags(command: Command, options: Described): Command {
  for (const [name, option] of Object.entries(options)) {
    const flags = flagsOf(name, option).map(([flag, help]) => new Option(flag, help));
    // A column's flag may also be spelt as its role is, as in --rightTruncation.
    if (option.type === "column" && flagOf(name) !== `--${name}`)
      flags.push(new Option(`--${name} <column>`).hideHelp());
    for (const flag of flags) {
      if (flag.required) flag.argParser(collector(option));
      command.addOption(option.group ? flag.helpGroup(`${option.group}:`) : flag);
    }
  }
  return command;
}
