import { DataError } from "@incerta/core";
import { show } from "@incerta/core/internal";
import { columnNamed, findColumn, foldName, noSuchColumn } from "../columns/names.js";
import { splitUnit } from "../columns/units.js";
import type { FileTable } from "../table/file-table.js";
import type { LifetimeColumnOptions, LifetimeRole } from "./types.js";

export type Roles = Partial<Record<LifetimeRole, string>>;

export const roleNames: readonly LifetimeRole[] = [
  "time",
  "start",
  "end",
  "lower",
  "upper",
  "event",
  "censored",
  "entry",
  "count",
  "rightTruncation",
];

/** The names that are tried when no column has the standard one. */
const aliases = {
  time: ["duration", "hours", "age"],
  event: ["status", "failed"],
  count: ["quantity"],
};

/** Each is a way to give the lifetimes, and a file is read in only one of them. */
const spans: readonly (readonly LifetimeRole[])[] = [
  ["time"],
  ["lower", "upper"],
  ["start", "end"],
];

function givenRoles(table: FileTable, options: LifetimeColumnOptions): Roles {
  const used: Roles = {};
  for (const role of roleNames) {
    const given = options[role];
    if (given === undefined || (given === false && (role === "count" || role === "event")))
      continue;
    if (typeof given !== "string")
      throw new TypeError(`lifetimeColumns: ${role} must be a column's name, got ${show(given)}.`);
    const name = columnNamed(table, given);
    // Whoever points at a column named censored does not mean that 1 is a failure.
    used[role === "event" && foldName(splitUnit(name)[0]) === "censored" ? "censored" : role] =
      name;
  }
  const clash = spans.map((roles) => roles.find((role) => used[role])).filter(Boolean);
  if (used.event && used.censored) clash.splice(0, 3, "event", "censored");
  if (clash.length > 1)
    throw new RangeError(
      `lifetimeColumns: give the ${clash[0]} option or the ${clash[1]} option, not both.`,
    );
  if (options.event === false && used.censored)
    throw new RangeError(
      "lifetimeColumns: the censored option cannot be used with the events turned off.",
    );
  if (!used.start !== !used.end)
    throw new RangeError("lifetimeColumns: the start option and the end option go together.");
  return used;
}

/** The column for each role: as the options say, or by its standard name, or by another usual one. */
export function assignRoles(table: FileTable, options: LifetimeColumnOptions): Roles {
  const used = givenRoles(table, options);
  const refuse = (reason: string) => new DataError(reason, { source: table.source });
  const unused = (others: readonly string[] = []) => ({
    source: table.source,
    names: table.names.filter((name) => ![...Object.values(used), ...others].includes(name)),
  });
  function find(role: LifetimeRole, others?: readonly string[]) {
    const name = used[role] ?? findColumn(unused(others), role);
    if (name !== undefined) used[role] = name;
  }
  const { numbers = [], categories = [], columns = [] } = options;
  const spelt = (...lists: (readonly string[])[]) =>
    lists.flat().map((name) => columnNamed(table, name));
  function findAlias(role: keyof typeof aliases) {
    const extra = spelt(numbers, categories, columns);
    const found = aliases[role]
      .flatMap((alias) => findColumn(unused(), alias) ?? [])
      .filter((name) => !extra.includes(name));
    if (found.length > 1)
      throw refuse(
        `the ${role} could be in ${found.map(show).join(" or ")}. Choose with the ${role} option.`,
      );
    if (found.length > 0) used[role] = found[0];
  }

  const span = spans.find((roles) => roles.some((role) => used[role]));
  (span ?? (["time", "lower", "upper"] as const)).forEach((role) => find(role));
  const bound = used.lower ?? used.upper;
  if (used.time && bound)
    throw refuse(
      `the lifetimes could be in ${show(used.time)} or ${show(bound)}. Choose with the time option, or the lower option and the upper option.`,
    );
  if (bound && !(used.lower && used.upper))
    throw noSuchColumn(unused(), used.lower ? "upper" : "lower");
  const [seekEvent, seekCount] = [options.event !== false, options.count !== false];
  if (seekEvent && !used.censored) find("event");
  if (seekEvent && !used.event) find("censored");
  find("entry");
  find("rightTruncation");
  // An age at entry may well be a covariate too, but a weight that also counted would count twice.
  if (seekCount) find("count", spelt(numbers));

  if (!used.time && !bound && !used.start) findAlias("time");
  if (!used.time && !bound && !used.start) {
    const { reason, location } = noSuchColumn(table, "time");
    throw new DataError(
      `${reason} Name it with the time option, or give dates with the start option and the end option.`,
      location,
    );
  }
  if (seekEvent && !used.event && !used.censored && !bound) findAlias("event");
  if (seekCount && !used.count) findAlias("count");
  return Object.fromEntries(
    roleNames.filter((role) => used[role]).map((role) => [role, used[role]]),
  );
}
