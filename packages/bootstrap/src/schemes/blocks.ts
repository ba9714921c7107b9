// Block bootstraps of a series of n rows. Runs of rows are laid end to end, and the last is cut short.
//
//   moving       each run has L rows, and starts at one of the first n - L + 1
//   circular     it starts at any row and wraps around the end, so that all rows are drawn equally often
//   stationary   the same, but after each row a new run starts with probability 1 / L (Politis and Romano)
//
// The automatic length is that of Politis and White, as corrected by Patton, Politis and White:
//
//   L = (2 G² n / D)^⅓,   G = Σ w_k |k| R_k,   g = Σ w_k R_k,   D = 2 g² (stationary) or 4 g² / 3
//
// R_k is the autocovariance at lag k, and the sums run over |k| ≤ M with the flat-top window
// w_k = min(1, 2 - 2 |k| / M). M is twice the first lag that is followed by five negligible autocorrelations.
import { sumOver } from "@incerta/core/internal";
import { accumulate, type Cells } from "../data/sample.js";
import type { DesignOptions } from "./options.js";
import { Channel, drawUnits, streamOf, type Urn } from "./urn.js";

export interface Blocks {
  readonly kind: NonNullable<DesignOptions["blocks"]>;
  readonly length: number;
}

/** Passes `urn.draws` rows of a series of `urn.units` to `take`, in runs. One that wraps around is passed in parts. */
function eachRun(
  { kind, length }: Blocks,
  urn: Urn,
  replicate: number,
  take: (first: number, end: number) => void,
): void {
  const n = urn.units;
  const random = kind === "stationary" && streamOf(urn, Channel.blocks, replicate);
  const units = kind === "moving" ? n - length + 1 : n;
  const draws = Math.ceil(urn.draws / length);
  const firsts = random ? new Int32Array(0) : drawUnits({ ...urn, units, draws }, replicate);
  const rate = -Math.log1p(-1 / length);
  for (let left = urn.draws, block = 0; left > 0; block++) {
    let first = random ? random.integer(n) : firsts[block];
    let run = Math.min(left, random ? 1 + Math.floor(random.exponential() / rate) : length);
    for (left -= run; run > 0; first = 0) {
      const end = Math.min(n, first + run);
      take(first | 0, end | 0);
      run -= end - first;
    }
  }
}

export function drawBlocks(blocks: Blocks, urn: Urn, replicate: number): Int32Array {
  const rows = new Int32Array(urn.draws);
  let filled = 0;
  eachRun(blocks, urn, replicate, (first, end) => {
    const shift = filled - first;
    for (let row = first; row < end; row++) rows[row + shift] = row;
    filled = end + shift;
  });
  return rows;
}

/** Writes how often `drawBlocks` takes each row, as the running sum of where runs begin and end. */
export function blockWeights(
  blocks: Blocks,
  urn: Urn,
  replicate: number,
  weights: Float64Array,
): Float64Array {
  weights.fill(0);
  eachRun(blocks, urn, replicate, (first, end) => {
    weights[first]++;
    if (end < weights.length) weights[end]--;
  });
  return accumulate(weights);
}

/** The block length that suits a column, and with `spread` its squared deviations too. Of labels, the series is whether each equals the first. */
export function automaticLength(cells: Cells, kind: Blocks["kind"], spread = false): number {
  const n = cells.length;
  const series =
    cells instanceof Float64Array
      ? cells
      : Float64Array.from(cells, (cell) => +(cell === cells[0]));
  const mean = sumOver(n, (i) => series[i]) / n;
  const x = series.map((value) => value - mean);
  if (spread)
    return Math.max(...[x, x.map((value) => value ** 2)].map((one) => automaticLength(one, kind)));
  const known: number[] = [];
  const R = (k: number) => (known[k] ??= sumOver(Math.max(0, n - k), (i) => x[i] * x[i + k]) / n);
  const negligible = 2 * Math.sqrt(Math.log10(n) / n) * R(0);
  let m = 1;
  while (m < Math.sqrt(n) + 5 && [1, 2, 3, 4, 5].some((k) => Math.abs(R(m + k)) >= negligible)) m++;
  let [g, G] = [R(0), 0];
  for (let k = 1; k < 2 * m; k++) {
    const bothSides = 2 * Math.min(1, 2 - k / m) * R(k);
    g += bothSides;
    G += k * bothSides;
  }
  const length = Math.cbrt((2 * (G / g) ** 2 * n) / (kind === "stationary" ? 2 : 4 / 3)) || 1;
  return Math.max(1, Math.min(Math.round(length), Math.floor(Math.min(3 * Math.sqrt(n), n / 3))));
}
