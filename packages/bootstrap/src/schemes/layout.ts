import { sumOf } from "../data/sample.js";
import { countingSort, inOrder } from "@incerta/core/internal";

/**
 * How a sample's rows fall into units, which are drawn whole, and the units into strata, which are
 * drawn apart. Units are numbered stratum by stratum.
 */
export interface Layout {
  readonly rows: number;
  /** How many individuals each row stands for. Without clusters, they are what is drawn. */
  readonly count?: Float64Array;
  /** The first unit of each stratum, and then the number of units. */
  readonly bounds: readonly number[];
  /** Left out where each row is a unit and there is one stratum. */
  readonly members?: Members;
  /**
   * Groups with the same number share their units, and so their draws: a cluster that lies in several is
   * drawn once for all. Left out, it is the group's own number.
   */
  readonly pool?: number;
}

interface Members {
  readonly clustered: boolean;
  /** The unit of each row. In a pool, a unit may have no rows in this group. */
  readonly unit: Int32Array;
  /** The stratum of each row. */
  readonly stratum: Int32Array;
}

function codeCount(codes: Int32Array): number {
  let most = -1;
  for (let i = 0; i < codes.length; i++) if (codes[i] > most) most = codes[i];
  return most + 1;
}

/** The number of codes, if they are numbered in order of first appearance, and so can serve as units. */
function countIfInOrder(codes: Int32Array): number | undefined {
  let count = 0;
  for (let i = 0; i < codes.length; i++)
    if (codes[i] >= count && codes[i] !== count++) return undefined;
  return count;
}

/** `stratum` and `cluster` number the rows' labels from 0. Clusters are nested within strata. */
export function makeLayout(
  { rows, count }: Pick<Layout, "rows" | "count">,
  stratum?: Int32Array,
  cluster?: Int32Array,
): Layout {
  if (!stratum && !cluster) return { rows, count, bounds: [0, rows] };
  const clusters = stratum ? undefined : countIfInOrder(cluster!);
  if (clusters !== undefined) {
    const members = { clustered: true, unit: cluster!, stratum: new Int32Array(rows) };
    return { rows, count, bounds: clusters > 0 ? [0, clusters] : [0], members };
  }
  const strata = stratum && countingSort(stratum, codeCount(stratum));
  const starts = strata?.starts ?? [0, rows];
  const unit = new Int32Array(rows);
  const unitOfCluster = new Int32Array(cluster ? codeCount(cluster) : 0).fill(-1);
  const bounds = [0];
  let units = 0;
  for (let s = 0; s + 1 < starts.length; s++) {
    const first = units;
    for (let i = starts[s], end = starts[s + 1]; i < end; i++) {
      const row = strata ? strata.order[i] : i;
      if (cluster && unitOfCluster[cluster[row]] < first) unitOfCluster[cluster[row]] = units++;
      unit[row] = cluster ? unitOfCluster[cluster[row]] : units++;
    }
    if (units > first) bounds.push(units);
  }
  const members = { clustered: !!cluster, unit, stratum: stratum ?? new Int32Array(rows) };
  return { rows, count, bounds, members };
}

