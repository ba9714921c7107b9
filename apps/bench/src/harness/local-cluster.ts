// A redis-server on a free loopback port, and worker processes, for the length of one benchmark.
import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Skipped } from "./benchmark.js";

export interface LocalCluster {
  readonly url: string;
  /** The workers' root. */
  readonly folder: string;
  addWorker(...flags: string[]): Promise<void>;
  /** What Redis has used and sent so far. */
  usage(): { readonly seconds: number; readonly bytesSent: number };
}

export async function withLocalCluster<Result>(
  work: (cluster: LocalCluster) => Promise<Result>,
): Promise<Result> {
  if (spawnSync("redis-server", ["--version"]).error) throw new Skipped("no redis-server");
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const port = String((probe.address() as AddressInfo).port);
  await once(probe.close(), "close");

  const folder = mkdtempSync(join(tmpdir(), "incerta-bench-"));
  const children: ChildProcess[] = [];
  function start(program: string, args: string[], ready: string): Promise<void> {
    const child = spawn(program, args, { cwd: folder });
    children.push(child);
    let said = "";
    return new Promise((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr])
        stream.on("data", (text) => (said += text).includes(ready) && resolve());
      child.on("close", () => reject(new Error(`${program} ended: ${said}`)));
    });
  }
  const url = `redis://127.0.0.1:${port}`;
  // Built files all lie in dist/.
  const worker = [fileURLToPath(new URL("../../cli/dist/main.js", import.meta.url)), "worker"];
  try {
    await start("redis-server", ["--bind", "127.0.0.1", "--port", port, "--save", ""], "Ready to");
    return await work({
      url,
      folder,
      addWorker: (...flags) =>
        start(process.execPath, [...worker, "--redis", url, "--root", ".", ...flags], "Serving"),
      usage() {
        const info = String(spawnSync("redis-cli", ["-h", "127.0.0.1", "-p", port, "info"]).stdout);
        const field = (name: string) => Number(new RegExp(`^${name}:(.*)`, "m").exec(info)?.[1]);
        return {
          seconds: field("used_cpu_sys") + field("used_cpu_user"),
          bytesSent: field("total_net_output_bytes"),
        };
      },
    });
  } finally {
    for (const child of children) child.kill("SIGKILL");
    rmSync(folder, { recursive: true });
  }
}
