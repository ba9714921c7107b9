import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { DataError } from "@incerta/core";
import { defaultLimits } from "@incerta/core/internal";
import type { ReadOptions, TextOptions } from "../options.js";
import type { FileTable } from "../table/file-table.js";
import { parseCsv } from "../csv/parse.js";

const causes: Record<string, string> = {
  ENOENT: "there is no such file.",
  EISDIR: "this is a folder, not a file.",
  EACCES: "permission to read it was denied.",
  ERR_ENCODING_INVALID_ENCODED_DATA: "this is not UTF-8 text.",
};

/** A path as messages give it: `-` is standard input. */
export function sourceName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/**
 * The text of a file, unzipped if it is gzipped. `-` reads standard input.
 *
 * @throws DataError if it cannot be read.
 */
export async function readText(path: string, _options: TextOptions = {}): Promise<string> {
  try {
    let bytes = await (path === "-" ? buffer(process.stdin) : readFile(path));
    if (bytes[0] === 0x1f && bytes[1] === 0x8b)
      bytes = gunzipSync(bytes, { maxOutputLength: defaultLimits.maxUnpackedBytes });
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new DataError(causes[code] ?? `it could not be read: ${message}.`, {
      source: sourceName(path),
    });
  }
}

/**
 * Reads a CSV file into typed columns. `-` reads standard input.
 *
 * @throws DataError if it cannot be read or is malformed.
 */
export async function readTable(path: string, options: ReadOptions = {}): Promise<FileTable> {
  return parseCsv(await readText(path), { ...options, source: sourceName(path) });
}

/** Reads a file as a series of tables with the same columns. */
export async function* readBatches(
  path: string,
  options: ReadOptions = {},
): AsyncGenerator<FileTable> {
  yield await readTable(path, options);
}
