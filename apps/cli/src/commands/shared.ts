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

const outHelp = {
  table: "write the table to a .csv, .xlsx or .json file",
  stored: "store the result as JSON, or write its table to a .csv or .xlsx file",
};

/**
 * Finishes the declaration of an analysis: adds the output flags and the example to its help, and
 * presents what `analyse` makes of its arguments and flags. `out` says what `--out` writes: the
 * outcome's table, its `stored` JSON, or nothing.
 */
export function analysis<Inputs extends unknown[]>(
  command: Command,
  example: string,
  analyse: (...inputs: Inputs) => Promise<Outcome>,
  { out = "table" }: { readonly out?: "table" | "stored" | "none" } = {},
): void {
  command.option("--json", "print one JSON object");
  if (out !== "none") command.option("--out <file>", outHelp[out]);
  command.addHelpText("after", `\nExample:\n  ${example}`).action(async (...inputs: unknown[]) => {
    const flags = command.opts<OutputFlags>();
    const files = flags.out === undefined ? undefined : await import("../output/files.js");
    await files?.checkOut(flags.out!, command.args, out === "stored");
    const outcome = await analyse(...(inputs as Inputs));
    // Printing comes first, so that a file that cannot be written does not lose the result.
    present(outcome, flags);
    await files?.writeOut(flags.out!, outcome, command.args);
  });
}
