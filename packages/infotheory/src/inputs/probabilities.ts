import { requireNonNegative, show, sumOver } from "@incerta/core/internal";
import { plainOutcome } from "./coding.js";
import { isFormula, isRational } from "./recognize.js";

const OTHER_FORMS = "For counts, pass { counts }; for a column of observations, { values }.";

/** A probability of any type as a double. */
export function toDouble(caller: string, p: unknown): number {
  if (typeof p === "number") return p;
  if (isRational(p)) return p.toNumber();
  if (!isFormula(p)) {
    throw new TypeError(
      `${caller}: a probability must be a number, got ${show(p)}. ${OTHER_FORMS}`,
    );
  }
  if (p.symbols().length === 0) return p.evaluate();
  throw new TypeError(
    `${caller}: the probabilities depend on ${p.symbols().join(", ")}. Substitute values first; only entropy gives a formula.`,
  );
}

function log2BigInt(whole: bigint): number {
  const shift = Math.max(0, whole.toString(16).length * 4 - 64);
  return Math.log2(Number(whole >> BigInt(shift))) + shift;
}

/** log2 of a probability. A fraction's is finite even where the fraction is too small for a double. */
export function log2Of(caller: string, p: unknown): number {
  const double = toDouble(caller, p);
  return double < 1e-300 && isRational(p)
    ? log2BigInt(p.numerator) - log2BigInt(p.denominator)
    : Math.log2(double);
}

export const totalOf = (amounts: ArrayLike<number>): number =>
  sumOver(amounts.length, (i) => amounts[i]);

/** Checks counts, or else probabilities, and gives them as doubles. */
export function checkedAmounts(
  caller: string,
  given: ArrayLike<unknown>,
  counted: boolean,
  inSinglePrecision = given instanceof Float32Array,
): Float64Array {
  function checked(amount: unknown): number {
    if (counted) return requireNonNegative(caller, "each count", plainOutcome(amount));
    const p = toDouble(caller, amount);
    if (p >= 0) return p;
    throw new RangeError(`${caller}: probabilities must be 0 or more, got ${p}. ${OTHER_FORMS}`);
  }
  const amounts = new Float64Array(given.length);
  for (let i = 0; i < amounts.length; i++) {
    const amount = given[i];
    amounts[i] =
      typeof amount === "number" && amount >= 0 && amount < Infinity ? amount : checked(amount);
  }
  const total = totalOf(amounts);
  if (counted && !(total > 0 && total < Infinity)) {
    throw new RangeError(`${caller}: counts must have a finite sum above 0, got ${total}.`);
  }
  if (!counted && !(Math.abs(total - 1) <= (inSinglePrecision ? 1e-5 : 1e-9))) {
    const sum = Number(total.toPrecision(12));
    throw new RangeError(`${caller}: probabilities must sum to 1, got ${sum}. ${OTHER_FORMS}`);
  }
  return amounts;
}
