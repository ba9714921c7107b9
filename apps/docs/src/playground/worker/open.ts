import { DataError } from "@incerta/core";
import { networkFormat, parseNetwork, type Network } from "@incerta/inference";
import { decodeText, parseTable, type FileTable, type ReadOptions } from "@incerta/io";
import { counted } from "../figures.js";
import type { Contents, Settings, Variable } from "../protocol.js";
import { listingOf } from "./listing.js";
import { filledIn, numberIn, numberOrTextIn } from "./settings.js";

export type Opened =
  | { readonly kind: "table"; readonly table: FileTable }
  | { readonly kind: "network"; readonly network: Network };

const NETWORK_NAME = /\.(bif|xmlbif|xml|uai)(\.gz)?$/i;
const TABLE_NAME = /\.(csv|tsv|xlsx|jsonl|ndjson|parquet|arrow|feather)(\.gz)?$/i;
const PREVIEW_ROWS = 5;
const MOST_SUGGESTIONS = 30;

function readOptions(reading: Settings): ReadOptions {
  return {
    ...(filledIn(reading, ["delimiter", "decimal", "encoding"]) as ReadOptions),
    sheet: numberOrTextIn(reading, "sheet"),
    skip: numberIn(reading, "skip"),
    names: reading.names ? reading.names.split(",").map((name) => name.trim()) : undefined,
    header: reading.header ? true : undefined,
  };
}

/** The text of a network, told by its name or else by how it begins. */
async function networkText(bytes: ArrayBuffer, source: string, encoding?: string) {
  if (TABLE_NAME.test(source)) return undefined;
  if (NETWORK_NAME.test(source)) return decodeText(bytes, { source, encoding });
  try {
    const text = await decodeText(bytes, { source, encoding });
    return networkFormat(text) && text;
  } catch (error) {
    // It is not text, so it may be a workbook.
    if (error instanceof DataError) return undefined;
    throw error;
  }
}

export async function openFile(file: File, reading: Settings): Promise<Opened> {
  const [bytes, source, options] = [await file.arrayBuffer(), file.name, readOptions(reading)];
  const text = await networkText(bytes, source, options.encoding);
  return text === undefined
    ? { kind: "table", table: await parseTable(bytes, { ...options, source }) }
    : { kind: "network", network: parseNetwork(text, { source }) };
}

/** `numeric` only guides which column a form suggests; the analysis types the whole column. */
function columnOf(name: string, cells: readonly (string | null)[]): Variable {
  const values = [...new Set(cells)].filter((cell) => cell !== null);
  const numeric =
    values.length > 0 && values.every((cell) => /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(cell));
  return { name, states: values.slice(0, MOST_SUGGESTIONS), numeric };
}

function tableContents(table: FileTable): Contents {
  const { names, rowCount } = table;
  const columns = names.map((name) => table.preview(name));
  const rows = Array.from({ length: Math.min(rowCount, PREVIEW_ROWS) }, (_, row) =>
    columns.map((cells) => cells[row] ?? ""),
  );
  return {
    kind: "table",
    description: `${counted(rowCount, "row")} of ${counted(names.length, "column")}`,
    variables: names.map((name, j) => columnOf(name, columns[j])),
    preview: { header: [...names], rows, rowCount },
    notes: [...table.notes],
    warnings: [...table.warnings],
  };
}

function networkContents({ nodes }: Network): Contents {
  const rows = nodes.map(({ name, states, parents }) => [
    name,
    states.join(", "),
    parents.join(", "),
  ]);
  return {
    kind: "network",
    description: `a network of ${counted(nodes.length, "node")}`,
    variables: nodes.map(({ name, states }) => ({ name, states, numeric: false })),
    preview: listingOf({ header: ["node", "states", "parents"], rows }),
    notes: [],
    warnings: [],
  };
}

export const contentsOf = (opened: Opened): Contents =>
  opened.kind === "table" ? tableContents(opened.table) : networkContents(opened.network);
