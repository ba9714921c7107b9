// A stable radix sort of doubles by their bits, 11 bits to a pass. It gives the order of the rows. The upper
// 32 bits nearly always settle that, so only the runs that agree in those are sorted by the lower ones.

const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;
/** Up to this many rows, insertion is quicker than counting digits. */
const FEW_ROWS = 64;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The rows in ascending order of their values, with equal values in the order of their rows. */
export function ascendingRows(values: Float64Array): Int32Array {
  const size = values.length;
  const [rows, lows, highs] = [0, 1, 2].map(() => new Int32Array(size));
  // The bits sort as the numbers do once the sign bit is flipped, and for a
  // negative number all the others too.
  for (let row = 0; row < size; row++) {
    bits.setFloat64(0, values[row] + 0);
    const sign = bits.getInt32(0) >> 31;
    highs[row] = bits.getInt32(0) ^ (sign | 0x8000_0000);
    lows[row] = bits.getInt32(4) ^ sign;
    rows[row] = row;
  }
  sortByWords(rows, 0, size, highs);
  for (let start = 0, end = 1; start < size; start = end++) {
    while (end < size && highs[rows[end]] === highs[rows[start]]) end++;
    if (end - start > 1) sortByWords(rows, start, end, lows);
  }
  return rows;
}

/** The values at the given rows, which by default puts them in ascending order. */
export function inOrder(
  values: Float64Array,
  rows: ArrayLike<number> = ascendingRows(values),
  sorted: Float64Array = new Float64Array(rows.length),
): Float64Array {
  for (let i = 0; i < rows.length; i++) sorted[i] = values[rows[i]];
  return sorted;
}

/** Sorts a run of the rows by their words, read as unsigned. */
function sortByWords(rows: Int32Array, start: number, end: number, words: Int32Array): void {
  if (end - start <= FEW_ROWS) {
    for (let i = start + 1; i < end; i++) {
      const row = rows[i];
      let at = i;
      for (; at > start && words[rows[at - 1]] >>> 0 > words[row] >>> 0; at--)
        rows[at] = rows[at - 1];
      rows[at] = row;
    }
    return;
  }
  const run = rows.subarray(start, end);
  if (run.every((row) => words[row] === words[run[0]])) return;
  const spare = run.slice();
  const starts = new Int32Array(DIGITS + 1);
  distribute(words, 0, spare, run, starts);
  distribute(words, DIGIT_BITS, run, spare, starts.fill(0));
  distribute(words, 2 * DIGIT_BITS, spare, run, starts.fill(0));
}

function distribute(
  words: Int32Array,
  shift: number,
  from: Int32Array,
  to: Int32Array,
  starts: Int32Array,
): void {
  for (let i = 0; i < from.length; i++) starts[((words[from[i]] >>> shift) & (DIGITS - 1)) + 1]++;
  for (let digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
  for (let i = 0; i < from.length; i++)
    to[starts[(words[from[i]] >>> shift) & (DIGITS - 1)]++] = from[i];
}
