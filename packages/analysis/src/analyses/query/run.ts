import { LimitError } from "@incerta/core";
import { columnNamed, countColumn, show } from "@incerta/core/internal";
import { jointTable, networkFormat, parseNetwork, parseUaiEvidence } from "@incerta/inference";
import type { Network, QueryResult } from "@incerta/inference";
import { withFileLocation, type FileTable } from "@incerta/io";
import type { SettingsOf } from "../../declaration/option.js";
import type { Outcome } from "../../finding/types.js";
import { countedColumns } from "../../input/columns.js";
import { NETWORK_NAME } from "../../input/input.js";
import type { Document, Run } from "../../running/analysis.js";
import type { options } from "./declare.js";
import { describeQuery, type Doubt } from "./describe.js";
import { networkDrawing } from "./graph.js";
import { counted, plain } from "../../finding/figures.js";
import { bootstrap } from "@incerta/bootstrap";

type Settings = SettingsOf<typeof options>;

export const document: Document = {
  matches: (start, name) =>
    !start.includes("<opsa-mef") &&
    (NETWORK_NAME.test(name) || /\.xml(\.gz)?$/i.test(name) || networkFormat(start) !== undefined),
  contents(text, source) {
    const { nodes, warnings } = parseNetwork(text, { source });
    const rows = nodes.map(({ name, states, parents }) => [
      name,
      states.join(", "),
      parents.join(", "),
    ]);
    return {
      description: `a network of ${counted(nodes.length, "node")}`,
      variables: nodes.map(({ name, states }) => ({ name, states, numeric: false })),
      preview: { header: ["node", "states", "parents"], rows },
      warnings: [...warnings],
    };
  },
};

function evidenceOf(
  { given = [] }: Settings,
  names: readonly string[],
  resolve = (name: string) => name,
  known: Readonly<Record<string, string>> = {},
) {
  /** A name may itself hold "=", so the split is after the longest known name, or else at the first. */
  function split(text: string): [string, string] {
    const fitting = names.filter((name) => text.startsWith(`${name}=`));
    const at = Math.max(text.indexOf("="), ...fitting.map((name) => name.length));
    if (at < 1) throw new RangeError(`query: \`given\` must be NODE=STATE, got ${show(text)}.`);
    return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
  }
  const evidence = new Map(Object.entries(known));
  const pairs =
    given instanceof Map
      ? given
      : Array.isArray(given)
        ? given.map(String).map(split)
        : Object.entries(given);
  for (const [name, value] of pairs) {
    const [node, state] = [resolve(name), String(value)];
    if ((evidence.get(node) ?? state) !== state)
      throw new RangeError(
        `query: in \`given\`, ${show(node)} cannot be both ${show(evidence.get(node))} and ${show(state)}.`,
      );
    evidence.set(node, state);
  }
  return evidence;
}

function queryNetwork(
  network: Network,
  settings: Settings,
  observed?: Record<string, string>,
): Outcome {
  const { target: targets, samples, seed, maxEntries } = settings;
  const states = new Map(network.nodes.map((node) => [node.name, node.states]));
  const given = evidenceOf(settings, [...states.keys()], undefined, observed);
  const asked = [...new Set(targets ?? states.keys())].filter(
    (name) => targets ?? !given.has(name),
  );
  const described = (result: QueryResult, doubt?: Doubt): Outcome => {
    const order = asked.map((name) => [name, states.get(name)!] as const);
    const outcome = describeQuery(result, given, order, "node", settings, doubt);
    const shown = { given: Object.fromEntries(given), posteriors: result.posteriors };
    return {
      ...outcome,
      charts: async (plot) => [
        await networkDrawing(plot, network, shown, settings),
        ...(await outcome.charts(plot)),
      ],
      graph: (plot) => plot.networkToDot(network, shown),
    };
  };

  if (samples !== undefined) {
    const estimate = network.estimate({ targets, given, size: samples, seed });
    const outcome = described(estimate, {
      method: "The probabilities are estimated by likelihood weighting.",
      interval(name, state) {
        const [p, error] = [estimate.posteriors[name][state], estimate.standardErrors[name][state]];
        return {
          estimate: p,
          low: Math.max(0, p - 1.96 * error),
          high: Math.min(1, p + 1.96 * error),
        };
      },
    });
    const drawn = `Likelihood weighting, ${counted(samples, "sample")} (effectively ${plain(estimate.effectiveSampleSize, {}, "number", 2)}), seed ${estimate.seed}.`;
    return {
      ...outcome,
      seed: estimate.seed,
      notes: [...outcome.notes, drawn],
      warnings: estimate.warnings,
    };
  }
  const outcome = described(network.query({ targets, given, maxEntries }));
  if (!settings.mostProbable) return outcome;
  const mostProbable = network.mostProbable({ targets, given, maxEntries });
  const rows = asked.map((name) => [name, mostProbable.value[name]]);
  const together = `Those states together have the probability ${plain(mostProbable.probability, settings)}.`;
  return {
    ...outcome,
    json: { ...outcome.json, mostProbable },
    tables: [
      ...outcome.tables,
      {
        caption: "The likeliest combination of states.",
        header: ["node", "most probable together"],
        rows,
      },
    ],
    notes: [...outcome.notes, together],
  };
}

