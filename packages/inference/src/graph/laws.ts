import { LimitError } from "@incerta/core";
import { firstWhere } from "@incerta/core/internal";
import { requireRoom } from "../arithmetic/limits.js";
import type { Arithmetic, Scalar } from "../arithmetic/types.js";
import { evenly, sumOf, unpack } from "../arithmetic/vectors.js";
import { remainder, type Weight } from "../numbers/weight.js";
import { copyNode } from "./copy.js";
import {
  leafNode,
  NONE,
  type Context,
  type Draw,
  type Law,
  type LeafNode,
  type Node,
  type Row,
} from "./node.js";
import { areFewAndDistinct, Outcomes } from "./outcomes.js";
import { NUMBER, typeOf } from "./types.js";
import { listValues } from "./values.js";

/** The law of distinct values under weights of any total, some of which may be 0. */
export function lawOfRow(arithmetic: Arithmetic, { values, weights }: Row): Law {
  const possible = (_: unknown, i: number) => !arithmetic.isZero(weights[i]);
  const whole = weights.every(possible);
  return {
    values: whole ? values : values.filter(possible),
    weights: arithmetic.normalize(arithmetic.pack(whole ? weights : weights.filter(possible))),
  };
}

export function rowOfLaw(arithmetic: Arithmetic, { values, weights }: Law): Row {
  return { values: listValues(values), weights: unpack(arithmetic, weights, values.length) };
}

/** Weights divided by their sum. */
export function shares(arithmetic: Arithmetic, weights: readonly Scalar[]): Scalar[] {
  const total = sumOf(arithmetic, weights);
  return weights.map((weight) => arithmetic.divide(weight, total));
}

/** Adds up the weights of equal values. */
export class Tally implements Row {
  private readonly outcomes = new Outcomes();
  readonly values = this.outcomes.values;
  readonly weights: Scalar[] = [];

  constructor(private readonly arithmetic: Arithmetic) {}

  add(value: unknown, weight: Scalar): void {
    const at = this.outcomes.add(value);
    this.weights[at] = this.arithmetic.add(this.weights[at] ?? this.arithmetic.zero, weight);
  }

  weightOf(value: unknown): Scalar {
    return this.weights[this.outcomes.find(value)] ?? this.arithmetic.zero;
  }
}

/** 1 - p. Near 1 a double's decimal digits are subtracted, so that floats agree with fractions. */
export function complement(arithmetic: Arithmetic, p: Weight): Scalar {
  return typeof p === "number" && p <= 0.999 && arithmetic.name === "float"
    ? arithmetic.of(1 - p)
    : arithmetic.of(remainder([p]));
}

export const BOOLEANS: readonly boolean[] = [false, true];

export const chanceRow = (arithmetic: Arithmetic, p: Weight): Row => ({
  values: BOOLEANS,
  weights: [complement(arithmetic, p), arithmetic.of(p)],
});

/** A leaf that lists its values. A long chain has very many, so they hold data and no closures. */
interface ListedNode extends LeafNode {
  readonly values: readonly unknown[];
  readonly weights: readonly Weight[];
  row(arithmetic: Arithmetic): Row;
}

function listedLaw(this: ListedNode, { arithmetic }: Context): Law {
  return lawOfRow(arithmetic, this.row(arithmetic));
}

function listedNode(
  values: readonly unknown[],
  weights: readonly Weight[],
  row: ListedNode["row"],
): ListedNode {
  let types = 0;
  for (let i = 0; i < values.length; i++) types |= typeOf(values[i]);
  return {
    kind: "leaf",
    inputs: NONE,
    conditioned: false,
    types,
    place: 0,
    sources: NONE,
    law: listedLaw,
    row,
    values,
    weights,
  };
}

function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  let same = a.length === b.length;
  for (let i = 0; same && i < a.length; i++) same = a[i] === b[i];
  return same;
}

/** Whether two constants or listed leaves plainly have the same law. */
export function areAlike(a: Node, b: Node): boolean {
  if (a.kind === "constant") return b.kind === "constant" && a.value === b.value;
  const x = a as ListedNode;
  const y = b as ListedNode;
  return x.row === y.row && sameItems(x.weights, y.weights) && sameItems(x.values, y.values);
}

function rowOfChance(this: ListedNode, arithmetic: Arithmetic): Row {
  return chanceRow(arithmetic, this.weights[0]);
}

export const chanceNode = (p: Weight): Node => listedNode(BOOLEANS, [p], rowOfChance);

