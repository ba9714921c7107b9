import {
  beta,
  binomial,
  gamma,
  normal,
  poisson,
  studentT,
  uniform,
  weibull,
  type Continuous,
  type Univariate,
} from "@incerta/core";
import {
  bestTime,
  compare,
  Skipped,
  type Benchmark,
  type Comparison,
} from "../harness/benchmark.js";
import { runPeer } from "../harness/peers.js";

const SIZE = 1e6;

// Each run makes its distribution anew, so that no table is left over from the run before.
const continuous: Record<string, () => Continuous> = {
  normal: () => normal({}),
  weibull: () => weibull({ shape: 1.7 }),
  gamma: () => gamma({ shape: 2.5 }),
  beta: () => beta({ alpha: 2.5, beta: 7 }),
  t: () => studentT({ degreesOfFreedom: 7 }),
};
const discrete: Record<string, () => Univariate> = {
  binomial: () => binomial({ trials: 100, probability: 0.3 }),
  poisson: () => poisson({ mean: 12 }),
};

/** The peer's time over ours, for each comparison that has run. */
const ratios: number[] = [];

/** Times `work` alone, and then compares what `answer` makes of its values with the peer's. */
async function versus(
  task: string,
  x: Float64Array,
  work: () => Float64Array,
  answer: (values: Float64Array) => Float64Array,
  comparison: Comparison,
) {
  const theirs = runPeer({
    script: "distributions.py",
    task,
    needs: ["numpy", "scipy"],
    data: { x },
  });
  // Both sides get many runs, since one whose result lands on fresh pages mostly times the system.
  const { seconds } = await bestTime(() => [work().length], 40);
  const result = compare({ seconds, answer: [...answer(work())] }, theirs, {
    ...comparison,
    target: 1,
  });
  ratios.push(theirs.seconds / seconds);
  return result;
}

function evaluated(name: string, method: "cdf" | "pdf" | "quantile"): Benchmark {
  const make = continuous[name];
  return {
    name: `distributions/${name}/${method}`,
    work: `${method} of ${method === "quantile" ? "10^5" : "10^6"} values, ${String(make())}`,
    measure() {
      const x =
        method === "quantile"
          ? uniform({}).sample({ size: SIZE / 10, seed: 1 })
          : make().sample({ size: SIZE, seed: 1 });
      const some = (values: Float64Array) => values.filter((_, i) => i % 101 === 0);
      const tolerance = { relative: 1e-11 };
      return versus(`${name}/${method}`, x, () => make()[method](x), some, {
        peer: "scipy.stats",
        tolerance,
      });
    },
  };
}

function sampled(name: string, make: () => Univariate): Benchmark {
  return {
    name: `distributions/${name}/sample`,
    work: `10^6 draws, ${String(make())}`,
    measure() {
      const points = make().quantile([0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99]);
      const shares = (values: Float64Array) =>
        points.map((point) => values.reduce((count, x) => count + Number(x <= point), 0) / SIZE);
      // Four standard errors of the difference of two shares of one half.
      const tolerance = { absolute: 4 * Math.sqrt(0.5 / SIZE) };
      const draw = () => make().sample({ size: SIZE, seed: 1 });
      return versus(`${name}/sample`, points, draw, shares, {
        peer: "NumPy's Generator",
        tolerance,
      });
    },
  };
}

const comparisons = [
  ...Object.keys(continuous).flatMap((name) =>
    (["cdf", "pdf", "quantile"] as const).map((method) => evaluated(name, method)),
  ),
  ...Object.entries({ ...continuous, ...discrete }).map(([name, make]) => sampled(name, make)),
];

export const distributionBenchmarks: Benchmark[] = [
  ...comparisons,
  {
    name: "distributions/overall",
    work: `the ${comparisons.length} comparisons together`,
    measure() {
      if (ratios.length < comparisons.length) throw new Skipped("not all of them have run");
      const mean = Math.exp(
        ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length,
      );
      const [least, most] = [Math.min(...ratios), Math.max(...ratios)];
      return {
        text: `${mean.toPrecision(3)}x in the geometric mean, from ${least.toPrecision(3)}x to ${most.toPrecision(3)}x, target 3x and none behind`,
        met: mean >= 3 && least >= 1,
      };
    },
  },
];
