import { LimitError } from "@incerta/core";
import {
  jointTable,
  networkFormat,
  parseNetwork,
  type ByNodeAndState,
  type Network,
  type QueryResult,
} from "@incerta/inference";
import { withFileLocation, type FileTable } from "@incerta/io";
import { sourceName } from "@incerta/io/node";
import type { Listing, Outcome } from "../output/outcome.js";
import { counted, figure, percent } from "../output/numbers.js";
import { columnNamed, countColumn, requireSomeCount, type CountFlags } from "./counts.js";
import { loadColumns, loadTextOrTable, type ReadingFlags } from "./input.js";

export interface QueryFlags extends ReadingFlags, CountFlags {
  readonly target?: readonly string[];
  readonly given?: readonly string[];
  readonly mostProbable?: boolean;
  readonly samples?: number;
  readonly seed?: number | string;
  readonly maxEntries?: number;
}

/** A name may itself hold "=", so the split is after the longest known name, or else at the first. */
function parseGiven(
  observations: readonly string[],
  names: readonly string[],
  resolve = (name: string) => name,
) {
  const given = new Map<string, string>();
  for (const observation of observations) {
    const known = names.filter((name) => observation.startsWith(`${name}=`));
    const split = Math.max(observation.indexOf("="), ...known.map((name) => name.length));
    if (split < 1) throw new RangeError(`--given: expected NODE=STATE, got "${observation}".`);
    const [node, state] = [
      resolve(observation.slice(0, split).trim()),
      observation.slice(split + 1).trim(),
    ];
    if ((given.get(node) ?? state) !== state) {
      throw new RangeError(`--given: ${node} cannot be both ${given.get(node)} and ${state}.`);
    }
    given.set(node, state);
  }
  return given;
}

function refuseFlags(flags: Readonly<Record<string, unknown>>, reason: string): void {
  const flag = Object.keys(flags).find((name) => flags[name] !== undefined);
  if (flag) throw new RangeError(`${flag}: it ${reason}.`);
}

/** `order` lists the states of each node, as an object puts those named by whole numbers first. */
function report(
  result: QueryResult & { readonly standardErrors?: ByNodeAndState },
  given: ReadonlyMap<string, string>,
  order: readonly (readonly [string, readonly string[]])[],
  kind: "node" | "column",
): Outcome {
  const { posteriors, standardErrors, logEvidence } = result;
  const rows = order.flatMap(([name, states]) =>
    states.map((state) => [
      name,
      state,
      posteriors[name][state],
      ...(standardErrors ? [standardErrors[name][state]] : []),
    ]),
  );
  const evidence = Array.from(given, (pair) => pair.join("=")).join(" and ");
  const likeliest = order.slice(0, 3).map(([name, states]) => {
    const best = states.reduce((a, b) => (posteriors[name][b] > posteriors[name][a] ? b : a));
    return `${name}=${best} (${percent(posteriors[name][best], 6)})`;
  });
  const condition = given.size > 0 ? `Given ${evidence}` : "With nothing observed";
  const more = order.length > 3 ? `, among ${order.length} ${kind}s` : "";
  return {
    json: result,
    headline:
      order.length > 0
        ? `${condition}, the likeliest ${order.length > 1 ? "states are" : "state is"} ${likeliest.join(", ")}${more}.`
        : undefined,
    charts: (plot) => [
      () =>
        plot.plotPosteriors(result, {
          title: given.size > 0 ? `Probabilities given ${evidence}` : "Probabilities",
        }),
    ],
    finding:
      given.size > 0 ? `Probabilities given ${evidence}:` : "Probabilities with nothing observed:",
    tables: [
      {
        header: [kind, "state", "probability", ...(standardErrors ? ["standard error"] : [])],
        rows,
      },
    ],
    notes:
      given.size > 0
        ? [`The natural logarithm of the evidence's probability is ${figure(logEvidence)}.`]
        : [],
    warnings: [],
  };
}

