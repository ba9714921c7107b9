// An inspection table has, at each age, the number of units inspected and the number found failed. Each
// unit is seen once, so a row stands for some that failed before that age and some that outlived it.
import { DataError } from "../../errors/errors.js";
import { frameOf, type Frame } from "../frame.js";
import { assignRoles } from "./roles.js";

const counting = (words: string) => new RegExp(`^((n|no|num|number|units)[ _.]*)?(${words})$`, "i");
const INSPECTED = /* @__PURE__ */ counting("inspected|examined");
const FAILED = /* @__PURE__ */ counting("(found[ _.]*)?(failed|failures|cracked|defective)");

/** An inspection table as intervals with counts. Any other table is left as it is, as is one in which no
 * count of failures is above 1. `time` names the ages. */
export function unfoldInspections(frame: Frame, time?: string): Frame {
  const [inspected, failed] = [INSPECTED, FAILED].map((form) =>
    frame.names.find((name) => form.test(name)),
  );
  if (!inspected || !failed || !(frame.column(inspected) instanceof Float64Array)) return frame;
  const [seen, found, rows] = [frame.numbers(inspected), frame.numbers(failed), frame.rowCount];
  const rest = frame.names.filter((name) => name !== inspected && name !== failed);
  const { used } = assignRoles({ ...frame, names: rest }, { time });
  if (!used.time || Object.keys(used).length > 1) return frame;
  // Zeros and ones may each be a unit's own event, beside which `inspected` says how often it was looked at.
  if (found.every((count) => !(count > 1))) {
    const doubt = `Each row was read as one unit, since ${failed} is never above 1. If a row is of as many units as ${inspected} says, give lower, upper and count.`;
    return seen.some((count) => count > 1)
      ? { ...frame, warnings: [...frame.warnings, doubt] }
      : frame;
  }
  const bad = found.findIndex((count, row) => !(count >= 0 && count <= seen[row]));
  if (bad >= 0)
    throw new DataError(
      `${failed} must be from 0 to ${inspected} (${seen[bad]}), got ${found[bad]}.`,
      { ...frame.locate(bad), column: failed },
    );
  const ages = frame.numbers(used.time);
  const twice = <Cell>(cell: (row: number, isFailed: boolean) => Cell) =>
    Array.from({ length: 2 * rows }, (_, row) => cell(row % rows, row < rows));
  const others = rest
    .filter((name) => name !== used.time)
    .map((name) => [name, twice((row) => frame.column(name)[row])]);
  // An age at which none had failed may be 0, where there is no interval.
  const unfolded = frameOf(frame.source, {
    ...Object.fromEntries(others),
    lower: twice((row, isFailed) => (isFailed && found[row] > 0 ? 0 : ages[row])),
    upper: twice((row, isFailed) => (isFailed && found[row] > 0 ? ages[row] : NaN)),
    count: twice((row, isFailed) => (isFailed ? found[row] : seen[row] - found[row])),
  });
  const note = `Read as an inspection table: at each ${used.time}, ${failed} of ${inspected} had failed, and no unit was inspected twice.`;
  return {
    ...unfolded,
    notes: [...frame.notes, note],
    warnings: frame.warnings,
    lineOf: (row) => frame.lineOf(row % rows),
    locate: (row) => frame.locate(row % rows),
  };
}
