import {
  requireCount,
  requireFunction,
  requireOptions,
  requirePositiveCount,
  show,
} from "@incerta/core/internal";
import { givenNode } from "../graph/functions/logic.js";
import { locallyNode, revisedNode } from "../graph/leaves/derived.js";
import { drawNode } from "../graph/leaves/draws.js";
import { sumOfCopiesNode, timesNode } from "../graph/leaves/times.js";
import { cloneNode, independentNode } from "../graph/mass-functions.js";
import type { Node } from "../graph/node.js";
import { readProbability } from "../numbers/arithmetic/weight.js";
import type { Probability } from "../numbers/formulas/symbolic.js";
import { casesNode, dynamicNode, keyFinder, pairsOf, type Fallback } from "./cases.js";
import { requireCases } from "./comparisons.js";
import { Expression } from "./expression.js";
import { conditionNodes, nodeOf, nodesOf, plainOutcome } from "./queryable.js";

/** A random variable, or a plain value in its place. */
export type Operand<T> = Variable<T> | T;

/** The type of the outcomes of a variable, or of a plain value. */
export type OutcomeOf<X> = X extends Variable<infer T> ? T : X;

/** A condition, or several in order. */
export type Conditions = Operand<boolean> | readonly Operand<boolean>[];

/** What applies where no listed case does. */
export interface CaseOptions<D> {
  /** The result there. */
  readonly default?: D;
  /** The distribution that the whole should have. The default is worked out to give it. */
  readonly marginal?: D;
}

/** How several values are drawn. */
export interface DrawOptions {
  /** Whether the tuple is sorted, so that order does not count. Default false. */
  readonly sorted?: boolean;
  /** Whether a value can come again. Default false. */
  readonly replacement?: boolean;
}

export function readFlag(
  caller: string,
  name: string,
  value: unknown,
  otherwise: boolean,
): boolean {
  if (value === undefined || typeof value === "boolean") return value ?? otherwise;
  throw new TypeError(`${caller}: ${name} must be true or false, got ${show(value)}.`);
}

export function fallbackOf(options: CaseOptions<unknown>): Fallback {
  const read = (operand: unknown) => (operand === undefined ? undefined : nodeOf(operand));
  return { node: read(options.default), marginal: read(options.marginal) };
}

/**
 * A random variable with outcomes of type `T`. It is one draw wherever it occurs, so
 * `x.subtract(x)` is always 0. It is immutable, and lazy until it is asked a question.
 *
 * Comparing a variable with a value of a type that it never takes is a `TypeError`, so
 * `die(6).eq("3")` is not silently false. That holds for each part of a tuple or record too.
 * Anything may be compared with `null` and `undefined`. For a state that only later comes to take
 * another type, write `state.map((value) => value === "bust")`. What your own functions return is
 * known only when an exact query calls them. There a value is refused only if it passes for an
 * outcome, as `"3"` does for 3 or 1 for `true`.
 *
 * | To get | Use | Tied to `x` |
 * | --- | --- | --- |
 * | A new draw with the same distribution | `x.independent()`, `x.copies(n)` | no |
 * | The same expression on new draws | `x.clone({ shared })` | through `shared` |
 * | The total of `n` copies, or any associative combination | `x.times(n)`, `x.times(n, f)` | no |
 * | A tuple of `n` draws | `x.draw(n, { sorted, replacement })` | no |
 *
 * Under `exact()` a decimal is exact: 0.1 is 1/10. A double of 15 digits or more that is the
 * nearest to a fraction with a denominator up to 10^6 means that fraction, so `1 / 3` is 1/3.
 */
export class Variable<T> extends Expression<T> {
  /** @internal */
  protected wrap<U>(node: Node): Variable<U> {
    return new Variable(node);
  }

  /**
   * This variable in the worlds where all the conditions hold. They are tested in order, so an
   * earlier one guards a later one that would throw. They bind every expression that the result is
   * part of, and are normalised away once, at the end of a query.
   *
   * @example
   * const d = die(6);
   * P(d.eq(2).given(d.modulo(2).eq(0))); // => 0.333333
   */
  given(...conditions: readonly Conditions[]): Variable<T> {
    return new Variable(givenNode(nodeOf(this), conditionNodes("given", conditions)));
  }

  /**
   * A new draw from this variable's distribution given the conditions, normalised for each value
   * of the `inputs`. It depends on those alone, and leaves their distribution as it was.
   *
   * @example
   * const prize = die(3), door = die(3);
   * const opened = door.givenLocally([door.ne(prize), door.ne(1)], { inputs: [prize] });
   * P(prize.eq(2).given(opened.eq(3))); // => 0.666667
   */
  givenLocally(
    conditions: Conditions,
    options: { readonly inputs?: readonly Variable<unknown>[] } = {},
  ): Variable<T> {
    requireOptions("givenLocally", options, ["inputs"]);
    const inputs = nodesOf("givenLocally", options.inputs ?? [], true);
    return new Variable(
      locallyNode(nodeOf(this), conditionNodes("givenLocally", [conditions]), inputs),
    );
  }

