import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  bootstrap,
  bootstrapParallel,
  histogram,
  regularAxis,
  type BootstrapResult,
  type IntervalMethod,
} from "@incerta/bootstrap";
import { lognormal, normal, uniform } from "@incerta/core";
import {
  bestTime,
  compare,
  Skipped,
  type Benchmark,
  type Comparison,
  type Timing,
} from "../harness/benchmark.js";
import { runPeer, type PeerTask } from "../harness/peers.js";

const python = (task: string): PeerTask => ({
  script: "bootstrap.py",
  task,
  needs: ["numpy", "scipy"],
});
const skewed = (size: number) => lognormal({ mu: 0, sigma: 1 }).sample({ size, seed: 1 });
const options = { replicates: 10_000, seed: 1 };

interface Race extends Omit<Comparison, "tolerance"> {
  readonly task: PeerTask;
  readonly interval: IntervalMethod;
  /** How far apart the answers may be, in standard errors. The default is about five Monte Carlo errors. */
  readonly errors?: number;
}

function race(
  name: string,
  work: string,
  run: (x: Float64Array, y: Float64Array) => BootstrapResult,
  { task, interval, errors = 0.2, ...rule }: Race,
): Benchmark {
  return {
    name: `bootstrap/${name}`,
    work: `${work}, 10^4 rows x 10^4 replicates`,
    async measure() {
      const x = skewed(10_000);
      const y = normal({})
        .sample({ size: x.length, seed: 2 })
        .map((noise, i) => x[i] + 2 * noise);
      const theirs = runPeer({ ...task, data: { x, y } });
      const ours = await bestTime(() => {
        const result = run(x, y);
        const { low, high } = result.interval({ method: interval });
        // Four times the standard error has about the Monte Carlo error of an end.
        return [4 * result.standardError, low, high];
      });
      const [error, ...ends] = theirs.answer;
      return compare(
        ours,
        { ...theirs, answer: [4 * error, ...ends] },
        { ...rule, tolerance: { absolute: errors * error } },
      );
    },
  };
}

const scipy = "scipy.stats.bootstrap";
const races = [
  race("classical-mean", "classical mean", (x) => bootstrap(x, "mean", options), {
    task: python("classical_mean"),
    interval: "percentile",
    peer: scipy,
    target: 5,
  }),
  race("classical-mean-r", "classical mean", (x) => bootstrap(x, "mean", options), {
    task: { script: "bootstrap.R", task: "classical_mean", needs: ["boot"] },
    interval: "percentile",
    peer: "boot",
  }),
  race(
    "bayesian-mean",
    "Bayesian mean",
    (x) => bootstrap(x, "mean", { ...options, method: "bayesian" }),
    { task: python("bayesian_mean"), interval: "percentile", peer: "NumPy's dirichlet", target: 3 },
  ),
  race("bca-mean", "mean with a BCa interval", (x) => bootstrap(x, "mean", options), {
    task: python("bca_mean"),
    interval: "bca",
    peer: scipy,
    target: 8,
  }),
  race("pearson", "Pearson's correlation", (x, y) => bootstrap([x, y], "pearson", options), {
    task: python("pearson"),
    interval: "percentile",
    peer: scipy,
    target: 12,
  }),
  ...(["classical", "bayesian"] as const).map((method) =>
    race(
      `median-${method}`,
      `${method} median`,
      (x) => bootstrap(x, "median", { ...options, method }),
      {
        task: python("classical_median"),
        interval: "percentile",
        peer: `${scipy}, classical`,
        target: 100,
        // A median's replicates move in steps, from one value of the data to the next.
        errors: 0.3,
      },
    ),
  ),
];

const quantiles = [0.5, 0.9, 0.99].map((probability) => ({
  name: "quantile" as const,
  probability,
}));

function plainMean(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i];
  return sum / x.length;
}

