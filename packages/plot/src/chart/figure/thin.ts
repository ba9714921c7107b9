// Cuts a mark down to what can be seen. The extremes always stay.
import type { Scale } from "./axes.js";
import { places, type Mark, type Numbers } from "./figure.js";

const COLUMNS = ["x", "y", "x2", "y2", "value", "angle"] as const;

export const rowCount = (mark: Mark) => (mark.x ?? mark.y)!.length;

function picked(mark: Mark, rows: readonly number[]): Mark {
  const columns = COLUMNS.map((name) => [name, mark[name] && rows.map((i) => mark[name]![i])]);
  return {
    ...mark,
    ...Object.fromEntries(columns),
    text: mark.text && rows.map((i) => mark.text![i]),
  };
}

/** The rows that hold the least and the greatest finite value of each column, within a run. */
function extremeRows(columns: readonly (Numbers | undefined)[], from: number, to: number) {
  return columns.flatMap((column) => {
    let [least, most] = [-1, -1];
    for (let i = from; column && i < to; i++) {
      if (!Number.isFinite(column[i])) continue;
      if (least < 0 || column[i] < column[least]) least = i;
      if (most < 0 || column[i] > column[most]) most = i;
    }
    return least < 0 ? [] : [least, most];
  });
}

const ascending = (rows: Iterable<number>) => [...new Set(rows)].sort((a, b) => a - b);

/** Which of `count` strips a value lies in. Those off either end share one more. */
const strip = (scale: Scale, value: number, count: number) =>
  Math.max(-1, Math.min(count, Math.floor(scale.share(value) * count))) || 0;

/** The runs of rows that lie in the same strip, for a column in order. */
function runsOf(along: Numbers, scale: Scale, strips: number): [number, number][] {
  const runs: [number, number][] = [];
  let last = NaN;
  for (let i = 0; i < along.length; i++) {
    const here = strip(scale, along[i], strips);
    if (here === last) runs[runs.length - 1][1] = i + 1;
    else runs.push([i, i + 1]);
    last = here;
  }
  return runs;
}

/** Keeps the first, the last, the lowest and the highest in each strip, which draws the same path. */
function thinPath(mark: Mark, x: Scale, most: number): Mark {
  const runs = runsOf(mark.x!, x, Math.ceil(most / 4));
  const rows = runs.flatMap(([from, to]) => [
    from,
    to - 1,
    ...extremeRows([mark.y, mark.y2], from, to),
  ]);
  return picked(mark, ascending(rows));
}

/** Keeps one point in each cell of the finest grid that leaves few enough. */
function thinPoints(mark: Mark, x: Scale, y: Scale, most: number): Mark {
  const [across, up] = [mark.x!, mark.y!];
  let rows: Numbers = places(across.length);
  for (let cells = 400; rows.length > most && cells > 1; cells = Math.floor(cells / 1.4)) {
    const taken = new Uint8Array((cells + 2) ** 2);
    const kept: number[] = [];
    for (let k = 0; k < rows.length; k++) {
      const i = rows[k];
      const cell = (strip(x, across[i], cells) + 1) * (cells + 2) + strip(y, up[i], cells) + 1;
      if (taken[cell] || Number.isNaN(across[i] + up[i])) continue;
      taken[cell] = 1;
      kept.push(i);
    }
    rows = kept;
  }
  return picked(
    mark,
    ascending([...Array.from(rows), ...extremeRows([across, up], 0, across.length)]),
  );
}

/** Puts one bar in the place of all those in a strip, as tall and as deep as any of them. */
function thinBars(mark: Mark, x: Scale, most: number): Mark {
  const runs = runsOf(mark.x!, x, most);
  const reach = runs.map(([from, to]) => {
    const heights = [mark.y!, mark.y2!].flatMap((column) =>
      extremeRows([column], from, to).map((i) => column[i]),
    );
    return heights.length > 0 ? [Math.min(...heights), Math.max(...heights)] : [NaN, NaN];
  });
  return {
    ...mark,
    x: runs.map(([from]) => mark.x![from]),
    x2: mark.x2 && runs.map(([, to]) => mark.x2![to - 1]),
    y: reach.map(([low]) => low),
    y2: reach.map(([, high]) => high),
  };
}

/** A mark of about `most` shapes at most. A path may have more corners, as each costs far less. */
export function thinned(mark: Mark, x: Scale, y: Scale, most: number): Mark {
  if (mark.tooltip || mark.keys || mark.smooth) return mark;
  const rows = rowCount(mark);
  if (mark.kind === "line" || mark.kind === "area")
    return rows > Math.max(2 * most, 800) ? thinPath(mark, x, Math.min(2 * most, 2400)) : mark;
  if (rows <= most || mark.value || mark.kind === "text") return mark;
  if (mark.kind === "point") return thinPoints(mark, x, y, most);
  return mark.y2 && !y.axis.categories ? thinBars(mark, x, Math.min(most, 600)) : mark;
}
