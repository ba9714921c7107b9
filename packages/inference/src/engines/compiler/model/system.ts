// Runs variable elimination on the compiled network: prunes barren variables, cuts the tables down to the
// domains, chooses an order, and chooses between dense and sparse tables.
//
// The forward order comes first, as it suits chains and costs little to find. Min-fill is tried if that plan is
// costly. Dense tables serve floats where they need under 12 times the multiplications of sparse ones.
import { PRICES, withinBudget } from "../../../budget.js";
import type { Arithmetic } from "../../../numbers/arithmetic/types.js";
import { gather } from "../../../numbers/arithmetic/vectors.js";
import { toDense, toSparse } from "../../elimination/factors/convert.js";
import { OutOfRange, runDense } from "../../elimination/factors/dense.js";
import { ELIMINATE, type Pass } from "../../elimination/factors/passes.js";
import { selectRows, SparseAlgebra, type SparseFactor } from "../../elimination/factors/sparse.js";
import { forwardOrder } from "../../elimination/planning/order.js";
import {
  betterPlan,
  fits,
  makePlan,
  requireFit,
  SUM,
  type Plan,
  type Problem,
} from "../../elimination/planning/plan.js";
import { searchPlan } from "../../elimination/planning/search.js";
import type { FactorVariable, Model } from "./model.js";

/** The tables of some variables, over their possible states. The scopes hold places in `variables`. */
export interface System extends Problem {
  readonly shapes: readonly SparseFactor[];
  readonly variables: readonly FactorVariable[];
  readonly variableOf: (variable: FactorVariable) => number;
  /** Left out where only possibility matters. */
  readonly arithmetic: Arithmetic | undefined;
}

/** The given variables, the constrained ones, and all their ancestors. The others sum to 1. */
export function relevantVariables(
  model: Model,
  wanted: readonly FactorVariable[],
): FactorVariable[] {
  const needed = new Uint8Array(model.variables.length);
  for (const list of [wanted, model.constrained]) for (const { id } of list) needed[id] = 1;
  for (let id = needed.length - 1; id >= 0; id--) {
    if (needed[id]) {
      const { parents } = model.variables[id];
      for (let i = 0; i < parents.length; i++) needed[parents[i].id] = 1;
    }
  }
  return model.variables.filter(({ id }) => needed[id]);
}

/**
 * The system of `variables`, in which the `targets` have the given role. A variable with one possible state
 * leaves every scope. One whose parents are not all there is left free.
 */
export function systemOf(
  model: Model,
  variables: readonly FactorVariable[],
  targets: readonly FactorVariable[],
  role: number,
  arithmetic?: Arithmetic,
): System {
  const places: number[] = [];
  variables.forEach(({ id }, v) => (places[id] = v));
  const placeOf = (id: number) => places[id] ?? -1;
  const variableOf = (variable: FactorVariable) => placeOf(variable.id);
  const sizes = variables.map(({ domain }) => domain.length);
  const roles = variables.map(() => SUM);
  for (const variable of targets) roles[variableOf(variable)] = role;
  const renumbering = variables.map(({ size, domain }) => {
    if (domain.length === size) return undefined;
    const states = new Int32Array(size).fill(-1);
    for (let i = 0; i < domain.length; i++) states[domain[i]] = i;
    return model.sharing.of(states);
  });
  const rename = (v: number, state: number) => renumbering[v]?.[state] ?? state;

  const shapes = variables.map(({ table, prior, domain }, v): SparseFactor => {
    if (!table?.scope.every((id) => placeOf(id) >= 0)) {
      const weights = arithmetic && renumbering[v] ? gather(arithmetic, prior!, domain) : prior;
      const cells = model.states(domain.length);
      const scope = domain.length > 1 ? [v] : [];
      return { scope, rows: domain.length, cells, weights, branching: undefined };
    }
    const scope = table.scope.map(placeOf);
    const { rows, cells, weights, branching } = table;
    const whole = { scope, rows, cells, weights, branching };
    if (scope.every((u) => !renumbering[u] && sizes[u] > 1)) return whole;
    const open = scope.filter((u) => sizes[u] > 1);
    const selected = selectRows(arithmetic, whole, open, rename);
    return {
      scope: open.slice(),
      rows: selected.rows,
      cells: model.sharing.of(selected.cells),
      weights: model.sharing.of(selected.weights),
      branching: renumbering[v] || sizes[v] === 1 ? undefined : branching,
    };
  });
  const problem = { shapes, sizes, roles, sparse: true, orders: [], budget: model.budget };
  return { ...problem, variables, variableOf, arithmetic };
}