/** Statistics with no fused kernel. Each number's standard error and ends are compared in its own standard errors. */
function unfused(
  name: string,
  work: string,
  target: number,
  run: (x: Float64Array, few: typeof options) => readonly BootstrapResult[],
): Benchmark {
  return {
    name: `bootstrap/${name}`,
    work: `${work}, 10^4 rows x 10^3 replicates`,
    async measure() {
      const x = skewed(10_000);
      const theirs = runPeer({ ...python(name.replace("-", "_")), data: { x } });
      const ours = await bestTime(() =>
        run(x, { ...options, replicates: 1000 }).flatMap((result) => {
          const { low, high } = result.interval({ method: "percentile" });
          return [result.standardError, low, high];
        }),
      );
      const scaled = (timing: Timing) => ({
        ...timing,
        answer: timing.answer.map(
          (value, i) => (i % 3 ? value : 4 * value) / theirs.answer[i - (i % 3)],
        ),
      });
      return compare(scaled(ours), scaled(theirs), {
        peer: scipy,
        target,
        tolerance: { absolute: 0.6 },
      });
    },
  };
}

const unfusedRaces = [
  unfused("callback", "a callback of the mean", 1, (x, few) => [bootstrap(x, plainMean, few)]),
  unfused("quantiles", "three quantiles", 30, (x, few) => bootstrap(x, quantiles, few).components),
  unfused("trimmed-mean", "trimmed mean", 5, (x, few) => [bootstrap(x, "trimmedMean", few)]),
  unfused("mad", "median absolute deviation", 5, (x, few) => [
    bootstrap(x, "medianAbsoluteDeviation", few),
  ]),
];

const counted: Benchmark = {
  name: "bootstrap/counted",
  work: "mean of four rows that count 2·10^7 users, 10^4 replicates",
  async measure() {
    const [x, count] = [
      [0, 1, 2, 5],
      [1e7, 5e6, 3e6, 2e6],
    ];
    // The answer is the standard error over its closed form, √(variance / n).
    const time = (count: number[] | undefined, variance: number, n: number) =>
      bestTime(() => {
        const result = bootstrap(x, "mean", { ...options, count });
        result.interval();
        return [result.standardError / Math.sqrt(variance / n)];
      });
    const rule = { peer: "the four rows without counts", target: 1, tolerance: { absolute: 0.04 } };
    return compare(await time(count, 2.2475, 2e7), await time(undefined, 3.5, 4), rule);
  },
};

function clustered(statistic: "mean" | "ratio"): Benchmark {
  return {
    name: `bootstrap/clustered-${statistic}`,
    work: `${statistic} of 10^6 rows in 10^4 clusters, 10^3 replicates`,
    async measure() {
      const x = skewed(1e6);
      const y = uniform({ low: 1, high: 3 }).sample({ size: x.length, seed: 2 });
      const cluster = uniform({ low: 0, high: 1e4 })
        .sample({ size: x.length, seed: 3 })
        .map(Math.floor);
      const theirs = runPeer({ ...python(`clustered_${statistic}`), data: { x, y, cluster } });
      const ours = await bestTime(() => {
        const result = bootstrap(statistic === "mean" ? x : [x, y], statistic, {
          cluster,
          replicates: 1000,
          seed: 1,
        });
        const { low, high } = result.interval({ method: "percentile" });
        return [result.standardError, low, high];
      });
      const peer = `${scipy} on the clusters' totals`;
      return compare(ours, theirs, {
        peer,
        target: 2,
        tolerance: { absolute: 0.5 * theirs.answer[0] },
      });
    },
  };
}

const autoCost: Benchmark = {
  name: "bootstrap/auto-mean",
  work: "mean with the auto interval, 10^4 rows x 10^4 replicates",
  async measure() {
    const x = skewed(10_000);
    const time = (method: IntervalMethod) =>
      bestTime(() => {
        const { low, high } = bootstrap(x, "mean", options).interval({ method });
        return [low, high];
      });
    const rule = { peer: "our BCa interval", target: 0.34, tolerance: { relative: 0.005 } };
    return compare(await time("auto"), await time("bca"), rule);
  },
};

