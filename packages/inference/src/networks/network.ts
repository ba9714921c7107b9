import { formatCount, lazy, printable, requireOptions } from "@incerta/core/internal";
import { readBudget, type Budget } from "../budget.js";
import { fits, type Plan } from "../engines/elimination/planning/plan.js";
import { mostProbableOf } from "../variables/questions.js";
import { writeBif } from "./formats/bif-writer.js";
import { storeNetwork } from "./formats/stored.js";
import { observe, targetsOf, type Observations } from "./model/observations.js";
import { byState, queryResult } from "./model/results.js";
import type { Structure } from "./model/structure.js";
import type {
  Network,
  NetworkEstimate,
  NetworkEstimateOptions,
  QueryOptions,
  QueryResult,
} from "./model/types.js";
import { estimateNetwork, sampleNetwork } from "./queries/sampling.js";
import { NetworkSolver } from "./queries/solver.js";
import { variablesOf } from "./queries/variables.js";

const ASKED = ["targets", "given", "likelihoods"];
const OPTIONS = [...ASKED, "maxEntries"];
/** Planning a query costs about as much as this many multiplications for each node. */
const PLANNING_COST = 20_000;

/** A network without the types that follow from its names, which no code here can know. */
type Untyped = Omit<
  Network,
  "toString" | "table" | "query" | "compile" | "mostProbable" | "estimate"
> & {
  table(node: string): number[][];
  query(options?: QueryOptions): QueryResult;
  compile(options?: Pick<QueryOptions, "maxEntries">): object;
  mostProbable(options?: QueryOptions): object;
  estimate(options?: NetworkEstimateOptions): NetworkEstimate;
};

function edgesOf({ nodes, potentials, directed }: Structure): [string, string][] {
  const edges = new Map<string, [string, string]>();
  for (const { scope } of potentials) {
    for (let j = directed ? scope.length - 1 : 1; j < scope.length; j++) {
      for (const u of scope.slice(0, j)) {
        edges.set([u, scope[j]].sort().join(), [nodes[u].name, nodes[scope[j]].name]);
      }
    }
  }
  return [...edges.values()];
}

/** The public face of a structure, with any `extras` beside its own members. */
export function networkOf<Outcomes, Extras = object>(
  structure: Structure,
  extras?: Extras,
): Network<Outcomes> & Extras {
  const { name, directed } = structure;
  const variables = lazy(() => variablesOf(structure, readBudget("variable", undefined)));
  const solverFor = (caller: string, observations: Observations, budget: Budget) =>
    new NetworkSolver(caller, structure, observations, budget);
  let partition = directed ? 0 : undefined;
  const logPartition = (caller: string, budget: Budget) =>
    (partition ??= solverFor(caller, observe(caller, structure, {}), budget).solve([]));

  function logEvidenceOf(
    caller: string,
    { nodes, soft }: Observations,
    log: number,
    budget: Budget,
  ): number {
    if (nodes.length === 0) return 0;
    return Math.min(log - logPartition(caller, budget), soft.length > 0 ? Infinity : 0);
  }

  function query(options: QueryOptions, budget: Budget, tree?: Plan): QueryResult {
    const observations = observe("query", structure, options);
    const targets = targetsOf("query", structure, options.targets, observations);
    const asked = solverFor("query", observations, budget);
    const log =
      tree && observations.soft.length === 0 ? asked.solveOn(tree, targets) : asked.solve(targets);
    const posteriors = targets.map(
      (v) => [nodes[v].name, byState(nodes[v].states, asked.posteriors[v])] as const,
    );
    return queryResult(posteriors, logEvidenceOf("query", observations, log, budget));
  }

  const nodes = Object.freeze(
    structure.nodes.map((node) =>
      Object.freeze({
        name: node.name,
        states: Object.freeze([...node.states]),
        parents: Object.freeze(node.parents.map((v) => structure.nodes[v].name)),
      }),
    ),
  );

  const network: Untyped = {
    name,
    directed,
    nodes,
    edges: () => edgesOf(structure),
    table(node) {
      const v = structure.indexOf("table", node);
      if (!directed)
        throw new TypeError(
          "table: a Markov network has no conditional tables. Its toJSON() lists its factors.",
        );
      const [numbers, size] = [structure.numbers(v), structure.sizes[v]];
      return Array.from({ length: numbers.length / size }, (_, row) => [
        ...numbers.subarray(row * size, (row + 1) * size),
      ]);
    },
    query(options = {}) {
      requireOptions("query", options, OPTIONS);
      return query(options, readBudget("query", options.maxEntries));
    },
    compile(options = {}) {
      requireOptions("compile", options, ["maxEntries"]);
      const budget = readBudget("compile", options.maxEntries);
      const tree = solverFor("compile", observe("compile", structure, {}), budget).wholeTree();
      const pays =
        fits(tree, budget, true) && (!directed || tree.cost < PLANNING_COST * nodes.length);
      const compiled = {
        query(asked: QueryOptions = {}) {
          requireOptions("query", asked, ASKED);
          return query(asked, budget, pays ? tree : undefined);
        },
      };
      return printable(compiled, () => `Compiled network of ${formatCount(nodes.length, "node")}`);
    },
    mostProbable(options = {}) {
      const caller = "mostProbable";
      requireOptions(caller, options, OPTIONS);
      const budget = readBudget(caller, options.maxEntries);
      const observations = observe(caller, structure, options);
      const targets = targetsOf(caller, structure, options.targets, observations);
      const { states, log } = solverFor(caller, observations, budget).best(targets);
      const total = solverFor(caller, observations, budget).solve([]);
      const value = Object.fromEntries(
        targets.map((v, i) => [nodes[v].name, nodes[v].states[states[i]]]),
      );
      const whole = logPartition(caller, budget);
      return mostProbableOf(Object.freeze(value), log - whole, total - whole);
    },
    estimate: (options = {}) => estimateNetwork(structure, options),
    sample: (options) => sampleNetwork(structure, variables, options),
    logPartition(options = {}) {
      requireOptions("logPartition", options, ["maxEntries"]);
      return logPartition("logPartition", readBudget("logPartition", options.maxEntries));
    },
    variable: (node) => variables()[structure.indexOf("variable", node)] as never,
    toBif: () => writeBif(structure),
    toJSON: () => storeNetwork(structure),
  };

  return printable({ ...network, ...extras }, () => {
    const lines = nodes.slice(0, 40).map(({ name, states, parents }) => {
      const shown = states.length > 8 ? `${states.length} states` : states.join(", ");
      return `  ${name} (${shown})${parents.length > 0 ? ` given ${parents.join(", ")}` : ""}`;
    });
    const more = nodes.length > 40 ? [`  and ${nodes.length - 40} more`] : [];
    const { warnings = [] } = (extras ?? {}) as { warnings?: string[] };
    return [
      `${directed ? "Bayesian" : "Markov"} network of ${formatCount(nodes.length, "node")}`,
      ...lines,
      ...more,
      ...warnings,
    ].join("\n");
  }) as Network<Outcomes> & Extras;
}
