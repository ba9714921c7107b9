import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { bestTime, duration, type Benchmark } from "../harness/benchmark.js";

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
      const ratio = ours.seconds / bare.seconds;
      return {
        text: `${Number(ratio.toPrecision(3))}x as long as node -e 0: ${duration(ours.seconds)} against ${duration(bare.seconds)}, target within 2.5x`,
        met: ratio < 2.5,
      };
    },
  },
];
