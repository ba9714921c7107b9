import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { randomStream, weibull } from "@incerta/core";
import {
  bestTime,
  compare,
  duration,
  timesAsLong,
  type Benchmark,
  type Measurement,
  type Timing,
} from "../harness/benchmark.js";
import { interpreterFor } from "../harness/peers.js";

/** Built files all lie in dist/. */
const beside = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const truth = { shape: 1.7, scale: 1000 };
const BLOCK = 1e5;

/** Writes lives in every digit that JavaScript prints, of which a random 30% are marked censored. */
function writeLives(path: string, rows: number): string {
  const random = randomStream({ seed: 2 });
  writeFileSync(path, "time,event\n");
  for (let block = 0; block < rows / BLOCK; block++) {
    const times = weibull(truth).sample({ size: BLOCK, seed: block });
    appendFileSync(
      path,
      Array.from(times, (time) => `${time},${Number(random.uniform() < 0.7)}\n`).join(""),
    );
  }
  return path;
}

async function inFolder(measure: (folder: string) => Promise<Measurement>): Promise<Measurement> {
  const folder = mkdtempSync(join(tmpdir(), "incerta-bench-"));
  try {
    return await measure(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The whole of `incerta fit`. Its answer is the shape, scale, log-likelihood and number of units. */
function timeFit(path: string, runs: number): Promise<Timing> {
  return bestTime(() => {
    const args = [beside("../../cli/dist/main.js"), "fit", path, "--json"];
    const fitted = JSON.parse(
      execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" }),
    ) as {
      params: typeof truth;
      logLikelihood: number;
      n: number;
    };
    return [fitted.params.shape, fitted.params.scale, fitted.logLikelihood, fitted.n];
  }, runs);
}

/** Censoring at random leaves the shape as it was, to a standard error of 1.6 / √rows. */
function checkShape({ answer: [shape, , , units] }: Timing, rows: number): void {
  if (units !== rows || !(Math.abs(shape - truth.shape) < 10 / Math.sqrt(rows)))
    throw new Error(`the fit of ${units} units has the shape ${shape}`);
}

export const fileBenchmarks: Benchmark[] = [
  {
    name: "files/csv",
    work: "incerta fit on a CSV file of 10^6 rows, whole process",
    measure: () =>
      inFolder(async (folder) => {
        const program = interpreterFor({ script: "files.R", needs: ["survival"] });
        const path = writeLives(join(folder, "lives.csv"), 1e6);
        let inner = Infinity;
        const theirs = await bestTime(() => {
          const printed = execFileSync(program, ["files.R", "fit_csv", path], {
            cwd: beside("../peers"),
            encoding: "utf8",
          });
          const { seconds, answer } = JSON.parse(printed) as Timing;
          inner = Math.min(inner, seconds);
          return [...answer, 1e6];
        }, 2);
        const peer = "R's read.csv and survreg";
        const { text, met } = compare(await timeFit(path, 5), theirs, {
          peer,
          target: 4,
          tolerance: { relative: 1e-6 },
        });
        return { text: `${text} (${duration(inner)} without R's start)`, met };
      }),
  },
  {
    name: "files/start",
    work: "the same, against starting Node",
    measure: () =>
      inFolder(async (folder) => {
        const fitted = await timeFit(writeLives(join(folder, "lives.csv"), 1e6), 7);
        checkShape(fitted, 1e6);
        const bare = await bestTime(() => (execFileSync(process.execPath, ["-e", "0"]), []), 7);
        return timesAsLong(fitted, bare, 6);
      }),
  },
  {
    name: "files/scaling",
    work: "the same on 10^7 rows, against 10^6",
    measure: () =>
      inFolder(async (folder) => {
        const small = await timeFit(writeLives(join(folder, "small.csv"), 1e6), 5);
        const large = await timeFit(writeLives(join(folder, "large.csv"), 1e7), 3);
        checkShape(large, 1e7);
        return timesAsLong(large, small, 12);
      }),
  },
];
