// Workers, Redis and the coordinator go away in the middle of a run, and the result is the same.
import { writeFileSync } from "node:fs";
import { bootstrap, bootstrapParallel, regularAxis } from "@incerta/bootstrap";
import { histogramFromFiles, redisExecutor } from "@incerta/cluster";
import { expect, test } from "vitest";
import mean from "./fixtures/statistics.mjs";
import { makeRig, module, until, values } from "./rig.js";

const options = { replicates: 24, seed: 11 };
const expected = bootstrap(values, mean, options).replicates;
const persistent = (port) => ["--port", port, "--appendonly", "yes"];

async function twoWorkers(settings, ...flags) {
  const rig = makeRig();
  await rig.redis(settings);
  return { rig, workers: await Promise.all([1, 2].map(() => rig.worker("--root", ".", ...flags))) };
}

/** Twelve tasks of two replicates. Each worker finishes one, and is then held in its second. */
function heldRun(rig, more = {}) {
  const [notices, progress] = [[], []];
  const executor = redisExecutor({ url: rig.url, onNotice: (line) => notices.push(line), ...more });
  const onProgress = ({ completed }) => progress.push(completed);
  const result = bootstrapParallel(
    values,
    { module, export: "held" },
    { ...options, executor, taskSize: 2, onProgress },
  );
  // It may fail before the test is ready to look.
  result.catch(() => {});
  return { result, notices, progress };
}

/** A histogram of eight files, with `mishap` begun as the first one is merged, and the command's own. */
async function countsDespite(rig, mishap) {
  const files = rig.shards(8, 40_000);
  let happened;
  const [{ histogram }] = await Promise.all([
    histogramFromFiles(
      files.map(rig.path),
      [regularAxis({ name: "x", bins: 100, low: 0, high: 10 })],
      {
        ...{ executor: redisExecutor({ url: rig.url }), seed: 4, weight: "w" },
        onProgress: () => (happened ??= mishap()),
      },
    ),
    rig.incerta(
      `hist ${files.join(" ")} --column x --range 0,10 --weight w --seed 4 --out alone.json`,
    ),
  ]);
  await happened;
  expect(histogram.entries).toBe(320_000);
  expect(histogram.toJSON()).toEqual(JSON.parse(rig.lines("alone.json").join("")));
}

test("a worker is killed in the middle of a task", async () => {
  const { rig, workers } = await twoWorkers(undefined, "--stall-timeout", "2");
  rig.hold();
  const run = heldRun(rig);
  await rig.holding(2);
  await workers[0].stop("SIGKILL");
  rig.release();
  expect((await run.result).replicates).toEqual(expected);
  expect(run.progress).toEqual(Array.from({ length: 12 }, (_, i) => 2 * (i + 1)));
  // The replicate that it had begun was done again.
  expect(rig.lines("calls").length).toBeGreaterThan(24);

  await rig.worker("--root", ".", "--stall-timeout", "2");
  await countsDespite(rig, async () => {
    await until(() => workers[1].stderr.match(/joined/g).length === 2);
    await workers[1].stop("SIGKILL");
  });
  await until(() => rig.keys().length === 0);
});

test("Redis restarts with persistence on", async () => {
  const { rig } = await twoWorkers(persistent);
  const restart = (signal) => rig.server.stop(signal).then(() => rig.redis(persistent));
  rig.hold();
  const run = heldRun(rig);
  await rig.holding(2);
  await restart("SIGTERM");
  rig.release();
  expect((await run.result).replicates).toEqual(expected);
  expect(run.progress).toHaveLength(12);
  expect(run.notices).toContain("Redis is back.");
  expect(run.notices.join()).not.toContain("no longer holds");

  await countsDespite(rig, () => restart("SIGKILL"));
  await until(() => rig.keys().length === 0);
});

test("Redis restarts empty, and is sent what is still missing", async () => {
  const { rig, workers } = await twoWorkers();
  rig.hold();
  const run = heldRun(rig);
  await rig.holding(2);
  await until(() => run.progress.length === 2);
  await rig.server.stop("SIGKILL");
  await rig.redis();
  rig.release();
  expect((await run.result).replicates).toEqual(expected);
  expect(run.progress).toHaveLength(12);
  expect(run.notices).toContain("Redis no longer holds the run. Sending 10 tasks again.");
  await until(() => rig.keys().length === 0);

  // With Redis gone for good, a worker still obeys SIGTERM.
  await rig.server.stop("SIGKILL");
  await workers[0].says("Lost Redis");
  expect(await workers[0].stop("SIGTERM")).toBe(0);
});

test("on SIGTERM workers finish their task, and the run resumes with what is left", async () => {
  const { rig, workers } = await twoWorkers();
  rig.hold();
  const first = heldRun(rig, { workerTimeout: 4 });
  await rig.holding(2);
  for (const worker of workers) worker.signal("SIGTERM");
  await Promise.all(workers.map((worker) => worker.says("Stopping after")));
  rig.release();
  expect(await Promise.all(workers.map(({ exit }) => exit))).toEqual([0, 0]);
  expect(rig.lines("calls")).toHaveLength(8);
  await expect(first.result).rejects.toMatchObject({
    code: "NO_WORKER",
    message: expect.stringMatching(/have gone.* 4 of 12 tasks are done/),
  });

  const second = heldRun(rig);
  await until(() => second.notices.includes("Resuming, with 4 of 12 tasks done."));
  await rig.worker();
  expect((await second.result).replicates).toEqual(expected);
  expect(rig.lines("calls")).toHaveLength(24);
  await until(() => rig.keys().length === 0);
});

test("a coordinator is killed, and started again does only what is left", async () => {
  const { rig } = await twoWorkers();
  const from = (name) => JSON.stringify(new URL(`../../${name}/dist/index.js`, import.meta.url));
  writeFileSync(
    rig.path("coordinator.mjs"),
    `import { bootstrapParallel } from ${from("bootstrap")};
    import { redisExecutor } from ${from("cluster")};
    await bootstrapParallel(${JSON.stringify(values)}, { module: "${module}", export: "held" },
      { ...${JSON.stringify(options)}, taskSize: 2, executor: redisExecutor({ url: "${rig.url}" }) });`,
  );
  rig.hold();
  const coordinator = rig.launch(process.execPath, ["coordinator.mjs"]);
  await rig.holding(2);
  await coordinator.stop("SIGKILL");
  const again = heldRun(rig);
  await until(() => again.notices.includes("Resuming, with 2 of 12 tasks done."));
  rig.release();
  expect((await again.result).replicates).toEqual(expected);
  expect(rig.lines("calls")).toHaveLength(24);
  await until(() => rig.keys().length === 0);
});
