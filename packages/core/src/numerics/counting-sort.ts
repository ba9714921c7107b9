// A counting sort of whole-number keys.

/** The rows in stable order of `keys`, which are below `groups`, with where each key's rows begin. */
export function countingSort(
  keys: Int32Array,
  groups: number,
): { order: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(groups + 2);
  for (let row = 0; row < keys.length; row++) starts[keys[row] + 2]++;
  for (let key = 2; key < starts.length; key++) starts[key] += starts[key - 1];
  const order = new Int32Array(keys.length);
  for (let row = 0; row < keys.length; row++) order[starts[keys[row] + 1]++] = row;
  return { order, starts: starts.subarray(0, groups + 1) };
}
