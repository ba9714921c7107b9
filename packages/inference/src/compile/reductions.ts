// Sums and extrema of many operands.
import { requireRoom } from "../arithmetic/limits.js";
import type { Vector } from "../arithmetic/types.js";
import { gather, Products } from "../arithmetic/vectors.js";
import { lawOfRow, rowOfLaw, Tally } from "../graph/laws.js";
import type { Law, Values } from "../graph/node.js";
import { addNumbers, OPERATORS } from "../graph/operators.js";
import { claim, isPrivate, release, type Model, type View } from "./model.js";
import { reviewWidth } from "./system.js";
import { combine, guarded } from "./tabulate.js";

/** `add` is a sum that may join texts too. */
export type Reduction = "add" | "sum" | "min" | "max";

/** Weights on the whole numbers from `low`. Some may be 0. */
interface Run {
  readonly low: number;
  readonly size: number;
  readonly weights: Vector;
}

function everyValue(values: Values, holds: (value: unknown) => boolean): boolean {
  for (let i = 0; i < values.length; i++) if (!holds(values.at(i))) return false;
  return true;
}

function bounds(values: Values): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    low = Math.min(low, values.at(i) as number);
    high = Math.max(high, values.at(i) as number);
  }
  return [low, high];
}

function runOf({ arithmetic }: Model, { values, weights }: Law): Run {
  const [low, high] = bounds(values);
  const products = new Products(arithmetic, weights, undefined, high - low + 1);
  for (let i = 0; i < values.length; i++) products.add((values.at(i) as number) - low, i, 0);
  return { low, size: high - low + 1, weights: products.finish() };
}

function convolve({ arithmetic }: Model, a: Run, b: Run, requireWork: () => void): Run {
  const size = a.size + b.size - 1;
  let weights =
    Math.min(a.size, b.size) > 16 ? arithmetic.convolve?.(a.weights, b.weights) : undefined;
  if (!weights) {
    if (a.size * b.size > 2 ** 16) requireWork();
    const products = new Products(arithmetic, a.weights, b.weights, size);
    for (let i = 0; i < a.size; i++) for (let j = 0; j < b.size; j++) products.add(i + j, i, j);
    weights = products.finish();
  }
  return { low: a.low + b.low, size, weights };
}

/** The sum of independent whole numbers, two at a time in a balanced tree. */
function independentSum(model: Model, views: readonly View[]): Law {
  const { arithmetic, maxEntries } = model;
  const runs = views.map((view) => runOf(model, model.lawOf(view)));
  const length = runs.reduce((sum, { size }) => sum + size - 1, 1);
  const longest = runs.reduce((most, { size }) => Math.max(most, size), 0);
  requireRoom(length, maxEntries);
  const work = (length * length - longest * longest) / (arithmetic.name === "float" ? 32 : 4);
  const requireWork = () => requireRoom(work, Math.max(maxEntries, 2 ** 26));
  for (let at = 0; at + 1 < runs.length; at += 2)
    runs.push(convolve(model, runs[at], runs[at + 1], requireWork));
  const { low, size, weights } = runs[runs.length - 1];
  const places: number[] = [];
  for (let i = 0; i < size; i++) if (!arithmetic.isZero(arithmetic.at(weights, i))) places.push(i);
  return { values: places.map((i) => low + i), weights: gather(arithmetic, weights, places) };
}

/** The extreme of independent numbers, from running totals and without a subtraction. */
function independentExtreme(model: Model, views: readonly View[], sign: number): Law {
  const { arithmetic } = model;
  const { add, multiply, zero } = arithmetic;
  const tallies = views.map((view) => {
    const { values, weights } = rowOfLaw(arithmetic, model.lawOf(view));
    const tally = new Tally(arithmetic);
    values.forEach((value, i) => tally.add(value, weights[i]));
    return tally;
  });
  for (let at = 0; at + 1 < tallies.length; at += 2) {
    const [a, b] = [tallies[at], tallies[at + 1]];
    const values = [...new Set([...a.values, ...b.values] as number[])].sort(
      (x, y) => sign * (x - y),
    );
    const both = new Tally(arithmetic);
    let [beforeA, upToB] = [zero, zero];
    for (const value of values) {
      const [p, q] = [a.weightOf(value), b.weightOf(value)];
      upToB = add(upToB, q);
      both.add(value, add(multiply(p, upToB), multiply(beforeA, q)));
      beforeA = add(beforeA, p);
    }
    tallies.push(both);
  }
  return lawOfRow(arithmetic, tallies[tallies.length - 1]);
}

/** Compiles reductions to chains. Those that begin with the same operands share their first links. */
export class Reducer {
  private readonly links = new Map<View, Map<View, Partial<Record<Reduction, View>>>>();

  /** The operands that the chain being made has yet to take. */
  waiting = 0;

  constructor(private readonly model: Model) {}

  private link(kind: Reduction, a: View, b: View): View {
    const after = this.links.get(a);
    const known = after?.get(b)?.[kind];
    if (known && !known.axis?.absorbed) {
      release(a);
      release(b);
      return claim(known);
    }
    const operate = kind === "sum" ? addNumbers : OPERATORS[kind];
    const step = guarded(this.model, [a, b], (values) => operate(values[0], values[1]));
    const view = combine(this.model, [a, b], step);
    // A link that summed out an operand cannot come again.
    if (!a.axis?.absorbed && !b.axis?.absorbed)
      this.links.set(a, (after ?? new Map()).set(b, { ...after?.get(b), [kind]: view }));
    return view;
  }

  /** Takes at least two operands. */
  reduce(kind: Reduction, views: readonly View[]): View {
    const { model } = this;
    const adds = kind === "sum" || kind === "add";
    const chain = (parts: readonly View[]) =>
      parts.reduce((a, b, i) => {
        this.waiting = parts.length - 1 - i;
        reviewWidth(model);
        return this.link(kind, a, b);
      });
    // Sums of other doubles depend on their order, and so does the first error.
    const largest = Number.MAX_SAFE_INTEGER / views.length;
    const movable = (value: unknown) =>
      typeof value === "number" &&
      (!adds || (Number.isInteger(value) && Math.abs(value) <= largest));
    if (!views.every(({ values }) => everyValue(values, movable))) return chain(views);

    const isOwn = ({ axis, values }: View) => {
      if (axis && !isPrivate(axis, 1)) return false;
      const [low, high] = bounds(values);
      return !adds || high - low < 4 * values.length;
    };
    const own = views.filter(isOwn);
    // In the order of their axes, all the chains over the same draws advance together.
    const others = views.filter((view) => !isOwn(view)).sort((a, b) => a.axis!.id - b.axis!.id);
    if (own.length < 2) return chain([...others, ...own]);
    const law = adds
      ? independentSum(model, own)
      : independentExtreme(model, own, kind === "max" ? 1 : -1);
    return chain([...others, model.viewOfLaw(law)]);
  }
}
