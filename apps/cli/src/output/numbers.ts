// Numbers as they are written for people.

/** A number to 7 significant digits, or as many as are asked for. A huge one has an exponent. */
export function figure(value: number, digits = 7): string {
  const rounded = Number(value.toPrecision(digits));
  // Every number this large is whole or nearly so, which no longer says that it is exact.
  if (Math.abs(value) >= 1e15) return rounded.toExponential();
  return String(Number.isInteger(value) ? value : rounded);
}

/** Numbers closer than this share of their size differ only by rounding. */
const ROUNDING = 1e-14;

/** It takes more digits sooner than round to 100%. */
export function percent(fraction: number, digits = 7): string {
  const text = figure(100 * fraction, digits);
  const rounded = text === "100" && Math.abs(fraction - 1) > ROUNDING;
  return rounded ? percent(fraction, digits + 1) : `${text}%`;
}

/** Such as "1 row" and "2 rows". */
export function counted(count: number, noun: string, digits = 7): string {
  const text = figure(count, digits);
  return `${text} ${noun}${text === "1" ? "" : "s"}`;
}

/**
 * Gives the way to write any of some numbers that are read together. Each keeps its whole part, and
 * where the usual digits would blur the gap to its nearest neighbour, it has three digits of that gap.
 */
export function figuresAmong(values: readonly number[], digits = 7): (value: number) => string {
  const sorted = Float64Array.from(new Set(values.filter(Number.isFinite))).sort();
  const needed = new Map<number, number>();
  sorted.forEach((value, i) => {
    const size = Math.abs(value);
    const gaps = [value - sorted[i - 1], sorted[i + 1] - value];
    const gap = Math.min(...gaps.filter((each) => each > ROUNDING * size));
    const [place, gapPlace] = [size, gap].map((each) => Math.floor(Math.log10(each)));
    const blurred = place - gapPlace > digits - 2;
    const least = blurred ? place - gapPlace + 3 : place < 15 ? place + 1 : 0;
    needed.set(value, Math.max(digits, Math.min(16, least)));
  });
  return (value) => figure(value, needed.get(value) ?? digits);
}
