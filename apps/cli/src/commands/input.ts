import { InvalidArgumentError, Option, type Command } from "commander";
import { addGroup, countOptions, listFlag, numeric } from "./flags.js";

/** How an argument that names a table is described in the help. */
export const DATA_FILE = "a CSV, TSV, xlsx, JSON, Parquet or Arrow file, or - for standard input";

function typesFlag(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const declared = listFlag(text).map((item) => {
    const [, name, type] = /^(.+)[=:](.+)$/.exec(item) ?? [];
    if (!name) throw new InvalidArgumentError("Write it as COLUMN=TYPE, such as serial=text.");
    return [name.trim(), type.trim()];
  });
  return { ...earlier, ...Object.fromEntries(declared) };
}

/** Adds the flags of `ReadingFlags`, which say how a file is read. */
export function addReadingFlags(command: Command, own: readonly Option[] = []): Command {
  return addGroup(command, "Reading the file:", [
    ...own,
    new Option("--drop-missing", "leave out rows with a missing value, and say how many"),
    new Option("--sheet <name>", "a workbook's sheet, by name or number"),
    new Option("--delimiter <mark>", "a character, or comma, semicolon, tab, pipe, space or none"),
    new Option("--decimal <mark>", "the decimal mark: . or ,"),
    new Option("--encoding <name>", "such as utf-16le, windows-1250 or shift_jis"),
    numeric("--skip <lines>", "how many lines lie above the header"),
    new Option("--names <names>", "names for a file with no header").argParser(listFlag),
    new Option("--header", "the first row holds names, even if it looks like data"),
    new Option("--types <column=type>", "number, integer, boolean or text").argParser(typesFlag),
    new Option(
      "--missing <cells>",
      "what marks a missing value, in place of NA and the like",
    ).argParser(listFlag),
    new Option("--input-format <name>", "csv, xlsx, json, jsonl, parquet or arrow"),
    numeric("--max-rows <count>", "the most rows to hold (default: 5e7)"),
    numeric("--max-cell-bytes <count>", "the most bytes in a cell (default: 2^20)"),
    numeric("--max-unpacked-bytes <count>", "the most bytes to unpack (default: 2^30)"),
  ]);
}

/** Adds the flags of `LifetimeFlags`: the columns of failure records, and the reading flags too. */
export function addLifetimeFlags(command: Command): Command {
  addGroup(command, "Lifetime columns:", [
    new Option("--time <column>", "age at failure or at the end of observation"),
    new Option("--event <column>", "1, yes or failed for a failure; 0, no or running otherwise"),
    new Option(
      "--no-event",
      "use no event column: the intervals or end dates say which failed, or else all did",
    ),
    new Option("--censored <column>", "the opposite: 1 or yes for a survivor"),
    new Option("--failure-value <values>", "the event values that mean a failure").argParser(
      listFlag,
    ),
    new Option("--entry <column>", "age at which observation began"),
    ...countOptions(),
    new Option("--lower <column>", "age at which a unit was last seen working"),
    new Option("--upper <column>", "age at which it was found failed; empty if it was not"),
    new Option("--right-truncation <column>", "age beyond which a failure would not be on record"),
    new Option("--rightTruncation <column>").hideHelp(),
    new Option("--start <column>", "date of going into service"),
    new Option("--end <column>", "date of failure or removal"),
    new Option("--as-of <date>", "date at which units with no end were still running"),
    new Option("--date-order <order>", "dmy, mdy or ymd, for dates such as 01/02/2024"),
    new Option("--time-unit <unit>", "seconds, minutes, hours, days, weeks, months or years"),
  ]);
  return addReadingFlags(command);
}
