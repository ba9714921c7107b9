import { ascendingRows } from "@incerta/core/internal";
import { lognormal, normal, uniform, uniformIntegers } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import peers from "../../fixtures/peers.json";
import { differentialEntropy, mutualInformation } from "../../index.js";
import { countNearer } from "./sorted-column.js";
import { kthDistancesInPlane } from "./kd-tree.js";

const kraskov = (x, y, options) =>
  mutualInformation(x, y, { estimator: "kraskov", unit: "nats", ...options });
const size = 10_000;
const noise = (seed) => normal({}).sample({ size, seed });
function gaussianPair(r) {
  const [x, other] = [noise(1), noise(2)];
  return [x, x.map((value, row) => r * value + Math.sqrt(1 - r * r) * other[row])];
}
const roughly = { absolute: 0.03 };

test("without ties the estimates are scikit-learn's", () => {
  for (const [k, expected] of Object.entries(peers.kraskov))
    expectClose(kraskov(peers.x, peers.y, { neighbors: Number(k) }), expected);
  expectClose(kraskov(peers.a.map(String), peers.y), peers.ross);
});

test.each([0, 0.3, -0.6, 0.9, 0.99])("a Gaussian pair with r = %d has -ln(1 - r^2) / 2", (r) => {
  expectClose(kraskov(...gaussianPair(r)), -Math.log(1 - r * r) / 2, roughly);
});

test("units, offsets and a far outlier change little", () => {
  const [x, y] = gaussianPair(0.8);
  const expected = kraskov(x, y);
  expectClose(
    kraskov(
      x.map((v) => v * 1e300),
      y.map((v) => v * 1e-300),
    ),
    expected,
    { absolute: 1e-6 },
  );
  expectClose(
    kraskov(
      x.map((v) => v + 1.7e9),
      y,
    ),
    expected,
    { absolute: 1e-3 },
  );
  expectClose(kraskov(x.with(0, 1e14), y.with(0, 1e14)), expected, roughly);
});

test.each([0, 0.6, 0.9, 0.99])("long tails and outliers do not hide r = %d", (r) => {
  const [x, y] = gaussianPair(r);
  const expected = -Math.log(1 - r * r) / 2;
  const stretched = (values, sigma) => values.map((value) => Math.exp(sigma * value));
  const miskeyed = x.map((value, row) => (row === 0 ? 1e12 : value));
  expectClose(kraskov(miskeyed, y), expected, roughly);
  expectClose(kraskov(stretched(x, 5), y), expected, roughly);
  expectClose(kraskov(stretched(x, 2), stretched(y, 4)), expected, roughly);
});

test("ties neither invent nor hide dependence", () => {
  const round = (column, step) => column.map((v) => Math.round(v / step) * step);
  const dice = (seed) => uniformIntegers({ low: 1, high: 6 }).sample({ size, seed });
  expectClose(kraskov(dice(1), dice(2)), 0, roughly);
  expectClose(kraskov(dice(1), dice(1)), Math.log(6), roughly);
  expectClose(kraskov(...gaussianPair(0).map((column) => round(column, 0.1))), 0, roughly);
  const [x, y] = gaussianPair(0.8).map((column) => round(column, 0.1));
  expectClose(kraskov(x, y), -Math.log(0.36) / 2, roughly);
  expect(kraskov(y, x)).toBe(kraskov(x, y));
  const sign = Array.from(noise(1), (v) => v > 0);
  expectClose(
    kraskov(
      noise(1).map((v) => Math.max(v, 0)),
      sign,
    ),
    Math.LN2,
    roughly,
  );
  // Two ways to write 0.3, which differ in the last place.
  const tenths = dice(1).map((face) => [0.1 + 0.2, 0.3, 0.4][face % 3]);
  expectClose(kraskov(tenths, dice(2)), 0, roughly);
  expect(kraskov(new Float64Array(size), x)).toBe(0);
});

test("differential entropy is recovered, from rounded values too", () => {
  const bell = Math.log2(2 * Math.PI * Math.E) / 2;
  const near = { absolute: 0.05 };
  expectClose(differentialEntropy(noise(1)), bell, near);
  expectClose(
    differentialEntropy(noise(1).map((v) => Math.round(10 * v))),
    bell + Math.log2(10),
    near,
  );
  expectClose(differentialEntropy(uniform({ low: 0, high: 8 }).sample({ size, seed: 1 })), 3, near);
  expectClose(
    differentialEntropy(lognormal({ mu: 0, sigma: 4 }).sample({ size, seed: 1 })),
    bell + 2,
    { absolute: 0.2 },
  );
  expect(differentialEntropy([2, 2, 2, 2])).toBe(-Infinity);
});

test("what has no neighbours is refused", () => {
  const four = [1, 2, 3, 4];
  expect(() => kraskov([1, 2, 3], [1, 2, 3])).toThrow(/more than 3 rows/);
  expect(() => kraskov(four, [1, 2, Infinity, 4])).toThrow(/row 3: y must be a finite number/);
  expect(() => kraskov(four, [..."abcd"])).toThrow(/occurs twice/);
  expect(() => kraskov([..."aabb"], [..."aabb"])).toThrow(/column of numbers/);
  expect(() => kraskov(four, four, { weight: four })).toThrow(/no weight/);
});

test("the tree and the counts agree with comparing every pair", () => {
  const coordinate = fc.integer({ min: -40, max: 40 });
  const points = fc.array(fc.tuple(coordinate, coordinate), {
    minLength: 21,
    maxLength: 150,
    size: "max",
  });
  fc.assert(
    fc.property(points, fc.integer({ min: 1, max: 20 }), (given, k) => {
      const byX = given.toSorted((a, b) => a[0] - b[0]);
      const [xs, y] = [0, 1].map((j) => Float64Array.from(byX, (point) => point[j]));
      const yRanks = new Int32Array(y.length);
      ascendingRows(y).forEach((point, rank) => (yRanks[point] = rank));
      const expected = xs.map(
        (_, i) => xs.map((x, j) => Math.max(Math.abs(x - xs[i]), Math.abs(y[j] - y[i]))).sort()[k],
      );
      expect(kthDistancesInPlane(xs, y.toSorted(), yRanks, k)).toEqual(expected);
      expect(expected.map((radius, i) => countNearer(xs, i, radius))).toEqual(
        expected.map(
          (radius, i) => xs.filter((x, j) => j !== i && Math.abs(x - xs[i]) < radius).length,
        ),
      );
    }),
    { numRuns: 40 },
  );
});
