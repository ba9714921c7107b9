import { normal, uniformIntegers } from "@incerta/core";
import { mutualInformation } from "@incerta/infotheory";
import { bestTime, compare, type Benchmark } from "../harness/benchmark.js";
import { runPeer } from "../harness/peers.js";

const sklearn = (task: string, x: Float64Array, y: Float64Array) =>
  runPeer({ script: "information.py", task, needs: ["numpy", "sklearn"], data: { x, y } });

function counted(name: string, levels: number, held: (column: Float64Array) => ArrayLike<number>) {
  return {
    name: `information/${name}`,
    work: `mutual information of two columns of ${levels} integers, 10^6 rows`,
    async measure() {
      const draw = (high: number, seed: number) =>
        uniformIntegers({ low: 0, high }).sample({ size: 1e6, seed });
      const x = draw(levels - 1, 1);
      const y = draw(levels / 2, 2).map((step, row) => (x[row] + step) % levels);
      const theirs = sklearn("counted", x, y);
      const columns = [held(x), held(y)] as const;
      const ours = await bestTime(() => [mutualInformation(...columns, { unit: "nats" })]);
      const tolerance = { relative: 1e-10 };
      return compare(ours, theirs, { peer: "mutual_info_score", target: 10, tolerance });
    },
  };
}

export const informationBenchmarks: Benchmark[] = [
  counted("typed-arrays", 10, (column) => Int32Array.from(column)),
  counted("plain-arrays", 100, (column) => Array.from(column)),
  counted("many-values", 1000, (column) => column),
  {
    name: "information/neighbors",
    work: "Kraskov's mutual information of a Gaussian pair, 3 neighbours, 10^5 rows",
    async measure() {
      const draw = (seed: number) => normal({}).sample({ size: 1e5, seed });
      const x = draw(1);
      const y = draw(2).map((noise, row) => 0.6 * x[row] + 0.8 * noise);
      const theirs = sklearn("neighbors", x, y);
      const options = { estimator: "kraskov", unit: "nats" } as const;
      const ours = await bestTime(() => [mutualInformation(x, y, options)]);
      const tolerance = { absolute: 1e-6 };
      return compare(ours, theirs, { peer: "mutual_info_regression", target: 1, tolerance });
    },
  },
];
