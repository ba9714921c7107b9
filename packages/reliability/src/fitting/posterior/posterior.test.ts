import {
  exponential,
  gamma,
  NoEstimateError,
  normal,
  pmf,
  randomStream,
  studentT,
  uniform,
  weibull,
} from "@incerta/core";
import { expect, test } from "vitest";
import {
  ageReplacement,
  fit,
  fitPosterior,
  fitRegression,
  lifetimeFromJSON,
  policyUncertainty,
  posteriorFromJSON,
} from "../../index.js";

const method = "posterior";
const close = (found, expected, relative = 5e-4) =>
  [found]
    .flat()
    .forEach((value, i) =>
      expect(Math.abs(value / [expected].flat()[i] - 1)).toBeLessThan(relative),
    );
const ends = ({ low, high }) => [low, high];

const pumps = {
  time: [410, 790, 1150, 1630, 800, 1400, 2000],
  event: [1, 1, 1, 1, 0, 0, 0],
  count: [1, 1, 1, 1, 180, 140, 80],
};
const survivors = { time: [500, 800], event: [0, 0], count: [2, 1] };

// Given a Weibull's shape b, scale^-b is Gamma(4½, Σ t^b). SciPy's quad integrates over b.
test.each([1e-9, 1, 1e6])(
  "Weibull bounds under heavy censoring match SciPy, with ages times %s",
  (unit) => {
    const fitted = fit(weibull, { ...pumps, time: pumps.time.map((age) => age * unit) });
    close(ends(fitted.parameterBounds({ method }).shape), [0.5125514, 3.564973]);
    close(ends(fitted.timeBounds(0.1, { method })), [2525.51 * unit, 147058.1 * unit]);
    close(ends(fitted.hazardBounds(1000 * unit, { method })), [
      2.722866e-6 / unit,
      2.429906e-5 / unit,
    ]);
  },
);

test("a bounded prior matches SciPy, and leaves the predictive life a mean", () => {
  const belief = fitPosterior(weibull, pumps, { prior: { shape: uniform({ low: 1, high: 3 }) } });
  close(Array.from(belief.params.shape.quantile([0.025, 0.975])), [1.075913, 2.916992]);
  close(Array.from(belief.bLife(10).quantile([0.025, 0.975])), [2612.257, 14700.08]);
  close([belief.predictive.sf(5000), belief.sf(5000).mean()], [0.8432997, 0.8432997]);
  close(belief.meanLife().mean(), belief.predictive.mean(), 2e-3);
});

test("with a free shape and a flat scale, no grid's sum is given for an infinite mean", () => {
  const belief = fitPosterior(weibull, pumps);
  close(belief.predictive.sf(5000), 0.8524927);
  for (const each of [belief.predictive, belief.meanLife(), belief.params.scale])
    expect(each.mean()).toBe(Infinity);
});

test("a complete normal sample has Student's bounds, and Student's predictive life", () => {
  const belief = fitPosterior(normal, { time: [1e9 + 1, 1e9 + 2, 1e9 + 6] });
  const t = studentT({ degreesOfFreedom: 2 });
  close(belief.meanBounds().high - 1e9, 3 + t.quantile(0.975) * Math.sqrt(7 / 3));
  close(belief.predictive.sf(1e9 + 9), t.sf(6 / Math.sqrt(7 * (1 + 1 / 3))));
});

test("an exponential rate is gamma, with half a failure more if a survivor is oldest", () => {
  const stopped = { time: [2, 5, 9], event: [1, 1, 0], entry: [1, 0, 4], weight: [1, 0.5, 2] };
  const rate = gamma({ shape: 1.5 + 0.5, scale: 1 / (1 + 2.5 + 10) });
  const found = fitPosterior(exponential, stopped).params.rate;
  close(
    [found.quantile(0.01), found.mean(), found.pdf(0.1)],
    [rate.quantile(0.01), rate.mean(), rate.pdf(0.1)],
  );
});

test("a conjugate prior drops that half, and needs no failures", () => {
  const prior = { rate: gamma({ shape: 2, scale: 1 / 200 }) };
  const { predictive } = fitPosterior(exponential, survivors, { prior });
  close([predictive.sf(1000), predictive.mean()], [1.5 ** -2, 2000], 2e-3);
});

test("a discrete prior is reweighted by each value's marginal likelihood", () => {
  const belief = fitPosterior(
    weibull,
    { time: [1, 2] },
    {
      prior: {
        shape: pmf([
          [1, 1],
          [2, 1],
        ]),
      },
    },
  );
  // That is b (1 · 2)^(b - 1) / (1 + 2^b)², which is 1/9 and 4/25.
  close(belief.params.shape.cdf(1), 1 / 9 / (1 / 9 + 4 / 25), 0.01);
  expect(belief.params.shape.quantile([0.2, 0.4, 0.6])).toEqual(Float64Array.of(1, 1, 2));
});

test("bounds on reliability and on time are one band", () => {
  const fitted = fit("lognormal", pumps);
  close(fitted.cdfBounds(fitted.timeBounds(0.1, { method }).low, { method }).high, 0.1);
});

