import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { deserialize, serialize } from "node:v8";
import { weibull } from "@incerta/core";
import { expect, test } from "vitest";
import {
  bootstrap,
  bootstrapParallel,
  groups,
  inlineExecutor,
  openJob,
  runJob,
  statistics,
  threadExecutor,
} from "../index.js";
import * as custom from "./fixtures/statistics.mjs";

const module = new URL("fixtures/statistics.mjs", import.meta.url);
const hours = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
const long = weibull({ shape: 2, scale: 1 }).sample({ size: 9000, seed: 1 });
const replicatesOf = (result) =>
  Object.values(result.components ?? [result]).map(({ replicates }) => replicates);

test.each([
  [long, "mean", {}],
  [[long, long.toReversed()], "pearson", { method: "bayesian" }],
  [groups(hours, long), statistics.median, {}],
  [hours, ["std", { name: "quantile", probability: 0.2 }], { method: "poisson" }],
  [{ hours, lot: hours.map((_, i) => `lot ${i % 4}`) }, "mean", { cluster: "lot" }],
  [hours, "trimmedMean", { method: "smoothed", blockLength: 2 }],
  [hours, "mean", { method: "parametric", sampler: weibull({ shape: 0.8, scale: 100 }) }],
])("threads give exactly the replicates of bootstrap (%#)", async (data, statistic, more) => {
  const options = { ...more, seed: 7, replicates: 1031 };
  const single = bootstrap(data, statistic, options);
  // One thread is a worker. Of two, the calling one may finish before the worker has started.
  for (const threads of [1, 2]) {
    const ours = await bootstrapParallel(data, statistic, { ...options, threads });
    expect(replicatesOf(ours)).toEqual(replicatesOf(single));
    expect([ours.interval(), ours.warnings]).toEqual([single.interval(), single.warnings]);
  }
});

test.each([
  ["default", {}],
  ["weightedTotal", { method: "bayesian" }],
  ["sometimes", {}],
])("a custom statistic travels as a module: %s", async (name, more) => {
  const options = { ...more, seed: 7, replicates: 300 };
  const ours = await bootstrapParallel(hours, { module, export: name }, { ...options, threads: 3 });
  expect(replicatesOf(ours)).toEqual(replicatesOf(bootstrap(hours, custom[name], options)));
});

test("a long run, shared with the calling thread, is the same too, and leaves timers their turn", async () => {
  const options = { seed: 7, replicates: 100_000 };
  let ticks = 0;
  const timer = setInterval(() => ticks++);
  const ours = await bootstrapParallel(long, "mean", { ...options, threads: 2, taskSize: 25_000 });
  clearInterval(timer);
  expect(ticks).toBeGreaterThan(8);
  expect(
    Buffer.from(ours.replicates.buffer).equals(
      Buffer.from(bootstrap(long, "mean", options).replicates.buffer),
    ),
  ).toBe(true);
});

test("a sampler travels as a module, and progress counts every replicate once", async () => {
  const progress = [];
  const options = { method: "parametric", seed: 1, replicates: 25 };
  const onProgress = ({ completed, total }) => progress.push(completed / total);
  const ours = await bootstrapParallel(hours, "mean", {
    ...options,
    sampler: { module, export: "sampler" },
    taskSize: 5,
    onProgress,
  });
  expect(ours.replicates).toEqual(
    bootstrap(hours, "mean", { ...options, sampler: custom.sampler }).replicates,
  );
  expect(progress).toEqual([0.2, 0.4, 0.6, 0.8, 1]);
});

test.each([
  ["throws", "this resample is no good"],
  ["throwsNull", "null"],
  ["dies", "a worker thread died with exit code 3."],
  ["absent", 'has no export "absent"'],
])("a worker that fails rejects the promise: %s", async (name, message) => {
  await expect(bootstrapParallel(hours, { module, export: name }, { threads: 2 })).rejects.toThrow(
    message,
  );
});

test("a signal stops threads in mid-task, and the inline executor between tasks", async () => {
  await expect(
    bootstrapParallel(hours, { module, export: "hangs" }, { signal: AbortSignal.timeout(500) }),
  ).rejects.toMatchObject({ name: "TimeoutError" });
  await expect(
    bootstrapParallel(hours, "mean", { signal: AbortSignal.abort(new Error("too late")) }),
  ).rejects.toThrow("too late");
  const control = new AbortController();
  let calls = 0;
  const onProgress = () => ++calls === 2 && control.abort();
  await expect(
    bootstrapParallel(hours, "mean", {
      executor: inlineExecutor(),
      signal: control.signal,
      onProgress,
    }),
  ).rejects.toMatchObject({ name: "AbortError" });
  expect(calls).toBe(2);
});

/** An executor that serialises everything, as a queue would, and delivers what `order` lists. */
const queue = (order, change = (part) => part) => ({
  async run(job, { deliver }) {
    const sent = deserialize(serialize(job));
    const runTask = await openJob(sent);
    for (const index of order)
      deliver(index, deserialize(serialize(change(runTask(sent.tasks[index] ?? [0, 1])))));
  },
});

