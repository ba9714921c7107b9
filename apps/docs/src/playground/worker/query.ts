import { jointTable, type Network, type QueryResult } from "@incerta/inference";
import { selectColumns, withFileLocation, type FileTable } from "@incerta/io";
import { plotPosteriors } from "@incerta/plot";
import { counted, figure, percent } from "../figures.js";
import type { Question, Settings } from "../protocol.js";
import type { Outcome } from "./analyse.js";
import type { Opened } from "./open.js";
import { dropsMissing } from "./settings.js";

/** A query's result, with each target's states in the order to show them. */
interface Answer extends Pick<Outcome, "notes" | "warnings"> {
  readonly result: QueryResult;
  readonly states: readonly (readonly [target: string, states: readonly string[]])[];
}

function targetsOf({ targets, given }: Question, names: readonly string[]): readonly string[] {
  const asked =
    targets.length > 0 ? targets : names.filter((name) => !given.some(([seen]) => seen === name));
  if (asked.length === 0) throw new RangeError("Everything is observed. Choose a target.");
  return asked;
}

function askNetwork(network: Network, question: Question): Answer {
  const states = new Map(network.nodes.map((node) => [node.name, node.states]));
  const targets = targetsOf(question, [...states.keys()]);
  return {
    result: network.query({ targets, given: new Map(question.given) }),
    states: targets.map((name) => [name, states.get(name)!]),
    notes: [],
    warnings: [],
  };
}

function askTable(file: FileTable, question: Question, settings: Settings): Answer {
  const count = settings.count || undefined;
  const given = new Map(question.given);
  const targets = targetsOf(
    question,
    file.names.filter((name) => name !== count),
  );
  const { table, warnings } = selectColumns(file, {
    categories: [...new Set([...targets, ...given.keys()])].filter((name) => name !== count),
    numbers: count ? [count] : [],
    dropMissing: dropsMissing(settings),
  });
  const result = withFileLocation(table, () =>
    jointTable(table, { count, columns: table.names }).query({ targets, given }),
  );
  const { compare } = new Intl.Collator("en", { numeric: true });
  const byValue = (a: string, b: string) => Number(a) - Number(b) || compare(a, b);
  const each = count ? `, each counted as its ${count} says` : "";
  return {
    result,
    states: targets.map((name) => [name, Object.keys(result.posteriors[name]).sort(byValue)]),
    notes: [`Frequencies in ${counted(table.rowCount, "row")}${each}.`, ...file.notes],
    warnings,
  };
}

export function runQuery(opened: Opened, question: Question, settings: Settings): Outcome {
  const { result, states, notes, warnings } =
    opened.kind === "network"
      ? askNetwork(opened.network, question)
      : askTable(opened.table, question, settings);
  const { posteriors, logEvidence } = result;
  const evidence = question.given.map((pair) => pair.join(" = ")).join(" and ");
  const likeliest = states.slice(0, 3).map(([name, all]) => {
    const best = all.reduce((a, b) => (posteriors[name][b] > posteriors[name][a] ? b : a));
    return `${name} = ${best} (${percent(posteriors[name][best], 6)})`;
  });
  const condition = evidence ? `Given ${evidence}` : "With nothing observed";
  const more = states.length > 3 ? `, among ${states.length} targets` : "";
  const rows = states.flatMap(([name, all]) =>
    all.map((state) => [name, state, posteriors[name][state]]),
  );
  return {
    finding: `${condition}, the likeliest ${states.length > 1 ? "states are" : "state is"} ${likeliest.join(", ")}${more}.`,
    tables: [{ header: ["target", "state", "probability"], rows }],
    charts: [
      () =>
        plotPosteriors(result, {
          title: evidence ? `Probabilities given ${evidence}` : "Probabilities",
        }),
    ],
    notes: [
      ...notes,
      ...(evidence
        ? [`The natural logarithm of the evidence's probability is ${figure(logEvidence)}.`]
        : []),
    ],
    warnings,
  };
}
