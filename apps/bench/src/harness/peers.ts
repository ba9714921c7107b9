import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Skipped, type Timing } from "./benchmark.js";

/** A program in peers/ and the task to ask of it. */
export interface PeerTask {
  readonly script: `${string}.py` | `${string}.R`;
  readonly task: string;
  /** The Python modules or R packages that it needs. */
  readonly needs: readonly string[];
  /** Files for it to read: columns of doubles, or text. */
  readonly data?: Readonly<Record<string, Float64Array | string>>;
}

/** Built files all lie in dist/, beside peers/. */
const folder = fileURLToPath(new URL("../peers", import.meta.url));
const env = {
  ...process.env,
  OMP_NUM_THREADS: "1",
  OPENBLAS_NUM_THREADS: "1",
  MKL_NUM_THREADS: "1",
};
const run = (program: string, args: string[]) =>
  spawnSync(program, args, { cwd: folder, env, encoding: "utf8", maxBuffer: 2 ** 28 });

/** The first interpreter that has everything the task needs. */
export function interpreterFor({ script, needs }: Pick<PeerTask, "script" | "needs">): string {
  const isR = script.endsWith(".R");
  const candidates = isR
    ? ["Rscript"]
    : [process.env.INCERTA_PYTHON ?? "python3", "/usr/bin/python3"];
  const checks = needs.map((name) => (isR ? `library(${name})` : `import ${name}`));
  const wantsScipy = needs.includes("scipy");
  if (wantsScipy)
    checks.push("assert tuple(map(int, scipy.__version__.split('.')[:2])) >= (1, 11)");
  const found = candidates.find(
    (program) => run(program, [isR ? "-e" : "-c", checks.join("; ")]).status === 0,
  );
  if (found) return found;
  throw new Skipped(
    `${isR ? "R" : "Python"} with ${needs.join(" and ")}${wantsScipy ? " (SciPy 1.11 or later)" : ""} is missing`,
  );
}

/** Runs a peer on one thread. It times its own work, so starting up and reading are left out. */
export function runPeer(peer: PeerTask): Timing {
  const program = interpreterFor(peer);
  const data = mkdtempSync(join(tmpdir(), "incerta-bench-"));
  try {
    for (const [name, contents] of Object.entries(peer.data ?? {}))
      writeFileSync(join(data, name), contents);
    const { status, stdout, stderr } = run(program, [peer.script, peer.task, data]);
    if (status !== 0) throw new Error(`${peer.script} ${peer.task} failed:\n${stderr}`);
    return JSON.parse(stdout) as Timing;
  } finally {
    rmSync(data, { recursive: true });
  }
}
