// Runs the benchmarks whose names contain any of the arguments, or all of them.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { Skipped, type Benchmark } from "./harness/benchmark.js";
import { bootstrapBenchmarks } from "./suites/bootstrap.js";
import { clusterBenchmarks } from "./suites/cluster.js";
import { distributionBenchmarks } from "./suites/distributions.js";
import { fileBenchmarks } from "./suites/files.js";
import { fitBenchmarks } from "./suites/fit.js";
import { informationBenchmarks } from "./suites/information.js";
import { inferenceBenchmarks } from "./suites/inference.js";
import { networkBenchmarks } from "./suites/networks.js";
import { policyBenchmarks } from "./suites/policies.js";
import { startBenchmarks } from "./suites/start.js";
import { systemBenchmarks } from "./suites/systems.js";

const all = [
  ...startBenchmarks,
  ...distributionBenchmarks,
  ...fitBenchmarks,
  ...policyBenchmarks,
  ...bootstrapBenchmarks,
  ...clusterBenchmarks,
  ...fileBenchmarks,
  ...informationBenchmarks,
  ...inferenceBenchmarks,
  ...networkBenchmarks,
  ...systemBenchmarks,
];

const wanted = process.argv.slice(2);
const chosen = all.filter(
  ({ name }) => wanted.length === 0 || wanted.some((part) => name.includes(part)),
);
if (chosen.length === 0) {
  console.error(`No benchmark matches. Choose from: ${all.map(({ name }) => name).join(", ")}.`);
  process.exit(2);
}

// Each suite has a process of its own, as each peer has, so that one's heap and compiled code do not slow the next.
const suiteOf = ({ name }: Benchmark) => name.split("/")[0];
const suite = process.env.INCERTA_SUITE;
if (!suite) {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  for (const INCERTA_SUITE of new Set(chosen.map(suiteOf))) {
    const env = { ...process.env, INCERTA_SUITE };
    const { status } = spawnSync(
      process.execPath,
      [...process.execArgv, ...process.argv.slice(1)],
      { env, stdio: "inherit" },
    );
    if (status !== 0) process.exitCode = 1;
  }
}
for (const { name, work, measure } of chosen.filter((one) => suiteOf(one) === suite)) {
  console.log(`${name}: ${work}`);
  try {
    const { text, met } = await measure();
    console.log(`  ${text}${met === undefined ? "" : met ? ": met" : ": MISSED"}`);
  } catch (error) {
    console.log(
      `  ${error instanceof Skipped ? "skipped" : "FAILED"}: ${(error as Error).message}`,
    );
    if (!(error instanceof Skipped)) process.exitCode = 1;
  }
}
