// What can be completed: the program's commands and flags, with the choices of their declarations.
import type { AnalysisDescription } from "@incerta/analysis";
import type { Command } from "commander";

/** What a flag or a command takes. No choices stand for free text, such as a number. */
export interface Value {
  readonly path?: "file" | "folder";
  readonly choices: readonly string[];
  /** Several may be given, with commas between them. */
  readonly list?: boolean;
}

export interface Flag {
  readonly name: string;
  readonly help: string;
  readonly value?: Value;
}

export interface Completed {
  readonly name: string;
  readonly help: string;
  readonly flags: readonly Flag[];
  readonly argument: Value;
}

/** A menu has room for the first phrase of the help. */
const brief = (help: string) => help.split(/[:;] | \((?:default|required)/)[0];

function flagsOf(command: Command, declared: AnalysisDescription["options"] = {}): Flag[] {
  return command
    .createHelp()
    .visibleOptions(command)
    .map((option) => {
      const { type, choices = [], many } = declared[option.attributeName()] ?? {};
      const word = /<(file|folder)>/.exec(option.flags)?.[1] as Value["path"];
      const value = {
        path: type === "data" ? "file" : word,
        choices,
        list: many === "list",
      } as const;
      return {
        name: option.long!,
        help: brief(option.description),
        ...(option.required && { value }),
      };
    });
}

/** The program's own flags, and its commands. */
export function describeProgram(program: Command, catalog: readonly AnalysisDescription[]) {
  const commands = program.commands.map((command): Completed => {
    const analysis = catalog.find(({ name }) => name === command.name());
    return {
      name: command.name(),
      help: brief(command.description()),
      flags: flagsOf(command, analysis?.options),
      argument: {
        path: analysis?.input && "file",
        choices: command.registeredArguments[0]?.argChoices ?? [],
      },
    };
  });
  const names = commands.map(({ name }) => name);
  const help = {
    name: "help",
    help: "show the help of a command",
    flags: [],
    argument: { choices: names },
  };
  return { flags: flagsOf(program), commands: [...commands, help] as readonly Completed[] };
}

export type Described = ReturnType<typeof describeProgram>;
