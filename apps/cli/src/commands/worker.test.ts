// The cluster itself is tested in packages/cluster/test.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { incerta, main, spawned } from "../testing/run.js";

const hist = "hist generator-fans.csv --column time --range 0,12000";

test.each([
  ["worker", "There is no default address"],
  [`${hist} --redis`, "There is no default address"],
  [`${hist} --root .`, "need --redis"],
  ["worker --redis :s3cret@HOST", "has no scheme"],
  ["bootstrap law-schools.csv --column gpa --threads 2 --redis", "cannot go with --redis"],
])("%s is bad usage", async (line, cause) => {
  // A worker listens for signals, so it needs a process of its own.
  const { status, stderr } = line.startsWith("worker") ? spawned(line) : await incerta(line);
  expect(status).toBe(2);
  expect(stderr).toContain(cause);
  expect(stderr).not.toContain("s3cret");
});

const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;

async function exampleLines() {
  const { stdout } = await incerta("worker --help");
  return stdout
    .split(/Example.*\n/)[1]
    .trim()
    .split(/\n */);
}

test("the help's example starts a server, a worker and a run, all on one local port", async () => {
  const lines = await exampleLines();
  expect(lines.map((line) => /^(\S+ \S+) .*127\.0\.0\.1\D+(\d+)$/.exec(line).slice(1))).toEqual([
    ["redis-server --bind", "6399"],
    ["incerta worker", "6399"],
    ["incerta bootstrap", "6399"],
  ]);
});

test.runIf(hasRedis)("the example runs, on a port that is free", async () => {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const cwd = mkdtempSync(join(tmpdir(), "incerta-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  async function start(program, args, ready) {
    const child = spawn(program, args, { cwd });
    const closed = once(child, "close");
    onTestFinished(async () => void (child.kill("SIGKILL"), await closed));
    let said = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (said += text));
    await vi.waitUntil(() => said.includes(ready), { timeout: 60_000 });
  }
  const lines = await exampleLines();
  const [server, worker, run] = lines.map((line) => line.replace("6399", port).split(" ").slice(1));
  await start("redis-server", server, "Ready to accept");
  await start(process.execPath, [main, ...worker], "Serving tasks");
  expect(spawned(run).stdout).toMatch(/^The mean of gpa is 3\.09,/);
});
