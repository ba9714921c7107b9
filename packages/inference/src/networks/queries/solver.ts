// Exact queries on a network, by variable elimination for one target and a junction tree for several.
//
//   P(targets, evidence) = Σ_others Π_v P(v | parents of v)
//
// Barren nodes, which are ancestors of neither a target nor the evidence, sum to 1 and are left out. Observed
// nodes are sliced out of the tables. Before a costly plan, states that zeros rule out are removed too.
import type { Budget } from "../../budget.js";
import type { DenseFactor } from "../../engines/elimination/factors/dense.js";
import {
  ELIMINATE,
  propagate,
  traceBest,
  type Pass,
} from "../../engines/elimination/factors/passes.js";
import { minFillOrder } from "../../engines/elimination/planning/order.js";
import {
  denseProblem,
  fits,
  KEEP,
  makePlan,
  MAXIMIZE,
  requireFit,
  SUM,
  type Plan,
  type Problem,
} from "../../engines/elimination/planning/plan.js";
import { searchPlan } from "../../engines/elimination/planning/search.js";
import { impossibleEvidence, type Observations } from "../model/observations.js";
import type { Structure } from "../model/structure.js";
import { execute, logTotal } from "./execute.js";
import { applyStates, dropImpossible, type Reduced } from "./reduce.js";

/** Part of a network, cut down to the evidence, with a plan for it. */
interface Subproblem {
  readonly targets: readonly number[];
  readonly reduced: Reduced;
  readonly problem: Problem;
  readonly plan: Plan;
}

/** A junction tree that costs more than this is compared with separate trees for its branches. */
const COSTLY_TREE = 2e7;

/** The exact questions on one network under one set of observations. */
export class NetworkSolver {
  /** The posterior of each target, over all its states. */
  readonly posteriors: number[][] = [];

  constructor(
    private readonly caller: string,
    private readonly structure: Structure,
    private readonly observations: Observations,
    private readonly budget: Budget,
  ) {}

  private impossible(): Error {
    return impossibleEvidence(this.caller, this.structure, this.observations);
  }

  private reduce(potentials: readonly number[]): Reduced {
    const { structure, observations } = this;
    const all = structure.factors();
    const factors = potentials.map((i) => all[i]).concat(observations.soft);
    return applyStates(factors, structure.sizes, observations.states);
  }

  private planFor(reduced: Reduced, targets: readonly number[], role: number): Subproblem {
    const problem = denseProblem(reduced.factors, reduced.sizes, this.budget);
    for (const v of targets) problem.roles[v] = role;
    return { targets, reduced, problem, plan: makePlan(problem, minFillOrder(problem)) };
  }

  private prepare(targets: readonly number[], role: number): Subproblem {
    const reduced = this.reduce(
      this.structure.relevantPotentials([...targets, ...this.observations.nodes]),
    );
    const subproblem = this.planFor(reduced, targets, role);
    let entries = 0;
    for (const { data } of reduced.factors) entries += 400 + 4 * data.length;
    if (subproblem.plan.cost < 4 * entries) return subproblem;
    const pruned = dropImpossible(reduced);
    if (!pruned) throw this.impossible();
    return pruned.sizes.some((size, v) => size < reduced.sizes[v])
      ? this.planFor(pruned, targets, role)
      : subproblem;
  }

  /** Gives the pass's tables, and the logarithm of the total of the first. */
  private run(plan: Plan, pass: Pass, reduced: Reduced): { tables: DenseFactor[]; log: number } {
    requireFit(plan, this.budget, pass.holdsAll);
    const tables = execute(plan, pass, reduced, this.budget);
    const log = logTotal(tables[0], reduced.sizes);
    if (log === -Infinity) throw this.impossible();
    return { tables, log };
  }

  private stateOf({ domains }: Reduced, v: number, place: number): number {
    const observed = this.observations.states[v];
    return observed >= 0 ? observed : (domains[v]?.[place] ?? place);
  }

