import { requireWithinLimit } from "@incerta/core/internal";
import { sumProduct, type Factor } from "./factor.js";

/** An order for all variables but `kept` that adds few links (weighted min-fill), and its largest table. */
function planOrder(factors: readonly Factor[], kept: number, sizes: readonly number[]) {
  const neighbours: Set<number>[] = [];
  const link = (scope: Iterable<number>) => {
    for (const a of scope) {
      neighbours[a] ??= new Set();
      for (const b of scope) if (a !== b) neighbours[a].add(b);
    }
  };
  for (const { scope } of factors) link(scope);
  const tableSize = (v: number) =>
    [...neighbours[v]].reduce((size, other) => size * sizes[other], 1);
  function cost(v: number): number {
    let fill = 0;
    for (const a of neighbours[v]) {
      for (const b of neighbours[v])
        if (a < b && !neighbours[a].has(b)) fill += sizes[a] * sizes[b];
    }
    return fill + 1 - 1 / tableSize(v);
  }

  const costs = new Map<number, number>();
  neighbours.forEach((_, v) => v !== kept && costs.set(v, cost(v)));
  const order: number[] = [];
  let largest = 1;
  while (costs.size > 0) {
    const [next] = [...costs].reduce((a, b) => (b[1] < a[1] ? b : a));
    order.push(next);
    costs.delete(next);
    largest = Math.max(largest, tableSize(next));
    link(neighbours[next]);
    for (const v of neighbours[next]) neighbours[v].delete(next);
    for (const v of new Set([...neighbours[next]].flatMap((near) => [near, ...neighbours[near]]))) {
      if (costs.has(v)) costs.set(v, cost(v));
    }
  }
  return { order, largest };
}

/**
 * Sums the product of the factors over every variable but `kept` (-1 for none). The result is
 * `values` times e^`logScale`: each table is rescaled, so that long products do not underflow.
 */
export function eliminate(
  factors: readonly Factor[],
  kept: number,
  sizes: readonly number[],
  maxEntries?: number,
): { values: Float64Array; logScale: number } {
  const { order, largest } = planOrder(factors, kept, sizes);
  requireWithinLimit("query", "entries in one table", largest, "maxEntries", maxEntries);
  let logScale = 0;
  function combine(group: Factor[], variable: number): Factor {
    while (group.length > 8) group.push(combine(group.splice(0, 8), -1));
    const factor = sumProduct(group, variable, sizes);
    const top = factor.values.reduce((a, b) => Math.max(a, b));
    logScale += Math.log(top);
    if (top > 0) for (let i = 0; i < factor.values.length; i++) factor.values[i] /= top;
    return factor;
  }
  let pool = [...factors];
  for (const variable of order) {
    const touching = pool.filter((factor) => factor.scope.includes(variable));
    pool = pool.filter((factor) => !factor.scope.includes(variable));
    pool.push(combine(touching, variable));
  }
  const { values } = combine(pool, -1);
  return { values, logScale };
}
