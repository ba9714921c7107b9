import type { Distribution } from "@incerta/core";
import { interference } from "@incerta/core/internal";

/**
 * The chance that a stress exceeds an independent strength. Either may be a number. A tie is no failure.
 *
 * The chance keeps its digits far into the tail, except where a count is the strength against a
 * distribution.
 *
 * @example
 * stressStrength(normal({ mean: 100, sd: 30 }), normal({ mean: 200, sd: 40 })); // => 0.0227501
 */
export function stressStrength(
  stress: Distribution | number,
  strength: Distribution | number,
): number {
  return interference("stressStrength", stress, strength);
}
