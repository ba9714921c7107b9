import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { bestTime, timesAsLong, type Benchmark } from "../harness/benchmark.js";

/** Built files all lie in dist/. */
const main = fileURLToPath(new URL("../../cli/dist/main.js", import.meta.url));

const timeNode = (...args: string[]) =>
  bestTime(() => [execFileSync(process.execPath, args).length], 21);

export const startBenchmarks: Benchmark[] = [
  {
    name: "start/help",
    work: "incerta --help, whole process",
    async measure() {
      const [bare, ours] = [await timeNode("-e", "0"), await timeNode(main, "--help")];
      if (ours.answer[0] === 0) throw new Error("it printed no help");
      return timesAsLong(ours, bare, 2.5);
    },
  },
];
