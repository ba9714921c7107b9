// The libraries' messages name their own functions and options. Here they name what the user typed.
import type { Command } from "commander";

/** An option's name as a flag: `asOf` is `--as-of`. */
export const flagNamed = (name: string) =>
  `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** Options whose flag has another name, by `function.option` where that matters. */
const RENAMED = new Map([
  ["parameterBounds.method", "bounds"],
  ["interval.method", "interval"],
  ["fitRegression.type", "regression"],
  ["format", "inputFormat"],
  ["fixed", "fix"],
  ["size", "samples"],
  ["families", "family"],
]);

/** Functions whose arguments all come from one flag. */
const FED_BY = new Map([
  ["bLives", "bLife"],
  ["at", "at"],
  ["boundsAt", "at"],
  ["regularAxis", "range"],
  ["variableAxis", "edges"],
  ["categoryAxis", "categories"],
]);

function flagOf(command: Command | undefined, option: string, caller = ""): string | undefined {
  return [RENAMED.get(`${caller}.${option}`), option, RENAMED.get(option)]
    .flatMap((name) => (name === undefined ? [] : flagNamed(name)))
    .find((flag) => command?.options.some(({ long }) => long === flag));
}

/** Puts a flag for each phrase that has one. A pattern's group is the option's name. */
function replaced(text: string, phrases: RegExp[], flag: (option: string) => string | undefined) {
  // Quoted text is the user's, and stays as it is.
  const any = new RegExp(
    [/"(?:[^"\\]|\\.)*"/, ...phrases].map(({ source }) => source).join("|"),
    "g",
  );
  return text.replace(any, (phrase: string, ...groups: (string | undefined)[]) => {
    const option = groups.slice(0, phrases.length).find(Boolean);
    return (option && flag(option)) ?? phrase;
  });
}

/** Phrases that name an option in any message, even one that has the names of columns in it. */
const REMEDIES = [
  /\bthe (\w+) option\b/,
  /(?<=\b(?:Raise|Ask for|Ask for fewer) )(?!the )(\w+)\b/,
  /(?<=\bGive )(?:an? )?([a-z]+[A-Z]\w*)/,
];
/** Those that do so in the refusal of an argument. */
const REFUSALS = [
  /^(\w+)(?= must | cannot | needs | is |: )/,
  /(?<=\b(?:unknown|takes no|combined with) )(\w+)\b/,
  /(?<=\bUse )(?:the )?(\w+):?(?= ")/,
  /\b(?<!-)([a-z]+[A-Z]\w*)\b/,
];

/** A warning or a note. */
export const withFlags = (text: string, command: Command | undefined) =>
  replaced(text, REMEDIES, (option) => flagOf(command, option));

/** An error's message, without the names of functions that open it. `refusal`: it is of an argument. */
export function errorWithFlags(message: string, command: Command | undefined, refusal: boolean) {
  const files = [...(command?.args ?? []), command?.getOptionValue("fleet") as unknown];
  const caller = /^([a-z]\w*): /.exec(message)?.[1];
  if (caller === undefined || files.includes(caller)) return withFlags(message, command);
  const reason = message.slice(caller.length + 2);
  if (!refusal) return withFlags(reason, command);
  const flag = (option: string) => flagOf(command, option, caller);
  const own = reason.replace(/^([a-z]\w*): /, (whole, inner: string) => (flag(inner) ? whole : ""));
  const text = replaced(own, [...REMEDIES, ...REFUSALS], flag).replace(
    "unknown option",
    "unknown name",
  );
  const fedBy = FED_BY.has(caller) && !text.startsWith("--") && flag(FED_BY.get(caller)!);
  return fedBy ? `${fedBy}: ${text}` : text;
}
