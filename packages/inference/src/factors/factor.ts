/** A table over some variables. The last variable of the scope varies fastest. */
export interface Factor {
  readonly scope: readonly number[];
  readonly values: Float64Array;
}

function strideOf({ scope }: Factor, variable: number, sizes: readonly number[]): number {
  const place = scope.indexOf(variable);
  return place < 0 ? 0 : scope.slice(place + 1).reduce((stride, other) => stride * sizes[other], 1);
}

/**
 * Multiplies factors and sums out `variable` (-1 for none), with the variables in `fixed` held at
 * their given states. `sizes` has the number of states of every variable.
 */
export function sumProduct(
  factors: readonly Factor[],
  variable: number,
  sizes: readonly number[],
  fixed: ReadonlyMap<number, number> = new Map(),
): Factor {
  const scope = [...new Set(factors.flatMap((factor) => factor.scope))].filter(
    (v) => v !== variable && !fixed.has(v),
  );
  const values = new Float64Array(scope.reduce((size, v) => size * sizes[v], 1));
  const strides = scope.map((v) => factors.map((factor) => strideOf(factor, v, sizes)));
  const inner = factors.map((factor) => strideOf(factor, variable, sizes));
  const offsets = factors.map((factor) =>
    factor.scope.reduce(
      (offset, v) => offset + (fixed.get(v) ?? 0) * strideOf(factor, v, sizes),
      0,
    ),
  );
  const states = scope.map(() => 0);
  const terms = variable < 0 ? 1 : sizes[variable];
  for (let entry = 0; entry < values.length; entry++) {
    for (let state = 0; state < terms; state++) {
      let product = 1;
      for (let f = 0; f < factors.length; f++)
        product *= factors[f].values[offsets[f] + state * inner[f]];
      values[entry] += product;
    }
    for (let place = scope.length - 1; place >= 0; place--) {
      const wraps = ++states[place] === sizes[scope[place]];
      for (let f = 0; f < factors.length; f++)
        offsets[f] += strides[place][f] * (wraps ? 1 - states[place] : 1);
      if (!wraps) break;
      states[place] = 0;
    }
  }
  return { scope, values };
}
