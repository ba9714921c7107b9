import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const main = fileURLToPath(new URL("../../dist/main.js", import.meta.url));
const examples = fileURLToPath(new URL("../../examples", import.meta.url));

/** Runs the built command, by default in the folder of examples, with `input` on standard input. */
export function incerta(
  args: string | string[],
  input: string | Uint8Array = "",
  { cwd = examples, env = {} } = {},
) {
  const words = typeof args === "string" ? args.split(" ") : args;
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...words], {
    cwd,

    input,
    // A developer's own cluster must not be sent the tests' work.
    env: { ...process.env, INCERTA_REDIS_URL: "", ...env },
    encoding: "utf8",
  });
  return { status, stdout, stderr, json: (): unknown => JSON.parse(stdout) };
}