function rowOfWeights(this: ListedNode, arithmetic: Arithmetic): Row {
  const { values, weights } = this;
  // Doubles of ordinary size can be scaled as they are, which spares most of the work of a long chain.
  let total = arithmetic.name === "float" ? 0 : NaN;
  for (let i = 0; i < weights.length && total >= 0; i++) {
    const weight = weights[i];
    const plain =
      typeof weight === "number" && (weight === 0 || (weight > 1e-100 && weight < 1e100));
    total += plain ? weight : NaN;
  }
  if (total > 0)
    return { values, weights: weights.map((weight) => arithmetic.of((weight as number) / total)) };
  return {
    values,
    weights: shares(
      arithmetic,
      weights.map((weight) => arithmetic.of(weight)),
    ),
  };
}

/** A leaf over values that may repeat, with weights whose total is not 0. It keeps both arrays. */
export function weightedNode(values: readonly unknown[], weights: readonly Weight[]): Node {
  if (areFewAndDistinct(values)) return listedNode(values, weights, rowOfWeights);
  const outcomes = new Outcomes();
  const places = values.map((value) => outcomes.add(value));
  const distinct = outcomes.values;
  if (distinct.length === values.length) return listedNode(distinct, weights, rowOfWeights);
  return listedNode(distinct, weights, (arithmetic) => {
    const totals = distinct.map(() => arithmetic.zero);
    weights.forEach((weight, i) => {
      totals[places[i]] = arithmetic.add(totals[places[i]], arithmetic.of(weight));
    });
    return { values: distinct, weights: shares(arithmetic, totals) };
  });
}

/** A leaf that is uniform on `size` whole numbers from `low`. */
export function rangeNode(low: number, size: number): Node {
  const law = (context: Context) =>
    context.once(`${size} from ${low}`, () => {
      requireRoom(size, context.maxEntries);
      const values = { length: size, at: (index: number) => low + index };
      return { values, weights: evenly(context.arithmetic, size) };
    });
  const largest = Math.max(-low, low + size - 1);
  return { ...leafNode(law, NONE, () => (random) => low + random.integer(size), NUMBER), largest };
}

/** A bound on the size of a constant or a leaf that is plainly a whole number. Otherwise NaN. */
export function largestWhole(node: Node): number {
  if (node.kind === "leaf" && !node.row) return node.largest ?? NaN;
  if (node.kind !== "leaf" && node.kind !== "constant") return NaN;
  return (node.kind === "leaf" ? (node as ListedNode).values : [node.value]).reduce<number>(
    (most, value) => (Number.isInteger(value) ? Math.max(most, Math.abs(value as number)) : NaN),
    1,
  );
}

/** The probabilities of a law in floats, as plain numbers. */
export function chancesOf(arithmetic: Arithmetic, { values, weights }: Law): Float64Array {
  const chances = new Float64Array(values.length);
  for (let i = 0; i < chances.length; i++) {
    chances[i] = arithmetic.result(arithmetic.at(weights, i)) as number;
  }
  return chances;
}

/** Gives the index that a uniform number picks under weights of any total. */
export function picker(weights: ArrayLike<number>): (uniform: number) => number {
  let total = 0;
  const sums = Float64Array.from(weights, (weight) => (total += weight));
  return (uniform) => {
    const reach = uniform * total;
    if (sums.length > 8) return firstWhere(0, sums.length - 1, (i) => sums[i] >= reach);
    let i = 0;
    while (sums[i] < reach) i++;
    return i;
  };
}

export function drawFrom(arithmetic: Arithmetic, law: Law): Draw {
  const pick = picker(chancesOf(arithmetic, law));
  return (random) => law.values.at(pick(random.uniform()));
}

/** The result of `work`, or nothing if it would pass a limit. */
export function withinLimits<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** A leaf with the distribution that a node has by itself. */
export function independentNode(source: Node): Node {
  if (source.kind === "constant") return source;
  if (source.kind === "leaf") return { ...source };
  return leafNode(
    (context) => context.solve(source),
    [source],
    (context) =>
      context.once(source, () => {
        const law = withinLimits(() => context.solve(source));
        return law ? drawFrom(context.arithmetic, law) : context.simulate(source);
      }),
    source.types,
  );
}

/** A copy of a node's graph. Where nothing tells that from an independent leaf, it is solved once. */
export function cloneNode(source: Node, shared: readonly Node[]): Node {
  return shared.length === 0 && !source.conditioned
    ? independentNode(source)
    : copyNode(source, shared);
}
