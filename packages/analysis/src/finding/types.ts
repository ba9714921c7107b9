import type { Table as DataTable } from "@incerta/core";
import type * as plot from "@incerta/plot";
import type { Chart, Report, ReportSection, ReportTable } from "@incerta/plot";
import type { Figure } from "./figures.js";

export type Plot = typeof plot;

/** A bare number is written to four digits, or in full if it is whole. */
export type Cell = string | number | Figure;

export interface Table {
  /** What it shows, for a report. */
  readonly caption: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

/** With `counts`, each row stands for so many. */
export type UsedData = DataTable & { readonly counts?: Float64Array };

/** How to read a chart, and how to draw it. */
export type Drawing = readonly [caption: string, draw: () => Chart];

/**
 * What an analysis hands back, from which its finding is made. In its notes, warnings and errors an
 * option is written between backticks, as `by`, `count: false` or `family: "cox"`, for the host to name.
 */
export interface Outcome {
  readonly headline: string;
  /** Without `notes` and `warnings`, which are added. */
  readonly json: object;
  readonly tables: readonly Table[];
  /** The main table in full, if that is not the first of `tables`. */
  readonly mainTable?: () => Omit<Table, "caption">;
  /** How to draw each chart, the main one first. They are handed the package, so that none need load it. */
  readonly charts: (plot: Plot) => readonly Drawing[] | Promise<readonly Drawing[]>;
  readonly graph?: (plot: Plot) => string;
  readonly stored?: () => object;
  readonly seed?: number | string;
  /** How the answer was reached, in a sentence. */
  readonly method: string;
  /** What the answer takes for granted, for a report. */
  readonly assumptions: readonly string[];
  /** Inputs for a report, besides the options that were given or in place of them. */
  readonly inputs?: Readonly<Record<string, string>>;
  /** The columns and rows that were used. */
  readonly data?: UsedData;
  readonly notes: readonly string[];
  /** What was decided in reading batches. The notes of a table that is read whole are added unasked. */
  readonly readingNotes?: readonly string[];
  readonly warnings: readonly string[];
}

/** The answer to a question, as the command line, the playground, a notebook and a report all show it. */
export interface Finding {
  /** The answer in a sentence. */
  readonly headline: string;
  /** The figures, at full precision. A long table has only its first rows, and a note says so. */
  readonly tables: readonly ReportTable[];
  /** The table that matters most, with all its rows. It is what `--out` writes. */
  readonly mainTable?: ReportTable;
  /** The charts, the main one first. Each is made when it is first read. */
  readonly charts: readonly Chart[];
  /** A network's graph, as DOT. */
  readonly graph?: string;
  /** A fit or a histogram in its stored form, which another analysis can take as its data. */
  readonly stored?: object;
  /** What was read and assumed, and further figures. */
  readonly notes: readonly string[];
  /** Doubts about the answer. Empty if there are none. */
  readonly warnings: readonly string[];
  /** The seed that repeats it, if anything was drawn at random. */
  readonly seed?: number | string;
  /** What `--json` prints, whose `notes` are those of reading. A number that is not finite becomes its name. */
  toJSON(): Record<string, unknown>;
  /** The finding as a section for `htmlReport`, with its tables' numbers written out. */
  toSection(): Required<Omit<ReportSection, "sections" | "tables" | "data">> &
    Pick<ReportSection, "data"> & {
      readonly tables: readonly ReportTable[];
    };
  /** A report, as one page that works offline. */
  toHtml(options?: Partial<Pick<Report, "title" | "provenance">>): Promise<string>;
  /** The headline, the tables and the notes, as the command line prints them. */
  toString(): string;
}
