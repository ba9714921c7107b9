import { suggest } from "./suggest.js";

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === "string")
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}...` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Checks one numeric argument and returns it: `TypeError` for its kind, `RangeError` for its value. */
export type Guard = (caller: string, name: string, value: unknown) => number;

/** Makes a guard. `rule` completes the sentence "x must be ...". */
export function numberGuard(rule: string, holds: (value: number) => boolean): Guard {
  return (caller, name, value) => {
    if (typeof value === "number" && holds(value)) return value;
    const Kind = typeof value === "number" ? RangeError : TypeError;
    throw new Kind(`${caller}: ${name} must be ${rule}, got ${show(value)}.`);
  };
}

export const requireNumber = /* @__PURE__ */ numberGuard("a number", (x) => !Number.isNaN(x));
export const requireFinite = /* @__PURE__ */ numberGuard("a finite number", (x) =>
  Number.isFinite(x),
);
export const requirePositive = /* @__PURE__ */ numberGuard(
  "a finite number above 0",
  (x) => x > 0 && x < Infinity,
);
export const requireNonNegative = /* @__PURE__ */ numberGuard(
  "a finite number, 0 or more",
  (x) => x >= 0 && x < Infinity,
);
export const requireProbability = /* @__PURE__ */ numberGuard(
  "between 0 and 1",
  (x) => x >= 0 && x <= 1,
);
export const requireLevel = /* @__PURE__ */ numberGuard(
  "above 0 and below 1",
  (x) => x > 0 && x < 1,
);
export const requireInteger = /* @__PURE__ */ numberGuard("a whole number", (x) =>
  Number.isSafeInteger(x),
);
export const requireCount = /* @__PURE__ */ numberGuard(
  "a whole number, 0 or more",
  (x) => Number.isSafeInteger(x) && x >= 0,
);
export const requirePositiveCount = /* @__PURE__ */ numberGuard(
  "a whole number, 1 or more",
  (x) => Number.isSafeInteger(x) && x >= 1,
);

/** Checks that a value is one of a few names, and suggests the nearest if it is not. */
export function requireChoice<Choice extends string>(
  caller: string,
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  const Kind = typeof value === "string" ? RangeError : TypeError;
  throw new Kind(`${caller}: unknown ${name} ${show(value)}. ${suggest(String(value), choices)}`);
}

/** Refuses an option that is not known: a misspelt one would silently leave its default in force. */
export function requireOptions(caller: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(
      `${caller}: expected an object such as { ${known.join(", ")} }, got ${show(options)}.`,
    );
  }
  for (const name of Object.keys(options)) {
    if (!known.includes(name)) {
      throw new TypeError(`${caller}: unknown option ${show(name)}. ${suggest(name, known)}`);
    }
  }
}

export function requireFunction(caller: string, name: string, value: unknown): void {
  if (typeof value !== "function") {
    throw new TypeError(`${caller}: ${name} must be a function, got ${show(value)}.`);
  }
}

/** True for arrays, typed arrays and other objects with a length. Strings are not columns. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return (
    typeof value === "object" &&
    value !== null &&
    typeof (value as { length?: unknown }).length === "number"
  );
}
