import { chiSquared, poisson } from "@incerta/core";
import { expect, test } from "vitest";
import { histogram, integerAxis } from "../index.js";
import { idWords } from "./ids.js";

/** The weights of these ids (or of so many records without any), one array for each replicate. */
function weightsOf(id, replicates) {
  const count = id.length ?? id;
  const bins = Array.from({ length: count }, (_, i) => i);
  return histogram([integerAxis({ low: 0, high: count })], { replicates, seed: 1 })
    .fill([bins], id.length ? { id } : {})
    .replicates();
}

test("ids map to 64 bits as the format says", () => {
  const hex = (id) => new BigUint64Array(idWords("test", [id], 1).buffer)[0].toString(16);
  // The published FNV-1a test vectors.
  expect(["", "a", "foobar"].map(hex)).toEqual([
    "cbf29ce484222325",
    "af63dc4c8601ec8c",
    "85944171f73967e8",
  ]);
  expect([7, 7n, "7", -1, "-1", 2 ** 40 + 1, "18446744073709551614"].map(hex)).toEqual([
    "7",
    "7",
    "7",
    "ffffffffffffffff",
    "ffffffffffffffff",
    "10000000001",
    "fffffffffffffffe",
  ]);
  expect([hex(0.5), hex(2n ** 64n)]).toEqual([hex("0.5"), hex("18446744073709551616")]);
  expect(hex("007")).not.toBe(hex(7));
});

test("the weights of an id are pinned, since stored histograms depend on them", () => {
  const text = (id) =>
    weightsOf(id, 140)
      .filter((_, i) => i < 12 || i > 125)
      .map((weights) => weights[0])
      .join("");
  expect([[0], [2n ** 63n], ["run 7/event 12"], 1].map(text)).toEqual([
    "11312151110213021001101112",
    "06012101211000122200111110",
    "21300113010102210020212201",
    "11002311011110001302311002",
  ]);
  expect(
    weightsOf(
      Array.from({ length: 5000 }, (_, i) => i),
      200,
    ).reduce((sum, each, r) => sum + each.reduce((part, k, i) => part + k ** 3 * (i + r), 0), 0),
  ).toEqual(12970926165);
});

const law = poisson({ mean: 1 });

/** The p-value of counts against their expected shares. */
function fit(counts, shareOf) {
  const total = counts.reduce((a, b) => a + b);
  const statistic = counts.reduce(
    (sum, count, i) => sum + (count - total * shareOf(i)) ** 2 / (total * shareOf(i)),
    0,
  );
  return chiSquared({ degreesOfFreedom: counts.length - 1 }).sf(statistic);
}
const capped = (cap) => (k) => (k < cap ? law.p(k) : law.sf(cap - 1));

const COUNT = 16_000;
const consecutive = (make) => Array.from({ length: COUNT }, (_, i) => make(i));

test.each([
  ["numbers", consecutive((i) => i)],
  ["high words", consecutive((i) => BigInt(i) << 32n)],
  ["strings", consecutive((i) => `event-${i}`)],
  ["no ids", COUNT],
])(
  "weights from consecutive %s are Poisson, and independent across ids and replicates",
  (_, id) => {
    const weights = weightsOf(id, 260);
    const counts = new Float64Array(9);
    for (const each of weights) for (const k of each) counts[Math.min(k, 8)]++;
    expect(fit(counts, capped(8))).toBeGreaterThan(1e-4);

    // Steps within a word, across lanes, to a lane's next word, to the next page, and to nearby ids.
    for (const [across, along] of [
      [1, 0],
      [2, 0],
      [8, 0],
      [128, 0],
      [0, 1],
      [0, 2],
      [0, 256],
      [1, 1],
    ]) {
      const pairs = new Float64Array(25);
      for (let r = 0; r + across < weights.length; r++) {
        for (let i = 0; i + along < COUNT; i++) {
          // Disjoint pairs, so that they are independent of each other.
          if (across ? r & across : i & along) continue;
          pairs[5 * Math.min(weights[r][i], 4) + Math.min(weights[r + across][i + along], 4)]++;
        }
      }
      expect(
        fit(pairs, (cell) => capped(4)(cell % 5) * capped(4)(Math.floor(cell / 5))),
        `${across}, ${along}`,
      ).toBeGreaterThan(1e-4);
    }

    // Any slight correlation shared by many pairs would show in the spread of the totals.
    const ofReplicates = weights.map((each) => each.reduce((a, b) => a + b));
    const ofRecords = weights[0].map((_, i) => weights.reduce((sum, each) => sum + each[i], 0));
    for (const [totals, mean] of [
      [ofReplicates, COUNT],
      [ofRecords, 260],
    ]) {
      const p = chiSquared({ degreesOfFreedom: totals.length }).sf(
        totals.reduce((sum, total) => sum + (total - mean) ** 2 / mean, 0),
      );
      expect(Math.min(p, 1 - p)).toBeGreaterThan(1e-4);
    }
  },
);
