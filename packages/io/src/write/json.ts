import { numberText } from "./csv.js";
import type { RowTable, WritableCell } from "./rows.js";

function jsonCell(cell: WritableCell): string {
  if (typeof cell === "number" && Number.isFinite(cell)) return numberText(cell);
  return JSON.stringify(cell === Infinity || cell === -Infinity ? String(cell) : cell);
}

/** An array of records, one to a line. It is built as text, so that any name keeps its place. */
export function jsonText({ header, rows }: RowTable): string {
  const keys = header.map((name) => JSON.stringify(name));
  const records = rows.map((row) => row.map((cell, j) => `${keys[j]}: ${jsonCell(cell)}`));
  return `[${records.map((record) => `\n  { ${record.join(", ")} }`).join(",")}\n]\n`;
}
