import { DataError } from "@incerta/core";
import { isArrayLike, requireOptions, show } from "@incerta/core/internal";
import { readBudget } from "../budget.js";
import type { Weight } from "../numbers/arithmetic/weight.js";
import { advance } from "../numbers/indices/integer-list.js";
import { readWeights, type ProbabilityRow } from "../variables/builders/leaves.js";
import { namedEntries } from "../variables/cases.js";
import { NetworkBuilder } from "./model/builder.js";
import type { KnownParents } from "./model/names.js";
import { requireNames, requireStates, type State } from "./model/structure.js";
import type { Network } from "./model/types.js";
import { networkOf } from "./network.js";

/** A node of a network that is built in code. */
export interface NodeDefinition {
  /** Its states: texts, numbers or booleans. */
  readonly states: readonly State[];
  /** The names of the nodes that it depends on. */
  readonly parents?: readonly string[];
  /**
   * One row for a node without parents. Otherwise a row for each combination of their states, the
   * last parent varying fastest, or a function from their states to a row.
   */
  readonly table:
    ProbabilityRow | readonly ProbabilityRow[] | ((...parents: never[]) => ProbabilityRow);
}

/**
 * A Bayesian network from its nodes, by name. Probabilities may be fractions or formulas, which the
 * nodes' variables keep exact. Written as a literal it knows its names, so a misspelt node, state or
 * parent does not compile.
 *
 * A network that is written as a literal knows its names. A misspelt parent, target, node or state
 * does not compile, and `posteriors.cancer.yes` is a `number` even under
 * `noUncheckedIndexedAccess`, which also catches a misspelling there. The type lists every node,
 * though a result holds only its targets. Names of the type `string` are checked when the query
 * runs.
 *
 * @throws DataError for an unknown parent, a cycle, or a row that does not sum to 1.
 * @example
 * const lawn = bayesianNetwork({
 *   rain: { states: ["yes", "no"], table: [0.2, 0.8] },
 *   wet: { states: ["yes", "no"], parents: ["rain"], table: [[0.9, 0.1], [0.1, 0.9]] },
 * });
 * lawn.query({ given: { wet: "yes" } }).posteriors.rain.yes; // => 0.692308
 */
export function bayesianNetwork<const Nodes extends Readonly<Record<string, NodeDefinition>>>(
  nodes: Nodes & KnownParents<Nodes>,
  options: { readonly name?: string; readonly maxEntries?: number } = {},
): Network<{ [Name in keyof Nodes]: Nodes[Name]["states"][number] }> {
  const source = "bayesianNetwork";
  requireOptions(source, options, ["name", "maxEntries"]);
  const builder = new NetworkBuilder(
    (reason) => new DataError(reason, { source }),
    readBudget(source, options.maxEntries),
  );
  builder.name = String(options.name ?? builder.name);
  const definitions = namedEntries(source, "the nodes", nodes) as [string, NodeDefinition][];
  for (const [name, definition] of definitions) {
    requireOptions(`${source}: ${name}`, definition, ["states", "parents", "table"]);
    builder.addNode(name, requireStates(source, name, definition.states));
  }
  definitions.forEach(([name, { states, parents = [], table }], v) => {
    const scope = requireNames(source, `the parents of ${name}`, parents).map((parent) =>
      builder.find(parent),
    );
    const count = builder.reserve([...scope, v]) / states.length;
    const rows = Array.isArray(table) && !isArrayLike(table[0]) ? [table] : table;
    if (typeof rows !== "function" && rows?.length !== count) {
      throw builder.errorAt(
        `the table of ${show(name)} needs ${count} rows, got ${rows?.length ?? "none"}.`,
      );
    }
    const [digits, radices] = [
      scope.map(() => 0),
      scope.map((parent) => builder.node(parent).states.length),
    ];
    const weights: Weight[] = [];
    for (let r = 0; r < count; r++, advance(digits, radices)) {
      const given = scope.map((parent, i) => builder.node(parent).values[digits[i]]);
      const row: unknown = typeof rows === "function" ? rows(...(given as never[])) : rows[r];
      if (!isArrayLike(row) || row.length !== states.length) {
        throw builder.errorAt(
          `row ${r + 1} of ${show(name)} needs ${states.length} probabilities.`,
        );
      }
      for (const weight of readWeights(`${source}: ${name}`, states, Array.from(row)))
        weights.push(weight);
    }
    builder.addTable([...scope, v], weights, 0);
  });
  return networkOf(builder.directed());
}
