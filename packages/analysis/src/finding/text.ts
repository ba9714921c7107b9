import type { TextTable } from "@incerta/core/internal";
import { plain, type Writing } from "./figures.js";
import type { Outcome, Table } from "./types.js";

/** Control characters from a user's file would break the line, or drive a terminal. */
const escaped = (text: string) =>
  text.replace(/\p{Cc}/gu, (one) => `\\x${one.charCodeAt(0).toString(16).padStart(2, "0")}`);

/** A table with its numbers written out, as every host shows it. */
export const written = (table: Table, writing: Writing): TextTable => ({
  ...table,
  rows: table.rows.map((row) =>
    row.map((cell) => String(typeof cell === "number" ? plain(cell, writing) : cell)),
  ),
});

function layOut(table: Table, writing: Writing): string {
  const { header, rows } = table;
  const cells = [header, ...written(table, writing).rows].map((row) => row.map(escaped));
  const widths = header.map((_, j) =>
    cells.reduce((most, row) => Math.max(most, row[j].length), 0),
  );
  const numeric = header.map((_, j) => rows.some((row) => typeof row[j] !== "string"));
  const line = (row: string[]) =>
    row.map((cell, j) => (numeric[j] ? cell.padStart(widths[j]) : cell.padEnd(widths[j])));
  return cells.map((row) => `  ${line(row).join("  ")}`.trimEnd()).join("\n");
}

export const asText = (
  { headline, tables }: Outcome,
  notes: readonly string[],
  writing: Writing,
): string =>
  [
    escaped(headline),
    ...tables.map((table) => layOut(table, writing)),
    notes.map(escaped).join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
