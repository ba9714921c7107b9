import { expect, test } from "vitest";
import { philox } from "./philox.js";
import { xoshiro } from "./xoshiro.js";

// The known answers published with Random123.
test.each([
  [
    [0, 0, 0, 0],
    [0, 0],
    [0x6627e8d5, 0xe169c58d, 0xbc57ac4c, 0x9b00dbd8],
  ],
  [
    [-1, -1, -1, -1],
    [-1, -1],
    [0x408f276d, 0x41c83b0e, 0xa20bc7c6, 0x6d5451fd],
  ],
  [
    [0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344],
    [0xa4093822, 0x299f31d0],
    [0xd16cfe09, 0x94fdcceb, 0x5001e420, 0x24126ea1],
  ],
])("philox gives the published words for counter %j", (counter, key, expected) => {
  const words = Int32Array.from(counter);
  philox(words, key[0] | 0, key[1] | 0);
  expect([...new Uint32Array(words.buffer)]).toEqual(expected);
});

test("xoshiro128++ gives the reference implementation's words from the state 1, 2, 3, 4", () => {
  const state = Int32Array.of(1, 2, 3, 4);
  expect(Array.from({ length: 5 }, () => xoshiro(state, 0, 1) >>> 0)).toEqual([
    641, 1573767, 3222811527, 3517856514, 836907274,
  ]);
});
