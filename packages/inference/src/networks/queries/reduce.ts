// Cuts tables down to the states that the evidence leaves possible: slicing at observed states, and
// generalised arc consistency, which drops a state that has only zeros in some table.
import { stridesOf, type DenseFactor } from "../../engines/elimination/factors/dense.js";

/** Tables over the states that are left. A node with one state left is in no scope. */
export interface Reduced {
  readonly factors: readonly DenseFactor[];
  readonly sizes: readonly number[];
  /** For a node that has lost states without being observed, those that are left. */
  readonly domains: readonly (readonly number[] | undefined)[];
}

/** A view of a table at the given states, where -1 leaves a node free. Nothing is copied. */
export function slice(factor: DenseFactor, states: ArrayLike<number>): DenseFactor {
  const { scope: whole, data, exponent, low, high } = factor;
  let d = 0;
  while (d < whole.length && states[whole[d]] < 0) d++;
  if (d === whole.length) return factor;
  const scope = whole.slice(0, d);
  const strides = factor.strides.slice(0, d);
  let { offset } = factor;
  for (; d < whole.length; d++) {
    if (states[whole[d]] >= 0) offset += states[whole[d]] * factor.strides[d];
    else {
      scope.push(whole[d]);
      strides.push(factor.strides[d]);
    }
  }
  return { scope, strides, data, offset, exponent, low, high };
}

export function applyStates(
  factors: readonly DenseFactor[],
  sizes: readonly number[],
  states: readonly number[],
): Reduced {
  return {
    factors: factors.map((factor) => slice(factor, states)),
    sizes: sizes.map((size, v) => (states[v] < 0 ? size : 1)),
    domains: [],
  };
}

/** Removes the states that have no entry above 0 in a table. Gives the nodes that lost any. */
function pruneDomains(
  { scope, strides, data, offset }: DenseFactor,
  domains: number[][],
): number[] {
  const lists = scope.map((v) => domains[v]);
  const seen = lists.map((list) => list.map(() => false));
  let unseen = lists.reduce((sum, list) => sum + list.length, 0);
  function scan(d: number, at: number): boolean {
    const list = lists[d];
    const marks = seen[d];
    const stride = strides[d];
    let any = false;
    for (let i = 0; i < list.length && (unseen > 0 || !any); i++) {
      const next = at + list[i] * stride;
      if (d + 1 < lists.length ? !scan(d + 1, next) : data[next] === 0) continue;
      any = true;
      if (!marks[i]) unseen--;
      marks[i] = true;
    }
    return any;
  }
  if (scope.length > 0) scan(0, offset);
  if (unseen === 0) return [];
  return scope.filter(
    (v, d) => (domains[v] = lists[d].filter((_, i) => seen[d][i])).length < lists[d].length,
  );
}

function copyDomains(
  factor: DenseFactor,
  domains: number[][],
  sizes: readonly number[],
): DenseFactor {
  const scope = factor.scope.filter((v) => sizes[v] > 1);
  const data = new Float64Array(scope.reduce((size, v) => size * sizes[v], 1));
  let to = 0;
  (function copy(d: number, at: number): void {
    const list = domains[factor.scope[d]];
    const stride = factor.strides[d];
    for (let i = 0; i < list.length; i++) {
      if (d + 1 < factor.scope.length) copy(d + 1, at + list[i] * stride);
      else data[to++] = factor.data[at + list[i] * stride];
    }
  })(0, factor.offset);
  const { exponent, low, high } = factor;
  return { scope, strides: stridesOf(scope, sizes), data, offset: 0, exponent, low, high };
}

/**
 * Drops every state that the zeros of some table rule out, until no more follow. Networks with
 * logical or physical constraints shrink many times over. Gives nothing if a node loses all its states.
 */
export function dropImpossible({ factors, sizes }: Reduced): Reduced | undefined {
  const domains: number[][] = [];
  const readers: number[][] = [];
  factors.forEach(({ scope }, f) => {
    for (const v of scope) {
      if (!domains[v]) {
        domains[v] = [];
        for (let state = 0; state < sizes[v]; state++) domains[v].push(state);
      }
      (readers[v] ??= []).push(f);
    }
  });
  const queue = [...factors.keys()];
  const queued = factors.map(() => true);
  for (const f of queue) {
    for (const v of pruneDomains(factors[f], domains)) {
      if (domains[v].length === 0) return undefined;
      for (const reader of readers[v])
        if (!queued[reader]) queued[queue[queue.push(reader) - 1]] = true;
    }
    queued[f] = false;
  }
  const left = sizes.map((size, v) => domains[v]?.length ?? size);
  const shrunk = (factor: DenseFactor) => factor.scope.some((v) => left[v] < sizes[v]);
  return {
    factors: factors.map((factor) =>
      shrunk(factor) ? copyDomains(factor, domains, left) : factor,
    ),
    sizes: left,
    domains,
  };
}
