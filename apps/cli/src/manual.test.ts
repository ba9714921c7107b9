// docs/flags.md is made from the declarations. `vitest run apps/cli/src/manual -u` writes it again.
import { format } from "prettier";
import { expect, test } from "vitest";
import { familyNames } from "@incerta/reliability";
import { catalog } from "./catalog.js";
import { flagsOf } from "./flags/flags.js";
import { outputFlags, sharingFlags, workerFlags } from "./flags/own.js";
import { incerta } from "./testing/run.js";

/** The libraries' long lists are left to the help, so that a new family or statistic changes no page. */
const brief = (option) =>
  option.choices?.length > 12
    ? { ...option, choices: undefined, help: `${option.help}; \`--help\` lists them` }
    : option;

const rowsOf = (options) =>
  options.flatMap(([name, option]) =>
    flagsOf(name, brief(option)).map(([flag, help]) => `| \`${flag}\` | ${help} |`),
  );

const table = (options) => ["| Flag | Meaning |", "| - | - |", ...rowsOf(options)].join("\n");

function manual() {
  const groupsOf = ({ options }) => new Set(Object.values(options).map(({ group }) => group));
  const usersOf = (group) => catalog.filter((analysis) => groupsOf(analysis).has(group));
  const isShared = (group) => group !== undefined && usersOf(group).length > 1;
  const link = (group) => `[${group}](#${group.toLowerCase().replaceAll(" ", "-")})`;
  const parts = [
    "# Flags",
    "Each flag of the [command line](cli.md) is an option of its [analysis](analyses.md), in camelCase: `--use-stress` is `useStress`, and `--no-count` is `count: false`. A flag that takes several values may have commas between them, or be repeated. A name from a list may be written in any letter case.",
  ];
  for (const analysis of catalog) {
    const { name, options, stores } = analysis;
    const own = Object.entries(options).filter(([, { group }]) => !isShared(group));
    const stored = stores ? [[stores.flag, outputFlags(analysis)[stores.flag]]] : [];
    const shared = [...groupsOf(analysis)].filter(isShared).map(link);
    parts.push(`## ${name}`, table([...own, ...stored]));
    if (shared.length > 0) parts.push(`Also: ${shared.join(", ")}.`);
  }
  for (const group of new Set(catalog.flatMap((each) => [...groupsOf(each)].filter(isShared)))) {
    const options = Object.entries(usersOf(group)[0].options);
    parts.push(`## ${group}`, table(options.filter(([, option]) => option.group === group)));
  }
  const sharing = Object.assign({}, ...catalog.map(sharingFlags));
  parts.push(
    "## Output",
    "These and those below belong to the command line alone.",
    table(Object.entries(outputFlags({}))),
  );
  parts.push(
    "## Threads and workers",
    "`--threads` is for [this machine](cli.md#threads). The others go with [`--redis`](cli.md#worker).",
    table(Object.entries(sharing)),
  );
  parts.push("## worker", table(Object.entries(workerFlags)));
  return format(parts.join("\n\n"), { parser: "markdown" });
}

test("the manual's tables of flags are those of the declarations", async () => {
  await expect(await manual()).toMatchFileSnapshot("../../../docs/flags.md");
});

test("the help lists every family in the registry", async () => {
  const { stdout } = await incerta("fit --help");
  expect(familyNames().filter((name) => !new RegExp(`\\b${name}\\b`).test(stdout))).toEqual([]);
});
