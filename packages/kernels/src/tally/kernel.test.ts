import fc from "fast-check";
import { expect, test } from "vitest";
import { compiledTally } from "./kernel.js";
import { residualCount, roughCount, UNSETTLED } from "./poisson.js";
import { tallyTwin } from "./twin.js";

test("the compiled totals equal the twin's to the last bit", () => {
  const kernels = [compiledTally(), tallyTwin()];
  fc.assert(
    fc.property(
      fc.int32Array({ minLength: 4, maxLength: 4 }),
      fc.integer({ min: 1, max: 500 }),
      fc.nat(1000),
      fc.integer({ min: 1, max: 16 }),
      fc.constantFrom(0, 1),
      (key, records, page, vectors, weighted) => {
        const [compiled, twin] = kernels.map((kernel) => {
          kernel.key.set(key);
          for (let i = 0; i < records; i++) {
            kernel.ids.set([key[0] + i, i % 3 ? 0 : -i], 2 * i);
            kernel.slots[i] = i % 7;
            kernel.amounts[i] = Math.sin(i);
          }
          const totals = (weighted ? kernel.sums : kernel.counts).subarray(0, 7 * 128).fill(0);
          kernel.tally(records, page, 8 * vectors, weighted);
          return totals;
        });
        expect(compiled).toEqual(twin);
      },
    ),
  );
});

test("every count has its Poisson probability, to 2e-13", () => {
  const rough = new Float64Array(16);
  for (let word = 0; word < 65536; word++) rough[roughCount(word)] += 1 / 65536;
  const wordsUpTo = (count) => {
    let [low, high] = [0, 2 ** 32];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (residualCount(middle) > count) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  for (let k = 0, exact = Math.exp(-1); k < 16; exact /= ++k) {
    const late = (rough[UNSETTLED] * (wordsUpTo(k) - wordsUpTo(k - 1))) / 2 ** 32;
    expect(Math.abs((k < UNSETTLED ? rough[k] : 0) + late - exact)).toBeLessThan(2e-13);
  }
});
