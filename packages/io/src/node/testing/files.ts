import { readFileSync } from "node:fs";
import type { Table } from "@incerta/core";

/** The bytes of a file that fixtures/make.py wrote. */
export function fixture(name: string): Uint8Array {
  return new Uint8Array(readFileSync(new URL(`../../../fixtures/${name}`, import.meta.url)));
}

/** A table as an object of plain arrays. */
export function plain(table: Table): Record<string, unknown[]> {
  return Object.fromEntries(
    table.names.map((name) => [name, Array.from<unknown>(table.column(name))]),
  );
}
