import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build, createLogger } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "./harness/chromium.js";
import { serve } from "./harness/server.js";
import { webAssemblySpy } from "./harness/webassembly-spy.js";

const root = fileURLToPath(new URL("../app", import.meta.url));
const outDir = mkdtempSync(join(tmpdir(), "incerta-vite-"));
const warnings = [];
const warn = (text) => warnings.push(text);
const customLogger = { ...createLogger("warn"), warn, warnOnce: warn };
let browser, bundle, inNode;

async function runInNode() {
  const script = `import { png, seededResults } from "./analyses.js";
    console.log(JSON.stringify({ results: await seededResults(), png: await png() }));`;
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--input-type=module", "-e", script],
    {
      cwd: root,
      maxBuffer: 2 ** 26,
    },
  );
  return JSON.parse(stdout);
}

beforeAll(async () => {
  [browser, bundle, inNode] = await Promise.all([
    launchChromium(),
    build({
      root,
      configFile: false,
      logLevel: "warn",
      customLogger,
      build: { outDir, emptyOutDir: true },
    }),
    runInNode(),
  ]);
});

afterAll(async () => {
  await browser?.close();
  rmSync(outDir, { recursive: true });
});

/** Calls one of the app's functions in a fresh page, under a content security policy if one is given. */
async function call(name, policy?) {
  const headers = policy ? { "content-security-policy": policy } : {};
  const server = await serve(outDir, { headers, prelude: webAssemblySpy });
  const page = await browser.newPage();
  onTestFinished(() => page.close().then(server.close));
  // The browser's own events miss a worker that is ended while it loads, when another has done the job.
  await page.addInitScript(() => {
    window.startedWorkers = [];
    window.Worker = class extends Worker {
      constructor(url, options) {
        super(url, options);
        window.startedWorkers.push(new URL(url, location.href).href);
      }
    };
  });
  await page.goto(server.origin);
  const value = JSON.parse(
    await page.evaluate(async (name) => JSON.stringify(await window.app[name]()), name),
  );
  const workers = await page.evaluate(() => window.startedWorkers);
  const webAssembly = expect.poll(() => page.evaluate(() => [...window.webAssemblyEvents].sort()));
  return { value, workers, webAssembly };
}

function expectNodeNumbers({ rounded, ...exact }) {
  const { rounded: expected, ...expectedExactly } = inNode.results.numbers;
  expect(exact).toEqual(expectedExactly);
  const errors = expected.map((value, i) => Math.abs(rounded[i] / value - 1));
  expect(Math.max(...errors)).toBeLessThan(1e-13);
}

test("the app is built from the packages' dist, with no warning but of size", () => {
  const modules = bundle.output.flatMap((chunk) => chunk.moduleIds ?? []);
  const folders = modules.flatMap((id) => /\/packages\/(\w+\/\w+)\//.exec(id)?.[1] ?? []);
  const packages = [
    "bootstrap",
    "core",
    "inference",
    "infotheory",
    "io",
    "kernels",
    "plot",
    "reliability",
  ];
  expect([...new Set(folders)].sort()).toEqual(packages.map((name) => `${name}/dist`));
  expect(warnings.filter((text) => !text.includes("chunks are larger"))).toEqual([]);
});

describe.each([
  ["with WebAssembly", undefined, "ran"],
  [
    "under a policy that forbids WebAssembly",
    "default-src 'self'; worker-src 'self' blob:",
    "refused",
  ],
])("%s, the results are Node's", (_, policy, outcome) => {
  test("on the main thread", async () => {
    const { value, workers, webAssembly } = await call("seededResults", policy);
    expectNodeNumbers(value.numbers);
    expect(value).toEqual({ ...inNode.results, numbers: value.numbers });
    expect(workers).toEqual([]);
    await webAssembly.toEqual([`page ${outcome}`]);
  });

  test("in the app's own worker", async () => {
    const { value, webAssembly } = await call("inOwnWorker", policy);
    expectNodeNumbers(value);
    await webAssembly.toEqual([`worker ${outcome}`]);
  });

  test("from bootstrapParallel on web workers", async () => {
    const { value, workers, webAssembly } = await call("parallelResults", policy);
    expect(value).toEqual({ results: inNode.results.numbers.bootstrap, warnings: [] });
    expect(workers).toEqual(Array(2).fill(expect.stringMatching(/^blob:/)));
    await webAssembly.toContain(`worker ${outcome}`);
  });
});

describe("under a policy that forbids blob: workers too", () => {
  const policy = "default-src 'self'";

  test("bootstrapParallel runs on the page, and says so", async () => {
    const { value } = await call("parallelResults", policy);
    expect(value).toEqual({
      results: inNode.results.numbers.bootstrap,
      warnings: [expect.stringContaining("No worker could start")],
    });
  });

  test("workerUrl brings the workers back", async () => {
    const { value, workers, webAssembly } = await call("parallelResultsByUrl", policy);
    expect(value).toEqual({ results: inNode.results.numbers.bootstrap, warnings: [] });
    expect(workers).toEqual(Array(2).fill(expect.stringMatching(/^http:.*worker/)));
    await webAssembly.toContain("worker refused");
  });

  test("a PNG is refused, with the reason", async () => {
    await expect(call("png", policy)).rejects.toThrow(/toPng: .*WebAssembly/);
  });
});

test("a PNG has the same bytes as in Node", async () => {
  const { value } = await call("png");
  expect(String.fromCharCode(...value.slice(1, 4))).toBe("PNG");
  expect(Buffer.from(value).equals(Buffer.from(inNode.png))).toBe(true);
});
