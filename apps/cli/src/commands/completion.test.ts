// Each script is tried in its own shell. bash and zsh complete only in a terminal, which zsh's zpty gives.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { incerta } from "../testing/run.js";

const folder = mkdtempSync(join(tmpdir(), "incerta-completion-"));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, "pumps.csv"), "");
writeFileSync(join(folder, "shared.csv"), "");
mkdirSync(join(folder, "shards"));

/** What is typed, and the line after one Tab. */
const cases = [
  ["surv", "survival"],
  ["--vers", "--version"],
  ["help fore", "help forecast"],
  ["completion z", "completion zsh"],
  ["fit pum", "fit pumps.csv"],
  ["fit --json pum", "fit --json pumps.csv"],
  ["fit pumps.csv --good", "fit pumps.csv --goodness-of-fit"],
  ["fit --bounds post", "fit --bounds posterior"],
  ["fit --bounds=post", "fit --bounds=posterior"],
  ["fit --level pum", "fit --level pum"],
  ["fit --report pum", "fit --report pumps.csv"],
  ["bootstrap --statistic mean,kend", "bootstrap --statistic mean,kendall"],
  ["worker --root sha", "worker --root shards"],
  ["plan pum", "plan pum"],
];

const run = (program, args) =>
  execFileSync(program, args, {
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folder, TERM: "dumb" },
    encoding: "utf8",
    timeout: 20_000,
  });

/** Types each line, a Tab and Enter into a shell in which `incerta` only prints its arguments. */
function typedInto(shell, setUp, lines) {
  const driver = `zmodload zsh/zpty; zpty shell $1; shift
    for line; do zpty -w shell $line; zpty -r shell printed '*<<*>>*'; print -r -- $printed; done`;
  const first = `${setUp}; incerta() { echo "<""<$*>"">"; }; incerta`;
  const typed = lines.map((line) => `incerta ${line}\t`);
  const printed = run("zsh", ["-fc", driver, "zsh", shell, first, ...typed]);
  return Array.from(printed.matchAll(/<<(.*)>>/g), ([, line]) => line).slice(1);
}

const completers = {
  bash: (lines) => typedInto("bash --norc -i", ". ./script", lines),
  zsh: (lines) => typedInto("zsh -fi", "autoload compinit; compinit -uD; . ./script", lines),
  fish: (lines) =>
    lines.map((line) => {
      const code = "source script; complete -C $argv[1]";
      const [offered] = run("fish", ["--no-config", "-c", code, `incerta ${line}`]).split(/[\t\n]/);
      return offered ? line.replace(/\S+$/, offered) : line;
    }),
};

const isInstalled = (shell) => spawnSync(shell, ["--version"]).status === 0;

describe.each(Object.keys(completers))("%s", (shell) => {
  test.runIf([shell, "zsh"].every(isInstalled))(
    "completes commands, flags, choices and files",
    async () => {
      writeFileSync(join(folder, "script"), (await incerta(`completion ${shell}`)).stdout);
      const lines = completers[shell](cases.map(([typed]) => typed));
      expect(lines.map((line) => line.replace(/[/,=]$/, ""))).toEqual(
        cases.map(([, line]) => line),
      );
    },
  );
});

test("another shell is refused, with the choices", async () => {
  expect(await incerta("completion tcsh")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("bash, zsh, fish"),
  });
});
