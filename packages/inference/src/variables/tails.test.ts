import {
  geometric,
  ImpossibleEvidenceError,
  LimitError,
  NoEstimateError,
  poisson,
} from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import {
  chance,
  covariance,
  die,
  evidence,
  explodingDie,
  ifElse,
  likelihoodRatio,
  marginals,
  P,
  successes,
  variable,
} from "../index.js";

const closely = { relative: 1e-11 };

test.each([20, 26, 27, 60])("a Poisson count of %i weighs two rates by its likelihoods", (seen) => {
  const low = chance(0.5);
  const count = ifElse(low, variable(poisson({ mean: 2 })), variable(poisson({ mean: 2.5 })));
  const odds = Math.exp(0.5) * 0.8 ** seen;
  const posterior = low.given(count.eq(seen));
  expectClose(P(posterior), odds / (1 + odds), closely);
  expectClose(marginals([posterior])[0].p(true), odds / (1 + odds), closely);
  expectClose(P(posterior.independent()), odds / (1 + odds), closely);
  expectClose(posterior.mostProbable().probability, 1 / (1 + odds), closely);
  expectClose(likelihoodRatio(count.eq(seen), low), odds, closely);
});

test.each([60, 200])("a geometric wait has no memory of %i trials", (past) => {
  const law = geometric({ probability: 0.5 });
  const wait = variable(law);
  const later = wait.given(wait.gt(past));
  expectClose(later.pmf().mean(), past + 2, closely);
  expectClose(later.unnormalized().total, law.sf(past), closely);
});

test("the lower tail is extended too, and what cannot happen stays impossible", () => {
  const count = variable(poisson({ mean: 100 }));
  expectClose(P(count.eq(0).given(count.le(1))), 1 / 101, closely);
  expect(() => count.given(count.lt(0)).pmf()).toThrow(ImpossibleEvidenceError);
});

test("a law too broad to list is refused", () => {
  for (const law of [geometric({ probability: 1e-25 }), poisson({ mean: 1e15 })])
    expect(() => variable(law).pmf()).toThrow(LimitError);
});

const either = (a, b) => {
  const low = chance(0.5);
  return {
    low,
    count: ifElse(low, variable(poisson({ mean: a })), variable(poisson({ mean: b }))),
  };
};

test.each([27, 195, 400])("a count of %i is weighed alike by every method", (seen) => {
  const { low, count } = either(2, 2.01);
  const odds = Math.exp(0.01) * (2 / 2.01) ** seen;
  const expected = odds / (1 + odds);
  expectClose(P(low.given(count.eq(seen))), expected, closely);
  if (seen < 400) expectClose(P(low.given(count.ge(seen), count.le(seen))), expected, closely);
  const solved = count.independent();
  const forced = ifElse(
    low,
    variable(poisson({ mean: 2 }))
      .add(0)
      .independent(),
    variable(poisson({ mean: 2.01 })),
  );
  for (const [observed, method] of [
    [count, "likelihoodWeighting"],
    [count, "exactConditions"],
    ...(seen < 400 ? [[forced, "likelihoodWeighting"]] : []),
  ]) {
    const estimate = low.given(observed.eq(seen)).estimate({ method, size: 2000, seed: 1 });
    expectClose(estimate.p(true), expected, { absolute: 1e-11 + 4 * estimate.standardError(true) });
  }
  if (seen < 400)
    expect(
      solved.given(solved.ge(seen)).independent().sample({ size: 1, seed: 1 })[0],
    ).toBeGreaterThanOrEqual(seen);
});

test("a small probability is right in its own digits", () => {
  // SciPy: poisson.sf(40, 2) and poisson.pmf(60, 5).
  const [a, b] = [2, 3].map((mean) => variable(poisson({ mean })));
  expectClose(P(a.gt(40)), 9.340628519599106e-39, closely);
  expectClose(P(a.add(b).eq(60)), 7.02349053113109e-43, closely);
  expectClose(P(explodingDie(6).gt(600)), 6 ** -100, closely);
  expect(evidence().bind(a, 90).pmf(a).support()).toEqual([90]);
  const heads = successes({ trials: 30_000, probability: 0.5 });
  expectClose(
    die(2).given(heads.eq(1)).unnormalized().logTotal,
    Math.log(30_000) - 30_000 * Math.LN2,
  );
});