test("with no failures the Weibayes bound is given, and nothing else", () => {
  const belief = fitPosterior(weibull, survivors, { fixed: { shape: 2 } });
  const { estimate, low, high } = belief.parameterBounds({ side: "lower" }).scale;
  close(low, Math.sqrt((2 * 500 ** 2 + 800 ** 2) / -Math.log(0.05)));
  expect([estimate, high, belief.cdfBounds(400).low]).toEqual([NaN, Infinity, 0]);
  close(fitPosterior(exponential, survivors).parameterBounds().rate.high, -Math.log(0.025) / 1800);
  expect(() => belief.predictive).toThrow(/no failures.*range for the scale/);
});

test.each([
  ["weibull", { time: [3, 9], event: [1, 0] }, /only 1 failure.*shape/],
  ["weibull", { time: [5, 7, 9, 12], entry: [1, 2, 3, 4] }, /enters late.*shape/],
  ["lognormal", { lower: [0, 0, 2, 5], upper: [3, 6, null, null] }, /only once.*sigma/],
  ["weibull", { lower: [2, 1], upper: [4, null], count: [3, 5] }, /one age.*shape/],
  ["weibull", { time: [1, 2, 4], rightTruncation: [5, 5, 6] }, /right-truncated.*scale/],
  ["gompertz", { time: [61, 78, 84, 92, 97] }, /levels off.*rate/],
])("an improper %s posterior is refused with its cause and remedy: %#", (family, data, message) => {
  expect(() => fitPosterior(family, data)).toThrow(NoEstimateError);
  expect(() => fitPosterior(family, data)).toThrow(message);
});

test("with many failures, a level far below the peak is cut off with a warning", () => {
  const time = weibull({ shape: 5, scale: 80 }).sample({ size: 300, seed: 1 });
  const belief = fitPosterior("gompertz", { time });
  expect(belief.warnings).toEqual([expect.stringMatching(/cut off/)]);
  close(
    ends(belief.timeBounds(0.5)),
    ends(belief.fit.timeBounds(0.5, { method: "profile" })),
    3e-3,
  );
});

test("other kinds of fit refuse the posterior, and name the profile", () => {
  const time = [412, 468, 530, 655, 790, 905];
  const fits = [
    fit("exponentialThreshold", { time }),
    fit(weibull, { time }, { method: "rankRegression" }),
    fitRegression(weibull, { time }, { covariates: { x: [1, 0, 1, 0, 0, 1] } }),
  ];
  for (const fitted of fits) expect(() => fitted.parameterBounds({ method })).toThrow(/"profile"/);
  expect(fits[1].warnings).toEqual([expect.stringMatching(/only rough/)]);
});

test("joint draws follow the marginals, and a contour holds its share of them", () => {
  const belief = fitPosterior(weibull, pumps);
  const random = randomStream({ seed: 1 });
  const draws = Array.from({ length: 8000 }, () => belief.drawModel(random));
  const share = (holds) => draws.filter(holds).length / draws.length;
  expect(share((life) => life.bLife(10) < 2525.51)).toBeCloseTo(0.025, 2);
  expect(share((life) => life.params.shape < 0.5125514)).toBeCloseTo(0.025, 2);

  const ring = belief.contour(0.8);
  function isInside({ params: { shape, scale } }) {
    const crosses = (i) =>
      ring.shape[i] > shape !== ring.shape[i + 1] > shape &&
      Math.sqrt(ring.scale[i] * ring.scale[i + 1]) > scale;
    return ring.shape.subarray(1).filter((_, i) => crosses(i)).length === 1;
  }
  expect(Math.abs(share(isInside) - 0.8)).toBeLessThan(0.02);
});

test("a posterior and its distributions are stored and opened", () => {
  const belief = fitPosterior(weibull, pumps, { prior: { shape: [1, 4] } });
  close(belief.prior.shape.quantile(0.995), 4, 1e-9);
  expect(posteriorFromJSON(JSON.stringify(belief)).timeBounds(0.1)).toEqual(belief.timeBounds(0.1));
  for (const each of [belief.predictive, belief.params.scale, belief.bLife(10)])
    expect(lifetimeFromJSON(JSON.stringify(each)).sf(4000)).toBe(each.sf(4000));
});

test("a policy takes the predictive life, or draws from the posterior", async () => {
  const lives = { time: [24, 35, 41, 58] };
  const decide = (model) =>
    ageReplacement({ model, failureCost: 10, preventiveCost: 1, discountRate: 0.05 }).optimize();
  const belief = fitPosterior(weibull, lives);
  expect(decide(belief.predictive).annualCost()).toBeGreaterThan(
    decide(belief.fit.model).annualCost(),
  );

  const options = { replicates: 300, seed: 1 };
  const drawn = await policyUncertainty(weibull, lives, decide, { ...options, method });
  // Replacing early can pay only if the shape is above 1.
  expect(drawn.chanceReplacementPays).toBeLessThan(belief.params.shape.sf(1) + 0.02);
  const reweighted = await policyUncertainty(weibull, lives, decide, options);
  expect(drawn.annualCost.high).toBeGreaterThan(1.5 * reweighted.annualCost.high);
  expect(reweighted.warnings).toEqual([expect.stringMatching(/"posterior"/)]);
});
