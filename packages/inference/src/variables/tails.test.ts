import { geometric, ImpossibleEvidenceError, LimitError, poisson } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { chance, ifElse, likelihoodRatio, marginals, P, variable } from "../index.js";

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
