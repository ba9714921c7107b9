// The E step of EM for a Bayesian network: the expected count of each entry of each table.
//
//   N_v(x, u) = Σ_rows count · P(v = x, parents of v = u | the row's observed states)
//
// Rows that lack the same nodes share one junction tree, over the tables that have a missing node.
import type { Budget } from "../../budget.js";
import { forEachEntry } from "../../engines/elimination/factors/convert.js";
import { stridesOf } from "../../engines/elimination/factors/dense.js";
import { propagate } from "../../engines/elimination/factors/passes.js";
import { denseProblem, requireFit, type Plan } from "../../engines/elimination/planning/plan.js";
import { searchPlan } from "../../engines/elimination/planning/search.js";
import type { Structure } from "../model/structure.js";
import { execute, logTotal } from "../queries/execute.js";
import { slice } from "../queries/reduce.js";

/** Equal rows of data. */
export interface Case {
  /** The state of each node, or -1 where it is missing. */
  readonly states: readonly number[];
  /** The first of the rows. */
  readonly row: number;
  count: number;
}

/** Cases that lack the same nodes, with the tables that those are in and a junction tree for them. */
interface Pattern {
  readonly incomplete: readonly number[];
  readonly plan: Plan;
  readonly cases: Case[];
}

export class Expectation {
  /** The counts of the families that were seen whole. */
  readonly seen: Float64Array[];
  private readonly patterns = new Map<string, Pattern>();
  private readonly strides: number[][];

  constructor(
    structure: Structure,
    cases: readonly Case[],
    private readonly budget: Budget,
  ) {
    const { potentials, sizes } = structure;
    this.seen = potentials.map(({ weights }) => new Float64Array(weights.length));
    this.strides = potentials.map(({ scope }) => stridesOf(scope, sizes));
    for (const item of cases) {
      const { states, count } = item;
      const incomplete: number[] = [];
      potentials.forEach(({ scope }, v) => {
        if (scope.some((u) => states[u] < 0)) incomplete.push(v);
        else
          this.seen[v][scope.reduce((at, u, d) => at + states[u] * this.strides[v][d], 0)] += count;
      });
      if (incomplete.length === 0) continue;
      const key = incomplete.filter((v) => states[v] < 0).join();
      if (!this.patterns.has(key)) {
        const shapes = incomplete.map((v) => ({
          scope: potentials[v].scope.filter((u) => states[u] < 0),
        }));
        const plan = requireFit(searchPlan(denseProblem(shapes, sizes, budget)), budget, true);
        this.patterns.set(key, { incomplete, plan, cases: [] });
      }
      this.patterns.get(key)!.cases.push(item);
    }
  }

  get complete(): boolean {
    return this.patterns.size === 0;
  }

  /** The expected counts under a network's tables, and the log-likelihood. `impossible` is told of a case that they rule out. */
  under(structure: Structure, impossible: (item: Case) => Error) {
    const { sizes } = structure;
    const all = structure.factors();
    const counts = this.seen.map((table) => table.slice());
    let logLikelihood = 0;
    counts.forEach((table, v) => {
      const { data, exponent } = all[v];
      for (let at = 0; at < table.length; at++) {
        if (table[at] > 0) logLikelihood += table[at] * (Math.log(data[at]) + exponent * Math.LN2);
      }
    });
    for (const { incomplete, plan, cases } of this.patterns.values()) {
      const homes = [...incomplete.keys()];
      for (const item of cases) {
        const factors = incomplete.map((v) => slice(all[v], item.states));
        const scopes = factors.map(({ scope }) => scope);
        const pass = propagate(scopes, homes);
        const [total, ...families] = execute(plan, pass, { factors, sizes }, this.budget);
        const log = logTotal(total, sizes);
        if (log === -Infinity) throw impossible(item);
        logLikelihood += item.count * log;
        families.forEach((family, i) => {
          const { scope, strides, offset } = factors[i];
          const steps = family.scope.map((u) => strides[scope.indexOf(u)]);
          const table = counts[incomplete[i]];
          let sum = 0;
          forEachEntry(family, sizes, (_, value) => (sum += value));
          forEachEntry(family, sizes, (states, value) => {
            table[states.reduce((at, state, d) => at + state * steps[d], offset)] +=
              (item.count * value) / sum;
          });
        });
      }
    }
    return { counts, logLikelihood };
  }
}
