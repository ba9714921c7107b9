// --plot and --report. The charts' package is loaded only once there is something to draw.
import { basename } from "node:path";
import { checkOutput, writeOutput } from "@incerta/io/node";
import type { ReportSection } from "@incerta/plot";
import { withFlags } from "./flags.js";
import type { Outcome, Plot } from "./outcome.js";
import type { OutputFlags } from "./present.js";
import { provenanceOf, type Run } from "./provenance.js";
import { written } from "./text.js";

const isDot = (path: string) => /\.(dot|gv)$/i.test(path);

/** Refuses a bad `--plot` or `--report` before the analysis is run. */
export async function checkPictures({ plot, report }: OutputFlags, { name, inputs }: Run) {
  if (
    plot !== undefined &&
    !/\.(svg|png|html?|json)$/i.test(plot) &&
    !(name === "query" && isDot(plot))
  )
    throw new RangeError(`--plot: the name must end in .svg, .png, .html or .json, got "${plot}".`);
  if (report !== undefined && !/\.html?$/i.test(report))
    throw new RangeError(`--report: the name must end in .html, got "${report}".`);
  for (const path of [plot, report]) if (path !== undefined) await checkOutput(path, { inputs });
}

function sectionOf(title: string, outcome: Outcome, plot: Plot, run: Run): ReportSection {
  const reword = (text: string) => withFlags(text, run.command);
  const { sections = [] } = outcome;
  return {
    title,
    finding: outcome.headline ?? outcome.finding,
    // Where there are parts, each has its own warnings and charts.
    warnings: sections.length > 0 ? [] : outcome.warnings.map(reword),
    charts: sections.length > 0 ? [] : outcome.charts(plot).map((draw) => draw()),
    tables: outcome.tables.map(written),
    notes: outcome.notes.map(reword),
    sections: sections.map((part) => sectionOf(part.title, part.outcome, plot, run)),
  };
}

async function plotContents(path: string, outcome: Outcome, plot: Plot) {
  if (!isDot(path)) return outcome.charts(plot)[0]().contentsFor(path);
  if (!outcome.graph) throw new RangeError("--plot: only a network has a graph to write as DOT.");
  return outcome.graph(plot);
}

export async function writePictures(flags: OutputFlags, outcome: Outcome, run: Run) {
  const plot = await import("@incerta/plot");
  const inputs = [...run.inputs, ...(outcome.inputs ?? [])];
  if (flags.plot !== undefined)
    await writeOutput(flags.plot, await plotContents(flags.plot, outcome, plot), { inputs });
  if (flags.report === undefined) return;
  const names = run.inputs.map((path) => (path === "-" ? "standard input" : basename(path)));
  const subject = names.length > 3 ? `${names.length} files` : names.join(", ");
  const html = await plot.htmlReport({
    ...sectionOf(`incerta ${run.name}${subject && `: ${subject}`}`, outcome, plot, run),
    provenance: await provenanceOf(outcome, run),
  });
  await writeOutput(flags.report, html, { inputs });
}
