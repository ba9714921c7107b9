// Sum-product and max-product on dense tables of doubles (a tensor contraction).
//
//   out[kept] = Σ_eliminated a[kept, eliminated] · b[kept, eliminated]
//
// An entry lies at offset + Σ state · stride, and the arithmetic is the contraction kernel's. Each table has one
// binary exponent (block floating point), and bounds on its entries that show whether a product could underflow.
import { advance } from "../../../numbers/indices/integer-list.js";
import type { Plan } from "../planning/plan.js";
import type { Algebra, Pass } from "./passes.js";
import { Workspace } from "./workspace.js";

interface Layout {
  readonly scope: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
  /** Every entry stands for itself times 2 to this power. */
  exponent: number;
  /** Bounds on the binary logarithms of the entries other than 0. */
  low: number;
  high: number;
}

/** A table of doubles with an entry for every combination of states. It may be a slice of another. */
export interface DenseFactor extends Layout {
  readonly data: Float64Array;
}

/** A table in the workspace, whose `size` entries lie together. */
interface Table extends Layout {
  readonly size: number;
}

/** Thrown where a product of doubles might underflow, for the caller to change arithmetic. */
export class OutOfRange extends Error {}

const RANGE_BITS = 1000;

export function stridesOf(scope: readonly number[], sizes: readonly number[]): number[] {
  const strides = scope.slice();
  for (let i = scope.length - 1, stride = 1; i >= 0; stride *= sizes[scope[i--]])
    strides[i] = stride;
  return strides;
}

/** Scales a stretch of numbers by a power of 2 so that the largest is near 1, and finds its bounds. */
export function rescale<T extends Layout>(table: T, data: Float64Array, size: number): T {
  const { offset } = table;
  let least = Infinity;
  let most = 0;
  for (let at = offset; at < offset + size; at++) {
    if (data[at] > most) most = data[at];
    if (data[at] < least && data[at] > 0) least = data[at];
  }
  if (most === 0) least = most = 1;
  const high = Math.log2(most);
  const low = Math.log2(least);
  // Scaling down must not lose the smallest entry.
  const shift = Math.max(-RANGE_BITS, Math.min(Math.ceil(high), Math.floor(low) + RANGE_BITS));
  const factor = 2 ** -shift;
  if (shift !== 0) for (let at = offset; at < offset + size; at++) data[at] *= factor;
  table.exponent += shift;
  table.low = low - shift;
  table.high = high - shift;
  return table;
}

/** A table over the given data, which it takes over and may rescale. */
export function denseFactor(
  scope: readonly number[],
  sizes: readonly number[],
  data: Float64Array,
): DenseFactor {
  const strides = stridesOf(scope, sizes);
  const table = { scope, strides, data, offset: 0, exponent: 0, low: 0, high: 0 };
  return rescale(table, data, data.length);
}

const UNIT = /* @__PURE__ */ denseFactor([], [], /* @__PURE__ */ Float64Array.of(1));

function strideIn({ scope, strides }: Table, v: number): number {
  for (let i = 0; i < scope.length; i++) if (scope[i] === v) return strides[i];
  return 0;
}

/** Adds a slower axis after `last`, or joins the two where both tables run on. Gives the new last. */
function addAxis(axes: Int32Array, last: number, size: number, inA: number, inB: number): number {
  if (size === 1) return last;
  const before = axes[3 * last];
  if (before > 1) {
    if (
      inA === before * axes[3 * last + 1] &&
      inB === before * axes[3 * last + 2] &&
      before * size < 2 ** 31
    ) {
      axes[3 * last] *= size;
      return last;
    }
    last++;
  }
  axes[3 * last] = size;
  axes[3 * last + 1] = inA;
  axes[3 * last + 2] = inB;
  return last;
}

const inRange = (a: Table, b: Table, growth: number) =>
  a.low + b.low >= -RANGE_BITS && a.high + b.high + growth <= RANGE_BITS;

class DenseAlgebra implements Algebra<Table> {
  private readonly unit: Table;

  constructor(
    private readonly sizes: readonly number[],
    private readonly workspace: Workspace,
  ) {
    this.unit = this.load(UNIT);
  }

