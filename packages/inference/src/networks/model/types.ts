import type { SampleOptions, Seed, Table } from "@incerta/core";
import type { Precision } from "../../engines/sampling/weighted-draws.js";
import type { MostProbable } from "../../variables/questions.js";
import type { Variable } from "../../variables/variable.js";
import type { KnownNames, TextOf } from "./names.js";
import type { State } from "./structure.js";

/** Things by name: a record, or a `Map`. */
export type Named<T> = Readonly<Record<string, T>> | ReadonlyMap<string, T>;

/** What is known about a network's nodes. */
export interface NetworkEvidence {
  /** The observed state of some nodes. A number or a boolean stands for its text. */
  readonly given?: Named<State>;
  /** Likelihood (virtual) evidence: for some nodes, a weight for every state, by name or in order. */
  readonly likelihoods?: Named<Named<number> | ArrayLike<number>>;
}

/** What to ask of a network. */
export interface QueryOptions extends NetworkEvidence {
  /** The nodes that are asked about. Default: all that are not given. */
  readonly targets?: readonly string[];
  /** The most entries allowed in one table. Default 2^26. */
  readonly maxEntries?: number;
}

/** A number for each state of each node. */
export type ByNodeAndState = Readonly<Record<string, Readonly<Record<string, number>>>>;

/** The posteriors of a network whose names are literals. Any `string` may still look one up. */
interface KnownPosteriors<Outcomes> {
  /** For each target, the probability of each of its states. */
  readonly posteriors: {
    readonly [Name in keyof Outcomes]: Readonly<
      Record<TextOf<Outcomes[Name]>, number> & Record<string, number>
    >;
  };
}

/** The answer to a query. */
export interface QueryResult {
  /** For each target, the probability of each of its states. */
  readonly posteriors: ByNodeAndState;
  /** The natural logarithm of the probability of all the evidence. */
  readonly logEvidence: number;
}

/** What to estimate in a network. */
export interface NetworkEstimateOptions extends Omit<QueryOptions, "maxEntries"> {
  /** How many samples to draw. Default 10,000. */
  readonly size?: number;
  /** Drawn and reported if left out. */
  readonly seed?: Seed;
  /** The largest `size` allowed. Default 5·10^7. */
  readonly maxRows?: number;
}

/** A query answered by Monte Carlo. */
export interface NetworkEstimate extends QueryResult, Precision {
  /** The standard error of each posterior. It is 0 for a state that was never drawn. */
  readonly standardErrors: ByNodeAndState;
}

/** A node, as plain data. */
export interface NetworkNode {
  /** Its name. */
  readonly name: string;
  /** The names of its states, in order. */
  readonly states: readonly string[];
  /** The names of its parents, in order. An undirected network has none. */
  readonly parents: readonly string[];
}

/** A network with its junction tree made. */
export interface CompiledNetwork<Outcomes = Record<string, string>> {
  /** As the network's own `query`, without planning again. */
  query<const Options extends Omit<QueryOptions, "maxEntries"> = object>(
    options?: Options & KnownNames<Options, Outcomes>,
  ): QueryResult & KnownPosteriors<Outcomes>;
}

/** A network as JSON. */
export interface StoredNetwork {
  /** What kind of record this is. */
  readonly format: "incerta.network";
  /** The version of the format. */
  readonly version: 1;
  /** The name of the network. */
  readonly name: string;
  /** False for a Markov network. */
  readonly directed: boolean;
  /** Each node with its states, in order. */
  readonly nodes: readonly { readonly name: string; readonly states: readonly State[] }[];
  /** The last node of a scope varies fastest. In a directed network it is the child, and rows are scaled to sum to 1. */
  readonly factors: readonly {
    readonly scope: readonly string[];
    readonly weights: readonly (number | string)[];
  }[];
}

/**
 * A Bayesian network, or a Markov network, over discrete nodes. `Outcomes` gives each node's type.
 *
 * A query leaves out the nodes that are above neither a target nor the evidence, and the states
 * that zeros in the tables rule out. Where one tree for all the targets would be too costly, it
 * uses several smaller ones. For the same reason a compiled network that is very wide plans each
 * query afresh, as it does for `likelihoods`.
 */
export interface Network<Outcomes = Record<string, string>> {
  /** Its name, or `"unknown"`. */
  readonly name: string;
  /** False for a Markov network, whose factors are not probabilities. */
  readonly directed: boolean;
  /** Its nodes, in the order of their declaration. */
  readonly nodes: readonly NetworkNode[];
  /** The pairs of nodes that are joined: each parent with its child, or any two that share a factor. */
  edges(): [string, string][];
  /** A node's probabilities: a row for each combination of its parents' states, the last parent varying fastest. */
  table<const Name extends string>(
    name: Name & KnownNames<{ targets: [Name] }, Outcomes>,
  ): number[][];
  /**
   * Exact posteriors. Several are found together, in one pass up a junction tree and down.
   *
   * @throws ImpossibleEvidenceError if the evidence has probability 0.
   * @throws LimitError if the network is too wide.
   */
  query<const Options extends QueryOptions = object>(
    options?: Options & KnownNames<Options, Outcomes>,
  ): QueryResult & KnownPosteriors<Outcomes>;
  /** Plans once, for many queries. Where one tree for the whole network would cost more than planning, each query plans its own. */
  compile(options?: { readonly maxEntries?: number }): CompiledNetwork<Outcomes>;
  /** The jointly most probable states of the `targets` (MAP), or without targets of all unobserved nodes (MPE). */
  mostProbable<const Options extends QueryOptions = object>(
    options?: Options & KnownNames<Options, Outcomes>,
  ): MostProbable<Readonly<Record<string, string> & Record<keyof Outcomes, string>>>;
  /** Posteriors by likelihood weighting, for a network of any width. */
  estimate<const Options extends NetworkEstimateOptions = object>(
    options?: Options & KnownNames<Options, Outcomes>,
  ): NetworkEstimate & KnownPosteriors<Outcomes>;
  /** Independent draws of all the nodes, as a table with a column for each. */
  sample(options: SampleOptions): Table & { readonly seed: number | string };
  /** The natural logarithm of the sum of the product of the factors. It is 0 for a Bayesian network. */
  logPartition(options?: { readonly maxEntries?: number }): number;
  /** A node as a random variable. Each call gives the same draw, tied to the other nodes. */
  variable<Name extends keyof Outcomes & string>(name: Name): Variable<Outcomes[Name]>;
  /** The network as the text of a BIF file. */
  toBif(): string;
  /** The network with its weights exactly as they are. `networkFromJSON` opens it. */
  toJSON(): StoredNetwork;
  /** A line for each node. */
  toString(): string;
}
