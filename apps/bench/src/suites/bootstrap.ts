import { bootstrap, type BootstrapMethod } from "@incerta/bootstrap";
import { lognormal } from "@incerta/core";
import { bestTime, compare, type Benchmark, type Comparison } from "../harness/benchmark.js";
import { runPeer, type PeerTask } from "../harness/peers.js";

function mean(
  name: string,
  method: BootstrapMethod,
  task: PeerTask,
  rule: Omit<Comparison, "tolerance">,
): Benchmark {
  return {
    name: `bootstrap/${name}`,
    work: `${method} mean, 10^4 rows x 10^4 replicates`,
    async measure() {
      const x = lognormal({ mu: 0, sigma: 1 }).sample({ size: 10_000, seed: 1 });
      const theirs = runPeer({ ...task, data: { x } });
      const ours = await bestTime(() => {
        const result = bootstrap(x, "mean", { method, replicates: 10_000, seed: 1 });
        const { low, high } = result.interval({ method: "percentile" });
        return [result.standardError, low, high];
      });
      // The two draw different resamples: allow about five Monte Carlo errors.
      return compare(ours, theirs, {
        ...rule,
        tolerance: { absolute: 0.05 * ours.answer[0], relative: 0.002 },
      });
    },
  };
}

const python = (task: string): PeerTask => ({
  script: "bootstrap.py",
  task,
  needs: ["numpy", "scipy"],
});

export const bootstrapBenchmarks: Benchmark[] = [
  mean("classical-mean", "classical", python("classical_mean"), {
    peer: "scipy.stats.bootstrap",
    target: 5,
  }),
  mean(
    "classical-mean-r",
    "classical",
    { script: "bootstrap.R", task: "classical_mean", needs: ["boot"] },
    { peer: "boot" },
  ),
  mean("bayesian-mean", "bayesian", python("bayesian_mean"), {
    peer: "NumPy's dirichlet",
    target: 3,
  }),
];
