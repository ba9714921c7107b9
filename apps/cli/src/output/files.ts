import { checkOutput, writeOutput, writeTable } from "@incerta/io/node";
import type { Outcome } from "./outcome.js";

/** Refuses a bad `--out` before the analysis is run. */
export async function checkOut(path: string, inputs: readonly string[], stores: boolean) {
  if (!stores && !/\.(csv|xlsx|json)$/i.test(path))
    throw new RangeError(`--out: the name must end in .csv, .xlsx or .json, got "${path}".`);
  await checkOutput(path, { inputs });
}

/** Writes an outcome's table, or what it stores if the name is not a spreadsheet's. */
export async function writeOut(path: string, outcome: Outcome, given: readonly string[]) {
  const inputs = [...given, ...(outcome.inputs ?? [])];
  if (outcome.stored && !/\.(csv|xlsx)$/i.test(path))
    return writeOutput(path, `${JSON.stringify(outcome.stored)}\n`, { inputs });
  const table = outcome.outTable ?? outcome.tables.at(0);
  if (!table) throw new RangeError("--out: this result has no table to write.");
  return writeTable(path, table, { inputs });
}
