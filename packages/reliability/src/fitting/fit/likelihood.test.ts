import {
  beta,
  competingRisks,
  defective,
  gamma,
  gompertz,
  gumbel,
  logLogistic,
  lognormal,
  mixture,
  shifted,
  weibull,
} from "@incerta/core";
import { derivative } from "@incerta/core/internal";
import { expectClose } from "@incerta/testing";
import { test } from "vitest";
import { likelihood } from "./likelihood.js";

const data = {
  lower: [0.2, 0.35, 0.5, 0, 0.3, 0.6, 0.45, 0.9, 0.02],
  upper: [0.2, 0.35, Infinity, 0.25, 0.4, 0.8, 0.45, Infinity, Infinity],
  entry: [0, 0.1, 0.3, 0, 0, 0.2, 0, 0, 0],
  rightTruncation: [Infinity, Infinity, Infinity, Infinity, 0.7, 0.9, 0.6, Infinity, Infinity],
  weight: [1, 2, 0.5, 1, 3, 1, 1.5, 1, 2],
};

/** The textbook likelihood, from the distribution's own functions. */
function plainly(model) {
  const chance = (low, high) =>
    (high < Infinity ? model.cdf(high) : 1) - (low > 0 ? model.cdf(low) : 0);
  return data.lower.reduce((sum, low, row) => {
    const high = data.upper[row];
    const seen =
      low === high ? model.pdf(low) : high === Infinity ? model.sf(low) : chance(low, high);
    return (
      sum + data.weight[row] * Math.log(seen / chance(data.entry[row], data.rightTruncation[row]))
    );
  }, 0);
}

const pair = (p) => [
  weibull({ shape: p.shape1, scale: p.scale1 }),
  weibull({ shape: p.shape2, scale: p.scale2 }),
];
const withThreshold =
  (family) =>
  ({ threshold, ...rest }) =>
    shifted(family(rest), { threshold });
const lives = { shape1: 0.8, scale1: 0.9, shape2: 3, scale2: 0.5 };

test.each([
  ["weibull", weibull, { shape: 1.7, scale: 0.6 }],
  ["lognormal", lognormal, { mu: -1, sigma: 0.3 }],
  ["logLogistic", logLogistic, { shape: 2.5, scale: 0.4 }],
  ["gumbel", gumbel, { location: 0.5, scale: 0.2 }],
  ["gamma", gamma, { shape: 2.5, scale: 0.2 }],
  ["gamma", gamma, { shape: 40, scale: 0.012 }],
  ["gompertz", gompertz, { shape: 0.3, rate: 2 }],
  ["gompertz", gompertz, { shape: 20, rate: 0.11 }],
  ["beta", beta, { alpha: 2, beta: 3 }],
  ["weibullThreshold", withThreshold(weibull), { shape: 1.7, scale: 0.6, threshold: 0.07 }],
  ["gammaThreshold", withThreshold(gamma), { shape: 2.5, scale: 0.2, threshold: 0.07 }],
  ["gompertzThreshold", withThreshold(gompertz), { shape: 0.3, rate: 2, threshold: 0.07 }],
  [
    "weibullMixture",
    (p) => mixture(pair(p), { weights: [p.weight1, 1 - p.weight1] }),
    { ...lives, weight1: 0.3 },
  ],
  ["weibullCompetingRisks", (p) => competingRisks(pair(p)), lives],
  [
    "weibullDSZI",
    ({ shape, scale, ...shares }) => defective(weibull({ shape, scale }), shares),
    { shape: 1.7, scale: 0.6, failingFraction: 0.7, zeroFraction: 0.1 },
  ],
])("the %s likelihood and its derivatives are the textbook's", (name, make, params) => {
  const { value, gradient, hessian, parameters } = likelihood(name, data);
  const along = (f, key) =>
    derivative((x) => f({ ...params, [key]: x }), params[key], 1e-3 * Math.abs(params[key]));
  expectClose(value(params), plainly(make(params)), { relative: 1e-11 });
  const slopes = parameters.map((key) => along((at) => plainly(make(at)), key));
  expectClose(Object.values(gradient(params)), slopes, { relative: 1e-6 });
  const bends = parameters.map((a) => parameters.map((b) => along((at) => gradient(at)[a], b)));
  expectClose(hessian(params), bends, { relative: 1e-6, absolute: 1e-7 });
});

// The value and the gradient by mpmath, at 1,200 digits.
test.each([
  [
    "weibull",
    700.0,
    700.0000000001,
    [-29.890899734796818, 0.09899789516565934, -0.0019709999999997794],
  ],
  ["weibull", 1e-100, 2e-100, [-709.5528835861048, -236.37409637203248, -0.003]],
  ["weibull", 1e-200, 500.0, [-2.141290584763201, -0.6507277822184492, -0.0028164052331256903]],
  ["weibull", 9000.0, 9000.00001, [-741.9276205397625, -1599.2461620415054, 2.1840000036449982]],
  ["weibull", 900, 1e200, [-0.729, 0.07680781591455538, 0.0021869999999999997]],
  ["weibull", 0, 1e-120, [-849.6538993148029, -283.21796643826764, -0.003]],
  [
    "logLogistic",
    700.0,
    700.0000000001,
    [-30.137711569879055, 0.15884678220328036, -0.0014676098287413786],
  ],
  ["logLogistic", 1e-100, 2e-100, [-709.5528835861048, -236.37409637203248, -0.003]],
  [
    "logLogistic",
    1e-200,
    500.0,
    [-2.1972245773362196, -0.6161308271643958, -0.0026666666666666666],
  ],
  [
    "logLogistic",
    9000.0,
    9000.00001,
    [-26.11370839637647, -1.8578714512043737, 0.002991780821931488],
  ],
  ["logLogistic", 900.0, 1e200, [-0.5475432067011534, 0.04442325963826222, 0.001264893001735107]],
  ["logLogistic", 0, 1e-120, [-849.6538993148029, -283.21796643826764, -0.003]],
])("a %s interval from %d to %d keeps its digits", (name, lower, upper, expected) => {
  const { value, gradient } = likelihood(name, { lower: [lower], upper: [upper] });
  const params = { shape: 3, scale: 1000 };
  expectClose([value(params), ...Object.values(gradient(params))], expected, { relative: 1e-12 });
});
