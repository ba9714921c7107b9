import { strToU8, zipSync } from "fflate";
import { numberText } from "./csv.js";
import type { RowTable, WritableCell } from "./rows.js";

/** What a spreadsheet can hold. */
const MOST = { rows: 2 ** 20 - 1, columns: 2 ** 14, "characters in a cell": 32_767 };

function requireRoom(what: keyof typeof MOST, count: number): void {
  if (count > MOST[what])
    throw new RangeError(
      `formatTable: xlsx holds at most ${MOST[what]} ${what}, got ${count}. Write CSV instead.`,
    );
}

/** Text for XML. What XML cannot hold, and what would be mistaken for that, is written _x0007_. */
function escaped(text: string): string {
  requireRoom("characters in a cell", text.length);
  const code = (character: string) =>
    character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return text
    .replace(
      /[^\t\n\P{Cc}]|[\ufffe\uffff]|_(?=x[\da-f]{4})/giu,
      (character) => `_x${code(character)}_`,
    )
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

function columnLetters(j: number): string {
  return (j < 26 ? "" : columnLetters(Math.floor(j / 26) - 1)) + String.fromCharCode(65 + (j % 26));
}

/** Text gets the text format too, so that it stays text when someone edits it. */
function cellXml(cell: WritableCell, address: string): string {
  if (cell === null || Number.isNaN(cell)) return "";
  if (typeof cell === "boolean") return `<c r="${address}" t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === "number" && Number.isFinite(cell))
    return `<c r="${address}"><v>${numberText(cell)}</v></c>`;
  return `<c r="${address}" s="1" t="inlineStr"><is><t xml:space="preserve">${escaped(String(cell))}</t></is></c>`;
}

function rowXml(row: readonly WritableCell[], i: number): string {
  const cells = (values: readonly WritableCell[]) =>
    values.map((cell, j) => cellXml(cell, `${columnLetters(j)}${i + 1}`)).join("");
  // A row with nothing in it would be skipped when read.
  return `<row r="${i + 1}">${cells(row) || cells(row.map(() => "NA"))}</row>`;
}

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const STYLES =
  '<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>' +
  '<cellXfs count="2"><xf xfId="0"/><xf xfId="0" numFmtId="49" applyNumberFormat="1"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>';

function linksXml(...links: (readonly [kind: string, target: string])[]): string {
  const items = links.map(
    ([kind, target], i) =>
      `<Relationship Id="rId${i + 1}" Type="${LINKS}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join("")}</Relationships>`;
}

function typesXml(...parts: (readonly [kind: string, path: string])[]): string {
  const type = "application/vnd.openxmlformats";
  const items = parts.map(
    ([kind, path]) =>
      `<Override PartName="/xl/${path}" ContentType="${type}-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  const defaults = `<Default Extension="rels" ContentType="${type}-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>`;
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">${defaults}${items.join("")}</Types>`;
}

/** A workbook of one sheet, as ECMA-376 lays it out. It has no way to hold a formula. */
export function xlsxBytes({ header, rows }: RowTable): Uint8Array {
  requireRoom("rows", rows.length);
  requireRoom("columns", header.length);
  const parts = [
    ["worksheet", "worksheets/sheet1.xml"],
    ["styles", "styles.xml"],
  ] as const;
  const files = {
    "[Content_Types].xml": typesXml(["sheet.main", "workbook.xml"], ...parts),
    "_rels/.rels": linksXml(["officeDocument", "xl/workbook.xml"]),
    "xl/_rels/workbook.xml.rels": linksXml(...parts),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${LINKS}"><sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/styles.xml": `<styleSheet ${MAIN}>${STYLES}</styleSheet>`,
    "xl/worksheets/sheet1.xml": `<worksheet ${MAIN}><sheetFormatPr defaultColWidth="16" defaultRowHeight="15"/><sheetData>${[header, ...rows].map(rowXml).join("")}</sheetData></worksheet>`,
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, xml]) => [path, strToU8(declaration + xml)]),
    ),
  );
}
