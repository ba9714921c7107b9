import { plainText } from "./failure.js";
import { withFlags } from "./flags.js";
import type { Listing, Outcome } from "./outcome.js";

/** A number to 7 significant digits, or as many as are asked for. */
export function figure(value: number, digits = 7): string {
  return Number.isSafeInteger(value) ? String(value) : String(Number(value.toPrecision(digits)));
}

export function percent(fraction: number, digits = 7): string {
  return `${figure(100 * fraction, digits)}%`;
}

function layOut({ header, rows }: Listing): string {
  const cells = [header, ...rows].map((row) =>
    row.map((cell) => (typeof cell === "number" ? figure(cell) : plainText(cell))),
  );
  const widths = header.map((_, j) =>
    cells.reduce((most, row) => Math.max(most, row[j].length), 0),
  );
  const numeric = header.map((_, j) => rows.some((row) => typeof row[j] === "number"));
  const line = (row: string[]) =>
    row.map((cell, j) => (numeric[j] ? cell.padStart(widths[j]) : cell.padEnd(widths[j])));
  return cells.map((row) => `  ${line(row).join("  ")}`.trimEnd()).join("\n");
}

/** An outcome as it is printed for people. */
export function asText({ finding, tables, sections = [], notes }: Outcome): string {
  const parts = sections.flatMap(({ title, outcome, printed }) => [
    `${plainText(title)}\n${plainText(outcome.finding)}`,
    ...printed.map(layOut),
  ]);
  return [
    plainText(finding),
    ...tables.map(layOut),
    ...parts,
    notes.map(withFlags).map(plainText).join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}
