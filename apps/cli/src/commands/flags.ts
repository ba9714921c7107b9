// How flags' values are read, and the flags that several commands have.
import { InvalidArgumentError, Option, type Command } from "commander";

/** Parses a flag's value as a number. Whether it is in range is for the library to say. */
export function numberFlag(text: string): number {
  const value = text.trim() === "" ? NaN : Number(text);
  if (Number.isNaN(value)) throw new InvalidArgumentError("It must be a number.");
  return value;
}

/** Collects a flag that may be repeated. */
export function repeatedFlag(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** Collects a flag that may be repeated, and may list several values with commas. */
export function listFlag(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").map((item) => item.trim())];
}

/** As `listFlag`, for numbers. */
export function numbersFlag(text: string, earlier: number[] = []): number[] {
  return [...earlier, ...listFlag(text).map(numberFlag)];
}

/** Collects NAME=NUMBER pairs, repeated or listed with commas. */
export function valuesFlag(text: string, earlier: Record<string, number> = {}) {
  return listFlag(text).reduce((values, item) => {
    const [, name, value] = /^(.+?)\s*=([^=]+)$/.exec(item) ?? [];
    if (!name) throw new InvalidArgumentError("Write it as NAME=NUMBER, such as shape=2.");
    if (Object.hasOwn(values, name)) throw new InvalidArgumentError(`It gives ${name} twice.`);
    return { ...values, [name]: numberFlag(value) };
  }, earlier);
}

export const numeric = (flag: string, text: string) => new Option(flag, text).argParser(numberFlag);

export function addGroup(command: Command, heading: string, options: readonly Option[]): Command {
  for (const option of options) command.addOption(option.helpGroup(heading));
  return command;
}

/** A seed that reads back as the same number is reported as a number. */
export const seedOption = (text = "repeats a result") =>
  new Option("--seed <seed>", `${text} (default: drawn and reported)`).argParser((seed) =>
    Number.isFinite(Number(seed)) && String(Number(seed)) === seed ? Number(seed) : seed,
  );

export const levelOption = () =>
  numeric("--level <fraction>", "the confidence of the intervals (default: 0.95)");

export const sideOption = () =>
  new Option("--side <side>", "both, or lower or upper for one bound alone (default: both)");

export const replicatesOption = (usual: string) =>
  numeric("--replicates <count>", `bootstrap replicates to draw (default: ${usual})`);

export const maxEntriesOption = (what = "bins times replicates") =>
  numeric("--max-entries <count>", `the most ${what} (default: 2^26)`);

export const weightOption = (text = "a weight for each row's term in the likelihood") =>
  new Option("--weight <column>", text);

export const atOption = (text: string) =>
  new Option("--at <name=value>", text).argParser(valuesFlag);

export const countOptions = () => [
  new Option("--count <column>", "how many each row stands for (default: a column named count)"),
  new Option("--no-count", "each row stands for one, even if a column is named count"),
];
