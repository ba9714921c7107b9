import fc from "fast-check";
import { expect, test } from "vitest";
import { compiledContraction } from "./kernel.js";
import { contractionTwin } from "./twin.js";

const LENGTH = 2 ** 15;
const kernels = () => [compiledContraction(contractionTwin(LENGTH)), contractionTwin(LENGTH)];

test("it multiplies two matrices", () => {
  for (const { axes, entries, contract } of kernels()) {
    entries.set([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
    axes.set([2, 0, 1, 2, 3, 0, 3, 1, 2]);
    contract(2, 3, 12, 0, 6, false);
    expect([...entries.subarray(12, 17)]).toEqual([58, 64, 139, 154, 0]);
    contract(2, 3, 12, 0, 6, true);
    expect([...entries.subarray(12, 16)]).toEqual([33, 36, 66, 72]);
  }
});

test("the compiled products equal the twin's to the last bit", () => {
  const both = kernels();
  const stride = fc.constantFrom(0, 1, 1, 2, 7, 30);
  const axis = (most) => fc.tuple(fc.integer({ min: 1, max: most }), stride, stride);
  fc.assert(
    fc.property(
      fc.array(axis(11), { minLength: 1, maxLength: 4 }),
      fc.array(axis(4), { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      (kept, summed, maximize) => {
        const [compiled, twin] = both.map(({ axes, entries, contract }) => {
          for (let i = 0; i < LENGTH; i++) entries[i] = 1 / (1 + (i % 101));
          axes.set([...kept, ...summed].flat());
          contract(kept.length, kept.length + summed.length, 4001, 3, 2000, maximize);
          return Buffer.from(entries.slice().buffer);
        });
        expect(compiled.equals(twin)).toBe(true);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
