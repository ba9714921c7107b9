// The posterior by quadrature, in rows. Under heavy censoring its mass lies on a long curved ridge, which a
// box about the estimate would miss. So the rows are sinh-spaced in the outer variable, about the peak of
// its marginal, and each row has sinh-spaced nodes about its own peak. The k-th nodes of the rows make a
// column, which follows the ridge.
import { lazy } from "@incerta/core/internal";
import type { Axis, Density, Row } from "./density.js";
import { linesOf, type Lines } from "./lines.js";
import { cutWarning, improper, improprietyOf, levelling, mayCut } from "./propriety.js";
import type { Impropriety } from "./propriety.js";
import { LevelsOff, peakOf, sinhRule, type Nodes, type Peak } from "./sinh-rule.js";
import { logSumExp } from "@incerta/core/special";

/** The steps between rows and between columns, in widths of a peak. */
export interface Steps {
  readonly rows: number;
  readonly columns: number;
}

export interface GridRow extends Row {
  /** Its value of the outer variable. */
  readonly place: number;
  readonly peak: Peak;
}

/** Arrays over the nodes run row by row. A node that its row did not reach has no mass. */
export interface Grid {
  readonly density: Density;
  readonly steps: Steps;
  readonly rows: readonly GridRow[];
  readonly columns: number;
  /** The peak of the outer variable, and the k of the first row and of the first column. */
  readonly peak: Peak;
  readonly first: Steps;
  /** Each node's inner coordinate. */
  readonly inner: Float64Array;
  /** Each node's share of the posterior. */
  readonly mass: Float64Array;
  readonly warnings: readonly string[];
  alongRows(): Lines;
  alongColumns(): Lines;
  /** The same posterior with so many times the rows and the columns. */
  refined(rows: number, columns: number): Grid;
}

const STEPS: Steps = { rows: 0.2, columns: 0.4 };
/** Where only one parameter is free, no other line averages out the errors of interpolation. */
const SINGLE_STEP = 0.1;
/** A prior with atoms makes the density a staircase, on which the trapezoid rule is of the first order. */
const FINER_FOR_ATOMS = 16;

const isFree = (axis: Axis | undefined) => axis !== undefined && axis.held === undefined;
const oneNode = (logMass: number): Nodes => ({ first: 0, places: [0], logMasses: [logMass] });

/** Walks the rows. An axis that is not free has one node. */
function integrate(density: Density, steps: Steps) {
  const { inner, outer } = density;
  const cutting = mayCut(density);
  const seen = new Map<number, GridRow & { nodes?: Nodes }>();
  let [ceiling, trouble, cut]: [number, Impropriety?, Impropriety?] = [-Infinity];

  /** The logarithm of a row's integral, by its nodes or else by Laplace's approximation. */
  function logIntegral(place: number, exact: boolean): number {
    const row = density.rowAt(place);
    const f = density.logDensityAlong(row, place);
    let [peak, distance] = [{ centre: density.innerStart, width: 0.5 }, Infinity];
    for (const other of seen.values())
      if (Math.abs(other.place - place) < distance)
        [peak, distance] = [other.peak, Math.abs(other.place - place)];
    const levelled = (side: number) => levelling(inner, side * row.slope);
    try {
      if (isFree(inner)) peak = peakOf(f, peak);
      const nodes = !isFree(inner)
        ? oneNode(f(0))
        : exact
          ? sinhRule(f, peak, steps.columns, cutting, ceiling)
          : oneNode(f(peak.centre) + Math.log(peak.width));
      seen.set(place, Object.assign(row, { place, peak, nodes }));
      if (nodes.cut) cut = levelled(nodes.cut);
      const value = logSumExp(nodes.logMasses);
      if (exact && value > ceiling) ceiling = value;
      return nodes.logMasses.some(Number.isNaN) ? NaN : value;
    } catch (error) {
      if (!(error instanceof LevelsOff)) throw error;
      // Far out in the outer variable, a row fails only because doubles do.
      if (!outer?.flat || seen.size === 0) trouble = levelled(error.side);
      return NaN;
    }
  }

  const known = improprietyOf(density);
  if (known && !cutting) throw improper(density, known);
  let peak = { centre: density.outerStart, width: 0.5 / Math.sqrt(1 + density.records.failures) };
  try {
    if (isFree(outer)) peak = peakOf((u) => logIntegral(u, false), peak);
    const rule = isFree(outer)
      ? sinhRule((u) => logIntegral(u, true), peak, steps.rows, cutting)
      : oneNode(logIntegral(0, true));
    const logTotal = logSumExp(rule.logMasses);
    if (!Number.isFinite(logTotal)) throw new LevelsOff(-1);
    // The chance of no failure must reach 0 at short lives, which it need not under late entry.
    if (density.noFailures && logTotal < -0.01)
      throw improper(density, {
        axis: inner,
        cause: "no life is too short to explain the records",
      });
    const reason = known ?? (rule.cut ? levelling(outer!, rule.cut) : cut);
    const rows = rule.places.map((place) => seen.get(place)!);
    return { rule, rows, peak, logTotal, warnings: reason ? [cutWarning(reason)] : [] };
  } catch (error) {
    if (!(error instanceof LevelsOff)) throw error;
    throw improper(density, known ?? trouble ?? levelling(outer ?? inner, error.side));
  }
}

