// What needs no Redis. The rest is in packages/cluster/test.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { incerta } from "../testing/run.js";

const hist = "hist generator-fans.csv --column time --range 0,12000";

test.each([
  ["worker", "There is no default address"],
  [`${hist} --redis`, "There is no default address"],
  [`${hist} --root .`, "need --redis"],
  ["worker --redis :s3cret@HOST", "has no scheme"],
  ["bootstrap law-schools.csv --column gpa --threads 2 --redis", "cannot go with --redis"],
])("%s is bad usage", (line, cause) => {
  const { status, stderr } = incerta(line);
  expect(status).toBe(2);
  expect(stderr).toContain(cause);
  expect(stderr).not.toContain("s3cret");
});

test("BullMQ is loaded for the cluster alone", () => {
  const main = fileURLToPath(new URL("../../dist/main.js", import.meta.url));
  const report = `data:text/javascript,import { createRequire } from "node:module";
    process.on("exit", () => console.error(Object.keys(createRequire(process.execPath).cache).join()));`;
  const loaded = (line) =>
    spawnSync(process.execPath, ["--import", report, main, ...line.split(" ")], {
      cwd: fileURLToPath(new URL("../../examples", import.meta.url)),
      env: { ...process.env, INCERTA_REDIS_URL: "" },
      encoding: "utf8",
    }).stderr;
  expect(loaded(hist)).not.toMatch(/bullmq|ioredis/);
  expect(loaded("bootstrap law-schools.csv --column gpa")).not.toMatch(/bullmq|ioredis/);
  expect(loaded("worker")).toMatch(/bullmq/);
});
