import { binomial, normal, pmf, poisson } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import peers from "../fixtures/peers.json";
import {
  crossEntropy,
  entropy,
  hellingerDistance,
  jensenShannonDistance,
  jensenShannonDivergence,
  kullbackLeiblerDivergence as divergence,
  totalVariationDistance,
} from "../index.js";

const nats = { unit: "nats" };
const distances = [jensenShannonDistance, totalVariationDistance, hellingerDistance];

test("divergences agree with SciPy", () => {
  const { p, q } = peers;
  expectClose(divergence(p, q, nats), peers.divergence);
  expectClose(crossEntropy(p, q, nats), peers.entropy + peers.divergence);
  expectClose(jensenShannonDistance(p, q, nats), peers.jensenShannonDistance);
  expectClose(jensenShannonDivergence(p, q, nats), peers.jensenShannonDistance ** 2);
});

test("outcomes are matched by value, not by order", () => {
  const [p, q] = [{ a: 0.5, b: 0.5 }, pmf({ c: 2, b: 1, a: 1 })];
  expect([divergence(p, q), crossEntropy(p, q), totalVariationDistance(p, q)]).toEqual([1, 2, 0.5]);
  expectClose(hellingerDistance(p, q), Math.sqrt(1 - Math.SQRT1_2));
});

test("a model that rules out what occurs is infinitely far, and disjoint ones are 1 apart", () => {
  expect(divergence([0.5, 0.5], [1, 0])).toBe(Infinity);
  expect(crossEntropy(["a", "b"], { a: 1 })).toBe(Infinity);
  expect(divergence([1, 0], [0.5, 0.5])).toBe(1);
  const bounded = binomial({ trials: 500, probability: 0.002 });
  expect(divergence(poisson({ mean: 1 }), bounded)).toBe(Infinity);
  expect(distances.map((distance) => distance({ a: 1 }, { b: 1 }))).toEqual([1, 1, 1]);
});

test("a probability that only underflows rules nothing out", () => {
  const [p, q] = [0.5, 0.75].map((probability) => binomial({ trials: 5000, probability }));
  expectClose(divergence(p, q), 2500 * Math.log2(4 / 3), { relative: 1e-11 });
  const [many, few] = [poisson({ mean: 1000 }), poisson({ mean: 1 })];
  expectClose(divergence(many, few, nats), 1000 * Math.log(1000) - 999, { relative: 1e-11 });
  // The Bhattacharyya coefficient of two Poisson laws is exp(-(√a - √b)² / 2).
  expectClose(hellingerDistance(poisson({ mean: 9 }), few), Math.sqrt(-Math.expm1(-2)));
  expectClose(totalVariationDistance(few, many), 1);
});

test("a small divergence keeps its digits", () => {
  // To leading order 2 d² nats, and a quarter of that for Jensen-Shannon and Hellinger squared.
  const d = 2 ** -30;
  const [p, q] = [
    [0.5 + d, 0.5 - d],
    [0.5, 0.5],
  ];
  expectClose(divergence(p, q, nats), 2 * d * d);
  expectClose(jensenShannonDivergence(p, q, nats), (d * d) / 2);
  expectClose(hellingerDistance(p, q), d * Math.SQRT1_2);
});

test("outcomes that cannot be matched are refused", () => {
  expect(() => divergence([1], [0.5, 0.5])).toThrow(/one length, got 1 and 2/);
  expect(() => divergence([1], pmf([[0, 1]]))).toThrow(/bare array/);
  expect(() => divergence({ 1: 1 }, pmf([[1, 1]]))).toThrow(/string and number/);
  expect(() => divergence([1], normal({}))).toThrow(/both be discrete/);
});

const distribution = fc
  .array(fc.oneof(fc.constant(0), fc.double({ min: 1e-30, max: 1, noNaN: true })), {
    minLength: 5,
    maxLength: 5,
  })
  .filter((counts) => counts.some(Boolean))
  .map((counts) => ({ counts }));

test("Gibbs' and Pinsker's inequalities hold", () => {
  fc.assert(
    fc.property(distribution, distribution, (p, q) => {
      expect(divergence(p, p)).toBe(0);
      expect(divergence(p, q)).toBeGreaterThanOrEqual(0);
      expect(crossEntropy(p, q)).toBeGreaterThanOrEqual(entropy(p));
      expect(divergence(p, q, nats) + 1e-15).toBeGreaterThanOrEqual(
        2 * totalVariationDistance(p, q) ** 2,
      );
    }),
  );
});

test("the distances are symmetric and obey the triangle inequality", () => {
  fc.assert(
    fc.property(distribution, distribution, distribution, (p, q, r) => {
      for (const distance of distances) {
        expect(distance(p, p)).toBe(0);
        expectClose(distance(p, q), distance(q, p));
        expect(distance(p, r)).toBeLessThanOrEqual(distance(p, q) + distance(q, r) + 1e-14);
      }
    }),
  );
});
