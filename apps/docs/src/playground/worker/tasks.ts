import { analyses, describeAnalyses, describeData, parseOptions } from "@incerta/analysis";
import type { Analysis, NameOption, Progress } from "@incerta/analysis";
import { threadExecutor } from "@incerta/bootstrap";
import type { ReportTable } from "@incerta/plot";
import { labelOf } from "../form.js";
import type { Form, Picture, Result, Tasks } from "../protocol.js";

/** Even receiving a longer table would hold up the page. */
const MOST_ROWS = 200;

/** The resampled values from which further workers repay the time that they take to start. */
const WORTH_THREADS = 5e8;

const cut = (table: ReportTable) => ({ ...table, rows: table.rows.slice(0, MOST_ROWS) });

const nameOption: NameOption = (name, value) =>
  `“${labelOf(name)}${value === undefined ? "" : `: ${value || "none"}`}”`;

/** Reads typed text by the declarations of an analysis, or of any that reads a table. */
async function parsed(form: Form, analysis?: string) {
  const all = await describeAnalyses();
  const { options } = all.find(({ name }) => name === analysis) ?? all[0];
  return parseOptions(options, form, nameOption);
}

export async function open({ file, options }: Tasks["open"]["input"]) {
  const contents = await describeData(file, await parsed(options));
  return { ...contents, preview: contents.preview && cut(contents.preview) };
}

/** Runs an analysis and draws its charts. A chart that cannot be drawn does not cost the figures. */
export async function analyse(
  { file, analysis, options: form, rowCount = 0 }: Tasks["analyse"]["input"],
  onProgress: (progress: Progress) => void,
): Promise<Result> {
  const options = await parsed(form, analysis);
  const isLong = rowCount * Number(options.replicates ?? 10_000) >= WORTH_THREADS;
  const host = { onProgress, nameOption, executor: isLong ? threadExecutor() : undefined };
  const finding = await (analyses as unknown as Record<string, Analysis>)[analysis](
    file,
    options,
    host,
  );
  const [pictures, warnings] = [[] as Picture[], [...finding.warnings]];
  onProgress({ stage: "Drawing" });
  for (const i of finding.charts.keys()) {
    try {
      const chart = finding.charts[i];
      pictures.push({ title: chart.title, svg: await chart.toSvg(), spec: chart.toSpec() });
    } catch (error) {
      warnings.push(`A chart is left out. ${(error as Error).message}`);
    }
  }
  const { tables } = finding.toSection();
  const long = tables.filter(({ rows }) => rows.length > MOST_ROWS);
  const notes = long.map(
    ({ rows }) => `The table shows its first ${MOST_ROWS} rows of ${rows.length}.`,
  );
  return {
    headline: finding.headline,
    tables: tables.map(cut),
    pictures,
    notes: [...notes, ...finding.notes],
    warnings,
  };
}