function joined(parts: readonly Int32Array[]): Int32Array {
  const whole = new Int32Array(parts.reduce((rows, part) => rows + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

/** One group's rows, with the codes of their labels. A cluster has the same code in every group. */
export interface Labelled extends Pick<Layout, "rows" | "count"> {
  readonly stratum?: Int32Array;
  readonly cluster?: Int32Array;
}

/** The layout of each group. Those that any cluster links form one pool, and the others stay apart. */
export function pooledLayouts(groups: readonly Labelled[]): Layout[] {
  const layouts = groups.map((group) => makeLayout(group, group.stratum, group.cluster));
  if (groups.length === 1 || !groups[0].cluster) return layouts;
  let pools = groups.map((_, group) => group);
  const owners = new Int32Array(Math.max(...groups.map(({ cluster }) => codeCount(cluster!))));
  owners.fill(-1);
  groups.forEach(({ cluster }, group) => {
    for (let row = 0; row < cluster!.length; row++) {
      const code = cluster![row];
      if (owners[code] < 0) owners[code] = group;
      const a = pools[owners[code]];
      const b = pools[group];
      if (a !== b) pools = pools.map((pool) => (pool === Math.max(a, b) ? Math.min(a, b) : pool));
    }
  });
  for (const pool of new Set(pools)) {
    const linked = [...pools.keys()].filter((group) => pools[group] === pool);
    if (linked.length === 1) continue;
    const cluster = joined(linked.map((group) => groups[group].cluster!));
    const stratum = joined(linked.map((group) => layouts[group].members!.stratum));
    const { bounds, members } = makeLayout({ rows: cluster.length }, stratum, cluster);
    let at = 0;
    for (const group of linked) {
      const own = layouts[group];
      const unit = members!.unit.slice(at, (at += own.rows));
      layouts[group] = { ...own, bounds, members: { ...own.members!, unit }, pool };
    }
  }
  return layouts;
}

export const poolOf = (layouts: readonly Layout[], group: number): number =>
  layouts[group].pool ?? group;

/** The groups of each pool. */
export function poolsOf(layouts: readonly Layout[]): number[][] {
  const groups = [...layouts.keys()];
  const pools = new Set(groups.map((group) => poolOf(layouts, group)));
  return Array.from(pools, (pool) => groups.filter((group) => poolOf(layouts, group) === pool));
}

const sortedRows = /* @__PURE__ */ new WeakMap<Layout, ReturnType<typeof countingSort>>();

/** The rows, unit by unit, and where each unit begins among them. Work on units' totals never needs these. */
export function rowsByUnit(layout: Layout) {
  const sorted = sortedRows.get(layout) ?? countingSort(layout.members!.unit, unitCount(layout));
  sortedRows.set(layout, sorted);
  return sorted;
}

/** Non-overlapping runs of about `length` rows as clusters, which the block jackknife leaves out in turn. */
export function runsLayout(rows: number, length: number): Layout {
  const runs = Math.max(1, Math.floor(rows / length));
  const run = new Int32Array(rows);
  for (let row = 0; row < rows; row++) run[row] = Math.floor((row * runs) / rows);
  return makeLayout({ rows }, undefined, run);
}

export const unitCount = ({ bounds }: Layout): number => bounds[bounds.length - 1];

/** True where a row is not drawn whole, but as the individuals that it counts. */
export const drawsIndividuals = ({ count, members }: Layout): boolean =>
  count !== undefined && !members?.clustered;

/** The count of each unit from `first` up to `end`, where the layout draws individuals. */
export function countsOfUnits(layout: Layout, first: number, end: number) {
  if (!drawsIndividuals(layout)) return undefined;
  const [count, order] = [layout.count!, layout.members && rowsByUnit(layout).order];
  if (!order) return count;
  const counts = new Float64Array(end - first);
  for (let unit = first; unit < end; unit++) counts[unit - first] = count[order[unit]];
  return counts;
}

export function rowsOfUnit(layout: Layout, unit: number): Iterable<number> & ArrayLike<number> {
  if (!layout.members) return [unit];
  const { order, starts } = rowsByUnit(layout);
  return order.subarray(starts[unit], starts[unit + 1]);
}

/** Gives each row the weight of its unit. */
export function spreadOverRows({ members }: Layout, ofUnits: Float64Array): Float64Array {
  return members ? inOrder(ofUnits, members.unit) : ofUnits;
}

/** Each group's weights, where the units of the pool of `groups` have these and all others have 1. */
export function poolWeights(
  layouts: readonly Layout[],
  groups: readonly number[],
  ofUnits: Float64Array,
): Float64Array[] {
  return layouts.map((layout, group) =>
    groups.includes(group)
      ? spreadOverRows(layout, ofUnits)
      : new Float64Array(layout.rows).fill(1),
  );
}

/** One stratum of one pool: the units from `first` up to `end`. */
export interface Stratum {
  /** The groups of the pool. */
  readonly groups: readonly number[];
  readonly first: number;
  readonly end: number;
  /** Where its first unit lies in a list of the units of all pools. */
  readonly offset: number;
  /** How many individuals each of its units stands for, where that is not one. */
  readonly counts?: Float64Array;
  /** The number of things that are drawn from: its units, or the individuals that they count. */
  readonly size: number;
}

export function strataOf(layouts: readonly Layout[]): Stratum[] {
  let before = 0;
  return poolsOf(layouts).flatMap((groups) => {
    const layout = layouts[groups[0]];
    const { bounds } = layout;
    const strata = bounds.slice(1).map((end, s) => {
      const first = bounds[s];
      const counts = countsOfUnits(layout, first, end);
      const size = counts ? sumOf(counts) : end - first;
      return { groups, first, end, offset: before + first, counts, size };
    });
    before += unitCount(layout);
    return strata;
  });
}

/** The number of units in all pools. */
export const totalUnits = (layouts: readonly Layout[]): number =>
  poolsOf(layouts).reduce((sum, [group]) => sum + unitCount(layouts[group]), 0);

/** One figure for each unit of each pool, in the order in which the units first appear in the data. */
export function inDataOrder(layouts: readonly Layout[], ofUnits: Float64Array): Float64Array {
  const ordered = ofUnits.slice();
  let at = 0;
  for (const groups of poolsOf(layouts)) {
    const units = new Set(joined(groups.flatMap((group) => layouts[group].members?.unit ?? [])));
    ordered.set(
      Array.from(units, (unit) => ofUnits[at + unit]),
      at,
    );
    at += unitCount(layouts[groups[0]]);
  }
  return ordered;
}
