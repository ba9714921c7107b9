/** The 128 bits that a seed stands for. */
export type Key = readonly [number, number, number, number];

function multiplyHigh(a: number, b: number): number {
  // Two partial products, each exact in a double.
  const low = (a >>> 0) * (b & 0xffff);
  const high = (a >>> 0) * (b >>> 16);
  return ((high + Math.floor(low / 65536)) / 65536) | 0;
}

/** Philox4x32-10 (Salmon and others, 2011): turns a counter into four random words, in place. */
export function philox(words: Int32Array, key0: number, key1: number): void {
  let a = words[0];
  let b = words[1];
  let c = words[2];
  let d = words[3];
  for (let round = 0; round < 10; round++) {
    const nextA = multiplyHigh(c, 0xcd9e8d57) ^ b ^ key0;
    const nextC = multiplyHigh(a, 0xd2511f53) ^ d ^ key1;
    b = Math.imul(c, 0xcd9e8d57);
    d = Math.imul(a, 0xd2511f53);
    a = nextA;
    c = nextC;
    key0 = (key0 + 0x9e3779b9) | 0;
    key1 = (key1 + 0xbb67ae85) | 0;
  }
  words[0] = a;
  words[1] = b;
  words[2] = c;
  words[3] = d;
}

/**
 * Writes the 128-bit starting state of stream `index` (a whole number below 2^53). Each `channel`
 * is a separate set of streams. No state depends on another, so work can be split in any way.
 */
export function streamState(state: Int32Array, key: Key, index: number, channel: number): void {
  state[0] = index | 0;
  state[1] = (index / 0x1_0000_0000) | 0;
  state[2] = key[2] ^ channel;
  state[3] = key[3];
  philox(state, key[0] | 0, key[1] | 0);
}
