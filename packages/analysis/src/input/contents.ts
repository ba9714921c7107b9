import { formatCount } from "@incerta/core/internal";
import type { FileTable } from "@incerta/io";
import type { ReportTable } from "@incerta/plot";

/** What a file holds, for a form that is to ask about it. */
export interface Contents {
  /** Such as "70 rows of 2 columns". */
  readonly description: string;
  /** The names of the analyses that can read it. */
  readonly analyses: readonly string[];
  /** Whether it is a table, and not a document such as a network. */
  readonly isTable: boolean;
  /** A table's length. */
  readonly rowCount?: number;
  /** A table's columns or a network's nodes. A column's `states` and `numeric` go by its first rows. */
  readonly variables: readonly {
    readonly name: string;
    readonly states: readonly string[];
    readonly numeric: boolean;
  }[];
  /** A table's first rows, or a network's nodes. */
  readonly preview?: ReportTable;
  /**
   * A table has this. It tells which `columns` an analysis will take for each of its options, be they named
   * in `options` or found, and rejects with the analysis's own error if it cannot tell.
   */
  roles?(
    analysis: string,
    options?: Readonly<Record<string, unknown>>,
  ): Promise<{
    readonly columns: Readonly<Record<string, readonly string[]>>;
    readonly notes: readonly string[];
  }>;
  /** What was decided in reading it. */
  readonly notes: readonly string[];
  /** Doubts about it. */
  readonly warnings: readonly string[];
}

const PREVIEW_ROWS = 5;

/** The different values among a column's first cells, and how many of them look like numbers. */
export function glanceAt(table: FileTable, name: string) {
  const states = [...new Set(table.preview(name))].filter((cell) => cell !== null);
  const numbers = states.filter((cell) => /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(cell)).length;
  return { states, numbers };
}

export function tableContents(table: FileTable): Omit<Contents, "analyses"> {
  const { names, rowCount } = table;
  const variables = names.map((name) => {
    const { states, numbers } = glanceAt(table, name);
    return { name, states, numeric: numbers > 0 && numbers === states.length };
  });
  const columns = names.map((name) => table.preview(name));
  const rows = Array.from({ length: Math.min(rowCount, PREVIEW_ROWS) }, (_, row) =>
    columns.map((cells) => cells[row] ?? ""),
  );
  return {
    description: `${formatCount(rowCount, "row")} of ${formatCount(names.length, "column")}`,
    isTable: true,
    rowCount,
    variables,
    preview: { header: names, rows },
    notes: table.notes,
    warnings: table.warnings,
  };
}
