import type { FileMetaData, SchemaTree } from "hyparquet";
import { parquetMetadataAsync, parquetSchema } from "hyparquet/src/metadata.js";
import { damaged, keepWithin, type Reading } from "../../reading/reading.js";
import type { Part } from "../../cells/cells.js";
import { renamed } from "../../table/declared.js";
import type { ByteSource } from "../text/gzip.js";
import { unpackColumn } from "./parquet-column.js";
import { flatColumns, valueCells } from "./values.js";

/** Snappy is built in. The other codecs are large, and need WebAssembly. */
async function compressorsFor({ row_groups: groups }: FileMetaData) {
  const codecs = groups.flatMap((group) => group.columns.map((column) => column.meta_data?.codec));
  if (codecs.every((codec) => codec === "SNAPPY" || codec === "UNCOMPRESSED")) return undefined;
  return (await import("./parquet-codecs.js")).compressors;
}

const isFlat = ({ children, element }: SchemaTree) =>
  children.length === 0 && element.repetition_type !== "REPEATED";

async function* rowGroups(
  reading: Reading,
  file: NonNullable<ByteSource["seekable"]>,
  whole: boolean,
): AsyncGenerator<Part> {
  async function range(start: number, end = file.size) {
    if (!(start >= 0 && start <= end && end <= file.size))
      throw new Error("it points outside itself");
    return file.slice(start, end);
  }
  const slice = async (start: number, end?: number) => (await range(start, end)).slice().buffer;
  const metadata = await parquetMetadataAsync(
    { byteLength: file.size, slice },
    { geoparquet: false },
  );
  const groups = metadata.row_groups.filter((group) => group.num_rows > 0);
  const root = parquetSchema(metadata);
  const leaves = flatColumns(reading, root.children, isFlat, ({ element }) => element.name);
  const names = renamed(
    reading,
    leaves.map(({ element }) => element.name),
  );
  const held = groups.reduce(
    (sum, { num_rows: rows }) => (whole ? sum + Number(rows) : Math.max(sum, Number(rows))),
    0,
  );
  keepWithin(reading, "maxRows", held);
  const compressors = await compressorsFor(metadata);
  // Parquet has no type for a data frame's durations. They are bare INT64, with their unit in Arrow's schema.
  const schema = metadata.key_value_metadata?.find(({ key }) => key === "ARROW:schema")?.value;
  const isBare = ({ element }: SchemaTree) => element.type === "INT64" && !element.logical_type;
  const units =
    schema && leaves.some(isBare)
      ? (await import("./arrow.js")).durationUnits(reading, schema)
      : undefined;

  let unpacked = 0;
  for (const group of groups) {
    if (!whole) unpacked = 0;
    const rowCount = Number(group.num_rows);
    const metas = new Map(
      group.columns.map(({ meta_data: meta }) => [meta?.path_in_schema.join("\0"), meta]),
    );
    const columns = [];
    for (const leaf of leaves) {
      const meta = metas.get(leaf.element.name);
      if (!meta) throw new Error(`${leaf.element.name} has no data`);
      const start = Number(meta.dictionary_page_offset || meta.data_page_offset);
      const bytes = await range(start, start + Number(meta.total_compressed_size));
      columns.push(
        valueCells(reading, "Parquet", () => {
          keepWithin(
            reading,
            "maxUnpackedBytes",
            (unpacked += Number(meta.total_uncompressed_size)),
          );
          return unpackColumn({
            bytes,
            meta,
            schemaPath: [root, leaf],
            rowCount,
            compressors,
            unit: units?.get(leaf.element.name),
          });
        }),
      );
    }
    yield { names, rowCount, columns };
  }
  if (groups.length === 0) yield { names, rowCount: 0, columns: [] };
}

/** A Parquet file, one row group at a time. `whole` says that all of them will be held. */
export async function* parquetParts(
  reading: Reading,
  file: NonNullable<ByteSource["seekable"]>,
  whole: boolean,
): AsyncGenerator<Part> {
  try {
    yield* rowGroups(reading, file, whole);
  } catch (error) {
    throw damaged(reading, "Parquet", error);
  }
}
