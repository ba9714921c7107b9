// The words and numbers by which a column says that a unit failed, or is still running.
import { DataError, type DataLocation } from "../../errors/errors.js";
import { show } from "../../errors/guards.js";
import { narrowed, NO, numberCell, YES } from "../cells.js";
import type { Frame } from "../frame.js";
import { findColumn, foldName } from "../names.js";
import type { RoleOptions, Roles } from "./types.js";
import { listed } from "../../errors/suggest.js";

/** 1 for a failure, 0 for a survivor and NaN for a gap. They may be the caller's own. */
type Flags = Float64Array | Uint8Array;

// These say what happened, so they mean the same in a column of either sense.
const FAILED = ["failed", "failure", "fail", "dead", "died", "death", "broken"];
const SURVIVED = [
  ...["s", "c", "suspended", "suspension", "censored", "right censored", "running", "survived"],
  ...["survivor", "alive", "working", "operating", "in service", "not failed"],
  ...["ok", "good", "no failure", "still running", "still working", "unfailed"],
];

const SURVIVOR_NAME = /^(is|was|right|still)?(cens|susp|survive|survivor|running|alive)/;

/** A cell in lower case, and a number in one notation, so that 1.0 is 1. */
function eventWord(cell: string): string {
  const text = narrowed(cell).trim();
  if (/^(\d+([.,]\d*)?|[.,]\d+)$/.test(text)) return String(Number(text.replace(",", ".")));
  return text.toLowerCase().replace(/(?<=\p{L})[\s_-]+/gu, " ");
}

/** Whether a word says that a unit is still running, as "suspended" does. */
export const isSurvivorWord = (text: string) => SURVIVED.includes(eventWord(text));

/** Whether a word says what happened, whatever its column is called. One letter could mean anything. */
export const isOutcomeWord = (text: string) =>
  text.length > 1 && (isSurvivorWord(text) || FAILED.includes(eventWord(text)));

export function isEventWord(text: string): boolean {
  return [YES, NO, FAILED, SURVIVED].some((words) => words.includes(eventWord(text)));
}

/** A column of only 0, 1, booleans and gaps, which is the usual case and needs no strings. */
function binaryColumn(table: Frame, name: string): Flags | undefined {
  let cells;
  try {
    cells = table.cells(name);
  } catch (error) {
    if (error instanceof DataError) return undefined;
    throw error;
  }
  const isNumbers = cells instanceof Float64Array || cells instanceof Uint8Array;
  const flags = isNumbers ? (cells as Flags) : new Float64Array(cells.length);
  for (let row = 0; row < cells.length; row++) {
    if (!isNumbers) {
      flags[row] = numberCell(cells[row]);
      if (Number.isNaN(flags[row]) && cells[row]) return undefined;
    }
    // A product in place of two comparisons, whose branches a mix of 0s and 1s would defeat.
    if (Math.abs(flags[row] * (flags[row] - 1)) > 0) return undefined;
  }
  return flags;
}

/** Says whether each word is a failure, given the column's distinct words and their first rows. */
function codebook(
  rows: ReadonlyMap<string, number>,
  inverted: boolean,
  refuse: (word: string, reason: string) => DataError,
) {
  const words = [...rows.keys()];
  const remedy = `Say which of ${listed(words, 8)} mean a failure with the failureValue option.`;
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

/** Reads one column. In an `inverted` one, yes means censored. */
function eventFlags(
  table: Frame,
  name: string,
  inverted: boolean,
  failureValue: RoleOptions["failureValue"],
  warnings: string[],
): Flags {
  const legend = /\b1 ?[=:] ?(cens|susp|surv|run|alive|ok)|\b0 ?[=:] ?(fail|dead|died|event)/i;
  if (failureValue === undefined && !inverted && legend.test(name))
    throw new DataError(
      `the name ${show(name)} says that 1 is not a failure. Say which value is with the failureValue option.`,
      { source: table.source, column: name },
    );
  const binary = failureValue === undefined ? binaryColumn(table, name) : undefined;
  const warnOfSense = () => {
    if (!inverted && SURVIVOR_NAME.test(foldName(name)))
      warnings.push(
        `In ${show(name)}, 1 or yes was taken for a failure. If it marks a survivor, name the column with the censored option.`,
      );
  };
  if (binary) warnOfSense();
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
    if (YES.some((word) => firstRows.has(word))) warnOfSense();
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

/** The stated events. Where a file has both senses, they must agree. */
export function statedEvents(
  table: Frame,
  used: Roles,
  options: RoleOptions,
  warnings: string[],
): Flags | undefined {
  const name = used.event ?? used.censored;
  if (name === undefined) {
    if (options.failureValue === undefined) return undefined;
    throw new DataError(
      "the failureValue option is given, but there is no event column. Name it with the event option.",
      { source: table.source },
    );
  }
  const events = eventFlags(table, name, !used.event, options.failureValue, warnings);
  const opposite = used.event && !options.event ? findColumn(table, "censored") : undefined;
  if (
    opposite === undefined ||
    options.failureValue !== undefined ||
    Object.values(used).includes(opposite)
  )
    return events;
  const row = eventFlags(table, opposite, true, undefined, warnings).findIndex(
    (flag, i) => flag + events[i] === 1,
  );
  if (row < 0) return events;
  throw new DataError(
    `${name} and ${opposite} disagree. Choose with the event option or the censored option.`,
    { ...table.locate(row), column: name },
  );
}

/**
 * Writes events into the upper ends of their intervals. Where the two disagree the row is refused,
 * unless the events were `named` by an option, and then they win.
 */
export function foldEvents(
  events: ArrayLike<unknown>,
  lower: Float64Array,
  upper: Float64Array,
  locate: (row: number) => DataLocation,
  named = false,
): void {
  upper.forEach((end, row) => {
    const open = !(end < Infinity);
    const agree = events[row] ? !open : open || end === lower[row];
    if (!agree && !named) {
      const [said, has, ifEvent, ifNot] = events[row]
        ? ["failed", "no", "failed at the lower end", "was still working"]
        : ["survived", "an", "was last seen at the lower end", "failed by the upper"];
      throw new DataError(
        `the event says that the unit ${said}, but the upper end has ${has} age. Name the column with the event option or the censored option if it ${ifEvent}, or set the event option to false if it ${ifNot}.`,
        locate(row),
      );
    }
    upper[row] = !events[row] ? Infinity : open ? lower[row] : end;
  });
}
