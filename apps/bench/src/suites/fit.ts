import { randomStream, weibull } from "@incerta/core";
import { fit } from "@incerta/reliability";
import { bestTime, compare, type Benchmark } from "../harness/benchmark.js";
import { runPeer } from "../harness/peers.js";

/** Weibull lives under independent censoring, which takes 30% of them. */
function censoredLives(size: number) {
  const random = randomStream({ seed: 2 });
  const time = weibull({ shape: 1.7, scale: 1000 }).sample({ size, seed: 1 });
  return { time, event: time.map(() => Number(random.uniform() < 0.7)) };
}

export const fitBenchmarks: Benchmark[] = [
  {
    name: "fit/weibull",
    work: "Weibull fit, 10^6 rows, 30% censored",
    async measure() {
      const data = censoredLives(1e6);
      const theirs = runPeer({ script: "fit.R", task: "weibull", needs: ["survival"], data });
      const ours = await bestTime(() => {
        const { params, logLikelihood } = fit(weibull, data);
        return [params.shape, params.scale, logLikelihood];
      });
      return compare(ours, theirs, { peer: "survreg", target: 50, tolerance: { relative: 1e-6 } });
    },
  },
];
