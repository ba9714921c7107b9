// A loop as an absorbing Markov chain. Its states are found breadth first from the start, and state
// reduction (algebra.ts) then gives the chance of each state in which it can end. Where the states
// have no end, floats follow them until the chance of going further is under the query's cutoff.
import { NoEstimateError } from "@incerta/core";
import { requireFunction } from "@incerta/core/internal";
import type { Price } from "../budget.js";
import { drawFrom, pmfOfRow, rowOfPmf } from "../graph/mass-functions.js";
import {
  leafNode,
  type Context,
  type Draw,
  type Node,
  type Row,
  type SamplingContext,
} from "../graph/node.js";
import { Outcomes } from "../graph/outcomes.js";
import { describe, requireBoolean } from "../graph/values.js";
import { sumOf } from "../numbers/arithmetic/vectors.js";
import { dynamicNode } from "../variables/cases.js";
import { nodeOf } from "../variables/queryable.js";
import { Variable, type Operand } from "../variables/variable.js";
import { closure, exitsOf, type SparseRow } from "./algebra.js";

const caller = "repeatUntil";
const advice = "Check that the loop ends, and keep in its state only what decides the answer.";
const STATE: Price = { what: "states in a loop", each: 512, advice };
const ROUND: Price = { what: "rounds of a loop", each: 16, advice };
/** The states that are followed before the first look at the chance of going further. */
const FIRST_LOOK = 1024;

/** The state that follows each, or nothing for one in which the loop ends. */
type Next = (state: unknown) => Node | undefined;

/** The chance of each end, when only `rows` are followed. Their columns, like the result's, number `states`. */
function endsOf(
  context: Context,
  states: Outcomes,
  rows: ReadonlyMap<number, SparseRow>,
): SparseRow {
  const backward = states.values.map((): number[] => []);
  rows.forEach((row, i) => row.forEach((_, j) => backward[j].push(i)));
  const ending = closure(
    backward,
    [...backward.keys()].filter((i) => !rows.has(i)),
  );
  const stuck = [...rows.keys()].findLast((i) => !ending.has(i));
  if (stuck !== undefined)
    throw new NoEstimateError(
      `${caller}: the loop never ends once its state is ${describe(states.values[stuck])}. Let the test hold there.`,
    );
  return exitsOf(context, rows, 0);
}

function solveLoop(context: Context, start: unknown, next: Next): Row {
  const { arithmetic, budget } = context;
  const states = new Outcomes(budget);
  states.add(start);
  const rows = new Map<number, SparseRow>();
  for (let followed = 0, look = FIRST_LOOK; ; look *= 4) {
    for (; followed < states.values.length && rows.size < look; followed++) {
      const node = next(states.values[followed]);
      if (!node) continue;
      budget.require(STATE, rows.size + 1);
      const { values, weights } = rowOfPmf(arithmetic, context.solve(node));
      rows.set(followed, new Map(values.map((state, k) => [states.add(state), weights[k]])));
    }
    const isWhole = followed === states.values.length;
    if (!isWhole && arithmetic.name !== "float") continue;
    const reached = [...endsOf(context, states, rows)];
    const isEnd = ([i]: [number, unknown]) => !next(states.values[i]);
    const further = sumOf(
      arithmetic,
      reached.filter((one) => !isEnd(one)).map(([, chance]) => chance),
    );
    if (!isWhole && arithmetic.log(further) > context.logCutoff()) continue;
    const ends = reached.filter(isEnd);
    return {
      values: ends.map(([i]) => states.values[i]),
      weights: ends.map(([, chance]) => chance),
    };
  }
}

function loopNode(start: unknown, next: Next): Node {
  const sampler = (context: SamplingContext): Draw => {
    const draws = new Map<Node, Draw>();
    return (random) => {
      let state = start;
      for (let node, rounds = 1; (node = next(state)); rounds++) {
        context.budget.require(ROUND, rounds);
        if (!draws.has(node)) draws.set(node, drawFrom(context.arithmetic, context.solve(node)));
        state = draws.get(node)!(random);
      }
      return state;
    };
  };
  return leafNode(
    (context) => pmfOfRow(context.arithmetic, solveLoop(context, start, next)),
    [],
    sampler,
  );
}

/**
 * The state in which a loop ends: from `start`, `step` gives each next state until `isDone` holds. It is
 * solved exactly, however many rounds it may take, and stays tied to `start`. Each round is a new,
 * independent draw of the variable that `step` gives, so what must last belongs in the state.
 *
 * A query throws a `NoEstimateError` if the loop can reach a state from which it never ends.
 *
 * Past 1,024 states, floats follow a loop as they do a count with no end, so its state may count
 * the rounds. A recursive `flatMap` unrolls every round instead, and is solved only where they are
 * few.
 *
 * @example
 * const roll = repeatUntil(die(6), () => die(6), (face) => face !== 1);
 * String(roll.exact().mean()); // => "4"
 */
export function repeatUntil<State>(
  start: Operand<State>,
  step: (state: NoInfer<State>) => Operand<NoInfer<State>>,
  isDone: (state: NoInfer<State>) => boolean,
): Variable<State> {
  requireFunction(caller, "step", step);
  requireFunction(caller, "isDone", isDone);
  const seen = new Outcomes();
  const steps: Node[] = [];
  const next: Next = (state) =>
    requireBoolean(caller, isDone(state as State))
      ? undefined
      : (steps[seen.add(state)] ??= nodeOf(step(state as State)));
  return new Variable(
    dynamicNode(nodeOf(start), (state) => (next(state) ? loopNode(state, next) : nodeOf(state))),
  );
}
