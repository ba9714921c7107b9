import { expect, test } from "vitest";
import { parseTimeUnit } from "./units.js";

test.each([
  ["s", "seconds", 365.25 * 24 * 3600],
  ["Mins", "minutes", 365.25 * 24 * 60],
  ["hrs", "hours", 8766],
  ["day", "days", 365.25],
  ["wk", "weeks", 365.25 / 7],
  ["months", "months", 12],
  ["Y", "years", 1],
])("%s is %s", (word, timeUnit, unitsPerYear) => {
  expect(parseTimeUnit(word)).toEqual({ timeUnit, unitsPerYear });
});

test.each(["ms", "m", "cycles", ""])("%j is refused", (word) => {
  expect(() => parseTimeUnit(word)).toThrow(/timeUnit.*hours/);
});