  /**
   * An independent variable with this one's distribution, revised by Jeffrey's rule so that the
   * condition has the given probability.
   *
   * @example
   * const d = die(6);
   * d.revised(d.ge(5), 0.5).pmf().p(6); // => 0.25
   */
  revised(condition: Operand<boolean>, probability: Probability): Variable<T> {
    const weight = readProbability("revised", "the probability", probability);
    return new Variable(
      revisedNode(nodeOf(this), conditionNodes("revised", [condition])[0], weight),
    );
  }

  /**
   * The case that its value picks, from a record, a `Map` or pairs. Cases that are not picked are
   * not evaluated. A query fails if a possible value has no case and there is no default.
   *
   * @example
   * const weather = weights({ sun: 0.8, rain: 0.2 });
   * P(weather.switch({ sun: chance(0.1), rain: chance(0.6) })); // => 0.2
   */
  switch<B, D = never>(
    cases: Iterable<readonly [T, B]>,
    options?: CaseOptions<D>,
  ): Variable<OutcomeOf<B | D>>;
  /** The same from a record, whose keys are matched as text. */
  switch<C extends Readonly<Record<string, unknown>>, D = never>(
    cases: C,
    options?: CaseOptions<D>,
  ): Variable<OutcomeOf<C[keyof C] | D>>;
  switch(cases: unknown, options: CaseOptions<unknown> = {}): Variable<unknown> {
    requireOptions("switch", options, ["default", "marginal"]);
    const { pairs, byText } = pairsOf("switch", cases);
    const keys = pairs.map(([key]) => key);
    if (!byText) requireCases(nodeOf(this), keys);
    const branches = pairs.map(([, branch]) => nodeOf(branch));
    return new Variable(
      casesNode("switch", nodeOf(this), branches, keyFinder(keys, byText), fallbackOf(options)),
    );
  }

  /**
   * The variable that a function makes, or finds, for its value. The function is called once for
   * each value, when a query first needs it. For a loop, use {@link repeatUntil}.
   *
   * @example
   * die(2).flatMap((sides) => die(sides)).pmf().p(1); // => 0.75
   */
  flatMap<B>(f: (value: T) => B): Variable<OutcomeOf<B>> {
    requireFunction("flatMap", "the argument", f);
    return new Variable(dynamicNode(nodeOf(this), (value) => nodeOf(f(value as T))));
  }

  /** A new draw from this variable's distribution. Its conditions are normalised within it. */
  independent(): Variable<T> {
    return new Variable(independentNode(nodeOf(this)));
  }

  /** Several independent draws from its distribution, each a variable of its own. */
  copies(count: number): Variable<T>[] {
    return Array.from({ length: requireCount("copies", "the count", count) }, () =>
      this.independent(),
    );
  }

  /**
   * A copy of the whole expression with new draws, except of the `shared` variables. The copy is
   * made when a query first needs it.
   *
   * @example
   * const bias = die(2), roll = bias.add(die(2));
   * covariance(roll, roll.clone({ shared: [bias] })); // => 0.25
   */
  clone(options: { readonly shared?: readonly Variable<unknown>[] } = {}): Variable<T> {
    requireOptions("clone", options, ["shared"]);
    return new Variable(cloneNode(nodeOf(this), nodesOf("clone", options.shared ?? [], true)));
  }

  /**
   * Independent copies added up, or combined by any associative function. The result is independent
   * of this variable.
   *
   * @example
   * die(6).times(100).pmf().mean(); // => 350
   */
  times(this: Variable<number>, count: number): Variable<number>;
  /** Independent copies, combined by an associative function. */
  times(count: number, combine: (a: T, b: T) => T): Variable<T>;
  times(count: number, combine?: (a: T, b: T) => T): Variable<unknown> {
    requirePositiveCount("times", "the count", count);
    if (combine === undefined) return new Variable(sumOfCopiesNode(nodeOf(this), count));
    requireFunction("times", "combine", combine);
    const step = (a: unknown, b: unknown) => plainOutcome("times", combine(a as T, b as T));
    return new Variable(timesNode(nodeOf(this), count, step));
  }

  /**
   * A tuple of draws from its distribution, independent of this variable. Without replacement a
   * value leaves with all its weight; for cards that come in copies, use {@link deck}.
   *
   * @example
   * die(4).draw(2, { sorted: true }).pmf().support().length; // => 6
   */
  draw(count: number, options: DrawOptions = {}): Variable<readonly T[]> {
    requireOptions("draw", options, ["sorted", "replacement"]);
    const sorted = readFlag("draw", "sorted", options.sorted, false);
    const replacement = readFlag("draw", "replacement", options.replacement, false);
    return new Variable(
      drawNode(nodeOf(this), requirePositiveCount("draw", "the count", count), sorted, replacement),
    );
  }
}