  /** Copies a slice's entries from axis `d` on. Gives the end of what it wrote. */
  private gather(factor: DenseFactor, d: number, from: number, to: number): number {
    const { scope, strides, data } = factor;
    const count = d < scope.length ? this.sizes[scope[d]] : 1;
    const stride = d < scope.length ? strides[d] : 0;
    const { entries } = this.workspace.kernel;
    if (d + 1 < scope.length)
      for (let i = 0; i < count; i++) to = this.gather(factor, d + 1, from + i * stride, to);
    else for (let i = 0; i < count; i++) entries[to++] = data[from + i * stride];
    return to;
  }

  load(factor: DenseFactor): Table {
    const { scope, data, exponent, low, high } = factor;
    let size = 1;
    for (let i = 0; i < scope.length; i++) size *= this.sizes[scope[i]];
    const offset = this.workspace.take(size);
    const whole = size === data.length;
    if (whole) this.workspace.kernel.entries.set(data, offset);
    else this.gather(factor, 0, factor.offset, offset);
    const strides = whole ? factor.strides : stridesOf(scope, this.sizes);
    return { scope, strides, offset, size, exponent, low, high };
  }

  read({ scope, strides, offset, size, exponent, low, high }: Table): DenseFactor {
    const { entries } = this.workspace.kernel;
    const data = new Float64Array(size);
    for (let i = 0; i < size; i++) data[i] = entries[offset + i];
    return { scope, strides, data, offset: 0, exponent, low, high };
  }

  contract(a = this.unit, b = this.unit, scope: readonly number[], maximize: boolean): Table {
    const { sizes, workspace } = this;
    const strides = stridesOf(scope, sizes);
    const size = scope.length > 0 ? strides[0] * sizes[scope[0]] : 1;
    const offset = workspace.take(size);
    const { axes, entries, contract } = workspace.kernel;

    let last = 0;
    axes[0] = 1;
    for (let i = scope.length - 1; i >= 0; i--)
      last = addAxis(axes, last, sizes[scope[i]], strideIn(a, scope[i]), strideIn(b, scope[i]));
    const kept = ++last;
    axes[3 * kept] = 1;
    let terms = 1;
    for (let i = a.scope.length + b.scope.length - 1; i >= 0; i--) {
      const inB = i < b.scope.length;
      const v = inB ? b.scope[i] : a.scope[i - b.scope.length];
      const stride = strideIn(a, v);
      if ((inB && stride > 0) || scope.includes(v)) continue;
      last = addAxis(axes, last, sizes[v], stride, strideIn(b, v));
      terms *= sizes[v];
    }

    const growth = 32 - Math.clz32(Math.min(terms, 2 ** 31) - 1);
    if (!inRange(a, b, growth)) {
      for (const table of [a, b]) rescale(table, entries, table.size);
      if (!inRange(a, b, growth)) throw new OutOfRange();
    }
    contract(kept, last + 1, offset, a.offset, b.offset, maximize);
    const exponent = a.exponent + b.exponent;
    const low = a.low + b.low;
    const high = a.high + b.high + growth;
    return { scope, strides, offset, size, exponent, low, high };
  }

  release(table: Table): void {
    this.workspace.give(table.offset, table.size);
  }

  choose(a: Table, b = this.unit, states: number[]): void {
    const free = [...new Set([...a.scope, ...b.scope])].filter((v) => states[v] < 0);
    const radices = free.map((v) => this.sizes[v]);
    const digits = free.map(() => 0);
    const entry = ({ scope, strides, offset }: Table) =>
      this.workspace.kernel.entries[
        scope.reduce((at, v, i) => at + states[v] * strides[i], offset)
      ];
    let best = digits;
    let highest = -1;
    do {
      free.forEach((v, d) => (states[v] = digits[d]));
      const weight = entry(a) * entry(b);
      if (weight > highest) [best, highest] = [digits.slice(), weight];
    } while (advance(digits, radices));
    free.forEach((v, d) => (states[v] = best[d]));
  }
}

/** The tables that a pass gives. It throws `OutOfRange` if they might underflow. */
export function runDense(
  plan: Plan,
  pass: Pass,
  factors: readonly DenseFactor[],
  sizes: readonly number[],
): DenseFactor[] {
  let expected = pass.holdsAll ? 2 * plan.stored : Math.min(plan.stored, 3 * plan.largest);
  for (const { scope } of factors) expected += scope.reduce((size, v) => size * sizes[v], 1);
  const algebra = new DenseAlgebra(sizes, new Workspace(expected + 2));
  const inputs = factors.map((factor) => algebra.load(factor));
  return pass.run(plan, algebra, inputs).map((table) => algebra.read(table));
}
