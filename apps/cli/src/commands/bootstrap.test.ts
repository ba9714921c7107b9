import { bootstrap, statistics } from "@incerta/bootstrap";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { incerta } from "../testing/run.js";

const law = "bootstrap law-schools.csv --column lsat,gpa --statistic pearson --seed 1 --json";

test("the law schools give Efron and Tibshirani's correlation and standard error", async () => {
  const result = (await incerta(law)).json();
  expectClose(
    result,
    { estimate: 0.776374, interval: { method: "bca", level: 0.95 }, seed: 1 },
    { absolute: 5e-7 },
  );
  expectClose(result.standardError, 0.132, { absolute: 0.005 });
});

test("the Bayesian method defaults to a percentile interval", async () => {
  expect((await incerta(`${law} --method bayesian`)).json().interval.method).toBe("percentile");
});

test.each(["--level 95", "--replicates many", "--method jackknife", "--unheard-of"])(
  "%s is bad usage",
  async (flags) => {
    expect((await incerta(`${law} ${flags}`)).status).toBe(2);
  },
);

const mice = `days,group,cage\n${[
  ...[94, 197, 16, 38, 99, 141, 23].map((days, i) => `${days},treatment,${i % 3}`),
  ...[52, 104, 146, 10, 51, 30, 40, 27, 46].map((days, i) => `${days},control,${3 + (i % 3)}`),
].join("\n")}\n`;
const run = (flags, input = mice) => incerta(`bootstrap - --seed 1 --json ${flags}`.trim(), input);
const days = mice
  .split("\n")
  .slice(1, -1)
  .map((line) => Number.parseInt(line));

test("the table keeps the spread of data near 10^9", async () => {
  const { stdout } = await incerta(
    "bootstrap - --column x --interval bca --seed 1",
    "x\n1000000000.25\n1000000000.75\n",
  );
  expect(stdout).toMatch(/^ +1,000,000,000\.50 .* 1,000,000,000\.25 +1,000,000,000\.75$/m);
});

test("the help lists every statistic", async () => {
  const { stdout } = await incerta("bootstrap --help");
  expect(
    Object.keys(statistics).filter((name) => !new RegExp(`\\b${name}\\b`).test(stdout)),
  ).toEqual([]);
});

test.each([
  [
    "--statistic Trimmed-Mean --trim 0.2 --method poisson",
    { name: "trimmedMean", trim: 0.2 },
    { method: "poisson" },
    {},
  ],
  [
    "--statistic quantile --probability 0.8 --definition linear --side upper",
    { name: "quantile", probability: 0.8, definition: "linear" },
    {},
    { side: "upper" },
  ],
  [
    "--statistic sd --unbiased --interval variance-stabilised",
    { name: "std", unbiased: true },
    {},
    { method: "varianceStabilized" },
  ],
  [
    "--method smoothed --noise 5 --block-length 2 --level 0.8",
    "mean",
    { method: "smoothed", noise: 5, blockLength: 2 },
    { level: 0.8 },
  ],
  [
    "--stratum group --interval basic",
    "mean",
    { stratum: days.map((_, i) => i < 7) },
    { method: "basic" },
  ],
])("%s gives what the library does", async (flags, statistic, options, asked) => {
  const { low, high } = bootstrap(days, statistic, { ...options, seed: 1 }).interval(asked);
  expectClose((await run(`--column days ${flags}`)).json().interval, {
    low: Number.isFinite(low) ? low : String(low),
    high,
  });
});

test("labels are taken as they are written", async () => {
  expect(
    (await run("--column group --statistic probability --state control")).json().estimate,
  ).toBe(9 / 16);
  expectClose(
    (await run("--column cage,group --statistic mutual_information")).json().estimate,
    -(7 / 16) * Math.log2(7 / 16) - (9 / 16) * Math.log2(9 / 16),
  );
});

test("--by gives each group, and for two their difference, as in Efron and Tibshirani's mice", async () => {
  const result = (
    await run("--column days --by group --null-value 0 --interval percentile")
  ).json();
  expectClose(
    result,
    {
      estimate: 30.63,
      contrast: "treatment - control",
      groups: [
        { group: "treatment", n: 7, estimate: 86.86 },
        { n: 9, estimate: 56.22 },
      ],
    },
    { absolute: 0.005 },
  );
  expectClose([result.standardError, result.pValue], [26.9, 0.256], { relative: 0.07 });
  expect((await run("--column days --by cage")).json().groups).toHaveLength(6);
});

test("a parametric bootstrap draws from the fitted family", async () => {
  const { estimate, standardError } = (
    await run("--column days --method parametric --family exponential")
  ).json();
  // An exponential's standard deviation is its mean.
  expectClose(standardError, estimate / 4, { relative: 0.03 });
});

test("a small error beside a large value is still shown", async () => {
  const { stdout } = await incerta(
    "bootstrap - --column x --seed 1",
    "x\n1000000000.5\n1000000001.5\n1000000002\n1000000003\n",
  );
  expect(stdout).toMatch(/is 1,000,000,001.8, with a 95% interval from 1,000,000,00\d\.\d+ to/);
});

test.each([
  ["--column days --statistic maen", 'Did you mean "mean"?'],
  ["--column days --statistic quantile", "needs --probability"],
  ["--column days --trim 0.1", "mean takes no --trim"],
  ["--column days --statistic pearson", "takes two columns"],
  ["--column group", "row 1"],
  ["--column cage --by group --statistic geometricMean", "row 1 (line 2)"],
  ["--column days,cage --by cage --statistic pearson", 'in the group "0"'],
  ["--column days --threads 0", "threads must be"],
])("%s is refused in a line", async (flags, message) => {
  const { status, stderr } = await run(flags);
  expect([status, stderr.trim().split("\n").length]).toEqual([2, 1]);
  expect(stderr).toContain(message);
});

test.each([
  ["days --statistic quantile --probability 0.8", "The 80% quantile of days is"],
  ["days --statistic percentile --percent 2.5", "The 2.5% quantile of days is"],
  ["days --statistic trimmedMean", "The 10% trimmed mean of days is"],
  ["days --statistic iqr", "The interquartile range of days is"],
  ["cage,days --statistic ratio", "The ratio of cage to days is"],
  ["group --statistic probability --state control", "The probability that group is control is"],
  ["group --statistic entropy --unit nats", "The entropy of group in nats is"],
])("the sentence for %s says what was estimated", async (flags, opening) => {
  expect((await incerta(`bootstrap - --column ${flags}`, mice)).stdout).toContain(opening);
});
