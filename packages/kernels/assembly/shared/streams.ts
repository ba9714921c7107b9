// The start of a random stream, as `streamState` and `spreadLanes` in src/random make it.

// 0x9e3779b9 times 1 to 16, then the multipliers of MurmurHash3's finaliser.
// prettier-ignore
const mixers = memory.data<u32>([
  0x9e3779b9, 0x3c6ef372, 0xdaa66d2b, 0x78dde6e4, 0x1715609d, 0xb54cda56, 0x5384540f, 0xf1bbcdc8,
  0x8ff34781, 0x2e2ac13a, 0xcc623af3, 0x6a99b4ac, 0x08d12e65, 0xa708a81e, 0x454021d7, 0xe3779b90,
  0x85ebca6b, 0xc2b2ae35,
], 16);

/** Philox4x32-10 of a counter of four words, written to `target`. */
export function philox(target: usize, key: usize, a: u32, b: u32, third: u32, fourth: u32): void {
  let c = load<u32>(key, 8) ^ third;
  let d = load<u32>(key, 12) ^ fourth;
  let key0 = load<u32>(key);
  let key1 = load<u32>(key, 4);
  for (let round = 0; round < 10; round++) {
    const first = <u64>a * 0xd2511f53;
    const second = <u64>c * 0xcd9e8d57;
    a = (<u32>(second >> 32)) ^ b ^ key0;
    c = (<u32>(first >> 32)) ^ d ^ key1;
    b = <u32>second;
    d = <u32>first;
    key0 += 0x9e3779b9;
    key1 += 0xbb67ae85;
  }
  store<u32>(target, a);
  store<u32>(target, b, 4);
  store<u32>(target, c, 8);
  store<u32>(target, d, 12);
}

/** One of the four state words of four generators, as `spreadLanes` makes it. */
export function lanes(start: usize, word: usize): v128 {
  let z = i32x4.add(v128.load32_splat(start + word * 4), v128.load(mixers + word * 16));
  z = i32x4.mul(v128.xor(z, i32x4.shr_u(z, 16)), v128.load32_splat(mixers, 64));
  z = i32x4.mul(v128.xor(z, i32x4.shr_u(z, 13)), v128.load32_splat(mixers, 68));
  return v128.xor(z, i32x4.shr_u(z, 16));
}
