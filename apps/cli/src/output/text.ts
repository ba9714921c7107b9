import { plainText } from "./failure.js";
import { figuresAmong } from "./numbers.js";
import type { Listing, Outcome } from "./outcome.js";

/** A table with its numbers written out, as the terminal and a report show it. */
export function written({ header, rows }: Listing) {
  const text = figuresAmong(rows.flat().filter((cell) => typeof cell === "number"));
  return {
    header,
    rows: rows.map((row) => row.map((cell) => (typeof cell === "number" ? text(cell) : cell))),
  };
}

function layOut(listing: Listing): string {
  const { header, rows } = listing;
  const cells = [header, ...written(listing).rows].map((row) => row.map(plainText));
  const widths = header.map((_, j) =>
    cells.reduce((most, row) => Math.max(most, row[j].length), 0),
  );
  const numeric = header.map((_, j) => rows.some((row) => typeof row[j] === "number"));
  const line = (row: string[]) =>
    row.map((cell, j) => (numeric[j] ? cell.padStart(widths[j]) : cell.padEnd(widths[j])));
  return cells.map((row) => `  ${line(row).join("  ")}`.trimEnd()).join("\n");
}

/** An outcome as it is printed for people. */
export function asText(
  { finding, tables, sections = [], notes, hints = [] }: Outcome,
  reword: (note: string) => string,
): string {
  const parts = sections.flatMap(({ title, outcome, printed }) => [
    `${plainText(title)}\n${plainText(outcome.finding)}`,
    ...printed.map(layOut),
  ]);
  return [
    plainText(finding),
    ...tables.map(layOut),
    ...parts,
    [...notes, ...hints].map(reword).map(plainText).join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}
