// A seed's key: the first 16 bytes of the RC4-drop[256] stream that the seed's bytes start. These are the
// first four `int32()` of the seedrandom package, which is CommonJS, and so does not load in a page.
import type { Key } from "@incerta/kernels";

const SIZE = 256;

/** RC4 takes 256 bytes at most, so any further ones are folded onto those. */
function folded(bytes: Uint8Array): Uint8Array {
  const kept = bytes.slice(0, SIZE);
  for (let at = SIZE, carried = 0; at < bytes.length; at++) {
    carried ^= 19 * kept[at % SIZE];
    kept[at % SIZE] = carried + bytes[at];
  }
  return kept;
}

export function keyOf(seed: number | string): Key {
  // RC4 repeats its bytes, so without the terminator "1" would equal "11".
  const bytes = folded(new TextEncoder().encode(`${seed}\0`));
  const state = new Uint8Array(SIZE).map((_, i) => i);
  function swap(i: number, j: number): void {
    const held = state[i];
    state[i] = state[j];
    state[j] = held;
  }
  for (let i = 0, j = 0; i < SIZE; i++)
    swap(i, (j = (j + state[i] + bytes[i % bytes.length]) % SIZE));

  const words = new Int32Array(4);
  for (let at = -SIZE, i = 0, j = 0; at < 16; at++) {
    i = (i + 1) % SIZE;
    swap(i, (j = (j + state[i]) % SIZE));
    if (at >= 0) words[at >> 2] = (words[at >> 2] << 8) | state[(state[i] + state[j]) % SIZE];
  }
  return [words[0], words[1], words[2], words[3]];
}
