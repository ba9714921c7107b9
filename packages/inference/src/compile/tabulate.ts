// Turns a function of views, or a draw that depends on them, into a view.
import { requireHeapRoom, requireRoom } from "../arithmetic/limits.js";
import type { Scalar, Vector } from "../arithmetic/types.js";
import { Products } from "../arithmetic/vectors.js";
import { IntegerList } from "../factors/integer-list.js";
import { Halt } from "../graph/halt.js";
import type { Row } from "../graph/node.js";
import { Outcomes } from "../graph/outcomes.js";
import { gridOf, groupByAxis, releaseAll, type Cursor } from "./grid.js";
import {
  claim,
  classify,
  constantView,
  isPrivate,
  valueAt,
  type Axis,
  type Model,
  type View,
} from "./model.js";

/** A function that may give a `Halt`, and does not throw. */
export type Total<Result = unknown> = (values: readonly unknown[]) => Result | Halt;

const isHalt = (value: unknown) => value instanceof Halt;

/** `compute`, where the first `Halt` among the values, or else an error, is the outcome. */
export function guarded<Result>(
  model: Model,
  views: readonly View[],
  compute: Total<Result>,
  stops?: (first: unknown) => boolean,
): Total<Result> {
  const halts = views.some((view) => view.halts);
  return (values) => {
    try {
      if (stops && !isHalt(values[0]) && stops(values[0])) return values[0] as Result;
      return (halts && values.find(isHalt)) || compute(values);
    } catch (error) {
      return model.failure(error);
    }
  };
}

/** A function of views of one axis is another view of it. */
function reread(model: Model, axis: Axis, views: readonly View[], compute: Total): View {
  const { live } = axis;
  const { of, members } = classify(
    axis,
    views.filter((view) => view.axis),
  );
  const values = views.map((view) => (view.axis ? undefined : view.values.at(0)));
  const outcomes = new Outcomes(model.maxEntries, members.length);
  const results = new Int32Array(members.length);
  for (let k = 0; k < members.length; k++) {
    for (let i = 0; i < views.length; i++)
      if (views[i].axis) values[i] = valueAt(views[i], members[k]);
    results[k] = outcomes.add(compute(values));
  }
  const count = outcomes.values.length;
  if (count === 1) return constantView(outcomes.values[0]);
  const halts = outcomes.values.some(isHalt);
  const byPlace = of ? of.map((k) => results[k]) : results;
  if (isPrivate(axis, 0)) {
    const weights = model.absorb(axis, count < live.length ? byPlace : undefined, count);
    const view = model.viewOfLaw({ values: outcomes.values, weights }, halts);
    if (count === live.length) view.axis!.growth = axis.growth;
    return view;
  }
  let codes: Int32Array | undefined = count === axis.size ? undefined : byPlace;
  if (live.length < axis.size) {
    codes = new Int32Array(axis.size);
    for (let i = 0; i < live.length; i++) codes[live[i]] = byPlace[i];
  }
  return claim({ axis, codes, values: outcomes.values, halts });
}

/** The joint probabilities of private axes, the last fastest, or nothing for none. */
function jointPrior(model: Model, axes: readonly Axis[]): Vector | undefined {
  let [joint, size]: [Vector | undefined, number] = [undefined, 1];
  for (const axis of axes) {
    const count = axis.live.length;
    const prior = model.absorb(axis);
    if (joint) {
      const products: Products = new Products(model.arithmetic, joint, prior, size * count);
      for (let k = 0; k < size * count; k++) products.add(k, Math.floor(k / count), k % count);
      joint = products.finish();
    } else joint = prior;
    size *= count;
  }
  return joint;
}

/** Gathers the rows of a new axis's table: one for each outcome at each shared combination. */
class TableBuilder {
  readonly outcomes: Outcomes;
  private readonly cells: IntegerList;
  /** The latest row of each outcome. */
  private readonly rowOf: number[] = [];
  private rows = 0;
  private firstRow = 0;

  constructor(
    private readonly model: Model,
    private readonly shared: Cursor,
    private readonly own: Cursor,
  ) {
    this.outcomes = new Outcomes(model.maxEntries, shared.count * own.count);
    this.cells = new IntegerList(shared.count * (shared.axes.length + 1));
  }

  moveTo(combination: number): void {
    this.shared.moveTo(combination);
    this.firstRow = this.rows;
    if (this.cells.length > this.model.maxEntries) {
      requireRoom((this.cells.length / combination) * this.shared.count, this.model.maxEntries);
    }
  }

