import { isArrayLike, isRecord, requireFunction, show } from "@incerta/core/internal";

/** What a custom statistic returns: a number, or several in an array or under names. NaN means undefined. */
export type StatisticValue = number | ArrayLike<number> | Readonly<Record<string, number>>;

/** A statistic of weighted data, as {@link weighted} makes it. */
export interface WeightedStatistic<Data, Weights, Value> {
  /** Tells it from a callback that takes resamples. */
  readonly kind: "weighted";
  /** The callback itself. */
  readonly compute: (data: Data, weight: Weights) => Value;
}

/**
 * Marks a callback as taking the data and a weight for each row, which every method but `smoothed`
 * and `parametric` then varies. The weights average 1, so they read as counts. The Bayesian method,
 * influence values and ABC intervals need this form; ABC may pass weights below 0.
 *
 * Since they average 1, they cannot give a total over clusters: use `sum`, or a plain callback.
 *
 * @example
 * const meanSquare = weighted((x: Float64Array, weight) => x.reduce((sum, v, i) => sum + weight[i] * v * v, 0) / x.length);
 * bootstrap([1, 3], meanSquare, { method: "bayesian", seed: 1 }).estimate; // => 5
 */
export function weighted<Data, Weights = Float64Array, Value extends StatisticValue = number>(
  compute: (data: Data, weight: Weights) => Value,
): WeightedStatistic<Data, Weights, Value> {
  requireFunction("weighted", "the statistic", compute);
  return Object.freeze({ kind: "weighted", compute });
}

/** How a statistic's numbers are arranged. */
export interface Shape {
  readonly kind: "number" | "array" | "record";
  readonly keys: readonly string[];
}

export function shapeOf(source: string, value: unknown): Shape {
  if (typeof value === "number") return { kind: "number", keys: ["0"] };
  if (value instanceof Promise)
    throw new TypeError(`${source}: the statistic must not be asynchronous.`);
  const keys = isArrayLike(value)
    ? Array.from(value, (_, i) => String(i))
    : isRecord(value)
      ? Object.keys(value)
      : [];
  if (keys.length > 0) return { kind: isArrayLike(value) ? "array" : "record", keys };
  throw new TypeError(
    `${source}: the statistic must return a number, or an array or object of numbers, got ${show(value)}.`,
  );
}

/** A statistic's value as a list. A lone NaN stands for all of its numbers. */
export function flatten(source: string, { kind, keys }: Shape, value: unknown): number[] {
  if (typeof value === "number" && (kind === "number" || Number.isNaN(value)))
    return keys.map(() => value);
  const fits =
    kind === "record"
      ? isRecord(value)
      : kind === "array" && isArrayLike(value) && value.length === keys.length;
  if (!fits) {
    const expected = kind === "number" ? "a number" : `${keys.length} numbers`;
    throw new TypeError(
      `${source}: the statistic gave ${expected} for the data, but ${show(value)} of another shape for a resample.`,
    );
  }
  return keys.map((key) => {
    const part = (value as Record<string, unknown>)[key];
    if (typeof part === "number") return part;
    throw new TypeError(
      `${source}: the statistic must return only numbers, got ${show(part)} for ${show(key)}.`,
    );
  });
}

/** One `Part` for each number of a statistic, arranged as the statistic returns them. */
export type Arranged<Value, Part> = Value extends number
  ? Part
  : Value extends ArrayLike<number>
    ? readonly Part[]
    : { readonly [Name in keyof Value]: Part };

/** Arranges one thing for each of a statistic's numbers as those numbers are arranged. */
export function arrange<Part>(
  { kind, keys }: Shape,
  part: (component: number) => Part,
): Part | readonly Part[] | Readonly<Record<string, Part>> {
  if (kind === "number") return part(0);
  const parts = keys.map((_, component) => part(component));
  return Object.freeze(
    kind === "array" ? parts : Object.fromEntries(keys.map((key, i) => [key, parts[i]])),
  );
}

/** Recognised by its code, since a user's module may hold its own copy of the class. */
export function isNoEstimate(error: unknown): boolean {
  return isRecord(error) && error.code === "NO_ESTIMATE";
}
