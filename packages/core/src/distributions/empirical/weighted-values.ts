import { DataError } from "../../errors/errors.js";
import { ascendingRows, inOrder } from "../../numerics/radix-sort.js";
import { finiteColumn, nonNegativeColumn } from "../../tables/columns.js";

/** Distinct ascending values, each with its total weight. */
export interface WeightedValues {
  readonly values: Float64Array;
  readonly weights: Float64Array;
}

/** Sorts values and merges ties. The inputs are left as they are. */
export function mergeTies(values: Float64Array, weights?: Float64Array): WeightedValues {
  const order = ascendingRows(values);
  const sorted = inOrder(values, order);
  const totals = new Float64Array(sorted.length);
  let size = 0;
  for (let i = 0; i < sorted.length; i++) {
    const weight = weights ? weights[order[i]] : 1;
    if (size === 0 || sorted[i] !== sorted[size - 1]) sorted[size++] = sorted[i] + 0;
    totals[size - 1] += weight;
  }
  return { values: sorted.subarray(0, size), weights: totals.subarray(0, size) };
}

/** The values that have a weight above 0. */
export function dropWeightless({ values, weights }: WeightedValues): WeightedValues {
  if (!weights.includes(0)) return { values, weights };
  const kept = { values: values.slice(), weights: weights.slice() };
  let size = 0;
  for (let i = 0; i < values.length; i++) {
    kept.values[size] = values[i];
    kept.weights[size] = weights[i];
    if (weights[i] > 0) size++;
  }
  return { values: kept.values.subarray(0, size), weights: kept.weights.subarray(0, size) };
}

/** Checks a sample and its optional weights. */
export function checkedSample(
  caller: string,
  values: unknown,
  weight: unknown,
): [Float64Array, Float64Array | undefined] {
  const column = finiteColumn(caller, "values", values);
  const weights =
    weight === undefined ? undefined : nonNegativeColumn(caller, "weight", weight, column.length);
  if (column.length === 0) throw new DataError("there are no values.", { source: caller });
  const total = weights?.reduce((a, b) => a + b) ?? 1;
  if (!(total > 0 && total < Infinity)) {
    throw new DataError(`the weights must have a finite sum above 0, got ${total}.`, {
      source: caller,
      column: "weight",
    });
  }
  return [column, weights];
}
