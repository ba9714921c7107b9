// Gamma variates by Marsaglia and Tsang's (2000) method: d (1 + c z)³ for a normal z, with d = shape - 1/3
// and c = 1 / √(9d), accepted by a squeeze or else by the exact test. A shape below 1 is raised by 1,
// and the draw multiplied by u^(1 / shape) for a uniform u.

/** A gamma draw of scale 1. */
export function drawGamma(random: { normal(): number; uniform(): number }, shape: number): number {
  if (shape < 1) return drawGamma(random, shape + 1) * random.uniform() ** (1 / shape);
  const d = shape - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  for (;;) {
    const z = random.normal();
    const root = 1 + c * z;
    if (root <= 0) continue;
    const v = root * root * root;
    const u = random.uniform();
    const square = z * z;
    if (u < 1 - 0.0331 * square * square || Math.log(u) < square / 2 + d * (1 - v + Math.log(v))) {
      return d * v;
    }
  }
}