function queryNetwork(network: Network, flags: QueryFlags): Outcome {
  const { target: targets, samples, seed, maxEntries } = flags;
  refuseFlags({ "--count": flags.count || undefined }, "is for a table, and this is a network");
  if (samples === undefined) refuseFlags({ "--seed": seed }, "needs --samples");
  else
    refuseFlags(
      { "--most-probable": flags.mostProbable },
      "is exact, and cannot go with --samples",
    );
  const states = new Map(network.nodes.map((node) => [node.name, node.states]));
  const given = parseGiven(flags.given ?? [], [...states.keys()]);
  const asked = [...new Set(targets ?? states.keys())].filter(
    (name) => targets ?? !given.has(name),
  );
  const order = () => asked.map((name) => [name, states.get(name)!] as const);

  const described = (result: QueryResult): Outcome => ({
    ...report(result, given, order(), "node"),
    graph: (plot) =>
      plot.networkToDot(network, {
        given: Object.fromEntries(given),
        posteriors: result.posteriors,
      }),
  });

  if (samples !== undefined) {
    const estimate = network.estimate({ targets, given, size: samples, seed });
    const outcome = described(estimate);
    const drawn = `Likelihood weighting, ${counted(samples, "sample")} (effectively ${figure(estimate.effectiveSampleSize)}), seed ${estimate.seed}.`;
    return { ...outcome, notes: [...outcome.notes, drawn], warnings: estimate.warnings };
  }
  const outcome = described(network.query({ targets, given, maxEntries }));
  if (!flags.mostProbable) return outcome;
  const mostProbable = network.mostProbable({ targets, given, maxEntries });
  const best: Listing = {
    header: ["node", "most probable together"],
    rows: asked.map((name) => [name, mostProbable.value[name]]),
  };
  return {
    ...outcome,
    json: { ...outcome.json, mostProbable },
    tables: [...outcome.tables, best],
    notes: [
      ...outcome.notes,
      `Those states together have the probability ${figure(mostProbable.probability)}.`,
    ],
  };
}

async function queryTable(file: FileTable, flags: QueryFlags): Promise<Outcome> {
  const { mostProbable, samples, seed } = flags;
  refuseFlags(
    { "--most-probable": mostProbable, "--samples": samples, "--seed": seed },
    "is for a network, and this is a table",
  );
  const resolve = (name: string) => columnNamed(file, name);
  const given = parseGiven(flags.given ?? [], file.names, resolve);
  const named = flags.target?.map(resolve);
  const { name: count, warnings: counting } = countColumn(file, flags, [
    ...given.keys(),
    ...(named ?? []),
  ]);
  const targets = [
    ...new Set(named ?? file.names.filter((name) => name !== count && !given.has(name))),
  ];
  const categories = [...new Set([...targets, ...given.keys()])].filter((name) => name !== count);
  const {
    table,
    numbers,
    notes,
    warnings: reading,
  } = await loadColumns(file, flags, {
    categories,
    numbers: count === undefined ? [] : [count],
  });
  if (count !== undefined) requireSomeCount(numbers[0], file);
  const result = withFileLocation(table, () =>
    jointTable(table, { count, columns: table.names }).query({ targets, given }),
  );
  const inOrder = new Intl.Collator("en", { numeric: true });
  const byValue = (a: string, b: string) => Number(a) - Number(b) || inOrder.compare(a, b);
  const order = targets.map(
    (name) => [name, Object.keys(result.posteriors[name]).sort(byValue)] as const,
  );
  const outcome = report(result, given, order, "column");
  const warnings = [...reading, ...counting];
  const each = count === undefined ? "" : `, each counted as its ${count} says`;
  return {
    ...outcome,
    json: { ...result, warnings },
    notes: [...notes, `Frequencies in ${counted(table.rowCount, "row")}${each}.`, ...outcome.notes],
    warnings,
  };
}

export async function runQuery(file: string, flags: QueryFlags): Promise<Outcome> {
  const named = /\.(bif|xmlbif|xml|uai)(\.gz)?$/i.test(file);
  const read = await loadTextOrTable(
    file,
    flags,
    (text) => named || networkFormat(text) !== undefined,
  );
  if (typeof read !== "string") return queryTable(read, flags);
  try {
    return queryNetwork(
      parseNetwork(read, { source: sourceName(file), maxEntries: flags.maxEntries }),
      flags,
    );
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const message = error.message.replace("(estimate)", "(--samples)");
    throw new LimitError(message, error.details);
  }
}
