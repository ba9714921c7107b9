import type { Continuous } from "@incerta/core";
import { lawOf, weigh } from "@incerta/core/internal";
import type { PlottingPositions } from "./plotting-positions.js";

/** Minitab's form stops its last term here, short of a failed fraction of 1. */
const LAST = 1 - 1e-12;

/** The weighted squared distance between the plotting positions, as steps, and a model's cdf. */
export function adjustedAndersonDarling(
  { time, cdf, weight }: PlottingPositions,
  model: Continuous,
): number {
  const law = lawOf("adjustedAndersonDarling", "model", model);
  const end = { cdf: LAST, logCdf: Math.log(LAST), logSf: Math.log(1 - LAST) };
  let before = { cdf: 0, logCdf: -Infinity, logSf: 0 };
  let sum = 0;
  for (let i = 0; i <= time.length; i++) {
    // A failure at the very start of the model's range, as at an exponential threshold, is held just inside it.
    const logCdf = i < time.length ? law.logCdf(time[i]) : NaN;
    const here =
      i < time.length
        ? {
            cdf: law.cdf(time[i]),
            logCdf: logCdf === -Infinity ? end.logSf : logCdf,
            logSf: law.logSf(time[i]),
          }
        : end;
    const p = i === 0 ? 0 : cdf[i - 1];
    if (here.logSf <= before.logSf)
      sum +=
        before.cdf -
        here.cdf +
        weigh(p * p, here.logCdf - before.logCdf) -
        (1 - p) ** 2 * (here.logSf - before.logSf);
    before = here;
  }
  return sum * weight.reduce((total, part) => total + part, 0);
}
