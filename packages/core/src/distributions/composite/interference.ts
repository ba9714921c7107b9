// Stress-strength interference: the chance that a load X exceeds an independent strength Y.
//
//   P(X > Y) = ∫ S_X(Q_Y(Φ(z))) φ(z) dz
//
// S_X is the stress's survival function, Q_Y the strength's quantile function, and Φ and φ the standard
// normal's. Over z, and in logarithms, the far tails where the two meet are as wide as the middle.
import { ConvergenceError } from "../../errors/errors.js";
import { requireFinite } from "../../errors/guards.js";
import { adaptiveIntegral } from "../../numerics/kronrod.js";
import { sumOver } from "../../numerics/sums.js";
import { discreteEntries, lawOf } from "../continuous/build.js";
import type { Law } from "../continuous/law.js";
import type { Distribution } from "../continuous/types.js";
import { countLawOf } from "../discrete/counting.js";
import { normal } from "../families/normal.js";

/** Beyond 38, the normal's tail is below the least double. */
const GRID = /* @__PURE__ */ Array.from({ length: 153 }, (_, i) => i / 2 - 38);

function integral(caller: string, logSf: (y: number) => number, strength: Law): number {
  const standard = lawOf(caller, "normal", normal({ mean: 0, sd: 1 }));
  function logTerm(z: number): number {
    const tail = standard.logSf(Math.abs(z));
    const y = z > 0 ? strength.inverseLogSf(tail) : strength.inverseLogCdf(tail);
    return logSf(y) + standard.logPdf(z);
  }
  const peak = Math.max(...GRID.map(logTerm));
  if (peak === -Infinity) return 0;
  const { value, error } = adaptiveIntegral(
    (z) => Math.exp(logTerm(z) - peak),
    GRID,
    1e-12,
    0,
    5000,
  );
  if (error <= 1e-8 * value) return Math.min(value * Math.exp(peak), 1);
  throw new ConvergenceError(
    `${caller}: the integral did not settle. Sample the two, and compare the draws.`,
  );
}

/** P(stress > strength). A tie is no failure. */
export function interference(
  caller: string,
  stress: Distribution | number,
  strength: Distribution | number,
): number {
  const entriesOf = (name: string, given: Distribution | number): [number, number][] | undefined =>
    typeof given === "number" ? [[requireFinite(caller, name, given), 1]] : discreteEntries(given);
  const [stresses, strengths] = [entriesOf("stress", stress), entriesOf("strength", strength)];
  const mean = (entries: [number, number][], f: (x: number) => number) =>
    Math.min(
      sumOver(entries.length, (i) => entries[i][1] * f(entries[i][0])),
      1,
    );
  // A list of counts ends where they become negligible, so a far tail is asked of the distribution itself.
  const tailsOf = (name: string, given: Distribution | number) =>
    countLawOf(given) ? (given as Pick<Law, "cdf" | "sf">) : lawOf(caller, name, given);
  if (typeof stress === "number") {
    if (countLawOf(strength)) return tailsOf("strength", strength).cdf(Math.ceil(stress) - 1);
    if (strengths) return mean(strengths, (y) => Number(stress > y));
  }
  if (strengths) return mean(strengths, tailsOf("stress", stress).sf);
  const law = lawOf(caller, "strength", strength);
  if (!stresses) return integral(caller, lawOf(caller, "stress", stress).logSf, law);
  const sum = mean(stresses, (x) => Math.max(law.cdf(x) - law.massAt(x), 0));
  return sum > 1e-6 || !countLawOf(stress)
    ? sum
    : integral(caller, (y) => Math.log(tailsOf("stress", stress).sf(y)), law);
}
