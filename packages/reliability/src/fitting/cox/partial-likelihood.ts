// Cox's log partial likelihood, with Efron's or Breslow's treatment of ties:
//
//   ℓ(β) = Σ_j ( Σ_{i in D_j} w_i η_i - (W_j / d_j) Σ_{k=0}^{d_j - 1} ln(R_j - (k / d_j) E_j) )
//
// Row i has the weight w_i, the linear predictor η_i = β · x_i and the risk w_i e^η_i. At failure time j,
// D_j are the d_j failures, W_j their weight, E_j their total risk and R_j that of the whole risk set.
// Breslow's method is d_j = 1. One sweep back through the times and one through the rows give the
// gradient and the Hessian, as one weighted cross-product of the risk sets' sums and of the rows.
//
// R_j is a running sum, from which rows that entered late are subtracted again. It would lose its digits
// once far greater risks had left it, and overflow on a far covariate. So the times are cut into stretches
// over which it changes within bounds, and each is summed afresh, with x measured from its riskiest row.
import { CrossProduct, Jet, sumOver } from "@incerta/core/internal";
import type { Scaling } from "../../data/explanatory.js";
import type { Records } from "../../data/records.js";
import type { Spans } from "../../nonparametric/risk-table.js";
import {
  addRow,
  addRows,
  layOut,
  measured,
  predict,
  predictor,
  type Kept,
  type Stretch,
  type Work,
} from "./rows.js";

/** What the risk sets hold at each failure time. */
export interface RiskSets {
  /** The hazard that each time adds for a unit with this linear predictor. */
  hazards(eta: number): Float64Array;
  /** The variance of each, were the coefficients known, over its square. */
  readonly relativeVariances: Float64Array;
  /** The mean covariates at risk: a run of them for each time. */
  readonly means: Float64Array;
  /** Each row's share of the gradient, its score residual: a run of them for each row. */
  readonly residuals: Float64Array;
}

/** Cox's log partial likelihood in the coefficients of the centred, scaled covariates. */
export interface PartialLikelihood {
  /** `factors` multiply the terms of the failure times. */
  evaluate(point: ArrayLike<number>, factors?: Float64Array): Jet;
  riskSets(point: ArrayLike<number>): RiskSets;
}

const MOST_TIED = 1e8;
/** Within a stretch, the least that R may be beside its greatest value, and the most beside its first. */
const [MOST_FALL, MOST_RISE] = [1e-4, 1e12];

/** Σ w ln x. Terms of equal weight share one logarithm, for as long as their product stays in range. */
class LogSum {
  private sum = 0;
  private weight = 0;
  private product = 1;

  add(weight: number, x: number): void {
    if (weight !== this.weight || !(this.product > 1e-100 && this.product < 1e100)) {
      this.sum = this.total();
      this.weight = weight;
      this.product = 1;
    }
    this.product *= x;
  }

  total(): number {
    return this.sum + this.weight * Math.log(this.product);
  }
}

/** Opens the stretch before `end`, with the origin at the riskiest row. `later` has every row that may reach into it. */
function openStretch(work: Work, end: number, later: readonly number[]): Stretch {
  const { size, starts, x, weight, first, origin, risk } = work;
  const entryOf = (i: number) => (first ? first[i] : 0);
  const present = later.filter((i) => weight[i] > 0 && entryOf(i) < end);
  let [top, most] = [0, -Infinity];
  function consider(i: number): void {
    const eta = predictor(work, i);
    if (eta > most) [top, most] = [i, eta];
  }
  present.forEach(consider);
  for (let i = starts[end]; i < starts[end + 1]; i++) if (weight[i] > 0) consider(i);
  for (let a = 0; a < size; a++) origin[a] = x[a][top];
  for (const i of present) risk[i] = weight[i] * Math.exp(predictor(work, i));
  // A row whose risk is nothing beside one that entered no later can never count again.
  const carried = present.filter((i) => risk[i] > 0 || entryOf(i) < entryOf(top));
  return { start: 0, end, carried };
}

/**
 * Goes back through the failure times for as long as the risk set's sum keeps its digits, and sets the
 * stretch's start there. It subtracts their log-denominators, and adds their squared means to the Hessian.
 */