test("an answer that needs longer tails than the limit allows is refused", () => {
  const { low, count } = either(2, 2.5);
  expect(() => P(low.given(count.add(0).ge(99)), { maxEntries: 120 })).toThrow(
    /limit is 120.*rare counts/,
  );
});

test("a mean that lies in the tail is right, or refused", () => {
  const growth = variable(poisson({ mean: 2 })).map((k) => 5 ** k);
  expectClose(growth.pmf().mean(), Math.exp(8), closely);
  expectClose(covariance(growth, growth), Math.exp(48) - Math.exp(16), closely);
  const prize = variable(geometric({ probability: 0.5 })).map((k) => 2 ** k);
  expectClose(prize.pmf().p(8), 1 / 8);
  expect(() => prize.pmf().mean()).toThrow(NoEstimateError);
});

test("a count that a flatMap reads later is not merged into its comparison", () => {
  const count = variable(poisson({ mean: 2 }));
  const later = die(2).flatMap(() => count);
  expectClose(later.given(count.ne(0)).pmf().mean(), 2 / (1 - Math.exp(-2)), closely);
});

test("evidence far below the smallest double is found in either tail", () => {
  const [a, b, many] = [2, 3, 2000].map((mean) => variable(poisson({ mean })));
  const wait = variable(geometric({ probability: 0.5 }));
  const roll = explodingDie(6);
  expectClose(a.given(a.add(b).eq(400)).pmf().mean(), 160, closely);
  expectClose(P(many.eq(0).given(many.le(1))), 1 / 2001, closely);
  expectClose(wait.given(wait.gt(1700)).unnormalized().logTotal, -1700 * Math.LN2, closely);
  expectClose(roll.given(roll.gt(6000)).pmf().mean(), 6004.2, closely);
  const later = wait.given(wait.gt(1700)).estimate({ method: "exactConditions", seed: 1 });
  expectClose(later.mean(), 1702, closely);
  expect(() => a.given(a.add(b).lt(0)).pmf()).toThrow(ImpossibleEvidenceError);
  expect(a.given(a.lt(0)).unnormalized().logTotal).toBe(-Infinity);
});

test("an exploding die has fractions only if it has an end", () => {
  const exact = { arithmetic: "exact" };
  expect(() => P(explodingDie(6).gt(300), exact)).toThrow(/maxExtraRolls/);
  expect(String(P(explodingDie(6, { maxExtraRolls: 50 }).gt(300), exact))).toBe(`1/${6n ** 50n}`);
});

test("a count that is only compared with a bound needs no list of its tail", () => {
  const wait = () => variable(geometric({ probability: 0.25 }));
  const seen = Array.from({ length: 2000 }, () => ifElse(chance(0.5), wait(), wait()).gt(50));
  const { logTotal } = die(2).given(seen).unnormalized({ maxEntries: 100 });
  expectClose(logTotal, 2000 * 50 * Math.log(0.75), closely);
  expectClose(P(variable(geometric({ probability: 1e-9 })).le(2)), 2e-9 - 1e-18, closely);
  // The chance of more than k trials is 0.75^k.
  for (const bound of [-Infinity, -1, 0, 1, 1.5, 2, 300]) {
    const [over, from] = [Math.floor(bound), Math.ceil(bound) - 1].map(
      (k) => 0.75 ** Math.max(0, k),
    );
    expectClose(wait().gt(bound).pmf().p(true), over, closely);
    expectClose([P(wait().ge(bound)), P(wait().lt(bound))], [from, 1 - from], closely);
    expectClose(P(wait().le(bound)), 1 - over, closely);
  }
});

test("a function that overflows far out leaves impossible evidence impossible", () => {
  const huge = variable(poisson({ mean: 2 })).map((k) => 2 ** k);
  expect(() => die(2).given(huge.subtract(huge).eq(1)).pmf()).toThrow(ImpossibleEvidenceError);
});
