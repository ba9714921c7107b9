import { show } from "../../errors/guards.js";
import {
  applyInterpolant,
  FEWEST_ARGUMENTS,
  interpolantFor,
  type InterpolationHints,
} from "../../numerics/piecewise.js";
import { badCell } from "../../tables/columns.js";
import type { Vectorized } from "./types.js";
import { asColumn } from "../../tables/forms.js";
import { numberCell } from "../../tables/cells.js";

/**
 * Lifts a function of one number in [low, high] to arrays, and makes it check its argument. With
 * `hints`, which say that it is smooth for the most part, a long array goes through an interpolant.
 */
export function vectorize(
  caller: string,
  f: (x: number) => number,
  name = "x",
  low = -Infinity,
  high = Infinity,
  hints?: InterpolationHints,
): Vectorized {
  const rule = () =>
    low === -Infinity && high === Infinity ? "a number" : `between ${low} and ${high}`;
  function checked(value: unknown, row: number): number {
    const number = typeof value === "bigint" ? numberCell(value) : value;
    if (typeof number === "number" && number >= low && number <= high) return number;
    throw badCell(caller, name, row, value, rule());
  }
  return ((x: unknown) => {
    if (typeof x === "number") {
      if (x >= low && x <= high) return f(x);
      throw new RangeError(`${caller}: ${name} must be ${rule()}, got ${x}.`);
    }
    const cells = asColumn(x);
    if (!cells) {
      throw new TypeError(
        `${caller}: ${name} must be a number or an array of numbers, got ${show(x)}.`,
      );
    }
    const results = new Float64Array(cells.length);
    if (!hints || results.length < FEWEST_ARGUMENTS) {
      for (let row = 0; row < results.length; row++) results[row] = f(checked(cells[row], row));
      return results;
    }
    const args = cells instanceof Float64Array ? cells : results;
    if (args === results)
      for (let row = 0; row < args.length; row++) args[row] = checked(cells[row], row);
    // No piece covers NaN or an argument out of range, so each of those comes to be checked.
    const table = interpolantFor(f, args, [low, high], hints);
    applyInterpolant(table, args, results, (value, row) => f(checked(value, row)));
    return results;
  }) as Vectorized;
}
