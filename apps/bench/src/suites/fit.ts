import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { logLogistic, lognormal, randomStream, weibull, type Continuous } from "@incerta/core";
import { fit, fitAll, fitCox, fitGroups, fitRegression, kaplanMeier } from "@incerta/reliability";
import { bestTime, compare, duration, type Benchmark } from "../harness/benchmark.js";
import { runPeer } from "../harness/peers.js";

/** Lives of which 30%, chosen at random, are marked as still running. */
function censoredLives(life: Continuous, size: number) {
  const random = randomStream({ seed: 2 });
  const time = life.sample({ size, seed: 1 });
  return { time, event: time.map(() => Number(random.uniform() < 0.7)) };
}

const families = { weibull, lognormal, logLogistic };
const lives = {
  weibull: weibull({ shape: 1.7, scale: 1000 }),
  lognormal: lognormal({ mu: 6.5, sigma: 0.8 }),
  logLogistic: logLogistic({ shape: 2.5, scale: 800 }),
};

function explainedLives(size: number) {
  const { time, event } = censoredLives(lives.weibull, 1e5);
  const random = randomStream({ seed: 3 });
  const columns = Array.from({ length: size }, () => time.map(() => random.normal()));
  const effect = (row: number) =>
    columns.reduce((sum, column, j) => sum + ((0.5 * (j + 1)) / size) * column[row], 0);
  const data = {
    time: time.map((age, row) => Math.ceil(1e3 * age * Math.exp(effect(row))) / 1e3),
    event,
  };
  const covariates = Object.fromEntries(columns.map((column, j) => [`x${j + 1}`, column]));
  return { data, covariates };
}

const tolerance = { relative: 1e-6 };
const survival = (task: string, data: Record<string, Float64Array>) =>
  runPeer({ script: "fit.R", task, needs: ["survival"], data });

function againstSurvreg(
  name: string,
  family: keyof typeof lives,
  power: number,
  target: number,
): Benchmark {
  return {
    name: `fit/${name}`,
    work: `${family} fit, 10^${power} rows, 30% censored`,
    async measure() {
      const data = censoredLives(lives[family], 10 ** power);
      const theirs = survival(family, data);
      const ours = await bestTime(() => {
        const { params, logLikelihood } = fit(families[family], data);
        return [...Object.values(params), logLikelihood];
      });
      return compare(ours, theirs, { peer: "survreg", target, tolerance });
    },
  };
}

function againstCoxph(name: string, size: number, target: number): Benchmark {
  return {
    name: `fit/${name}`,
    work: `Cox regression with Efron ties, ${size} covariates, 10^5 rows`,
    async measure() {
      const { data, covariates } = explainedLives(size);
      const theirs = survival("cox", { ...data, ...covariates });
      const ours = await bestTime(() => {
        const { params, standardErrors, logLikelihood } = fitCox(data, { covariates });
        return [...Object.values(params), ...Object.values(standardErrors), logLikelihood];
      });
      return compare(ours, theirs, { peer: "coxph", target, tolerance });
    },
  };
}

/** The bytes in arrays that are still in use. */
async function liveBytes(): Promise<number> {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  // Arrays are freed in the background, some time after the collection that finds them.
  for (let round = 0; round < 3; round++) await setTimeout(50, collect());
  return process.memoryUsage().arrayBuffers;
}

/** The time of a Weibull fit, and the bytes of arrays that it has taken by its end. */
async function costAt(size: number) {
  const data = censoredLives(lives.weibull, size);
  const { seconds } = await bestTime(() => [fit(weibull, data).logLikelihood]);
  const before = await liveBytes();
  const { n } = fit(weibull, data);
  const bytes = process.memoryUsage().arrayBuffers - before;
  if (n !== data.time.length) throw new Error(`the fit counted ${n} rows`);
  return { seconds, bytes };
}

