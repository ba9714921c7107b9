import type { TableInput } from "@incerta/core";
import {
  byRows,
  escapeHtml,
  formatNumber,
  requireOptions,
  show,
  tableHtml,
} from "@incerta/core/internal";
import { requireMembers } from "../options.js";
import type { Chart } from "../types.js";
import { oneLine } from "../figure/text.js";
import { page } from "../render/page.js";

/** A table in a report. Numbers are shown to 7 significant digits. For more, give them as text. */
export interface ReportTable {
  /** What it shows. A table that has one is numbered. */
  readonly caption?: string;
  /** The name of each column. */
  readonly header: readonly string[];
  /** The cells, row by row. */
  readonly rows: readonly (readonly (string | number)[])[];
}

/** One analysis in a report. */
export interface ReportSection {
  /** Its heading. */
  readonly title: string;
  /** The result in a sentence. */
  readonly finding?: string;
  /** Doubts about the result. They stand right under the finding. */
  readonly warnings?: readonly string[];
  /** What was given, by name. */
  readonly inputs?: Readonly<Record<string, string | number>>;
  /** What the result takes for granted. */
  readonly assumptions?: readonly string[];
  /** A summary of the data. */
  readonly data?: ReportTable;
  /** The charts, in order. */
  readonly charts?: readonly Chart[];
  /** For each chart, how to read it. A chart that has one is numbered. */
  readonly captions?: readonly string[];
  /** The tables, in order: by rows, by columns, or as arrays of records. */
  readonly tables?: readonly (ReportTable | TableInput)[];
  /** Further lines, in small print. */
  readonly notes?: readonly string[];
  /** How the result was reached, in a sentence or two. */
  readonly method?: string;
  /** Analyses within this one. */
  readonly sections?: readonly ReportSection[];
}

/** What {@link htmlReport} writes. */
export interface Report extends ReportSection {
  /** What is needed to repeat the result, by name: the input, the seed, the version. */
  readonly provenance?: Readonly<Record<string, string | number>>;
}

const PARTS = [
  "title",
  "finding",
  "warnings",
  "inputs",
  "assumptions",
  "data",
  "charts",
  "captions",
  "tables",
  "notes",
  "method",
  "sections",
];

/** A table of up to this many rows is not broken across pages. */
const SHORT_TABLE = 20;

const written = (value: unknown) =>
  typeof value === "number" ? formatNumber(value, 7) : oneLine(String(value ?? ""));
const text = (value: unknown) => escapeHtml(written(value));

const listHtml = (items: readonly string[]) =>
  `<ul>${items.map((item) => `<li>${text(item)}</li>`).join("")}</ul>`;

// A seed keeps all its digits.
const factsHtml = (facts: object, attributes = "") =>
  `<dl${attributes}>\n${Object.entries(facts)
    .map(([name, value]) => `<dt>${text(name)}</dt><dd>${text(String(value))}</dd>`)
    .join("\n")}\n</dl>`;

/** How many figures and tables have been numbered. */
type Counts = Record<"Figure" | "Table", number>;

async function sectionHtml(section: ReportSection, depth: number, counts: Counts): Promise<string> {
  const { title, finding, warnings = [], inputs = {}, assumptions = [], data, method } = section;
  const { charts = [], captions = [], tables = [], notes = [] } = section;
  if (typeof title !== "string")
    throw new TypeError(`htmlReport: title must be a string, got ${show(title)}.`);
  const heading = (words: string, level = depth + 1) =>
    `<h${Math.min(level, 6)}>${text(words)}</h${Math.min(level, 6)}>`;
  const numbered = (kind: keyof Counts, caption: unknown) =>
    typeof caption === "string" && caption
      ? `${kind} ${++counts[kind]}. ${oneLine(caption)}`
      : undefined;
  function table(given: unknown): string {
    const { header, rows } = byRows("htmlReport", given);
    const caption = numbered("Table", (given as ReportTable).caption);
    const html = tableHtml({
      caption,
      header: header.map(written),
      rows: rows.map((row) => row.map(written)),
    });
    return `<div class="table${rows.length <= SHORT_TABLE ? " short" : ""}">${html}</div>`;
  }

  const parts = [heading(title, depth)];
  if (finding) parts.push(`<p class="finding">${text(finding)}</p>`);
  if (warnings.length > 0)
    parts.push(`<div class="warnings"><strong>Warnings</strong>${listHtml(warnings)}</div>`);
  const given = [
    ...(Object.keys(inputs).length > 0 ? [factsHtml(inputs)] : []),
    ...(assumptions.length > 0 ? [listHtml(assumptions)] : []),
  ];
  if (given.length > 0) parts.push(heading("Inputs and assumptions"), ...given);
  if (data) parts.push(heading("The data"), table(data));
  if (given.length > 0 || data) parts.push(heading("Results"));
  for (const [i, chart] of charts.entries()) {
    requireMembers("htmlReport", chart, ["toSvg"], "a chart");
    const caption = numbered("Figure", captions[i]);
    parts.push(
      `<figure>${await chart.toSvg()}${caption ? `<figcaption>${text(caption)}</figcaption>` : ""}</figure>`,
    );
  }
  parts.push(...tables.map(table), ...notes.map((note) => `<p class="note">${text(note)}</p>`));
  if (method) parts.push(heading("Method"), `<p>${text(method)}</p>`);
  for (const inner of section.sections ?? []) {
    requireOptions("htmlReport", inner, PARTS);
    parts.push(`<section>\n${await sectionHtml(inner, depth + 1, counts)}\n</section>`);
  }
  return parts.join("\n");
}

/**
 * A report as one page that works offline: it has no script, and its charts are inline SVG. It prints on A4.
 *
 * @example
 * const html = await htmlReport({ title: "Fans", finding: "B10 < 4000 h." });
 * html.includes("B10 &#60; 4000 h."); // => true
 */
export async function htmlReport(report: Report): Promise<string> {
  requireOptions("htmlReport", report, [...PARTS, "provenance"]);
  const { provenance = {} } = report;
  const repeat =
    Object.keys(provenance).length > 0
      ? `\n<h2>To repeat this</h2>\n${factsHtml(provenance, ' class="repeat"')}`
      : "";
  const body = await sectionHtml(report, 1, { Figure: 0, Table: 0 });
  return page(oneLine(report.title), body + repeat);
}
