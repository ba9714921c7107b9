import { LimitError } from "@incerta/core";
import { show, splitUnit } from "@incerta/core/internal";
import { commonest, isValue, type Row } from "../layout/rows.js";
import { writtenNumber } from "../../cells/numbers/forms.js";
import { remark, type Reading } from "../../reading/reading.js";
import { sampleRows, type Span, type TextRow } from "./sample.js";
import { cellText } from "./cell-text.js";

const named = new Map([
  ["comma", ","],
  ["semicolon", ";"],
  ["tab", "\t"],
  ["\\t", "\t"],
  ["pipe", "|"],
  ["space", " "],
  ["none", ""],
]);

/** The delimiter that the option names. */
export function givenDelimiter(option: string): string {
  const delimiter = named.get(option.toLowerCase()) ?? option;
  if (/^[^\d\r\n"\u0080-\uffff]?$/.test(delimiter)) return delimiter;
  throw new RangeError(
    `delimiter: expected one character, or comma, semicolon, tab, pipe, space or none, got ${show(option)}.`,
  );
}

const SAMPLE_ROWS = 100;

function splitBy(reading: Reading, span: Span, delimiter: string) {
  try {
    // What a wrong guess would remark on is of no interest.
    return sampleRows({ ...reading, notes: [] }, span, delimiter, SAMPLE_ROWS);
  } catch (error) {
    // A wide row is one long cell to the wrong delimiter.
    if (error instanceof LimitError) return [];
    throw error;
  }
}

/** How well a delimiter splits the rows: evenly, into values, and under a header. */
function scoreDelimiter(delimiter: string, all: readonly TextRow[]) {
  const plain = all.filter((row) => !row.marked);
  const rows = plain.length > 0 ? plain : all;
  const split = rows.filter((row) => row.cells.length > 1);
  const width = commonest(split.map((row) => row.cells.length));
  const even = split.filter((row) => row.cells.length === width);
  const cells = even.flatMap((row) => row.cells).filter((cell) => cell !== null);
  const values = cells.filter(isValue).length / Math.max(1, cells.length);
  const strays = rows.filter((row) => row.stray).length / Math.max(1, rows.length);
  // A title with a comma is no header: the row under it is not split.
  const heads = (i: number) =>
    all.slice(i + 1).find((row) => !row.marked && row.cells.some((cell) => cell !== ""))?.cells
      .length !== 1;
  const headed = all.some(
    (row, i) =>
      heads(i) &&
      row.cells.length > 1 &&
      Math.abs(row.cells.length - width) <= (row.marked ? 0 : 1) &&
      !row.cells.some(isValue),
  );
  // Titles may outnumber the rows of a short table, and notes may follow it.
  const later = rows.slice(rows.length >> 1);
  const isCommon = (some: readonly Row[]) =>
    2 * some.filter((row) => row.cells.length > 1).length >= some.length;
  const fits = split.length > 0 && (isCommon(later) || 2 * split.length > rows.length);
  const share = even.length / rows.length;
  return {
    delimiter,
    rows,
    width,
    values,
    headed,
    share,
    fits,
    score: share + values + Number(headed) - 2 * strays,
  };
}

/** Whether the file is one column of numbers such as 1,5 or 1 234, which only seem to be split. */
function isOneColumn(reading: Reading, span: Span, delimiter: string): boolean {
  const { names, decimal } = reading.options;
  // The records are those that the delimiter gives, since a quoted cell may hold line breaks.
  const lines = splitBy(reading, span, delimiter)
    .filter((row) => !row.marked)
    .map(({ start, next }) => String(cellText({ ...reading, notes: [] }, span.bytes, start, next)));
  const isNumber = (text: string) => writtenNumber(text) !== undefined;
  const first = lines.findIndex(isNumber);
  const body = lines.slice(first);
  const numbers = body.filter((text) => isNumber(text) || reading.missing.has(text));
  if (first < 0 || numbers.length < 0.8 * body.length || (names && names.length > 1)) return false;
  const someWhole = numbers.some((text) => !text.includes(delimiter));
  if (first === 0) return names !== undefined && (someWhole || decimal !== undefined);
  const header = lines[first - 1];
  const [stem] = header.includes(", ") || delimiter === " " ? splitUnit(header) : [header];
  if (!stem.includes(delimiter)) {
    const flags = [",0", ",1"];
    if (
      numbers.every((text) => flags.includes(text.slice(-2))) &&
      numbers.some((text) => text.endsWith(",1")) &&
      !decimal
    )
      remark(
        reading.warnings,
        `${show(body[0])} was read as one number with a decimal comma, since the header has one name.`,
      );
    return true;
  }
  if (delimiter !== " ") return false;
  if (someWhole || numbers.some((text) => / 0\d\d/.test(text))) return true;
  remark(
    reading.warnings,
    `Spaces were taken to separate columns, but ${show(body[0])} could be one number. Set the delimiter option to space or none.`,
  );
  return false;
}

/** The delimiter that a file's first rows show: " " for runs of spaces, "" for a single column. */
export function detectDelimiter(reading: Reading, span: Span): string {
  const judged = (delimiter: string) =>
    scoreDelimiter(delimiter, splitBy(reading, span, delimiter));
  const start = span.bytes.subarray(span.start, span.start + 2 ** 21);
  // In a tie the comma comes last, since it also occurs within numbers.
  const [best] = ["\t", ";", "|", ","]
    .filter((delimiter) => start.includes(delimiter.charCodeAt(0)))
    .map(judged)
    .filter(({ fits }) => fits)
    .sort((a, b) => b.score - a.score);
  let chosen = best?.delimiter ?? "";
  if (!best?.headed && start.includes(32)) {
    const { fits, rows, width, values, headed, share, score } = judged(" ");
    const { names, header } = reading.options;
    const isNamed = headed || header === false || names?.length === width;
    // Words alone make columns only if every line has as many.
    const isTable = values > 0 ? share >= 0.5 : share === 1 && rows.length > 2;
    if (fits && isNamed && isTable && score > (best?.score ?? 0)) chosen = " ";
  }
  return (chosen === "," || chosen === " ") && isOneColumn(reading, span, chosen) ? "" : chosen;
}
