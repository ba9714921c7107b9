import { ImpossibleEvidenceError } from "@incerta/core";
import { requireChoice, requireOptions } from "@incerta/core/internal";
import { eliminate } from "../factors/eliminate.js";
import { sumProduct } from "../factors/factor.js";

/** A node, with a row of probabilities for each combination of its parents' states. */
export interface NodeTable {
  readonly name: string;
  readonly states: readonly string[];
  readonly parents: readonly number[];
  readonly table: Float64Array;
}

/** What to ask of a network. */
export interface QueryOptions {
  /** The nodes whose posteriors are wanted. Default: all that are not given. */
  readonly targets?: readonly string[];
  /** The observed state of some nodes. */
  readonly given?: Readonly<Record<string, string>>;
  /** The most entries allowed in one table. Default 2^26. */
  readonly maxEntries?: number;
}

/** The answer to a query. */
export interface QueryResult {
  /** For each target, the probability of each of its states. */
  readonly posteriors: Record<string, Record<string, number>>;
  /** The natural logarithm of the probability of all that was given. */
  readonly logEvidence: number;
}

/** A Bayesian network over discrete nodes. */
export interface Network {
  /** The names of the nodes. */
  readonly nodes: readonly string[];
  /**
   * Exact posteriors, by variable elimination.
   *
   * @throws ImpossibleEvidenceError if what is given has probability 0.
   * @throws LimitError if the network is too wide.
   */
  query(options?: QueryOptions): QueryResult;
}

export function networkOf(nodes: readonly NodeTable[]): Network {
  const names = nodes.map((node) => node.name);
  const sizes = nodes.map((node) => node.states.length);
  const indexOf = (name: string) => names.indexOf(requireChoice("query", "node", name, names));

  function query(options: QueryOptions = {}): QueryResult {
    requireOptions("query", options, ["targets", "given", "maxEntries"]);
    const given = Object.entries(options.given ?? {});
    const fixed = new Map(
      given.map(([name, state]) => {
        const { states } = nodes[indexOf(name)];
        return [
          indexOf(name),
          states.indexOf(requireChoice("query", `state of ${name}`, state, states)),
        ];
      }),
    );
    const targets = options.targets?.map(indexOf) ?? [...nodes.keys()].filter((v) => !fixed.has(v));

    function solve(target: number) {
      // A node that is no ancestor of the target or the evidence sums to 1, and is left out.
      const relevant = new Set(target < 0 ? fixed.keys() : [target, ...fixed.keys()]);
      for (const v of relevant) for (const parent of nodes[v].parents) relevant.add(parent);
      const factors = [...relevant].map((v) =>
        sumProduct([{ scope: [...nodes[v].parents, v], values: nodes[v].table }], -1, sizes, fixed),
      );
      const { values, logScale } = eliminate(factors, target, sizes, options.maxEntries);
      const total = values.reduce((a, b) => a + b);
      if (total === 0) {
        throw new ImpossibleEvidenceError(
          `query: the evidence ${given.map((pair) => pair.join("=")).join(", ")} has probability 0.`,
        );
      }
      return {
        posterior: values.map((value) => value / total),
        logEvidence: logScale + Math.log(total),
      };
    }

    const logEvidence = fixed.size > 0 ? solve(-1).logEvidence : 0;
    const posteriors = targets.map((v) => {
      const posterior = fixed.has(v)
        ? nodes[v].states.map((_, i) => Number(i === fixed.get(v)))
        : solve(v).posterior;
      return [
        names[v],
        Object.fromEntries(nodes[v].states.map((state, i) => [state, posterior[i]])),
      ] as const;
    });
    return { posteriors: Object.fromEntries(posteriors), logEvidence };
  }
  return Object.freeze({ nodes: Object.freeze(names), query });
}
