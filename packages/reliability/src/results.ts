import { formatParams } from "@incerta/core/internal";

function toString(this: object): string {
  return formatParams({ ...this });
}

/** Freezes a result that is plain data, which `String` then shows as it would be typed. */
export function plainResult<T extends object>(value: T): Readonly<T> {
  // A user's own name for a state or a covariate comes first.
  if (!Object.hasOwn(value, "toString"))
    Object.defineProperty(value, "toString", { value: toString });
  return Object.freeze(value);
}

/** A frozen record with a value for each name. */
export function byName<T>(
  names: readonly string[],
  value: (name: string, index: number) => T,
): Readonly<Record<string, T>> {
  const record: Record<string, T> = {};
  names.forEach((name, i) => {
    // Assigning to `__proto__` would make no key.
    if (name !== "__proto__") record[name] = value(name, i);
    else Object.defineProperty(record, name, { value: value(name, i), enumerable: true });
  });
  return Object.freeze(record);
}

/** A frozen square matrix with a row and a column for each item. */
export const byPair = (items: readonly unknown[], value: (i: number, j: number) => number) =>
  Object.freeze(items.map((_, i) => Object.freeze(items.map((_, j) => value(i, j)))));
