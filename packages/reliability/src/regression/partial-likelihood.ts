import { requireWithinLimit } from "@incerta/core/internal";
import type { Scaling } from "../data/explanatory.js";
import { ABOVE } from "../data/lifetime-data.js";
import type { Records } from "../data/records.js";
import { Jet } from "../likelihood/jet.js";
import type { Spans } from "../nonparametric/risk-table.js";

/** Cox's log partial likelihood in the coefficients of the centred, scaled covariates. */
export interface PartialLikelihood {
  evaluate(point: ArrayLike<number>): Jet;
  /** After `evaluate`, the hazard that each failure time adds for a unit at the covariates' means. */
  readonly jumps: Float64Array;
}

/** The rows in order of `keys`, with where each key's rows begin. */
function groupBy(keys: Int32Array, groups: number): { order: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(groups + 2);
  for (const key of keys) starts[key + 2]++;
  for (let key = 2; key < starts.length; key++) starts[key] += starts[key - 1];
  const order = new Int32Array(keys.length);
  for (let row = 0; row < keys.length; row++) order[starts[keys[row] + 1]++] = row;
  return { order, starts };
}

export function partialLikelihood(
  records: Records,
  spans: Spans,
  { means, spreads }: Scaling,
  efron: boolean,
): PartialLikelihood {
  const size = means.length;
  const times = spans.times.length;
  const rows = records.time.length;
  // The rows are laid out in order of leaving, so that every pass reads memory straight through.
  const { order, starts } = groupBy(spans.to, times + 1);
  const x = new Float64Array(rows * size);
  const weight = new Float64Array(rows);
  const failed = new Uint8Array(rows);
  const first = new Int32Array(spans.from ? rows : 0);
  const failedWeight = new Float64Array(times);
  const failedCount = new Float64Array(times);
  const failedSum = new Float64Array(size);
  order.forEach((row, i) => {
    const last = spans.to[row] - 1;
    if (spans.from) first[i] = spans.from[row];
    if (last < (spans.from?.[row] ?? 0)) return;
    weight[i] = records.mass?.[row] ?? 1;
    for (let a = 0; a < size; a++)
      x[i * size + a] = (records.extras[a][row] - means[a]) / spreads[a];
    if (row >= records.starts[ABOVE]) return;
    failed[i] = 1;
    failedWeight[last] += weight[i];
    failedCount[last] += records.count?.[row] ?? 1;
    for (let a = 0; a < size; a++) failedSum[a] += weight[i] * x[i * size + a];
  });
  if (efron)
    requireWithinLimit(
      "fitCox",
      "failures in Efron's method, which takes each in turn",
      failedCount.reduce((sum, count) => sum + count, 0),
      "maxRows",
    );
  const entering = spans.from && groupBy(first, times + 1);

  const risk = new Float64Array(rows);
  const jumps = new Float64Array(times);
  /** The part of each jump that those failing at that time do not live through. */
  const spared = new Float64Array(times);
  const cumulative = new Float64Array(times + 1);
  const atRisk = new Float64Array(size);
  const failing = new Float64Array(size);

  function setRisks(point: Float64Array): void {
    for (let i = 0; i < rows; i++) {
      let eta = 0;
      for (let a = 0; a < size; a++) eta += point[a] * x[i * size + a];
      risk[i] = weight[i] * Math.exp(eta);
    }
  }

  /** Takes one time's denominators from the likelihood, and adds its squared means to the Hessian. */
  function addTime(j: number, total: number, failingTotal: number, out: Jet): void {
    const steps = efron ? failedCount[j] : 1;
    const share = failedWeight[j] / steps;
    let [jump, part, plain, cross, square] = [0, 0, 0, 0, 0];
    for (let k = 0; k < steps; k++) {
      const gone = k / steps;
      const inverse = 1 / (total - gone * failingTotal);
      out.value += share * Math.log(inverse);
      jump += share * inverse;
      part += share * inverse * gone;
      plain += share * inverse * inverse;
      cross += share * inverse * inverse * gone;
      square += share * inverse * inverse * gone * gone;
    }
    jumps[j] = jump;
    spared[j] = part;
    for (let a = 0; a < size; a++) {
      const byRisk = plain * atRisk[a] - cross * failing[a];
      const byFailing = square * failing[a] - cross * atRisk[a];
      for (let b = 0; b <= a; b++)
        out.hessian[a * size + b] += byRisk * atRisk[b] + byFailing * failing[b];
    }
  }

  function sweepTimes(out: Jet): void {
    let total = 0;
    let present = 0;
    let largest = 0;
    atRisk.fill(0);
    for (let j = times - 1; j >= 0; j--) {
      if (entering) {
        for (let k = entering.starts[j + 1]; k < entering.starts[j + 2]; k++) {
          const i = entering.order[k];
          if (weight[i] === 0) continue;
          present--;
          total -= risk[i];
          for (let a = 0; a < size; a++) atRisk[a] -= risk[i] * x[i * size + a];
        }
        if (present === 0) atRisk.fill((total = largest = 0));
      }
      let failingTotal = 0;
      for (let a = 0; a < size; a++) failing[a] = 0;
      for (let i = starts[j + 1]; i < starts[j + 2]; i++) {
        if (weight[i] > 0) present++;
        const lost = failed[i] * risk[i];
        total += risk[i];
        failingTotal += lost;
        for (let a = 0; a < size; a++) {
          atRisk[a] += risk[i] * x[i * size + a];
          failing[a] += lost * x[i * size + a];
        }
      }
      // What is left after far greater risks have been taken out again is only rounding.
      largest = Math.max(largest, total);
      addTime(j, total > 1e-9 * largest ? total : NaN, failingTotal, out);
    }
  }

  /** Each row weighs in by the hazard that it has lived through. */
  function sweepRows({ gradient, hessian }: Jet): void {
    for (let j = 0; j < times; j++) cumulative[j + 1] = cumulative[j] + jumps[j];
    for (let j = 1; j <= times; j++) {
      for (let i = starts[j]; i < starts[j + 1]; i++) {
        const lived =
          cumulative[j] - (entering ? cumulative[first[i]] : 0) - failed[i] * spared[j - 1];
        for (let a = 0, at = i * size; a < size; a++) {
          const pull = lived * risk[i] * x[at + a];
          gradient[a] -= pull;
          for (let b = 0; b <= a; b++) hessian[a * size + b] -= pull * x[at + b];
        }
      }
    }
  }

  return {
    jumps,
    evaluate(point) {
      const out = new Jet(size);
      setRisks(Float64Array.from(point));
      sweepTimes(out);
      sweepRows(out);
      for (let a = 0; a < size; a++) {
        out.value += point[a] * failedSum[a];
        out.gradient[a] += failedSum[a];
        for (let b = 0; b < a; b++) out.setSecond(a, b, out.hessian[a * size + b]);
      }
      return out;
    },
  };
}
