import { streamState, type Key } from "./philox.js";

/** Words in the state of four generators that step side by side, as one SIMD register each. */
export const LANE_STATE_WORDS = 16;

/**
 * One step of xoshiro128++ (Blackman and Vigna, 2019), giving a signed 32-bit word. The four words
 * of state start at `at` and lie `stride` apart.
 */
export function xoshiro(state: Int32Array, at: number, stride: number): number {
  const a = state[at];
  const b = state[at + stride];
  const c = state[at + 2 * stride] ^ a;
  const d = state[at + 3 * stride] ^ b;
  const sum = (a + (d ^ b)) | 0;
  state[at] = a ^ d;
  state[at + stride] = b ^ c;
  state[at + 2 * stride] = c ^ (b << 9);
  state[at + 3 * stride] = (d << 11) | (d >>> 21);
  return (((sum << 7) | (sum >>> 25)) + a) | 0;
}

/** A uniform number strictly between 0 and 1, from 26 bits of each of two words. */
export function xoshiroUniform(state: Int32Array): number {
  const high = xoshiro(state, 0, 1) >>> 6;
  return (high * 0x400_0000 + (xoshiro(state, 0, 1) >>> 6) + 0.5) / 0x10_0000_0000_0000;
}

const words = /* @__PURE__ */ new Int32Array(4);

/** Starts the four side-by-side generators of stream `index`, from word `at` of `states`. */
export function seedLanes(
  states: Int32Array,
  at: number,
  key: Key,
  index: number,
  channel: number,
): void {
  streamState(words, key, index, channel);
  spreadLanes(states, at, words);
}

/** Starts four side-by-side generators from the four words of `start`. */
export function spreadLanes(states: Int32Array, at: number, start: Int32Array): void {
  for (let i = 0; i < LANE_STATE_WORDS; i++) {
    // MurmurHash3's finaliser is one-to-one, so every lane keeps all 128 bits of the stream.
    let z = (start[i >> 2] + Math.imul(i + 1, 0x9e3779b9)) | 0;
    z = Math.imul(z ^ (z >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    states[at + i] = z ^ (z >>> 16);
  }
}
