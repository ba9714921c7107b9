/** The largest gap between a sample's steps and a continuous cdf. */
export function kolmogorovDistance(sample: ArrayLike<number>, cdf: (x: number) => number): number {
  const sorted = Float64Array.from(sample).sort();
  let distance = 0;
  sorted.forEach((x, i) => {
    const p = cdf(x);
    distance = Math.max(distance, p - i / sorted.length, (i + 1) / sorted.length - p);
  });
  return distance;
}

/** The distance that a true sample of this size exceeds with chance at most 1e-5 (the DKW bound). */
export function kolmogorovLimit(size: number): number {
  return Math.sqrt(Math.log(2e5) / (2 * size));
}