function fill(name: string, weighted: boolean): Benchmark {
  return {
    name: `bootstrap/${name}`,
    work: `histogram of 100 bins, 10^6 ${weighted ? "weighted events with ids" : "events"} x 100 replicates`,
    async measure() {
      const x = uniform({ low: 0, high: 10 }).sample({ size: 1e6, seed: 1 });
      const more = weighted
        ? { weight: x.map((value) => 0.5 + (value % 1)), id: x.map((_, i) => i) }
        : {};
      const theirs = runPeer({
        ...python(name.replace("-", "_")),
        data: { x, ...(more.weight && { weight: more.weight }) },
      });
      const ours = await bestTime(() => {
        const made = histogram([regularAxis({ bins: 100, low: 0, high: 10 })], {
          replicates: 100,
          seed: 1,
        }).fill([x], more);
        return [
          made.std().reduce((a, b) => a + b) / 100,
          ...made.nominal().map((count) => count / 1e4),
        ];
      });
      // The first figure is the mean of 100 standard deviations, each good to 7%.
      return compare(ours, theirs, {
        peer: "NumPy's poisson and bincount",
        target: weighted ? undefined : 20,
        tolerance: { relative: 0.05 },
      });
    },
  };
}

/** The best of several calls, so the threads are warm. */
const threads: Benchmark = {
  name: "bootstrap/threads",
  work: "classical mean, 10^4 rows x 10^5 replicates, on two threads, from the second call on",
  async measure() {
    if (availableParallelism() < 2) throw new Skipped("there is only one core");
    const x = skewed(10_000);
    const many = { replicates: 1e5, seed: 1 };
    const answer = ({ standardError, bias }: BootstrapResult) => [standardError, bias];
    const one = await bestTime(() => answer(bootstrap(x, "mean", many)));
    const two = await bestTime(async () =>
      answer(await bootstrapParallel(x, "mean", { ...many, threads: 2 })),
    );
    return compare(two, one, { peer: "bootstrap", target: 1.8, tolerance: {} });
  },
};

/** Runs a script in a process of its own, and gives that process's peak resident memory. */
function peakMemory(script: string, ...args: string[]) {
  const report = 'process.on("exit", () => console.error("\\n" + process.resourceUsage().maxRSS));';
  const begun = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ["--input-type=module", "-e", report + script, "--", ...args],
    {
      cwd: fileURLToPath(new URL("..", import.meta.url)),
      encoding: "utf8",
    },
  );
  if (status !== 0) throw new Error(stderr);
  const megabytes = (Number(stderr.trim().split("\n").at(-1)) * 1024) / 1e6;
  return {
    text: `${megabytes.toFixed(0)} MB at the peak, in ${((performance.now() - begun) / 1000).toFixed(1)} s, target under 300 MB`,
    met: megabytes < 300,
  };
}

const memory: Benchmark[] = [
  {
    name: "bootstrap/memory-rows",
    work: "BCa mean, median and Pearson in one process, 10^6 rows x 10^3 replicates",
    measure: () =>
      peakMemory(`const { bootstrap } = await import("@incerta/bootstrap");
        const [x, y] = [0, 0].map(() => new Float64Array(1e6).map(Math.random));
        for (const [data, name] of [[x, "mean"], [x, "median"], [[x, y], "pearson"]]) bootstrap(data, name, { replicates: 1000 }).interval();`),
  },
  {
    name: "bootstrap/memory-hist",
    work: "incerta hist over a CSV file of 10^7 rows, with weights and ids",
    measure() {
      const folder = mkdtempSync(join(tmpdir(), "incerta-bench-"));
      try {
        const file = join(folder, "events.csv");
        const values = Array.from(skewed(1e5), (value) => value.toFixed(4));
        appendFileSync(file, "id,x,weight\n");
        for (let part = 0; part < 100; part++)
          appendFileSync(file, values.map((x, i) => `${part * 1e5 + i},${x},1.5\n`).join(""));
        const cli = JSON.stringify(new URL("../../cli/dist/main.js", import.meta.url));
        return peakMemory(
          `await import(${cli});`,
          // With -e, Node leaves out the script's name, which the command expects first.
          "incerta",
          "hist",
          file,
          ..."--column x --range 0,10 --weight weight --id id".split(" "),
        );
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  },
];

export const bootstrapBenchmarks: Benchmark[] = [
  ...races,
  ...unfusedRaces,
  counted,
  clustered("mean"),
  clustered("ratio"),
  autoCost,
  fill("histogram", false),
  fill("histogram-weighted", true),
  threads,
  ...memory,
];
