// Prints a finding, and writes the files that were asked for.
import { writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { resolve } from "node:path";
import type { AnalysisTraits, Finding } from "@incerta/analysis";
import { checkOutput, writeOutput, writeTable } from "@incerta/io/node";
import { printLine } from "./messages.js";
import { withProgress } from "./progress.js";

const OUTPUTS = ["save", "out", "plot", "report"] as const;

export type OutputFlags = { readonly json?: boolean } & Partial<
  Record<(typeof OUTPUTS)[number], string>
>;

/** How a command was run. */
export interface Run extends Pick<AnalysisTraits, "stores" | "graph"> {
  readonly flags: OutputFlags;
  /** The files that it reads, which no output may replace. */
  readonly inputs: readonly string[];
  /** It takes `--seed`, and was given none. */
  readonly unseeded?: boolean;
}

const isDot = (path: string) => /\.(dot|gv)$/i.test(path);

/** Refuses a bad name for an output before the work is done. */
export async function checkOutputs({ flags, inputs, stores, graph }: Run): Promise<void> {
  const endings = {
    save: undefined,
    out:
      stores?.flag === "out"
        ? undefined
        : ([/\.(csv|xlsx|json)$/i, ".csv, .xlsx or .json"] as const),
    plot:
      graph && isDot(flags.plot ?? "")
        ? undefined
        : ([/\.(svg|png|html?|json)$/i, ".svg, .png, .html or .json"] as const),
    report: [/\.html?$/i, ".html"] as const,
  };
  const taken = new Map<string, string>();
  for (const name of OUTPUTS) {
    const [path, ending] = [flags[name], endings[name]];
    if (path === undefined) continue;
    // Two outputs under one name would leave only the later.
    if (taken.has(resolve(path)))
      throw new RangeError(
        `outputs: --${taken.get(resolve(path))} and --${name} name the same file. Choose another name for one.`,
      );
    taken.set(resolve(path), name);
    if (ending && !ending[0].test(path))
      throw new RangeError(`--${name}: the name must end in ${ending[1]}, got "${path}".`);
    await checkOutput(path, { inputs });
  }
}

type Shown = Pick<Finding, "toString" | "toJSON" | "toHtml" | "charts" | "warnings"> &
  Partial<Finding>;

/** JSON escapes the first 32 control characters, and a terminal obeys those from 127 too. */
const jsonText = (value: unknown) =>
  JSON.stringify(value, null, 2).replace(
    /[\x7f-\x9f]/g,
    (one) => `\\u00${one.charCodeAt(0).toString(16)}`,
  );

/** Prints a result, and gives the error if it could not. Node's stream for a file takes a short write for a whole one. */
function print(text: string): Error | undefined {
  try {
    if (process.stdout instanceof Socket) process.stdout.write(text);
    else writeFileSync(1, text);
    return undefined;
  } catch (error) {
    return new Error(`Could not write all of standard output (${(error as Error).message}).`);
  }
}

export async function present(finding: Shown, run: Run): Promise<void> {
  const { flags, inputs, stores } = run;
  const { json, save, out, plot, report } = flags;
  function store(path: string): Promise<void> {
    const { stored } = finding;
    if (!stored)
      throw new RangeError(
        "--save: this result has several fits. Leave out --by and --mode, or write their figures with --out.",
      );
    return writeOutput(path, `${JSON.stringify(stored)}\n`, { inputs });
  }
  if (save !== undefined) await store(save);
  const saved = save === undefined ? "" : `\nSaved to ${save}.`;
  // The other files come after, so that one that cannot be written does not lose the result.
  const unprinted = print(`${json ? jsonText(finding.toJSON()) : String(finding) + saved}\n`);
  for (const warning of finding.warnings) printLine(`warning: ${warning}`);

  if (out !== undefined) {
    const whole = stores?.flag === "out" && !/\.(csv|xlsx)$/i.test(out);
    const table = whole ? undefined : finding.mainTable;
    if (!whole && !table) throw new RangeError("--out: this result has no table to write.");
    await (table ? writeTable(out, table, { inputs }) : store(out));
  }
  if (plot !== undefined || report !== undefined)
    await withProgress((onProgress) => (onProgress({ stage: "Drawing" }), draw(finding, run)));
  if (unprinted) throw unprinted;
}

async function draw(finding: Shown, { flags: { plot, report }, inputs, unseeded }: Run) {
  if (plot !== undefined) {
    const contents = isDot(plot) ? finding.graph : await finding.charts.at(0)?.contentsFor(plot);
    if (!contents)
      throw new RangeError(
        `--plot: ${isDot(plot) ? "only a network has a graph to write as DOT" : "this result has no chart"}.`,
      );
    await writeOutput(plot, contents, { inputs });
  }
  if (report !== undefined) {
    const { provenanceOf } = await import("./provenance.js");
    const provenance = await provenanceOf(inputs, finding.seed, unseeded);
    await writeOutput(report, await finding.toHtml({ provenance }), { inputs });
  }
}
