import { InvalidArgumentError, type Command } from "commander";
import type { Outcome } from "../output/outcome.js";
import { present, type OutputFlags } from "../output/present.js";

/** Parses a flag's value as a number. Whether it is in range is for the library to say. */
export function numberFlag(text: string): number {
  const value = text.trim() === "" ? NaN : Number(text);
  if (Number.isNaN(value)) throw new InvalidArgumentError("It must be a number.");
  return value;
}

/** Parses a seed. One that reads back as the same number is reported as a number. */
export function seedFlag(text: string): number | string {
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

/** Collects a flag that may be repeated. */
export function repeatedFlag(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** Collects a flag that may be repeated, and may list several values with commas. */
export function listFlag(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").map((item) => item.trim())];
}

/**
 * Finishes the declaration of an analysis: adds the output flags and the example to its help, and
 * presents what `analyse` makes of its arguments and flags.
 */
export function analysis<Inputs extends unknown[]>(
  command: Command,
  example: string,
  analyse: (...inputs: Inputs) => Promise<Outcome>,
): void {
  command
    .option("--json", "print one JSON object")
    .addHelpText("after", `\nExample:\n  ${example}`)
    .action(async (...inputs: unknown[]) =>
      present(await analyse(...(inputs as Inputs)), command.opts<OutputFlags>()),
    );
}
