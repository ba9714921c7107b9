import { show } from "@incerta/core/internal";
import { foldName } from "../columns/names.js";
import { splitUnit } from "../columns/units.js";
import type { FileTable } from "../table/file-table.js";
import { isEventWord } from "./events.js";
import type { Roles } from "./roles.js";
import type { LifetimeColumnOptions } from "./types.js";

const EVENT_NAME = /event|stat(us|e)$|cens|fail|susp|dead|died|death|outcome|delta|broke/;
const LIFE_NAME = /time|life|surviv|days|weeks|months|years|cycles|ttf/;
const COUNT_NAME = /^(n|qty|counts|freq|frequency|units|number(of.*|instate)?)$/;
const ID_NAME = /^((unit|asset|system|machine|engine)?id|serial(number|no)?)$/;

/** Whether a column names units, some of them more than once, as a log of repairs does. */
function repeatsUnits(table: FileTable, name: string): boolean {
  if (!ID_NAME.test(foldName(name))) return false;
  const ids = table.preview(name).filter((id) => id !== null);
  return new Set(ids).size < ids.length;
}

/** Whether a column is named like an event flag, or holds what one would. */
function looksLikeEvent(table: FileTable, name: string): boolean {
  const values = new Set<string>();
  for (const text of table.preview(name)) {
    if (text !== null && values.add(text.toLowerCase()).size > 6) return false;
  }
  const distinct = [...values];
  const words = distinct.filter((value) => !/^[\d.,-]+$/.test(value));
  return (
    distinct.length > 0 &&
    (EVENT_NAME.test(foldName(name)) ||
      words.some(isEventWord) ||
      distinct.every(isEventWord) ||
      (distinct.length <= 2 && table.rowCount > 2))
  );
}

/** Warnings of columns that went unused, though they look as if they should not have. */
export function unusedColumnDoubts(
  table: FileTable,
  used: Roles,
  extra: readonly string[],
  options: LifetimeColumnOptions,
): string[] {
  const unused = table.names.filter(
    (name) => !Object.values(used).includes(name) && !extra.includes(name),
  );
  const doubts = [];
  if (options.event !== false && !used.event && !used.censored && !used.upper) {
    const flags = unused.filter((name) => looksLikeEvent(table, name)).map(show);
    const counted = used.end ? "every row with an end date" : "every row";
    const plain = `There is no event column, so ${counted} counts as a failure.`;
    const verb = flags.length === 1 ? "looks" : "look";
    if (flags.length > 0)
      doubts.push(
        `${plain} But ${flags.join(" and ")} ${verb} like an event flag: name it with the event option, or with the censored option if 1 is a survivor.`,
      );
    else if (!used.end) doubts.push(plain);
  }
  const life =
    foldName(splitUnit(used.time ?? "")[0]) === "age"
      ? unused.find((name) => LIFE_NAME.test(foldName(name)))
      : undefined;
  if (life)
    doubts.push(
      `${show(used.time)} was taken for the lifetime. If that is ${show(life)}, name it with the time option.`,
    );
  const count =
    used.count || options.count === false
      ? undefined
      : unused.find((name) => COUNT_NAME.test(foldName(splitUnit(name)[0])));
  if (count)
    doubts.push(
      `Each row counts as one unit. If ${show(count)} says how many, name it with the count option.`,
    );
  // An entry or a start says where each of a unit's rows begins.
  const id =
    used.entry || used.start ? undefined : unused.find((name) => repeatsUnits(table, name));
  if (id)
    doubts.push(
      `Some values of ${show(id)} repeat, but each row counts as a life from new. That is wrong for a log of repairs by age: give the times between failures, or use the library's fitMinimalRepair.`,
    );
  return doubts;
}
