// The rows of a Cox fit as its sweeps read them: in order of leaving, and with x measured from an origin.
// partial-likelihood.ts defines the symbols.
import {
  countingSort,
  inOrder,
  linearPredictor,
  type CrossProduct,
  type Design,
} from "@incerta/core/internal";
import type { Scaling } from "../../data/explanatory.js";
import { ABOVE } from "../../data/lifetime-data.js";
import type { Records } from "../../data/records.js";
import type { Spans } from "../../nonparametric/risk-table.js";

/** Up to this many rows, as in a matched set, are quicker one by one than as a block of the kernel. */
const FEW_ROWS = 16;

/** The rows in order of leaving, so that every pass reads memory straight through. */
export function layOut(records: Records, { times, from, to }: Spans, { spreads }: Scaling) {
  const size = spreads.length;
  const rows = to.length;
  const { order, starts } = countingSort(to, times.length + 1);
  const { mass, count, extras } = records;
  const weight = new Float64Array(rows);
  const failed = new Uint8Array(rows);
  const failedWeight = new Float64Array(times.length);
  const failedCount = new Float64Array(times.length);
  for (let i = 0; i < rows; i++) {
    const row = order[i];
    const last = to[row] - 1;
    if (last < (from ? from[row] : 0)) continue;
    weight[i] = mass ? mass[row] : 1;
    if (row >= records.starts[ABOVE]) continue;
    failed[i] = 1;
    failedWeight[last] += weight[i];
    failedCount[last] += count ? count[row] : 1;
  }
  const x = extras.slice(0, size).map((column) => inOrder(column, order));
  const scales = Float64Array.from(spreads, (spread) => 1 / spread);
  const first = from && order.map((row) => from[row]);
  const entering = first && countingSort(first, times.length + 1);
  return {
    size,
    order,
    starts,
    x,
    scales,
    weight,
    failed,
    failedWeight,
    failedCount,
    first,
    entering,
  };
}

/** The rows, and what each evaluation overwrites. */
export interface Work extends ReturnType<typeof layOut> {
  readonly efron: boolean;
  readonly point: Float64Array;
  /** The covariates from which the stretch at hand measures all others, unscaled. */
  readonly origin: Float64Array;
  /** The covariates as so measured and scaled. */
  readonly design: Design;
  /** Each row's weight times its hazard ratio against the origin. */
  readonly risk: Float64Array;
  /** The logarithm of that ratio. */
  readonly eta: Float64Array;
  /** Gathers the Hessian, with the gradient as its response. */
  readonly products: CrossProduct;
  /** Each row's weight in that, which is minus its expected failures, and its response, the observed less those. */
  readonly curvature: Float64Array;
  readonly excess: Float64Array;
  /** Room for a row of it, and for the sums of x over the risk set and over the rows that fail together. */
  readonly scratch: readonly Float64Array[];
  readonly jumps: Float64Array;
  /** Efron's correction: the part of each jump to which those failing at that time are not exposed. */
  readonly tieCorrection: Float64Array;
  readonly cumulative: Float64Array;
  factors?: Float64Array;
  /** If it is there, the sweep through the times fills it in. */
  kept?: Kept;
}

/** For each time, sums over Efron's steps, with x measured from the origin. */
export interface Kept {
  /** Of the step's hazard over its total risk. */
  readonly variances: Float64Array;
  /** Of its mean x times its hazard; the same, times the share of the failing ones gone; and over the steps. */
  readonly byHazard: Float64Array;
  readonly byTie: Float64Array;
  readonly byStep: Float64Array;
}

/** The failure times from `start` up to `end`, and the rows at risk in them that leave later. */
export interface Stretch {
  start: number;
  readonly end: number;
  readonly carried: readonly number[];
}

export const measured = ({ x, origin, scales }: Work, i: number, a: number) =>
  (x[a][i] - origin[a]) * scales[a];

/** A row's linear predictor, less the origin's. */
export function predictor(work: Work, i: number): number {
  let eta = 0;
  for (let a = 0; a < work.size; a++) eta += work.point[a] * measured(work, i, a);
  return eta;
}

/** Sets `eta` and `risk` for the rows from `from` up to `to`. */
export function predict(work: Work, from: number, to: number): void {
  const { eta, risk, weight } = work;
  if (to - from > FEW_ROWS) linearPredictor(work.design, work.point, eta, from, to, risk);
  else for (let i = from; i < to; i++) risk[i] = Math.exp((eta[i] = predictor(work, i)));
  for (let i = from; i < to; i++) risk[i] = weight[i] > 0 ? weight[i] * risk[i] : 0;
}

export function addRow(work: Work, i: number, risk: number, sums: Float64Array): number {
  const { size, x, origin, scales } = work;
  for (let a = 0; a < size; a++) sums[a] += risk * ((x[a][i] - origin[a]) * scales[a]);
  return risk;
}

export function addRows(work: Work, from: number, to: number): void {
  const {
    size,
    products,
    curvature,
    excess,
    scratch: [row],
  } = work;
  if (to - from > FEW_ROWS)
    return void products.addRows(work.design, from, to, curvature, [excess]);
  for (let i = from; i < to; i++) {
    for (let a = 0; a < size; a++) row[a] = measured(work, i, a);
    row[size] = excess[i];
    products.addRow(row, curvature[i]);
  }
}
