import {
  selectColumns,
  type ColumnRequest,
  type ColumnSelection,
  type FileTable,
  type ReadOptions,
} from "@incerta/io";
import { readBatches, readTable, readText, readTextOrTable, sourceName } from "@incerta/io/node";
import { counted } from "../output/numbers.js";

/** What `addReadingFlags` declares. */
export interface ReadingFlags extends Omit<ReadOptions, "source" | "format"> {
  readonly inputFormat?: ReadOptions["format"];
  readonly dropMissing?: boolean;
}

/** The columns to load: as `numbers`, as `categories` (text as written), or as typed `columns`. */
export type Wanted = Omit<ColumnRequest, "dropMissing">;

/** Lines for an outcome's `notes`, on what was read. */
export interface Noted {
  readonly notes: readonly string[];
}

export function pick<Flags, Key extends keyof Flags>(flags: Flags, keys: readonly Key[]) {
  const given = keys.filter((key) => flags[key] !== undefined);
  return Object.fromEntries(given.map((key) => [key, flags[key]])) as Pick<Flags, Key>;
}

const textKeys = ["encoding", "maxUnpackedBytes"] as const;
const layoutKeys = ["sheet", "delimiter", "skip", "names", "header"] as const;
const cellKeys = ["decimal", "types", "missing", "maxRows", "maxCellBytes"] as const;

/** The reading flags as the library's options. They are plain data, so a task can carry them. */
export function readOptions(flags: ReadingFlags): ReadOptions {
  return { ...pick(flags, [...textKeys, ...layoutKeys, ...cellKeys]), format: flags.inputFormat };
}

/** A file's text, unzipped and decoded, with `\n` for every line end. */
export function loadText(file: string, flags: ReadingFlags = {}): Promise<string> {
  return readText(file, pick(flags, textKeys));
}

/** A whole table, gaps and all. Pass it on to `loadColumns` or `loadLifetimes` in place of a name. */
export async function loadTable(file: string | FileTable, flags: ReadingFlags): Promise<FileTable> {
  return typeof file === "string" ? readTable(file, readOptions(flags)) : file;
}

/**
 * Reads, once, a file that may be a document (a network, a saved fit) or a table. It gives the text
 * if `isDocument` says so, and otherwise the table.
 */
export function loadTextOrTable(
  file: string,
  flags: ReadingFlags,
  isDocument: (text: string) => boolean,
): Promise<string | FileTable> {
  return readTextOrTable(file, isDocument, readOptions(flags));
}

/**
 * Chosen columns, with missing values refused or dropped. Run the analysis inside
 * `withFileLocation(result.table, ...)`, and print the `notes` and `warnings`.
 */
export async function loadColumns(
  file: string | FileTable,
  flags: ReadingFlags,
  wanted: Wanted,
): Promise<ColumnSelection & Noted> {
  const table = await loadTable(file, flags);
  const selection = selectColumns(table, { ...wanted, dropMissing: flags.dropMissing });
  return { ...selection, notes: table.notes };
}

/**
 * As `loadColumns`, in constant memory: gives each batch to `consume`, and then says what the
 * whole file held.
 */
export async function loadBatches(
  file: string,
  flags: ReadingFlags,
  wanted: (batch: FileTable) => Wanted,
  consume: (batch: ColumnSelection) => unknown,
): Promise<Noted & { rowCount: number; dropped: number; warnings: readonly string[] }> {
  const [notes, warnings] = [new Set<string>(), new Set<string>()];
  let [rowCount, dropped] = [0, 0];
  for await (const table of readBatches(file, readOptions(flags))) {
    const batch = selectColumns(table, { ...wanted(table), dropMissing: flags.dropMissing });
    await consume(batch);
    rowCount += batch.table.rowCount;
    dropped += batch.dropped;
    for (const note of table.notes) notes.add(note);
    for (const warning of table.warnings) warnings.add(warning);
  }
  if (dropped > 0) {
    const rows = `${counted(dropped, "row")} of ${rowCount + dropped}`;
    warnings.add(`Dropped ${rows} in ${sourceName(file)}, where a value is missing.`);
  }
  return { rowCount, dropped, notes: [...notes], warnings: [...warnings] };
}
