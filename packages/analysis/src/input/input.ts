// What an analysis reads, behind one interface: a file by its path, a file's contents, or data in memory.
import { DataError } from "@incerta/core";
import { frameOf, show } from "@incerta/core/internal";
import { decodeText, parseTable, type FileTable, type ReadOptions } from "@incerta/io";
import type { TextOptions } from "@incerta/io";
import type { SettingsOf } from "../declaration/option.js";
import { readingOptions } from "../declaration/shared.js";

/** How to read files by their paths. In Node, the module `@incerta/io/node` is one. */
export interface Files {
  /** A path as messages give it. */
  sourceName(path: string): string;
  /** Whether a path can be read only once. */
  isStream?(path: string): Promise<boolean>;
  /** A file's text. */
  readText(path: string, options: TextOptions): Promise<string>;
  /** A file's table. */
  readTable(path: string, options: ReadOptions): Promise<FileTable>;
  /** A file's text if `isDocument` says so of its start, and otherwise its table. */
  readTextOrTable(
    path: string,
    isDocument: (start: string) => boolean,
    options: ReadOptions,
  ): Promise<string | FileTable>;
  /** A file's table, some rows at a time. */
  readBatches(path: string, options: ReadOptions): AsyncIterable<FileTable>;
}

export type Reading = SettingsOf<typeof readingOptions>;

/** Whether a file is a document, such as a network or a saved fit, by how it starts and by its name. */
export type IsDocument = (start: string, name: string) => boolean;

export interface Input {
  /** As messages give it. */
  readonly name: string;
  /** What the caller gave. */
  readonly given: unknown;
  table(reading: Reading): Promise<FileTable>;
  /** A table's rows in constant memory, where the source allows. */
  batches(reading: Reading): AsyncIterable<FileTable>;
  text(): Promise<string>;
  textOrTable(reading: Reading, isDocument: IsDocument): Promise<string | FileTable>;
}

/** The named options that are set. */
export function pick<Options, Name extends keyof Options>(
  options: Options,
  names: readonly Name[],
) {
  const set = names.filter((name) => options[name] !== undefined);
  return Object.fromEntries(set.map((name) => [name, options[name]])) as Pick<Options, Name>;
}

const readingNames = Object.keys(readingOptions) as (keyof Reading)[];

/** The options of reading as io takes them. They are plain data, so a task can carry them. */
export function readOptions(reading: Reading): ReadOptions {
  const { inputFormat: format, ...rest } = pick(reading, readingNames);
  return { ...rest, format } as ReadOptions;
}

function fromPath(path: string, files: Files): Input {
  const name = files.sourceName(path);
  return {
    name,
    given: path,
    table: (reading) => files.readTable(path, readOptions(reading)),
    batches: (reading) => files.readBatches(path, readOptions(reading)),
    text: () => files.readText(path, {}),
    textOrTable: (reading, isDocument) =>
      files.readTextOrTable(path, (start) => isDocument(start, name), readOptions(reading)),
  };
}

const inOneBatch = (table: Input["table"]) =>
  async function* (reading: Reading) {
    yield await table(reading);
  };

/** A file with such a name is not decoded just to learn that it is no document. */
const TABLE_NAME = /\.(csv|tsv|xlsx|jsonl|ndjson|parquet|arrow|feather)(\.gz)?$/i;

function fromContents(given: string | Blob | ArrayBuffer | Uint8Array): Input {
  const source = (given as Partial<File>).name ?? "the data";
  const contents = async () => (given instanceof Blob ? given.arrayBuffer() : given);
  const table: Input["table"] = async (reading) =>
    parseTable(await contents(), { ...readOptions(reading), source });
  async function text(reading: Reading = {}): Promise<string> {
    const bytes = await contents();
    const options = { ...pick(reading, ["encoding", "maxUnpackedBytes"]), source };
    return typeof bytes === "string" ? bytes : decodeText(bytes, options);
  }
  async function textOrTable(reading: Reading, isDocument: IsDocument) {
    if (reading.inputFormat || TABLE_NAME.test(source)) return table(reading);
    // What is not text may be a workbook.
    const decoded = await text(reading).catch((error: unknown) => {
      if (!(error instanceof DataError)) throw error;
    });
    return decoded && isDocument(decoded, source) ? decoded : table(reading);
  }
  return { name: source, given, table, batches: inOneBatch(table), text, textOrTable };
}

/** The name of data that have none. */
export const IN_MEMORY = "the data";

function fromMemory(given: unknown): Input {
  const own = (given as Partial<FileTable> | undefined)?.source;
  const source = typeof own === "string" ? own : IN_MEMORY;
  async function table(reading: Reading): Promise<FileTable> {
    const stray = readingNames.find((name) => name !== "maxRows" && reading[name] !== undefined);
    if (stray)
      throw new RangeError(`read: \`${stray}\` is for a file, and these data are already read.`);
    return frameOf(source, given);
  }
  // A fit, a network or a histogram is read as it would be stored.
  const text = async () => JSON.stringify(given);
  async function textOrTable(reading: Reading, isDocument: IsDocument) {
    try {
      return await table(reading);
    } catch (error) {
      const stored = error instanceof TypeError && typeof given === "object" && (await text());
      if (stored && isDocument(stored, source)) return stored;
      throw error;
    }
  }
  return { name: source, given, table, batches: inOneBatch(table), text, textOrTable };
}

/** The name of a file that holds a network. */
export const NETWORK_NAME = /\.(bif|xmlbif|net|hugin|oobn|xdsl|dsc|uai)(\.gz)?$/i;

/** The lines of a network would pass for a table of one column. */
function refusingNetworks(input: Input): Input {
  if (!NETWORK_NAME.test(input.name)) return input;
  function checked(reading: Reading): Reading {
    if (reading.inputFormat) return reading;
    throw new DataError(
      "by its name this is a network, which only query reads. If it is a table, give `inputFormat`.",
      { source: input.name },
    );
  }
  return {
    ...input,
    table: async (reading) => input.table(checked(reading)),
    batches: (reading) => input.batches(checked(reading)),
  };
}

export function openInput(data: unknown, files?: Files): Input {
  if (typeof data === "string" && files) return refusingNetworks(fromPath(data, files));
  if (typeof data === "string" && !/[\n{<]/.test(data))
    throw new TypeError(
      `read: text is taken for a file's contents, got ${show(data)}. For a path, import * as files from "@incerta/io/node", and pass { files } after the options.`,
    );
  const isBytes = data instanceof Blob || data instanceof ArrayBuffer || data instanceof Uint8Array;
  return typeof data === "string" || isBytes
    ? refusingNetworks(fromContents(data))
    : fromMemory(data);
}
