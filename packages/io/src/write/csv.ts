import type { RowTable, WritableCell } from "./rows.js";

/** What a spreadsheet would run, also behind spaces or the apostrophes that defuse it. */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;

function csvCell(cell: WritableCell): string {
  if (cell === null || Number.isNaN(cell)) return "NA";
  if (typeof cell !== "string") return Object.is(cell, -0) ? "-0" : String(cell);
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  // Quoting every likely delimiter keeps a cell whole in a spreadsheet that expects another.
  return /[",;|\s#]|^$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Comma-separated text. Text that a spreadsheet would take for a formula gets an apostrophe. */
export function csvText({ header, rows }: RowTable): string {
  return [header, ...rows].map((row) => `${row.map(csvCell).join(",")}\n`).join("");
}