function sweepTimes(work: Work, stretch: Stretch, logs: LogSum): void {
  const { size, starts, weight, failed, failedWeight, failedCount, entering, risk } = work;
  const { end, carried } = stretch;
  const { products } = work;
  const [row, atRisk, failing] = work.scratch;
  atRisk.fill(0);
  // How far the stretch reaches is not yet known, so the predictors are found in runs that double.
  let predicted = starts[end + 1];
  let total = 0;
  for (const i of carried) total += addRow(work, i, risk[i], atRisk);
  let opening = 0;
  let largest = 0;
  for (let j = end - 1; j >= 0; j--) {
    if (entering && j < end - 1) {
      for (let k = entering.starts[j + 1]; k < entering.starts[j + 2]; k++) {
        const i = entering.order[k];
        if (weight[i] > 0) total += addRow(work, i, -risk[i], atRisk);
      }
    }
    if (starts[j + 1] < predicted) {
      const from = Math.max(Math.min(starts[j + 1], 2 * predicted - starts[end + 1]), 0);
      predict(work, from, predicted);
      predicted = from;
    }
    const steps = work.efron ? failedCount[j] : 1;
    let failingTotal = 0;
    if (steps > 1) failing.fill(0);
    for (let i = starts[j + 1]; i < starts[j + 2]; i++) {
      if (weight[i] === 0) continue;
      total += addRow(work, i, risk[i], atRisk);
      if (steps > 1 && failed[i]) failingTotal += addRow(work, i, risk[i], failing);
    }
    if (total > largest) largest = total;
    if (j === end - 1) opening = total;
    else if (!(total > MOST_FALL * largest && total < MOST_RISE * opening)) break;
    stretch.start = j;

    const share = ((work.factors ? work.factors[j] : 1) * failedWeight[j]) / steps;
    let jump = 0;
    let part = 0;
    let plain = 0;
    let cross = 0;
    let square = 0;
    for (let k = 0; k < steps; k++) {
      const fraction = k / steps;
      const inverse = 1 / (total - fraction * failingTotal);
      const increment = share * inverse;
      logs.add(share, inverse);
      jump += increment;
      part += increment * fraction;
      plain += increment * inverse;
      cross += increment * inverse * fraction;
      square += increment * inverse * fraction * fraction;
    }
    work.jumps[j] = jump;
    work.tieCorrection[j] = part;
    for (let a = 0, { kept } = work; kept && a < size; a++) {
      kept.variances[j] = plain;
      kept.byHazard[j * size + a] = plain * atRisk[a] - cross * failing[a];
      kept.byTie[j * size + a] = cross * atRisk[a] - square * failing[a];
      kept.byStep[j * size + a] = (jump * atRisk[a] - part * failing[a]) / failedWeight[j];
    }
    if (plain === 0) continue;
    // Efron's steps give plain A Aᵀ - cross (A Fᵀ + F Aᵀ) + square F Fᵀ, which is two squares.
    if (steps === 1) {
      products.addRow(atRisk, plain);
      continue;
    }
    const gone = cross / plain;
    for (let a = 0; a < size; a++) row[a] = atRisk[a] - gone * failing[a];
    products.addRow(row.fill(0, size), plain);
    products.addRow(failing, square - gone * cross);
  }
}

/** Sets each row's observed and expected failures, its risk times the hazard that it met, and gives Σ w η over the failures. */
function weighRows(work: Work, { start, end }: Stretch): number {
  const { starts, weight, failed, first, risk, eta, cumulative, curvature, excess, factors } = work;
  let sum = 0;
  cumulative[start] = 0;
  for (let j = start + 1; j <= end; j++) {
    cumulative[j] = cumulative[j - 1] + work.jumps[j - 1];
    for (let i = starts[j]; i < starts[j + 1]; i++) {
      const observed = failed[i] * weight[i] * (factors ? factors[j - 1] : 1);
      const before = first ? cumulative[Math.min(Math.max(first[i], start), j)] : 0;
      const hazard = cumulative[j] - failed[i] * work.tieCorrection[j - 1] - before;
      excess[i] = observed + (curvature[i] = -hazard * risk[i]);
      sum += observed * eta[i];
    }
  }
  return sum;
}

/** Adds each failure's η and x. Subtracts each row's x and x xᵀ times its expected failures. */
function sweepRows(work: Work, stretch: Stretch, out: Jet): void {
  const { starts, first, risk, cumulative, curvature, excess } = work;
  const { start, end, carried } = stretch;
  out.value += weighRows(work, stretch);
  addRows(work, starts[start + 1], starts[end + 1]);
  for (const i of carried) {
    const before = first ? cumulative[Math.max(first[i], start)] : 0;
    excess[i] = curvature[i] = (before - cumulative[end]) * risk[i];
    addRows(work, i, i + 1);
  }
}