  private record(reduced: Reduced, v: number, table: DenseFactor | undefined): void {
    const posterior = new Array<number>(this.structure.sizes[v]).fill(0);
    let total = 0;
    for (let place = 0; place < reduced.sizes[v]; place++) {
      total += posterior[this.stateOf(reduced, v, place)] = table
        ? table.data[table.offset + place]
        : 1;
    }
    this.posteriors[v] = posterior.map((weight) => weight / total);
  }

  private runTree(plan: Plan, reduced: Reduced, targets: readonly number[]): number {
    const open = targets.filter((v) => reduced.sizes[v] > 1);
    const { tables, log } = this.run(plan, propagate(open.map((v) => [v])), reduced);
    open.forEach((v, i) => this.record(reduced, v, tables[i + 1]));
    for (const v of targets) if (reduced.sizes[v] === 1) this.record(reduced, v, undefined);
    return log;
  }

  /**
   * Smaller trees that cover the targets between them, if they cost less than `whole`. Each leaves
   * out the branches that are neither observed nor above its lowest target.
   */
  private branches(whole: Subproblem): Subproblem[] | undefined {
    const { structure, budget } = this;
    const left = new Set(whole.targets);
    const subproblems: Subproblem[] = [];
    let allowance = fits(whole.plan, budget, true) ? whole.plan.cost : Infinity;
    for (const v of [...structure.order].reverse()) {
      if (!left.has(v)) continue;
      const covered = structure
        .relevantPotentials([v, ...this.observations.nodes])
        .filter((u) => left.delete(u));
      if (covered.length === whole.targets.length) return undefined;
      const subproblem = this.prepare(covered, SUM);
      const plan = searchPlan(subproblem.problem, subproblem.plan);
      if ((allowance -= plan.cost + 4000 * plan.steps.length) < 0) return undefined;
      requireFit(plan, budget, true);
      subproblems.push({ ...subproblem, plan });
    }
    return subproblems;
  }

  /** Finds the posteriors of the targets, and gives the logarithm of the total weight of the evidence. */
  solve(targets: readonly number[]): number {
    if (targets.length <= 1) {
      const { reduced, problem, plan } = this.prepare(targets, KEEP);
      const { tables, log } = this.run(searchPlan(problem, plan), ELIMINATE, reduced);
      for (const v of targets)
        this.record(reduced, v, reduced.sizes[v] > 1 ? tables[0] : undefined);
      return log;
    }
    const whole = this.prepare(targets, SUM);
    const costly = whole.plan.cost > COSTLY_TREE || !fits(whole.plan, this.budget, true);
    const subproblems = (costly && this.structure.directed && this.branches(whole)) || [
      { ...whole, plan: searchPlan(whole.problem, whole.plan) },
    ];
    return subproblems.map((subproblem) =>
      this.runTree(subproblem.plan, subproblem.reduced, subproblem.targets),
    )[0];
  }

  /** A junction tree for the whole network, which serves for any observed states. */
  wholeTree(): Plan {
    const all = this.reduce([...this.structure.potentials.keys()]);
    const { problem, plan } = this.planFor(all, [], SUM);
    return searchPlan(problem, plan);
  }

  /** As `solve`, on the tree that `wholeTree` made. There must be no likelihoods. */
  solveOn(tree: Plan, targets: readonly number[]): number {
    return this.runTree(tree, this.reduce([...this.structure.potentials.keys()]), targets);
  }

  /** The jointly most probable states of the targets, and the logarithm of their weight with the evidence. */
  best(targets: readonly number[]): { states: number[]; log: number } {
    const { reduced, problem, plan } = this.prepare(targets, MAXIMIZE);
    const places = reduced.sizes.map(() => -1);
    const { log } = this.run(searchPlan(problem, plan), traceBest(places), reduced);
    return { states: targets.map((v) => this.stateOf(reduced, v, Math.max(0, places[v]))), log };
  }
}
