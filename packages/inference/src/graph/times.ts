// Many independent copies of a node, combined.
import { lazy } from "@incerta/core/internal";
import { requireHeapRoom, requireRoom } from "../arithmetic/limits.js";
import { lawOfRun, runAdder, runOf, spanOf } from "../arithmetic/runs.js";
import { drawFrom, independentNode, withinLimits } from "./laws.js";
import {
  applyNode,
  leafNode,
  type Context,
  type Draw,
  type Law,
  type Node,
  type SamplingContext,
} from "./node.js";
import { addNumbers } from "./operators.js";
import { sumNode } from "./pools.js";
import { NUMBER } from "./types.js";
import { listValues, requireNumeric } from "./values.js";

/** `count` of something, combined by an associative function in about log2(count) steps. */
function byDoubling<T>(one: T, count: number, pair: (a: T, b: T) => T): T {
  let result = one;
  for (const digit of count.toString(2).slice(1)) {
    result = pair(result, result);
    if (digit === "1") result = pair(result, one);
  }
  return result;
}

export function timesNode(
  source: Node,
  count: number,
  combine: (a: unknown, b: unknown) => unknown,
): Node {
  return byDoubling(independentNode(source), count, (a, b) =>
    independentNode(
      applyNode([independentNode(a), independentNode(b)], (values) =>
        combine(values[0], values[1]),
      ),
    ),
  );
}

/** The law of the sum of copies, if its values lie on a grid that they mostly fill and no sum is rounded. */
function gridSum({ arithmetic, maxEntries }: Context, one: Law, count: number): Law | undefined {
  const { low, high, step } = spanOf(one.values);
  const largest = Math.max(-low, high) * count;
  const unit = 2 ** (Math.ceil(Math.log2(largest + 1)) - 53);
  if (!(low % unit === 0 && step % unit === 0)) return undefined;
  const size = (high - low) / step + 1;
  if (size > Math.max(4, count) * one.values.length) return undefined;
  const length = (size - 1) * count + 1;
  requireRoom(length, maxEntries);
  requireHeapRoom("values", length, 16, maxEntries);
  const add = runAdder(arithmetic, maxEntries, length, size);
  const total = byDoubling(runOf(arithmetic, one, step), count, add);
  const { values, weights } = lawOfRun(arithmetic, total, step);
  return { values, weights: arithmetic.normalize(weights) };
}

/** A leaf that is the sum of `count` independent copies. */
export function sumOfCopiesNode(source: Node, count: number): Node {
  const oneByOne = lazy(() =>
    sumNode(Array.from({ length: count }, () => independentNode(source))),
  );
  const half = lazy(() => sumOfCopiesNode(source, Math.floor(count / 2)));

  function law(context: Context): Law {
    const { arithmetic, maxEntries } = context;
    const one = context.solve(source);
    const values = listValues(one.values).map((value) => requireNumeric("times", value));
    if (count === 1) return one;
    if (values.length === 1) return { values: [values[0] * count], weights: arithmetic.unit };
    const quick = values.every(Number.isFinite) ? gridSum(context, one, count) : undefined;
    if (quick) return quick;
    // Each copy adds at least so many values, and each of them meets every value of the next copy.
    const growth = values.filter(Number.isFinite).length - 1;
    const calls = Math.max(count, (count * count * growth * values.length) / 2);
    requireRoom(calls, Math.max(maxEntries, 2 ** 26));
    return context.solve(oneByOne());
  }

  function sampler(context: SamplingContext): Draw {
    const solved = withinLimits(() => context.once(law, () => law(context)));
    if (solved) return drawFrom(context.arithmetic, solved);
    const single = drawerOf(context, independentNode(source));
    if (count === 1) return (random) => requireNumeric("times", single(random));
    const part = drawerOf(context, half());
    return (random) =>
      addNumbers(addNumbers(part(random), part(random)), count % 2 === 1 ? single(random) : 0);
  }

  return leafNode(
    law,
    [source],
    (context) => context.once(sampler, () => sampler(context)),
    NUMBER,
  );
}

const drawerOf = (context: SamplingContext, node: Node): Draw =>
  (node.kind === "leaf" && node.sampler?.(context)) || context.simulate(node);
