// Other packages' objects are known by what they offer, since their classes cannot be imported.
import type { Continuous, Formula, JointSource, PmfBase } from "@incerta/core";
import { isArrayLike, isPlainRecord } from "@incerta/core/internal";
import type { Observations, RationalProbability } from "./types.js";

const offers = (value: unknown, method: string) =>
  typeof (value as Record<string, unknown> | null | undefined)?.[method] === "function";

export const isVariable = (value: unknown): value is JointSource<unknown> =>
  offers(value, "jointPmf");

export const isPmf = (value: unknown): value is PmfBase<unknown, unknown> =>
  offers(value, "p") && offers(value, "entries");

export const isContinuous = (value: unknown): value is Continuous =>
  offers(value, "logPdf") && offers(value, "expectation");

export const isFormula = (value: unknown): value is Formula =>
  offers(value, "symbols") && offers(value, "toLatex");

export const isRational = (value: unknown): value is RationalProbability =>
  offers(value, "toNumber") && typeof (value as RationalProbability).numerator === "bigint";

export const isObservations = (value: unknown): value is Observations =>
  isPlainRecord(value) &&
  isArrayLike(value.values) &&
  Object.keys(value).every((key) => key === "values" || key === "weight");

/** Whether a value is a list of variables or of columns, and not itself a column. */
export const isList = (value: unknown): value is readonly unknown[] =>
  Array.isArray(value) &&
  (isVariable(value[0]) || isArrayLike(value[0]) || isObservations(value[0]) || isPmf(value[0]));

/** The contents of `{ counts }` or `{ probabilities }`. */
export function amountsIn(value: unknown): { counted: boolean; amounts: object } | undefined {
  if (!isPlainRecord(value)) return undefined;
  const [key, ...others] = Object.keys(value);
  const amounts = value[key];
  if (others.length > 0 || (key !== "counts" && key !== "probabilities")) return undefined;
  if (typeof amounts !== "object" || amounts === null) return undefined;
  return { counted: key === "counts", amounts };
}
