import { requireChoice } from "@incerta/core/internal";
import type { TimeUnit } from "../lifetimes/types.js";

/** Each unit's length in seconds, and its abbreviations. */
export const timeUnits: Readonly<Record<TimeUnit, readonly [seconds: number, ...short: string[]]>> =
  {
    seconds: [1, "s", "sec"],
    minutes: [60, "min"],
    hours: [3600, "h", "hr"],
    days: [86_400, "d"],
    weeks: [604_800, "wk"],
    months: [2_629_800, "mo"],
    years: [31_557_600, "y", "yr"],
  };

/** The unit of time that a word such as `h`, `Hrs` or `day` names. */
export function timeUnitNamed(word: string): TimeUnit | undefined {
  const singular = word.toLowerCase().replace(/(?<=..)s$/, "");
  return (Object.keys(timeUnits) as TimeUnit[]).find(
    (unit) => unit === `${singular}s` || timeUnits[unit].includes(singular),
  );
}

export function requireTimeUnit(caller: string, word: string): TimeUnit {
  return (
    timeUnitNamed(String(word)) ??
    requireChoice(caller, "timeUnit", word, Object.keys(timeUnits) as TimeUnit[])
  );
}

/**
 * Reads the name of a unit of time, in full or in short, and says how many of it make a year of
 * 365.25 days, as a policy needs to know.
 *
 * @throws RangeError if the word names no unit of time.
 * @example
 * parseTimeUnit("hrs"); // => { timeUnit: "hours", unitsPerYear: 8766 }
 */
export function parseTimeUnit(word: string): {
  readonly timeUnit: TimeUnit;
  readonly unitsPerYear: number;
} {
  const timeUnit = requireTimeUnit("parseTimeUnit", word);
  return Object.freeze({ timeUnit, unitsPerYear: timeUnits.years[0] / timeUnits[timeUnit][0] });
}

/** Whether a word is a unit of time, or another common unit. */
export function isUnit(word: string): boolean {
  return (
    timeUnitNamed(word) !== undefined ||
    /^([kmMG]?(m|g|N|V|W|Pa|Hz)|ms|°[CF]|[%$€£]|cycles)$/.test(word)
  );
}

/** `Time (h)`, `Time [h]`, `Time, h`, `Time / h`, `Time in hours` or `time_h` as `["Time", "h"]`. */
export function splitUnit(name: string): [name: string, unit?: string] {
  const open = name.endsWith(")") ? "(" : name.endsWith("]") ? "[" : undefined;
  const at = open ? name.lastIndexOf(open) : -1;
  if (at > 0) return [name.slice(0, at).trim(), name.slice(at + 1, -1).trim()];
  const [, stem, unit] = /^(.{1,80}?)(?:, ?| \/ | in |_| )([^\s_,]+)$/.exec(name) ?? [];
  // One letter after a space or an underscore is as likely a label, as in time_d or "event y".
  const plain = unit?.length > 1 || unit === "h" || /(,|\/| in) ?.$/.test(name);
  return stem && plain && isUnit(unit) ? [stem, unit] : [name];
}