/** A forward plan, in which each table is used when the last of its roots has been drawn, or by depth. */
function forwardPlan(system: System, byDepth: boolean): Plan {
  const times: number[] = [];
  system.shapes.forEach(({ scope }, v) => {
    let latest = -1;
    for (const u of scope) if (u !== v) latest = Math.max(latest, times[u]);
    times.push(byDepth ? latest + 1 : latest < 0 ? v : latest);
  });
  return makePlan(system, forwardOrder(system, times));
}

/** A plan that costs no more than this is not worth improving. */
const modestCost = ({ shapes }: System) =>
  shapes.reduce((sum, { cells }) => sum + 1000 + 4 * cells.length, 0);

export function planSystem(system: System): { best: Plan; forward: Plan } {
  const { budget } = system;
  const good = (plan: Plan) => fits(plan, budget) && plan.cost <= modestCost(system);
  let forward = forwardPlan(system, false);
  if (!good(forward)) forward = betterPlan(forward, forwardPlan(system, true), budget);
  return {
    forward,
    best: good(forward) ? forward : betterPlan(forward, searchPlan(system), budget),
  };
}

/** A multiplication in a sparse join costs about this many in a dense table. */
const SPARSE_COST = 12;

/** Runs on dense tables of doubles. Gives nothing if they might underflow. */
function onDenseTables(
  { shapes, sizes }: System,
  pass: Pass,
  plan: Plan,
): SparseFactor[] | undefined {
  try {
    const inputs = toDense(shapes, sizes, false);
    return runDense(plan, pass, inputs, sizes).map((table) => toSparse(table, sizes));
  } catch (error) {
    if (error instanceof OutOfRange) return undefined;
    throw error;
  }
}

/** `givesWay` is asked before a costly trial of a plan that seems too large. If it says so, the plan is refused untried. */
export function runSystem(system: System, pass: Pass, givesWay?: () => boolean): SparseFactor[] {
  const { arithmetic, shapes, sizes, budget } = system;
  const modest = modestCost(system);
  let entries = arithmetic?.name === "float" ? 0 : Infinity;
  for (const { scope } of shapes) entries += scope.reduce((size, v) => size * sizes[v], 1);
  const tryDense = (plan: Plan, mostCost: number) =>
    fits(plan, budget, pass.holdsAll) && plan.cost <= mostCost
      ? onDenseTables(system, pass, plan)
      : undefined;
  const dense = { ...system, sparse: false };
  const quick =
    entries <= Math.min(budget.maxEntries, modest) && tryDense(forwardPlan(dense, false), modest);
  if (quick) return quick;

  const { best, forward } = planSystem(system);
  const fitting = fits(best, budget, pass.holdsAll);
  if (best.cost > modest && entries <= Math.min(budget.maxEntries, best.cost)) {
    const results = tryDense(searchPlan(dense), fitting ? SPARSE_COST * best.cost : Infinity);
    if (results) return results;
  }
  // The planner's sizes take the variables for independent. Where they move together far fewer rows
  // occur, so a plan that seems too large is run without weights, until it ends or the budget does.
  const fitsInFact = (plan: Plan) =>
    plan.cost < Infinity &&
    withinBudget(() => {
      const algebra = new SparseAlgebra(undefined, sizes, budget, budget.meter(PRICES.trial));
      return ELIMINATE.run(plan, algebra, shapes);
    });
  if (!fitting && givesWay?.()) requireFit(best, budget, pass.holdsAll);
  const tried = fitting ? best : [...new Set([forward, best])].find(fitsInFact);
  const plan = tried ?? requireFit(best, budget, pass.holdsAll);
  return pass.run(plan, new SparseAlgebra(arithmetic, sizes, budget), shapes);
}
