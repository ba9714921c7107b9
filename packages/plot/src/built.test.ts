import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

test.each(['require("@incerta/plot")', 'await import("@incerta/plot")'])(
  "the built package draws a PNG after %s, where eval is forbidden",
  (load) => {
    const script = `(async () => process.stdout.write(await (${load}).plotDistribution([1, 2]).toPng()))()`;
    const flags = ["--disallow-code-generation-from-strings", "-e", script];
    const cwd = fileURLToPath(new URL("..", import.meta.url));
    expect(execFileSync(process.execPath, flags, { cwd }).toString("latin1", 1, 4)).toBe("PNG");
  },
);