export const fitBenchmarks: Benchmark[] = [
  againstSurvreg("weibull", "weibull", 6, 50),
  againstSurvreg("lognormal", "lognormal", 6, 15),
  againstSurvreg("log-logistic", "logLogistic", 6, 15),
  againstSurvreg("small", "weibull", 3, 50),
  {
    name: "fit/kaplan-meier",
    work: "Kaplan-Meier with standard errors, 10^5 rows",
    async measure() {
      // R merges times that differ by under 1.5e-8 of their size, so both sides get rounded ones.
      const { time, event } = censoredLives(lives.weibull, 1e5);
      const data = { time: time.map((age) => Math.ceil(age * 1e3) / 1e3), event };
      const theirs = survival("kaplan_meier", data);
      const ours = await bestTime(() => {
        const curve = kaplanMeier(data);
        const { estimate, low } = curve.sfBounds(1000);
        return [estimate, curve.standardError(1000), low];
      });
      return compare(ours, theirs, { peer: "survfit", target: 2, tolerance });
    },
  },
  {
    name: "fit/intervals",
    work: "Weibull fit, 10^5 intervals, no two alike",
    async measure() {
      const random = randomStream({ seed: 4 });
      const time = lives.weibull.sample({ size: 1e5, seed: 1 });
      const [lower, upper] = [-0.3, 0.3].map((most) =>
        time.map((age) => age * (1 + most * random.uniform())),
      );
      const theirs = survival("intervals", { lower, upper });
      const ours = await bestTime(() => {
        const { params, logLikelihood } = fit(weibull, { lower, upper });
        return [params.shape, params.scale, logLikelihood];
      });
      return compare(ours, theirs, { peer: "survreg", target: 20, tolerance });
    },
  },
  {
    name: "fit/regression",
    work: "Weibull regression, 20 covariates, 10^5 rows",
    async measure() {
      const { data, covariates } = explainedLives(20);
      const theirs = survival("regression", { ...data, ...covariates });
      const ours = await bestTime(() => {
        const { coefficients, standardErrors, logLikelihood } = fitRegression(weibull, data, {
          covariates,
        });
        const errors = Object.keys(coefficients).map((name) => standardErrors[name]);
        return [...Object.values(coefficients), ...errors, logLikelihood];
      });
      return compare(ours, theirs, { peer: "survreg", target: 8, tolerance });
    },
  },
  againstCoxph("cox", 5, 2),
  againstCoxph("cox-wide", 20, 5),
  {
    name: "fit/cox-tests",
    work: "Cox regression with its concordance and its test of proportionality, 5 covariates, 10^5 rows",
    async measure() {
      const { data, covariates } = explainedLives(5);
      const theirs = survival("cox_tests", { ...data, ...covariates });
      const ours = await bestTime(() => {
        const { concordance, proportionality } = fitCox(data, { covariates });
        return [concordance, proportionality.statistic];
      });
      return compare(ours, theirs, { peer: "coxph, cox.zph", target: 5, tolerance });
    },
  },
  {
    name: "fit/groups",
    work: "Weibull fits to 10^4 groups of 50 rows, with our tests between them",
    async measure() {
      const data = censoredLives(lives.weibull, 5e5);
      const group = data.time.map((_, row) => row % 1e4);
      const theirs = survival("groups", { ...data, group });
      const ours = await bestTime(() => {
        const { groups } = fitGroups(weibull, data, { group });
        return [groups.reduce((sum, { fit }) => sum + fit!.logLikelihood, 0)];
      });
      return compare(ours, theirs, { peer: "survreg", target: 5, tolerance });
    },
  },
  {
    name: "fit/all",
    work: "fitAll with thresholds and mixtures, 10^3 rows, against one Weibull fit",
    async measure() {
      const data = censoredLives(lives.weibull, 1e3);
      const theirs = runPeer({ script: "fit.py", task: "weibull", needs: ["scipy"], data });
      const ours = await bestTime(() => {
        const { ranking } = fitAll(data);
        return Object.values(ranking.find(({ family }) => family === "weibull")?.params ?? {});
      });
      // SciPy's simplex search stops at about four digits.
      return compare(ours, theirs, {
        peer: "weibull_min.fit",
        target: 0.2,
        tolerance: { relative: 1e-3 },
      });
    },
  },
  {
    name: "fit/all-large",
    work: "fitAll with thresholds and mixtures, 10^5 rows, against one Weibull fit",
    async measure() {
      const data = censoredLives(lives.weibull, 1e5);
      const theirs = survival("weibull", data);
      const ours = await bestTime(() => {
        const { best, ranking } = fitAll(data);
        const { params, logLikelihood } = best;
        // A threshold nests the Weibull, so its fit must be there and at least as likely.
        if (
          ranking.length < 12 ||
          !ranking.some(
            (one) => one.params.threshold !== undefined && one.logLikelihood >= logLikelihood,
          )
        )
          throw new Error(`only ${ranking.map(({ family }) => family).join(", ")} were fitted`);
        return [...Object.values(params), logLikelihood];
      });
      return compare(ours, theirs, { peer: "survreg", target: 0.334, tolerance });
    },
  },
  {
    name: "fit/posterior",
    work: "Weibull fit, its posterior and three pairs of bounds, 30 rows",
    async measure() {
      const data = censoredLives(lives.weibull, 30);
      const options = { method: "posterior" } as const;
      const { seconds } = await bestTime(() => {
        const fitted = fit(weibull, data);
        const { shape } = fitted.parameterBounds(options);
        return [shape.low, fitted.timeBounds(0.1, options).low, fitted.sfBounds(500, options).low];
      }, 200);
      return { text: `${duration(seconds)}, target 3 ms`, met: seconds <= 0.003 };
    },
  },
  {
    name: "fit/scaling",
    work: "Weibull fit, 10^7 rows against 10^6",
    async measure() {
      const [small, large] = [await costAt(1e6), await costAt(1e7)];
      const [slower, larger] = [large.seconds / small.seconds, large.bytes / small.bytes];
      const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;
      return {
        text: `${slower.toFixed(1)}x the time (${duration(large.seconds)} against ${duration(small.seconds)}) and ${larger.toFixed(1)}x the memory (${megabytes(large.bytes)} against ${megabytes(small.bytes)}), target 12x at most`,
        met: slower <= 12 && larger > 0 && larger <= 12,
      };
    },
  },
];