function gridWith(density: Density, steps: Steps): Grid {
  const { rule, rows, peak, logTotal, warnings } = integrate(density, steps);
  const firstColumn = Math.min(...rows.map(({ nodes }) => nodes!.first));
  const columns =
    Math.max(...rows.map(({ nodes }) => nodes!.first + nodes!.places.length)) - firstColumn;
  const inner = new Float64Array(rows.length * columns).fill(NaN);
  const mass = new Float64Array(inner.length);
  rows.forEach((row, i) => {
    const { first, places, logMasses } = row.nodes!;
    const logWeight = rule.logMasses[i] - logSumExp(logMasses) - logTotal;
    for (let j = 0, node = i * columns + first - firstColumn; j < places.length; j++, node++) {
      mass[node] = Math.exp(logMasses[j] + logWeight) || 0;
      if (mass[node] > 0) inner[node] = density.coordinateAt(row, places[j]);
    }
  });
  const finer = new Map<string, Grid>();
  const grid: Grid = {
    ...{ density, steps, rows, columns, peak, inner, mass, warnings },
    first: { rows: rule.first, columns: firstColumn },
    alongRows: lazy(() => linesOf(mass, columns, 1)),
    alongColumns: lazy(() => linesOf(mass, rows.length, columns)),
    refined(byRows, byColumns) {
      const key = `${byRows} ${byColumns}`;
      if (byRows * byColumns === 1) return grid;
      const closer = { rows: steps.rows / byRows, columns: steps.columns / byColumns };
      return finer.get(key) ?? finer.set(key, gridWith(density, closer)).get(key)!;
    },
  };
  return grid;
}

/** @throws NoEstimateError if the posterior is improper. */
export function gridOf(density: Density): Grid {
  const { inner, outer } = density;
  const stepOf = (axis: Axis | undefined, usual: number) =>
    (isFree(inner) && isFree(outer) ? usual : SINGLE_STEP) /
    (axis?.prior?.atoms.length ? FINER_FOR_ATOMS : 1);
  const steps = { rows: stepOf(outer, STEPS.rows), columns: stepOf(inner, STEPS.columns) };
  const grid = gridWith(density, steps);
  // Every other row, or column, is a rule of its own. Where the two disagree, the step is too long.
  const { mass, columns } = grid;
  function fineness(axis: Axis | undefined, indexOf: (node: number) => number): number {
    const imbalance = mass.reduce((sum, part, node) => sum + (indexOf(node) & 1 ? part : -part), 0);
    return isFree(axis) && Math.abs(imbalance) > 3e-3 ? 4 : 1;
  }
  return grid.refined(
    fineness(outer, (node) => node / columns),
    fineness(inner, (node) => node % columns),
  );
}

/** A function of the parameters: given a row, its value at an inner coordinate. */
export type NodeFunction = (row: Row) => (x: number) => number;

/** Its value at each node, and NaN at those with no mass. */
export function valuesOn({ rows, columns, inner }: Grid, quantity: NodeFunction): Float64Array {
  const values = new Float64Array(inner.length).fill(NaN);
  rows.forEach((row, i) => {
    const at = quantity(row);
    for (let node = i * columns; node < (i + 1) * columns; node++)
      if (!Number.isNaN(inner[node])) values[node] = at(inner[node]);
  });
  return values;
}
