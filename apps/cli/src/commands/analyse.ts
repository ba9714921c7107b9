// Runs any analysis: flags and files in, a finding printed.
import { analyses, parseOptions, type Analysis, type AnalysisDescription } from "@incerta/analysis";
import * as files from "@incerta/io/node";
import type { Command } from "commander";
import { flagOf } from "../flags/flags.js";
import { sharingFlags } from "../flags/own.js";
import { checkOutputs, present } from "../output/present.js";
import { withProgress } from "../output/progress.js";
import { withWorkers } from "./sharing.js";

export async function analyse(
  described: AnalysisDescription,
  command: Command,
  threadModule?: URL,
): Promise<void> {
  const { name, input, options: declared, stores, graph } = described;
  const flags = parseOptions({ ...declared, ...sharingFlags(described) }, command.opts(), flagOf);
  const names = Object.keys(declared).filter((option) => flags[option] !== undefined);
  const options = Object.fromEntries(names.map((option) => [option, flags[option]]));
  const further = names.flatMap((option) =>
    declared[option].type === "data" ? String(flags[option]) : [],
  );
  const inputs = [...command.args, ...further];
  if (further.includes("-") && inputs.indexOf("-") < inputs.lastIndexOf("-"))
    throw new RangeError(`${name}: only one file can come from standard input.`);
  const run = {
    flags,
    inputs,
    stores,
    graph,
    unseeded: "seed" in declared && !("seed" in options),
  };
  await checkOutputs(run);

  const analysis = (analyses as unknown as Record<string, Analysis>)[name];
  const data = input?.many ? command.args : command.args[0];
  const host = {
    files,
    nameOption: flagOf,
    readable: !flags.json || flags.report !== undefined,
    charts: (flags.plot ?? flags.report) !== undefined,
  };
  const finding = await withWorkers(
    described,
    flags,
    threadModule,
    ({ seed = options.seed, ...workers }) =>
      withProgress((onProgress) =>
        analysis(data, seed === undefined ? options : { ...options, seed }, {
          ...host,
          ...workers,
          onProgress,
        }),
      ),
  );
  await present(finding, run);
}
