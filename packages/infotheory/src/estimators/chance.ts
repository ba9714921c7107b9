// The mutual information that chance alone gives to two columns with fixed totals, in bits
// (Vinh, Epps and Bailey, 2010). Each cell's count is then hypergeometric.

/** How often each total above 0 occurs. Equal totals share their work. */
function multiplicities(totals: Float64Array): Map<number, number> {
  const found = new Map<number, number>();
  for (const total of totals) if (total > 0) found.set(total, (found.get(total) ?? 0) + 1);
  return found;
}

/** The mean of a cell's term. It walks out from the likeliest count, so no factorial is formed. */
function expectedTerm(a: number, b: number, n: number): number {
  const [least, most] = [Math.max(0, a + b - n), Math.min(a, b)];
  const mode = Math.min(most, Math.max(least, Math.floor(((a + 1) * (b + 1)) / (n + 2))));
  const mean = (a * b) / n;
  const term = (k: number) => (k > 0 ? (k / n) * Math.log2(k / mean) : 0);
  const rise = (k: number) => ((a - k) * (b - k)) / ((k + 1) * (n - a - b + k + 1));
  let mass = 1;
  let sum = term(mode);
  for (let k = mode, chance = 1; k < most && chance > 1e-25; k++) {
    chance *= rise(k);
    mass += chance;
    sum += chance * term(k + 1);
  }
  for (let k = mode - 1, chance = 1; k >= least && chance > 1e-25; k--) {
    chance /= rise(k);
    mass += chance;
    sum += chance * term(k);
  }
  return sum / mass;
}

export function mutualByChance(rows: Float64Array, columns: Float64Array, total: number): number {
  const columnTotals = multiplicities(columns);
  let bits = 0;
  for (const [a, rowCount] of multiplicities(rows))
    for (const [b, columnCount] of columnTotals)
      bits += rowCount * columnCount * expectedTerm(a, b, total);
  return bits;
}
