import {
  displayable,
  escapeHtml,
  lazy,
  noteHtml,
  printable,
  toPlainJson,
} from "@incerta/core/internal";
import type { Chart } from "@incerta/plot";
import type { Writing } from "./figures.js";
import { dataSummary } from "./inputs.js";
import { asText, written } from "./text.js";
import type { Drawing, Finding, Outcome, Plot, Table } from "./types.js";

/** An array that makes each chart when it is read, so that one chart never costs another's time or error. */
function chartList(drawings: readonly Drawing[]): readonly Chart[] {
  const charts: Chart[] = [];
  drawings.forEach(([, draw], i) =>
    Object.defineProperty(charts, i, { get: lazy(draw), enumerable: true }),
  );
  return Object.freeze(charts);
}

/** The outcomes of a question's parts as one, in order. */
export function joinOutcomes(parts: readonly Outcome[]): Outcome {
  return {
    ...parts[0],
    headline: parts.map(({ headline }) => headline).join(" "),
    json: Object.assign({}, ...parts.map(({ json }) => json)),
    tables: parts.flatMap(({ tables }) => tables),
    charts: async (plot) =>
      (await Promise.all(parts.map(async ({ charts }) => charts(plot)))).flat(),
    method: parts.map(({ method }) => method).join(" "),
    assumptions: parts.flatMap(({ assumptions }) => assumptions),
    notes: parts.flatMap(({ notes }) => notes),
    warnings: parts.flatMap(({ warnings }) => warnings),
  };
}

/** A table at full precision. A figure that is not known is "none". */
const unrounded = ({ header, rows }: Omit<Table, "caption">) => ({
  header,
  rows: rows.map((row) =>
    row.map((cell) =>
      typeof cell !== "object" ? cell : Number.isNaN(cell.value) ? "none" : cell.value,
    ),
  ),
});

/** Without `plot` the finding has no charts. */
export async function makeFinding(
  title: string,
  outcome: Outcome,
  writing: Writing,
  plot: Plot | undefined,
): Promise<Finding> {
  const { headline, readingNotes = [], warnings, seed, inputs = {}, assumptions, method } = outcome;
  const notes = [...readingNotes, ...outcome.notes];
  const drawings = plot ? await outcome.charts(plot) : [];
  const charts = chartList(drawings);
  const writtenTables = () => outcome.tables.map((table) => written(table, writing));
  const finding: Finding = {
    ...{ headline, charts, notes, warnings, seed },
    tables: outcome.tables.map((table) => ({ caption: table.caption, ...unrounded(table) })),
    get mainTable() {
      const table = outcome.mainTable?.() ?? outcome.tables[0];
      return table && unrounded(table);
    },
    get graph() {
      return plot && outcome.graph?.(plot);
    },
    get stored() {
      return outcome.stored?.();
    },
    toJSON: () =>
      toPlainJson({ ...outcome.json, notes: readingNotes, warnings }) as Record<string, unknown>,
    toSection: () => ({
      ...{ title, finding: headline, warnings, inputs, assumptions, charts, method },
      notes: notes.filter((note) => !assumptions.includes(note)),
      data: outcome.data && written(dataSummary(outcome.data), writing),
      captions: drawings.map(([caption]) => caption),
      tables: writtenTables(),
    }),
    async toHtml(options = {}) {
      const { htmlReport } = await import("@incerta/plot");
      const provenance = seed === undefined ? undefined : { Seed: seed };
      return htmlReport({
        ...finding.toSection(),
        provenance,
        ...options,
        title: options.title ?? title,
      });
    },
  };
  displayable(
    finding,
    () =>
      `${noteHtml(headline, writtenTables(), warnings)}\n<p><small>${escapeHtml(notes.join(" "))}</small></p>`,
    async () => (await charts.at(0)?.toSvg()) ?? "",
  );
  return printable(finding, () => asText(outcome, notes, writing));
}