  row(value: unknown): number {
    const code = this.outcomes.add(value);
    const { states } = this.shared;
    if (states.length === 0) return code;
    if (code < this.rowOf.length && this.rowOf[code] >= this.firstRow) return this.rowOf[code];
    for (let c = 0; c < states.length; c++) this.cells.push(states[c]);
    this.cells.push(code);
    return (this.rowOf[code] = this.rows++);
  }

  finish(weights: Vector | undefined): View {
    const { model, shared, rows } = this;
    const { values } = this.outcomes;
    if (values.length === 1) return constantView(values[0]);
    const halts = values.some(isHalt);
    const growth = this.growth();
    const branching = shared.support && rows / shared.count;
    const axis =
      shared.axes.length === 0
        ? model.root(values.length, weights!)
        : model.child(values.length, shared.axes, {
            rows,
            cells: this.cells.finish(),
            weights,
            branching,
          });
    axis.growth = growth;
    return claim({ axis, codes: undefined, values, halts });
  }

  /** Counts the steps over which the values have multiplied, and refuses a chain where that bodes ill. */
  private growth(): number {
    const { model, outcomes } = this;
    const { length } = outcomes.values;
    if (length < 64) return 0;
    const largest = [...this.shared.axes, ...this.own.axes].reduce<Axis | undefined>(
      (a, b) => (a && a.size >= b.size ? a : b),
      undefined,
    );
    const ratio = length / (largest?.size ?? length);
    if (!largest || ratio < 1.3) return 0;
    if (32 * outcomes.room > Math.max(model.maxEntries, 2 ** 26)) {
      const ahead = model.drawsAhead();
      if (ahead >= (largest.growth > 0 ? 4 : 12)) {
        const foreseen = Math.ceil(Math.min(length * ratio ** (ahead - 3), 1e300));
        requireHeapRoom(
          "distinct values in one variable",
          foreseen,
          outcomes.room / length,
          model.maxEntries,
        );
      }
    }
    return largest.growth + 1;
  }
}

/** The view of a function of views. */
export function combine(model: Model, inputs: readonly View[], compute: Total): View {
  const views = releaseAll(inputs);
  const groups = groupByAxis(views);
  if (groups.size === 1) return reread(model, groups.keys().next().value!, views, compute);
  const { values, shared, own } = gridOf(model, views, groups);
  const table = new TableBuilder(model, shared, own);

  // The weights of the private axes are products of two halves, so their whole list is never made.
  let half = own.axes.length;
  let across = 1;
  while (half > 1 && across * across < own.count) across *= own.axes[--half].live.length;
  const [left, right] = [own.axes.slice(0, half), own.axes.slice(half)].map((axes) =>
    jointPrior(model, axes),
  );
  const products = left && new Products(model.arithmetic, left, right);
  for (let combination = 0; combination < shared.count; combination++) {
    table.moveTo(combination);
    for (let k = 0, i = 0; k < own.count; i++) {
      for (let j = 0; j < across; j++, k++) {
        own.moveTo(k);
        const row = table.row(compute(values));
        products?.add(row, i, j);
      }
    }
  }
  return table.finish(products?.finish());
}

/** The view of a new draw, whose law depends on the values of views. */
export function draw(model: Model, inputs: readonly View[], rowFor: Total<Row>): View {
  const { arithmetic } = model;
  const views = releaseAll(inputs);
  const { values, shared, own } = gridOf(model, views, groupByAxis(views));
  const table = new TableBuilder(model, shared, own);
  const terms = new IntegerList();
  const scalars: Scalar[] = [];
  for (let combination = 0; combination < shared.count; combination++) {
    table.moveTo(combination);
    for (let k = 0; k < own.count; k++) {
      own.moveTo(k);
      const made = rowFor(values);
      const row = made instanceof Halt ? { values: [made], weights: [arithmetic.one] } : made;
      for (let j = 0; j < row.values.length; j++) {
        if (arithmetic.isZero(row.weights[j])) continue;
        terms.push(table.row(row.values[j]));
        terms.push(k);
        scalars.push(row.weights[j]);
      }
      const done = (combination * own.count + k + 1) / (shared.count * own.count);
      if (scalars.length > Math.min(model.maxEntries, 2 ** 20)) {
        requireRoom((scalars.length / done) * (shared.axes.length + 1), model.maxEntries);
      }
    }
  }
  const prior = jointPrior(model, own.axes);
  const products = new Products(arithmetic, prior, arithmetic.pack(scalars));
  const places = terms.peek();
  for (let j = 0; j < scalars.length; j++) products.add(places[2 * j], places[2 * j + 1], j);
  return table.finish(products.finish());
}
