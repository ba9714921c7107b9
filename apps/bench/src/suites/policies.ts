import { uniform, weibull } from "@incerta/core";
import { ageReplacement, renewalProcess } from "@incerta/reliability";
import { bestTime, compare, timesAsLong, type Benchmark } from "../harness/benchmark.js";
import { runPeer } from "../harness/peers.js";

const peer = (task: string, data: Record<string, Float64Array>) =>
  runPeer({ script: "policies.py", task, needs: ["numpy", "scipy"], data });

const between = (low: number, high: number, size: number, seed: number) =>
  uniform({ low, high }).sample({ size, seed });
const costsOf = (size: number) => ({
  failureCost: between(8, 50, size, 1),
  preventiveCost: between(1, 4, size, 2),
});
const transformers = () => ({ model: weibull({ shape: 3, scale: 40 }), discountRate: 0.04 });

/** The same work on 10^4 assets and on 10^5. `prepare` makes the inputs, outside the timing. */
function scaling(name: string, work: string, prepare: (size: number) => () => number): Benchmark {
  return {
    name: `policies/${name}`,
    work: `${work}, 10^5 assets against 10^4`,
    async measure() {
      const [small, large] = [1e4, 1e5].map((size) => {
        const run = prepare(size);
        return () => [run() / size];
      });
      const [many, few] = [await bestTime(large), await bestTime(small)];
      // The two fleets are drawn from one population.
      if (!(Math.abs(many.answer[0] / few.answer[0] - 1) < 0.05))
        throw new Error(`the cost per asset differs: ${many.answer[0]} and ${few.answer[0]}`);
      return timesAsLong(many, few, 12);
    },
  };
}

export const policyBenchmarks: Benchmark[] = [
  {
    name: "policies/renewal-function",
    work: "renewal function of a Weibull of shape 2, to 10 scales, relative error under 1e-7",
    async measure() {
      const times = Float64Array.of(0.1, 0.5, 1, 2, 5, 10);
      // Smith and Leadbetter's power series, summed in 150 digits by mpmath.
      const exact = Float64Array.from([
        0.00996677748474847, 0.23079389361048044, 0.7536912775370401, 1.8940393467870953,
        5.278515831196662, 10.920411443322882,
      ]);
      const theirs = peer("renewal_function", { times, exact });
      const ours = await bestTime(() => [
        ...renewalProcess({ model: weibull({ shape: 2, scale: 1 }) }).renewalFunction(times),
      ]);
      const error = Math.max(...ours.answer.map((value, i) => Math.abs(value / exact[i] - 1)));
      if (!(error < 1e-7)) throw new Error(`our error is ${error}`);
      const { text, met } = compare(ours, theirs, {
        peer: "NumPy's midpoint recursion",
        target: 10,
        tolerance: { relative: 2e-7 },
      });
      return { text: `${text}, our error ${error.toExponential(0)}`, met };
    },
  },
  {
    name: "policies/optimal-ages",
    work: "optimal age and annual cost of 1,000 assets with different costs",
    async measure() {
      const costs = costsOf(1000);
      const theirs = peer("optimal_ages", costs);
      const ours = await bestTime(() => {
        const policy = ageReplacement({ ...transformers(), ...costs }).optimize();
        return [...policy.replacementAge, ...policy.byAsset().annualCost];
      });
      return compare(ours, theirs, {
        peer: "brentq over quad",
        target: 10,
        tolerance: { relative: 1e-8 },
      });
    },
  },
  scaling("fleet-optimum", "optimal ages and annual cost, with own costs and ages", (size) => {
    const assets = { ...costsOf(size), currentAge: between(0, 40, size, 3) };
    return () =>
      ageReplacement({ ...transformers(), ...assets })
        .optimize()
        .annualCost();
  }),
  scaling("fleet-budget", "optimal age and a 30-year budget, with own ages", (size) => {
    const assets = { failureCost: 10, preventiveCost: 2, currentAge: between(0, 40, size, 3) };
    return () => {
      const { spending } = ageReplacement({ ...transformers(), ...assets })
        .optimize()
        .yearly({ years: 30 });
      return spending.reduce((sum, value) => sum + value);
    };
  }),
];
