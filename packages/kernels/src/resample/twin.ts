import { LANE_STATE_WORDS, seedLanes, xoshiro } from "../random/xoshiro.js";
import { residualCount, roughCount, UNSETTLED } from "../tally/poisson.js";
import {
  BATCH,
  BLOCK_ROWS,
  DRAW_CHUNK,
  RESAMPLE_ROWS,
  SUMS,
  type ResampleKernel,
} from "./layout.js";

const ROOT_HALF_BITS = 0x3f3504f3;
/** -2s + C3 s³ + C5 s⁵ is within 5e-8 of -2 artanh(s) over the range that is used. */
const C3 = /* @__PURE__ */ Math.fround(-0.6665343);
const C5 = /* @__PURE__ */ Math.fround(-0.4128747);

/** assembly/resample.ts in plain TypeScript, with every sum in the same order. */
export function resampleTwin(): ResampleKernel {
  const key = new Int32Array(4);
  const states = new Int32Array(BATCH * 16);
  const counts = new Int32Array(BATCH);
  const sums = new Float64Array(BATCH * SUMS);
  const values = new Float64Array((BLOCK_ROWS + 8) * 2);
  const indices = new Uint16Array(DRAW_CHUNK + 8);
  const places = new Int32Array(DRAW_CHUNK);
  const resample = new Float64Array(RESAMPLE_ROWS);
  const weights = new Float32Array(BLOCK_ROWS + 8);
  const weightBits = new Int32Array(weights.buffer);
  const single = Math.fround;

  function drawIndices(slot: number, rows: number, tries: number): number {
    const padded = (tries + 7) & ~7;
    const threshold = 65536 % rows;
    let accepted = 0;
    let word = 0;
    for (let i = 0; i < padded; i++) {
      word = i & 1 ? word >>> 16 : xoshiro(states, slot * LANE_STATE_WORDS + ((i >> 1) & 3), 4);
      const product = (word & 0xffff) * rows;
      const kept = i < tries && (product & 0xffff) >= threshold;
      indices[i] = kept ? product >>> 16 : rows;
      if (kept) accepted++;
    }
    return accepted;
  }

  function drawMultinomial(slot: number, rows: number, draws: number): void {
    values.fill(0, 0, rows + 1);
    while (draws > 0) {
      const tries = Math.min(draws, DRAW_CHUNK);
      draws -= drawIndices(slot, rows, tries);
      for (let i = 0; i < tries; i++) values[indices[i]]++;
    }
  }

  function drawPlaces(slot: number, first: number, count: number): void {
    const next = (lane: number) => xoshiro(states, slot * LANE_STATE_WORDS + lane, 4);
    for (let i = 0; i < ((count + 3) & ~3); i++) places[i] = next(i & 3);
    for (let i = 0; i < count; i++) {
      const size = first + i + 1;
      let low = Math.imul(places[i], size) >>> 0;
      while (low < size && low < 2 ** 32 % size) {
        places[i] = next(0);
        for (let lane = 1; lane < 4; lane++) next(lane);
        low = Math.imul(places[i], size) >>> 0;
      }
      places[i] = Math.round(((places[i] >>> 0) * size - low) / 2 ** 32);
    }
  }

  function gatherDraws(
    rows: number,
    tries: number,
    start: number,
    filled: number,
    shuffled: boolean,
  ): void {
    for (let i = 0, k = 0; i < tries; i++) {
      if (indices[i] === rows) continue;
      const place = shuffled ? places[k++] : filled;
      resample[filled++] = resample[place];
      resample[place] = start < 0 ? values[indices[i]] : start + indices[i];
    }
  }

  function drawWeights(slot: number, rows: number): void {
    for (let i = 0; i < ((rows + 3) & ~3); i++) {
      // With u = m 2^e and m near 1, -ln(u / 2^31) = (31 - e) ln 2 - 2 artanh((m - 1) / (m + 1)).
      weights[i] = single(xoshiro(states, slot * LANE_STATE_WORDS + (i & 3), 4) >>> 1) + 0.5;
      const bits = weightBits[i] - ROOT_HALF_BITS;
      weightBits[i] = (bits & 0x7fffff) + ROOT_HALF_BITS;
      const s = single(single(weights[i] - 1) / single(weights[i] + 1));
      const z = single(s * s);
      const higherTerms = single(single(s * z) * single(single(C5 * z) + C3));
      // The last term keeps the weight above 0 when u rounds up to 2^31.
      const whole = single(single((31 - (bits >> 23)) * single(Math.LN2)) + 2 ** -26);
      weights[i] = single(whole - 2 * s) + higherTerms;
    }
  }

  function drawCounts(slot: number, rows: number): void {
    const next = (lane: number) => xoshiro(states, slot * LANE_STATE_WORDS + lane, 4);
    const padded = (rows + 7) & ~7;
    let word = 0;
    for (let i = 0; i < padded; i++) {
      word = i & 1 ? word >>> 16 : next((i >> 1) & 3);
      weights[i] = roughCount(word);
    }
    for (let i = 0; i < padded; i++) {
      if (weights[i] !== UNSETTLED) continue;
      weights[i] = residualCount(next(0));
      for (let lane = 1; lane < 4; lane++) next(lane);
    }
  }

  function gatherSingles(at: number, tries: number): void {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let i = 0; i < tries; i += 8) {
      a += values[indices[i]] + values[indices[i + 4]];
      b += values[indices[i + 1]] + values[indices[i + 5]];
      c += values[indices[i + 2]] + values[indices[i + 6]];
      d += values[indices[i + 3]] + values[indices[i + 7]];
    }
    sums[at + 2] += a + b + (c + d);
  }

  function weighSingles(at: number, rows: number): void {
    let evenTotal = 0;
    let oddTotal = 0;
    let even = 0;
    let odd = 0;
    for (let i = 0; i < rows; i += 4) {
      evenTotal += weights[i] + weights[i + 2];
      oddTotal += weights[i + 1] + weights[i + 3];
      even += weights[i] * values[i] + weights[i + 2] * values[i + 2];
      odd += weights[i + 1] * values[i + 1] + weights[i + 3] * values[i + 3];
    }
    sums[at] += evenTotal + oddTotal;
    sums[at + 2] += even + odd;
  }

  /** Sums two columns over the drawn indices, or over all rows under the drawn weights. */
  function sumPairs(at: number, length: number, weighted: boolean): void {
    let evenTotal = 0;
    let oddTotal = 0;
    let evenCross = 0;
    let oddCross = 0;
    let x = 0;
    let y = 0;
    let xx = 0;
    let yy = 0;
    for (let i = 0; i < length; i += 2) {
      const p = 2 * (weighted ? i : indices[i]);
      const q = 2 * (weighted ? i + 1 : indices[i + 1]);
      const u = weighted ? weights[i] : 1;
      const w = weighted ? weights[i + 1] : 1;
      evenTotal += u;
      oddTotal += w;
      x += u * values[p] + w * values[q];
      y += u * values[p + 1] + w * values[q + 1];
      xx += u * values[p] * values[p] + w * values[q] * values[q];
      yy += u * values[p + 1] * values[p + 1] + w * values[q + 1] * values[q + 1];
      evenCross += u * values[p] * values[p + 1];
      oddCross += w * values[q] * values[q + 1];
    }
    if (weighted) sums[at] += evenTotal + oddTotal;
    sums[at + 1] += evenCross + oddCross;
    sums[at + 2] += x;
    sums[at + 3] += y;
    sums[at + 4] += xx;
    sums[at + 5] += yy;
  }

  const weightedSums =
    (draw: typeof drawWeights) => (slots: number, rows: number, columns: 1 | 2) => {
      for (let slot = 0; slot < slots; slot++) {
        draw(slot, rows);
        weights.fill(0, rows, rows + 4);
        if (columns === 1) weighSingles(slot * SUMS, rows);
        else sumPairs(slot * SUMS, rows, true);
      }
    };

  return {
    key,
    states,
    counts,
    sums,
    values,
    indices,
    places,
    resample,
    weights,
    startSlots(slot, slots, first, channel) {
      for (let i = 0; i < slots; i++)
        seedLanes(
          states,
          (slot + i) * LANE_STATE_WORDS,
          [key[0], key[1], key[2], key[3]],
          first + i,
          channel,
        );
    },
    drawIndices,
    drawMultinomial,
    drawPlaces,
    gatherDraws,
    drawWeights,
    drawCounts,
    classicalSums(slots, rows, columns) {
      for (let slot = 0; slot < slots; slot++) {
        sums[slot * SUMS] += counts[slot];
        for (let remaining = counts[slot]; remaining > 0;) {
          const tries = Math.min(remaining, DRAW_CHUNK);
          remaining -= drawIndices(slot, rows, tries);
          if (columns === 1) gatherSingles(slot * SUMS, tries);
          else sumPairs(slot * SUMS, tries, false);
        }
      }
    },
    bayesianSums: weightedSums(drawWeights),
    poissonSums: weightedSums(drawCounts),
  };
}
