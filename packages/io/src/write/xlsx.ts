import writeXlsxFile from "write-excel-file/universal";
import type { RowTable, WritableCell } from "./rows.js";

/** Every cell states its type, so text is never a formula. */
function xlsxCell(cell: WritableCell) {
  if (cell === null || Number.isNaN(cell)) return null;
  if (typeof cell === "boolean") return { type: Boolean, value: cell };
  if (typeof cell === "number" && Number.isFinite(cell)) return { type: Number, value: cell };
  return { type: String, value: String(cell), format: "@" };
}

/** A workbook of one sheet. */
export async function xlsxBytes({ header, rows }: RowTable): Promise<Uint8Array> {
  const blob = await writeXlsxFile([header, ...rows].map((row) => row.map(xlsxCell))).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