test("results count once, in any order, and a partial result is never passed off as whole", async () => {
  const run = (executor) =>
    bootstrapParallel(hours, "mean", { seed: 1, replicates: 30, taskSize: 10, executor });
  expect((await run(queue([2, 0, 2, 1, 0]))).replicates).toEqual(
    bootstrap(hours, "mean", { seed: 1, replicates: 30 }).replicates,
  );
  await expect(run(queue([2, 0, 2]))).rejects.toThrow("1 of 3 tasks undone");
  await expect(run(queue([0, 1, 2, 3]))).rejects.toThrow("does not exist");
  await expect(run(queue([0, 1, 2], ([part]) => [part.slice(1)]))).rejects.toThrow("does not hold");
  await expect(openJob({ kind: "bootstrap", version: 0, shared: {} })).rejects.toThrow(
    "same release",
  );
});

test.each([
  [(x) => x[0], {}, "Export the statistic from a module"],
  [{ module: "./statistic.js" }, {}, "absolute URL"],
  ["mean", { threads: 0 }, "threads must be"],
  ["mean", { method: "parametric", sampler: () => [] }, "Export the sampler"],
  ["mean", { threads: 2, executor: inlineExecutor() }, "default executor"],
])("bad input rejects before any thread starts (%#)", async (statistic, options, message) => {
  await expect(bootstrapParallel(hours, statistic, options)).rejects.toThrow(message);
});

test.each([
  ["module", 'const { bootstrapParallel } = await import("@incerta/bootstrap");'],
  ["commonjs", 'const { bootstrapParallel } = require("@incerta/bootstrap");'],
])(
  "the built package works as a %s, and its process ends by itself however the work did",
  (type, load) => {
    const script = `${load}
    const run = (name, more) => bootstrapParallel([1, 2], { module: ${JSON.stringify(module.href)}, export: name }, { threads: 2, ...more });
    Promise.allSettled([run("sometimes"), run("throws"), run("dies"), run("hangs", { signal: AbortSignal.timeout(500) })])
      .then((all) => console.log(all.map(({ status, value }) => value?.warnings.length ?? status).join()));`;
    const cwd = fileURLToPath(new URL("../..", import.meta.url));
    const output = execFileSync(process.execPath, [`--input-type=${type}`, "-e", script], {
      cwd,
      encoding: "utf8",
      timeout: 60_000,
    });
    expect(output).toBe("0,rejected,rejected,rejected\n");
  },
);

test("one threadExecutor serves several runs, and refuses 0 threads", async () => {
  const executor = threadExecutor({ threads: 1 });
  for (const seed of [1, 2]) {
    const { replicates } = await bootstrapParallel(hours, "mean", {
      executor,
      seed,
      replicates: 20,
    });
    expect(replicates).toEqual(bootstrap(hours, "mean", { seed, replicates: 20 }).replicates);
  }
  expect(() => threadExecutor({ threads: 0 })).toThrow("from 1 to 1024");
});

test("what an executor warns of is in the result's warnings", async () => {
  const run = (job, context) => (context.warn("It was slow."), inlineExecutor().run(job, context));
  const { warnings } = await bootstrapParallel(hours, "mean", { executor: { run } });
  expect(warnings).toEqual(["It was slow."]);
});

async function runCounting(tasks, options, more) {
  const results = [];
  const shared = { module: module.href, export: "counting", input: "no good" };
  const onResult = (index, result) => (results[index] = result);
  await runJob(
    { kind: "module", version: 1, shared, tasks },
    { executor: threadExecutor(options), onResult, ...more },
  );
  return results;
}

test("a thread is kept for the next job, of any executor, unless its job failed", async () => {
  const [first] = await runCounting([0], { threads: 1 });
  expect(await runCounting([0, 1], { threads: 1 })).toEqual([first + 1, first + 1]);
  await expect(runCounting(["bad"], { threads: 1 })).rejects.toThrow(RangeError);
  expect(await runCounting([0], { threads: 1 })).toEqual([1]);
});

test("with startAfter, threads join only work that lasts", async () => {
  const tasks = Array.from({ length: 3000 }, (_, i) => i);
  const quick = await runCounting(tasks, { threads: 2, startAfter: 60 }, { runHere: () => "here" });
  expect(new Set(quick)).toEqual(new Set(["here"]));
  const runHere = () => new Promise((resume) => setTimeout(resume, 20, "here"));
  const slow = await runCounting(tasks, { threads: 2, startAfter: 0.1 }, { runHere });
  expect(slow[0]).toBe("here");
  expect(slow.some((result) => result !== "here")).toBe(true);
});

test("openJob never imports the module of a job from elsewhere", async () => {
  const job = { kind: "module", version: 1, shared: { module: module.href, export: "counting" } };
  await expect(openJob(job)).rejects.toThrow('of "module"');
});

test("a custom statistic's threads see the environment as it is at each call", async () => {
  for (const value of [1, 100]) {
    process.env.INCERTA_TEST_VALUE = String(value);
    const options = { threads: 1, replicates: 4, seed: 1 };
    const { replicates } = await bootstrapParallel(
      hours,
      { module, export: "ofEnvironment" },
      options,
    );
    expect([...replicates]).toEqual([value, value, value, value]);
  }
});