function queryTable(file: FileTable, settings: Settings): Outcome {
  const resolve = (name: string) => columnNamed(file, name);
  const given = evidenceOf(settings, file.names, resolve);
  const named = settings.target?.map(resolve);
  const counting = countColumn(file, settings, [...given.keys(), ...(named ?? [])]);
  const { name: count } = counting;
  const targets = [
    ...new Set(named ?? file.names.filter((name) => name !== count && !given.has(name))),
  ];
  const categories = [...new Set([...targets, ...given.keys()])].filter((name) => name !== count);
  const { table, warnings, counts } = countedColumns(file, { categories }, settings, counting);
  const result = withFileLocation(table, () =>
    jointTable(table, { count, columns: table.names }).query({ targets, given }),
  );
  const { compare } = new Intl.Collator("en", { numeric: true });
  const byValue = (a: string, b: string) => Number(a) - Number(b) || compare(a, b);
  const order = targets.map(
    (name) => [name, Object.keys(result.posteriors[name]).sort(byValue)] as const,
  );
  const total = counts?.reduce((sum, each) => sum + each, 0) ?? table.rowCount;
  const outcome = describeQuery(result, given, order, "column", settings, {
    method:
      "The probabilities are the frequencies among the rows that match, with Clopper and Pearson's exact intervals.",
    interval(name, state) {
      if (counts && !counts.every(Number.isInteger)) return undefined;
      const [estimate, n] = [result.posteriors[name][state], total * Math.exp(result.logEvidence)];
      const count = [estimate * n, n - estimate * n].map(Math.round);
      const { low, high } = bootstrap([1, 0], "mean", { count, replicates: 2, seed: 1 }).interval({
        method: "auto",
      });
      return { estimate, low, high };
    },
  });
  const each = count === undefined ? "" : `, each counted as its ${count} says`;
  const frequencies = `Frequencies in ${counted(table.rowCount, "row")}${each}.`;
  return {
    ...outcome,
    data: { ...table, counts },
    notes: [frequencies, ...outcome.notes],
    warnings,
  };
}

export const run: Run<typeof options> = async ([input], settings, { progress, refuse, open }) => {
  const read = await input.textOrTable(settings, document.matches);
  await progress("Querying");
  if (typeof read !== "string") {
    refuse(
      ["evidence", "mostProbable", "samples", "fastestParent"],
      "is for a network, and this is a table",
    );
    return queryTable(read, settings);
  }
  if (settings.count) refuse(["count"], "is for a table, and this is a network");
  try {
    const { maxEntries, fastestParent } = settings;
    const network = parseNetwork(read, { source: input.name, maxEntries, fastestParent });
    const file = settings.evidence === undefined ? undefined : open(settings.evidence);
    const observed = file && parseUaiEvidence(await file.text(), network, { source: file.name });
    const outcome = queryNetwork(network, settings, observed);
    return { ...outcome, warnings: [...network.warnings, ...outcome.warnings] };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    throw new LimitError(error.message.replace("(estimate)", "(`samples`)"), error.details);
  }
};
