import { DataError } from "@incerta/core";
import { show } from "@incerta/core/internal";
import { foldName } from "../columns/names.js";
import { narrowed, writtenNumber } from "../numbers/forms.js";
import type { FileTable } from "../table/file-table.js";
import { NO, YES } from "../table/typing.js";
import type { LifetimeColumnOptions } from "./types.js";

// These say what happened, so they mean the same in a column of either sense.
const FAILED = ["failed", "failure", "fail", "dead", "died", "death", "broken"];
const SURVIVED = [
  ...["s", "c", "suspended", "suspension", "censored", "right censored", "running", "survived"],
  ...["survivor", "alive", "working", "operating", "in service", "not failed"],
];

const SURVIVOR_NAME = /^(is|was|right|still)?(cens|susp|survive|survivor|running|alive)/;

/** A cell in lower case, and a number in one notation, so that 1.0 is 1. */
function eventWord(cell: string): string {
  const text = narrowed(cell);
  const number = /^[\d.,]+$/.test(text) ? writtenNumber(text) : undefined;
  return number ? String(number.value) : text.toLowerCase().replace(/(?<=\p{L})[\s_-]+/gu, " ");
}

export function isEventWord(text: string): boolean {
  return [YES, NO, FAILED, SURVIVED].some((words) => words.includes(eventWord(text)));
}

/** A column of only 0, 1 and gaps, which is the usual case and needs no strings. */
function binaryColumn(table: FileTable, name: string): Float64Array | undefined {
  let values;
  try {
    values = table.numbers(name);
  } catch (error) {
    if (error instanceof DataError) return undefined;
    throw error;
  }
  for (let row = 0; row < values.length; row++) {
    if (Math.abs(values[row] * (values[row] - 1)) > 0) return undefined;
  }
  return values;
}

/** Says whether each word is a failure, given the column's distinct words and their first rows. */
function codebook(
  rows: ReadonlyMap<string, number>,
  inverted: boolean,
  refuse: (word: string, reason: string) => DataError,
) {
  const words = [...rows.keys()];
  const remedy = "Say which value means a failure with the failureValue option.";
  if (words.includes("2") && words.every((word) => word === "1" || word === "2"))
    throw refuse(
      "2",
      `is ambiguous: it is coded 1 and 2, and either could mean a failure. ${remedy}`,
    );
  const unknown = words.find((word) => !isEventWord(word));
  if (unknown !== undefined) {
    const rule = inverted
      ? "1 for a survivor or 0 for a failure"
      : "1 for a failure or 0 for a survivor";
    throw refuse(unknown, `must be ${rule}, or a word such as yes or no, got VALUE. ${remedy}`);
  }
  const fIsFalse = words.includes("t") || words.includes("true");
  const fIsFailure = words.some((word) => SURVIVED.includes(word));
  if (words.includes("f") && fIsFalse === fIsFailure)
    throw refuse("f", `is ambiguous: VALUE could mean failed or false. ${remedy}`);
  return (word: string) => {
    if (FAILED.includes(word) || (word === "f" && fIsFailure)) return true;
    return !SURVIVED.includes(word) && YES.includes(word) !== inverted;
  };
}

/**
 * An event column as 1 for a failure, 0 for a survivor and NaN for a gap. In an `inverted` one, yes
 * means censored.
 */
export function eventFlags(
  table: FileTable,
  name: string,
  inverted: boolean,
  failureValue: LifetimeColumnOptions["failureValue"],
  warnings: string[],
): Float64Array {
  const legend = /\b1 ?[=:] ?(cens|susp|surv|run|alive|ok)|\b0 ?[=:] ?(fail|dead|died|event)/i;
  if (failureValue === undefined && !inverted && legend.test(name))
    throw new DataError(
      `the name ${show(name)} says that 1 is not a failure. Say which value is with the failureValue option.`,
      { source: table.source, column: name },
    );
  const binary = failureValue === undefined ? binaryColumn(table, name) : undefined;
  const doubtSense = () => {
    if (!inverted && SURVIVOR_NAME.test(foldName(name)))
      warnings.push(
        `In ${show(name)}, 1 or yes was taken for a failure. If it marks a survivor, name the column with the censored option.`,
      );
  };
  if (binary) doubtSense();
  if (binary) return inverted ? binary.map((flag) => 1 - flag) : binary;

  const texts = table.text(name);
  const wordOf = new Map<string, string>();
  const firstRows = new Map<string, number>();
  texts.forEach((text, row) => {
    if (text === null || wordOf.has(text)) return;
    const word = eventWord(text);
    wordOf.set(text, word);
    if (!firstRows.has(word)) firstRows.set(word, row);
  });
  const written = (word: string) => show(texts[firstRows.get(word)!]);
  const listed = (words: string[]) =>
    words.slice(0, 8).map(written).join(", ") + (words.length > 8 ? ", ..." : "");

  let isFailure: (word: string) => boolean;
  if (failureValue === undefined) {
    if (YES.some((word) => firstRows.has(word))) doubtSense();
    isFailure = codebook(firstRows, inverted, (word, reason) => {
      const place = { ...table.locate(firstRows.get(word)!), column: name };
      return new DataError(`${name} ${reason.replace("VALUE", () => written(word))}`, place);
    });
  } else {
    const wanted = [failureValue].flat().map((value) => eventWord(String(value).trim()));
    const absent = wanted.filter((word) => !firstRows.has(word));
    if (absent.length > 0) {
      const reason = `${name} is never ${show(absent[0])}, which the failureValue option names. It has ${listed([...firstRows.keys()])}.`;
      if (absent.length === wanted.length)
        throw new DataError(reason, { source: table.source, column: name });
      warnings.push(reason);
    }
    isFailure = (word) => wanted.includes(word);
    const others = [...firstRows.keys()].filter((word) => !isFailure(word));
    if (others.length > 1)
      warnings.push(`In ${name}, all of ${listed(others)} count as survivors.`);
  }
  const flags = new Map([...wordOf].map(([text, word]) => [text, Number(isFailure(word))]));
  const events = new Float64Array(texts.length);
  for (let row = 0; row < events.length; row++) events[row] = flags.get(texts[row]!) ?? NaN;
  return events;
}