/** Adds to the rows' score residuals, Σ (x - x̄)(failures - expected failures), what one stretch gives them. */
function addResiduals(
  work: Work,
  kept: Kept,
  { start, end, carried }: Stretch,
  residuals: Float64Array,
): void {
  const { size, order, starts, weight, failed, first, risk, cumulative } = work;
  const sums = new Float64Array(end - start + 1);
  for (let a = 0; a < size; a++) {
    for (let j = start; j < end; j++)
      sums[j + 1 - start] = sums[j - start] + kept.byHazard[j * size + a];
    function add(i: number, to: number, fails: number): void {
      const [from, at] = [Math.max(first?.[i] ?? 0, start), (to - 1) * size + a];
      const own = measured(work, i, a);
      const hazard = cumulative[to] - cumulative[from] - fails * work.tieCorrection[to - 1];
      const mean = sums[to - start] - sums[from - start] - fails * kept.byTie[at];
      residuals[order[i] * size + a] +=
        fails * weight[i] * (own - kept.byStep[at]) - risk[i] * (own * hazard - mean);
    }
    for (const i of carried) add(i, end, 0);
    for (let j = start + 1; j <= end; j++)
      for (let i = starts[j]; i < starts[j + 1]; i++) if (weight[i] > 0) add(i, j, failed[i]);
  }
}

export function partialLikelihood(
  records: Records,
  spans: Spans,
  scaling: Scaling,
  efron: boolean,
): PartialLikelihood {
  const rows = layOut(records, spans, scaling);
  const { size, starts, failedCount } = rows;
  const failures = sumOver(failedCount.length, (j) => failedCount[j]);
  if (efron && failures > MOST_TIED) {
    throw new RangeError(
      `fitCox: Efron's method takes each failure in turn, and there are ${failures}, more than ${MOST_TIED}. Use ties: "breslow".`,
    );
  }
  const [jumps, tieCorrection] = [0, 1].map(() => failedCount.slice());
  const [point, origin] = [new Float64Array(size), Float64Array.from(scaling.means)];
  const [risk, eta, curvature, excess] = [0, 1, 2, 3].map(() => new Float64Array(spans.to.length));
  // A spread would give each fit's object a shape of its own, and the sweeps would slow by half.
  const work: Work = Object.assign(rows, {
    efron,
    point,
    origin,
    design: { columns: rows.x, centres: origin, factors: rows.scales },
    risk,
    eta,
    curvature,
    excess,
    scratch: [0, 1, 2].map(() => new Float64Array(size + 1)),
    products: new CrossProduct(size, 1, risk.length),
    jumps,
    tieCorrection,
    cumulative: new Float64Array(jumps.length + 1),
    factors: undefined,
    kept: undefined,
  });
  function sweep(at: ArrayLike<number>, after?: (stretch: Stretch) => void): Jet {
    const out = new Jet(size);
    const logs = new LogSum();
    point.set(at);
    work.products.clear();
    for (let end = jumps.length, later: number[] = []; end > 0;) {
      const stretch = openStretch(work, end, later);
      sweepTimes(work, stretch, logs);
      sweepRows(work, stretch, out);
      after?.(stretch);
      const { start } = stretch;
      later = [...stretch.carried];
      for (let i = starts[start + 1]; start > 0 && i < starts[end + 1]; i++) later.push(i);
      end = start;
    }
    out.value += logs.total();
    const sums = work.products.totals();
    out.hessian.set(sums.subarray(0, size * size));
    out.gradient.set(sums.subarray(size * size));
    work.factors = work.kept = undefined;
    return out;
  }
  return {
    evaluate: (at, factors) => ((work.factors = factors), sweep(at)),
    riskSets(at) {
      const [byHazard, byTie, byStep, means] = [0, 1, 2, 3].map(
        () => new Float64Array(jumps.length * size),
      );
      const kept = (work.kept = { variances: jumps.slice(), byHazard, byTie, byStep });
      const [levels, residuals] = [jumps.slice(), new Float64Array(spans.to.length * size)];
      sweep(at, (stretch) => {
        const { start, end } = stretch;
        const scaled = origin.map((value, a) => (value - scaling.means[a]) * rows.scales[a]);
        levels.fill(
          scaled.reduce((sum, value, a) => sum + point[a] * value, 0),
          start,
          end,
        );
        for (let k = start * size; k < end * size; k++)
          means[k] = scaled[k % size] + byHazard[k] / jumps[Math.floor(k / size)];
        addResiduals(work, kept, stretch, residuals);
      });
      const own = jumps.slice();
      return {
        hazards: (eta) => own.map((jump, j) => jump * Math.exp(eta - levels[j])),
        relativeVariances: kept.variances.map((variance, j) => variance / own[j] ** 2),
        means,
        residuals,
      };
    },
  };
}
