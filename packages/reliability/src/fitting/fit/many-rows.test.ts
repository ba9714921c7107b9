// Sizes at which rows pass through the kernels in several blocks, or are condensed. Expected values are
// from R's survival 3.5.3 on the same made-up rows, by the call named beside each.
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { fit, fitCox, fitGroups, fitRegression, likelihood, logRank } from "../../index.js";

function rows(size) {
  const column = (cell) => Array.from({ length: size }, (_, row) => cell(row + 1, row));
  const even = (step) => column((i) => (((i * step) % 10007) + 0.5) / 10007);
  const [x, z] = [even(31).map((u) => u - 0.5), even(577).map((u) => u * u)];
  const time = even(7919).map((u, row) => 100 * Math.sqrt(-Math.log(u)) * Math.exp(x[row] / 2));
  const entry = even(101).map((u, row) => time[row] * u * ((row + 1) % 2));
  const [event, group] = [column((i) => i % 4 > 0), column((i) => i % 7)];
  return { time, day: time.map(Math.ceil), event, entry, group, covariates: { x, z } };
}
const { time, day, event, entry, group, covariates } = rows(1501);
const close = { relative: 1e-8 };
const effects = ({ coefficients, standardErrors: { x, z }, logLikelihood }) => [
  coefficients.x,
  coefficients.z,
  x,
  z,
  logLikelihood,
];

test("Cox's model with ties, late entry and strata is coxph's", () => {
  const fitted = fitCox({ time: day, event, entry }, { covariates, stratum: group });
  const expected = [
    -0.94852101804447, -0.062843170403346, 0.1096449928393, 0.10330751033143, -4685.7055427309,
  ];
  expectClose([...effects(fitted), fitted.concordance], [...expected, 0.57400926182804], close);
});

test("a regression on intervals is survreg's", () => {
  const data = { lower: day.map((age) => age - 1 + 1e-3), upper: day };
  const expected = [
    0.5154367210215, 0.0034889464897778, 0.045300435487847, 0.043359864160074, -7785.5795195622,
  ];
  expectClose(effects(fitRegression("weibull", data, { covariates })), expected, close);
});

test("the log-rank test is survdiff's under ties, and coxph's score test under late entry", () => {
  expectClose(logRank({ time: day, event }, { group }).statistic, 0.19429683137457, close);
  expectClose(logRank({ time, event, entry }, { group }).statistic, 0.27232888015338, close);
});

// survreg(~ factor(group)) against a survreg for each; with the scale held, optimize() on dweibull.
test.each([
  ["weibull", undefined, 0.55390682119651],
  ["lognormal", undefined, 5.0964155058609],
  ["weibull", { scale: 120 }, 0.57700297525844],
])("the test of a common %s shape, holding %j, is R's", (family, fixed, expected) => {
  const { comparison } = fitGroups(family, { time, event }, { group, fixed });
  expectClose(comparison.commonShape.statistic, expected, close);
});

const many = rows(10_000);

test("a threshold that is sought on condensed rows is the maximum of survreg's profile", () => {
  const data = { time: many.time.map((age) => age + 50), event: many.event };
  const { params, logLikelihood } = fit("weibullThreshold", data);
  expectClose(params.threshold, 51.991141488614, { relative: 1e-6 });
  expectClose(logLikelihood, -41415.070971892019, { relative: 1e-13 });
});

test.each([
  ["weibullMixture", 0],
  ["weibullCompetingRisks", 0],
  ["weibullDefective", 0],
  ["gammaThreshold", 200],
])(
  "the %s fit of weighted rows is a maximum for them all, and not only for the condensed ones",
  (family, start) => {
    const ages = many.time.map((age, row) => start + (row % 9 === 0 ? age ** 2 / 200 : age));
    const data = {
      time: ages.map((age) => Math.min(age, start + 330)),
      event: ages.map((age, row) => age < start + 330 && many.event[row]),
      weight: ages.map((age, row) => (age < start + 330 ? 0.5 + (row % 3) : 5)),
    };
    const { params, standardErrors, logLikelihood } = fit(family, data);
    const { value, gradient } = likelihood(family, data);
    expectClose(logLikelihood, value(params), { relative: 1e-13 });
    for (const [name, slope] of Object.entries(gradient(params)))
      expect(Math.abs(slope * standardErrors[name])).toBeLessThan(1e-8);
  },
);

test("equal inspection rows give the fit of their counts", () => {
  const lower = day.map((age) => 20 * Math.floor(age / 20));
  const ages = [...new Set(lower)];
  const count = ages.map((age) => lower.filter((other) => other === age).length);
  const [each, counted] = [{ lower }, { lower: ages, count }].map(
    (data) => fit("gamma", { ...data, upper: data.lower.map((age) => age + 20) }).params,
  );
  expectClose(each, counted, { relative: 1e-10 });
});
