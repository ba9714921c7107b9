import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bootstrapParallel, regularAxis, type Executor } from "@incerta/bootstrap";
import { normal } from "@incerta/core";
import { bestTime, compare, duration, type Benchmark } from "../harness/benchmark.js";
import { withLocalCluster, type LocalCluster } from "../harness/local-cluster.js";

const values = normal({ mean: 0, sd: 1 }).sample({ size: 100, seed: 1 });
/** The other benchmarks are spared the loading of BullMQ. */
const loadCluster = () => import("@incerta/cluster");

/** Real arithmetic, and no sleep: the mean of a kernel over all pairs of values. */
const COMPUTING = `export default (x) => {
  let total = 0;
  for (let round = 1; round <= 50; round++)
    for (let i = 0; i < x.length; i++)
      for (let j = 0; j < x.length; j++) total += Math.exp(-((x[i] - x[j]) ** 2) / round);
  return total / (50 * x.length ** 2);
};`;
/** Takes time and no core, as a worker on another machine takes none of this one's. */
const WAITING = `export default (x) => {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
  return x.reduce((a, b) => a + b) / x.length;
};`;
const TASKS = 10;

async function scaling({ url, folder, addWorker }: LocalCluster, code: string) {
  const path = join(folder, "slow.mjs");
  writeFileSync(path, code);
  const module = pathToFileURL(path);
  const statistic = (await import(module.href)).default as (x: Float64Array) => number;
  const taskSize = Math.round(1 / (await bestTime(() => [statistic(values)])).seconds);
  const executor = (await loadCluster()).redisExecutor({ url });
  const options = { executor, seed: 1, taskSize, replicates: TASKS * taskSize };
  async function withAnotherWorker() {
    await addWorker("--module", path);
    const run = async () => [...(await bootstrapParallel(values, { module }, options)).replicates];
    return bestTime(run, 1);
  }
  const one = await withAnotherWorker();
  return compare(await withAnotherWorker(), one, {
    peer: "one worker",
    target: 1.6,
    tolerance: {},
  });
}

/** Processor time for each task in this process and in Redis, where the tasks are next to no work. */
async function costs(
  { url, addWorker, usage }: LocalCluster,
  tasks: number,
  run: (executor: Executor) => Promise<unknown>,
) {
  await addWorker();
  const queue = (await loadCluster()).redisExecutor({ url });
  let text = "";
  await run({
    async run(job, context) {
      const [redis, own, begun] = [usage(), process.cpuUsage(), performance.now()];
      await queue.run(job, context);
      const [{ user, system }, elapsed] = [process.cpuUsage(own), performance.now() - begun];
      const after = usage();
      const each = (seconds: number) => duration(seconds / tasks);
      const bytes = Math.round((after.bytesSent - redis.bytesSent) / tasks);
      text = `each task: coordinator ${each((user + system) / 1e6)}, Redis ${each(after.seconds - redis.seconds)}, elapsed ${each(elapsed / 1000)}, ${bytes} bytes out of Redis`;
    },
  });
  return { text };
}

function bootstrapCosts(name: string, tasks: number, taskSize: number): Benchmark {
  const options = { seed: 1, taskSize, replicates: tasks * taskSize };
  return {
    name: `cluster/${name}`,
    work: `the cost of ${tasks} tasks of ${taskSize} replicates, on one worker`,
    measure: () =>
      withLocalCluster((cluster) =>
        costs(cluster, tasks, (executor) =>
          bootstrapParallel([1, 2, 6], "mean", { ...options, executor }),
        ),
      ),
  };
}

export const clusterBenchmarks: Benchmark[] = [
  {
    name: "cluster/computing",
    work: `two workers on ${TASKS} tasks that compute for a second each; it needs two idle cores`,
    measure: () => withLocalCluster((cluster) => scaling(cluster, COMPUTING)),
  },
  {
    name: "cluster/waiting",
    work: `two workers on ${TASKS} tasks that wait for a second each`,
    measure: () => withLocalCluster((cluster) => scaling(cluster, WAITING)),
  },
  bootstrapCosts("small-results", 3000, 2),
  bootstrapCosts("large-results", 100, 65_536),
  {
    name: "cluster/histograms",
    work: "the cost of 300 files of 1000 rows, in 100 bins with 100 replicates, on one worker",
    measure: () =>
      withLocalCluster(async (cluster) => {
        const rows = normal({ mean: 0, sd: 1 }).sample({ size: 1000, seed: 1 }).join("\n");
        const files = Array.from({ length: 300 }, (_, i) => join(cluster.folder, `${i}.csv`));
        for (const file of files) writeFileSync(file, `x\n${rows}\n`);
        const axes = [regularAxis({ name: "x", bins: 100, low: -3, high: 3 })];
        const { histogramFromFiles } = await loadCluster();
        return costs(cluster, files.length, (executor) =>
          histogramFromFiles(files, axes, { executor, seed: 1 }),
        );
      }),
  },
];
