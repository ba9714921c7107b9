import { resolve } from "node:path";
import type { Command } from "commander";
import { runnable } from "../examples.js";
import type { Outcome } from "../output/outcome.js";
import { present, type OutputFlags } from "../output/present.js";

const outHelp = {
  table: "write the table to a .csv, .xlsx or .json file",
  stored: "store the result as JSON, or write its table to a .csv or .xlsx file",
};

/** Two outputs under one name would leave only the later. */
function refuseSharedPaths(flags: Readonly<Record<string, unknown>>): void {
  const named = ["out", "save", "plot", "report"].filter((name) => typeof flags[name] === "string");
  const paths = named.map((name) => resolve(flags[name] as string));
  const later = paths.findIndex((path, i) => paths.indexOf(path) < i);
  if (later >= 0)
    throw new RangeError(
      `outputs: --${named[paths.indexOf(paths[later])]} and --${named[later]} name the same file. Choose another name for one.`,
    );
}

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
  command
    .option("--plot <file>", "draw the main chart, as .svg, .png, .html or Vega-Lite .json")
    .option("--report <file>", "write the finding, charts and tables as one .html file")
    .addHelpText("after", () => `\nExample:\n  ${runnable(example)}`);
  command.action(async (...inputs: unknown[]) => {
    const flags = command.opts<OutputFlags & Record<string, unknown>>();
    const seeded = command.options.some(({ long }) => long === "--seed");
    const run = {
      name: command.name(),
      command,
      inputs: command.args,
      unseeded: seeded && flags.seed === undefined,
    };
    refuseSharedPaths(flags);
    const files = flags.out === undefined ? undefined : await import("../output/files.js");
    const pictures =
      (flags.plot ?? flags.report) === undefined
        ? undefined
        : await import("../output/pictures.js");
    await files?.checkOut(flags.out!, command.args, out === "stored");
    await pictures?.checkPictures(flags, run);
    const outcome = await analyse(...(inputs as Inputs));
    // Printing comes first, so that a file that cannot be written does not lose the result.
    present(outcome, flags, command);
    await files?.writeOut(flags.out!, outcome, command.args);
    await pictures?.writePictures(flags, outcome, run);
  });
}
