// From trajectories to the waits that their windows show.
import { DataError, type Table, type TableInput } from "@incerta/core";
import {
  badCell,
  finiteColumn,
  formatCount,
  isIdName,
  plainCell,
  printable,
  requireColumn,
  show,
} from "@incerta/core/internal";
import { indexLabels, type Label } from "../data/labels.js";
import { mergeRoundedLengths, MATCH } from "./rounding.js";
import { roleColumns } from "./columns.js";
import { plainResult } from "../results.js";

/** Stays in a state, one to a row. They may reach beyond their window. */
export interface Segments {
  /** Which trajectory the row belongs to. Default: all to one. */
  readonly trajectory?: ArrayLike<Label>;
  /** The state. */
  readonly state: ArrayLike<Label>;
  /** When the stay began. */
  readonly start: ArrayLike<number>;
  /** When it ended. */
  readonly end: ArrayLike<number>;
  /** When watching began, for all or row by row. Default: at the trajectory's first start. */
  readonly windowStart?: number | ArrayLike<number>;
  /** When it ended. Default: at the trajectory's last end. */
  readonly windowEnd?: number | ArrayLike<number>;
}

/** The state at each of some moments, as in a film. */
export interface Frames {
  /** Which trajectory the row belongs to. Default: all to one. */
  readonly trajectory?: ArrayLike<Label>;
  /** The frame's time. */
  readonly time: ArrayLike<number>;
  /** The state that it shows. */
  readonly state: ArrayLike<Label>;
}

/** A wait that is seen whole, or that the window's start, its end or both have cut. */
export type WaitType = "interior" | "left" | "right" | "full";

/** Waits that began and ended inside their windows. */
export interface InteriorWaits {
  /** Their lengths. */
  readonly time: ArrayLike<number>;
  /** The length of the window, for all or for each wait. */
  readonly windowSize: number | ArrayLike<number>;
  /** The window of every trajectory, even one with no such wait. Default: one of each distinct size. */
  readonly trajectoryWindows?: ArrayLike<number>;
}

/** The waits of some trajectories, one to a row. */
export interface Waits {
  /** The row's trajectory. */
  readonly trajectory: readonly Label[];
  /** The state that was waited in. */
  readonly state: readonly Label[];
  /** How much of the wait was seen. */
  readonly wait: Float64Array;
  /** Whether it was seen whole. */
  readonly type: readonly WaitType[];
  /** The length of its window. */
  readonly windowSize: Float64Array;
  /** The window of each trajectory, once. */
  readonly trajectoryWindows: Float64Array;
  /** Warnings about the columns. */
  readonly warnings?: readonly string[];
  /** The interior waits of one state, ready for `windowedCdf`. */
  interior(state: Label): InteriorWaits;
}

/** Waits whose ends are known only to the nearest frames. */
export interface FrameWaits extends Waits {
  /** The time from the wait's first frame to its last. */
  readonly minWait: Float64Array;
  /** The time from the frame before it to the frame after, within the window. */
  readonly maxWait: Float64Array;
}

interface Run {
  readonly state: Label;
  readonly start: number;
  end: number;
}

/** Each row's state, and each trajectory's rows in order of time. Trajectories keep the order of the data. */
function trajectoriesOf(
  source: string,
  columns: Record<string, unknown>,
  spare: string[],
  time: Float64Array,
) {
  if (time.length === 0) throw new DataError("there are no rows.", { source });
  const labelled = (name: string) => {
    const cells = Array.from(requireColumn(source, name, columns[name]), plainCell);
    indexLabels(source, name, cells, time.length);
    return cells as Label[];
  };
  const ids = columns.trajectory === undefined ? undefined : labelled("trajectory");
  const trajectories = new Map<Label, number[]>();
  for (let row = 0; row < time.length; row++) {
    const id = ids ? ids[row] : 0;
    if (!trajectories.get(id)?.push(row)) trajectories.set(id, [row]);
  }
  for (const rows of trajectories.values()) rows.sort((a, b) => time[a] - time[b]);
  const id = ids ? undefined : spare.find(isIdName);
  const warning = `All the rows count as one trajectory. If ${show(id)} tells several apart, name it "trajectory".`;
  return { state: labelled("state"), trajectories, warnings: id ? [warning] : [] };
}

/** `extra` has further lengths, and lengths within the relative `match` of each other are made equal. */
function tabulateWaits<Extra extends Record<string, Float64Array>>(
  all: ReadonlyMap<Label, readonly Run[]>,
  extra: Extra,
  match: number,
  warnings: readonly string[],
): Waits & Extra {
  const [trajectory, state]: Label[][] = [[], []];
  const [waits, sizes, windows]: number[][] = [[], [], []];
  const type: WaitType[] = [];
  let clock = 0;
  for (const [id, runs] of all) {
    const last = runs.length - 1;
    const size = runs[last].end - runs[0].start;
    windows.push(size);
    clock = Math.max(clock, -runs[0].start, runs[last].end);
    runs.forEach((run, i) => {
      trajectory.push(id);
      state.push(run.state);
      waits.push(run.end - run.start);
      sizes.push(size);
      type.push(last === 0 ? "full" : i === 0 ? "left" : i === last ? "right" : "interior");
    });
  }
  const [wait, windowSize, trajectoryWindows] = [waits, sizes, windows].map((values) =>
    Float64Array.from(values),
  );
  mergeRoundedLengths([wait, windowSize, trajectoryWindows, ...Object.values(extra)], clock, match);
  function interior(wanted: Label): InteriorWaits {
    if (!state.includes(wanted))
      throw new RangeError(
        `interior: there is no state ${show(wanted)}. The states are ${[...new Set(state)].slice(0, 10).map(show).join(", ")}.`,
      );
    const chosen = (_: number, row: number) => type[row] === "interior" && state[row] === wanted;
    return plainResult({
      time: wait.filter(chosen),
      windowSize: windowSize.filter(chosen),
      trajectoryWindows,
    });
  }
  const inside = type.filter((kind) => kind === "interior").length;
  return printable(
    { trajectory, state, wait, type, windowSize, trajectoryWindows, ...extra, warnings, interior },
    () =>
      `${formatCount(wait.length, "wait")} in ${windows.length} ${windows.length === 1 ? "trajectory" : "trajectories"}, ${inside} of them interior${warnings.map((warning) => `\n  Warning: ${warning}`).join("")}`,
  );
}

/**
 * Clips stays to their windows, and tells the waits seen whole from those that were cut. Neighbours in
 * one state are one wait. A window reaches no further than its trajectory's stays do.
 *
 * A spare column is passed over, unless its name is a near miss of an optional one, which is an
 * error. Lengths that differ only by the rounding of the clock times are made equal, and so are
 * those from frames within a relative 1e-9.
 *
 * @throws DataError if a trajectory's stays overlap or leave a gap.
 * @example
 * const segments = { state: ["a", "b", "a"], start: [-1, 2, 3], end: [2, 3, 12] };
 * waitsFromSegments({ ...segments, windowStart: 0, windowEnd: 10 }).wait[2]; // => 7
 */
export function waitsFromSegments(segments: Segments | Table | TableInput): Waits {
  const source = "waitsFromSegments";
  const { columns, spare } = roleColumns(
    source,
    segments,
    ["state", "start", "end"],
    ["trajectory", "windowStart", "windowEnd"],
    ["windowStart", "windowEnd"],
  );
  const start = finiteColumn(source, "start", columns.start);
  const end = finiteColumn(source, "end", columns.end, start.length);
  const [opens, closes] = ["windowStart", "windowEnd"].map((name) => {
    const given = columns[name];
    if (given === undefined) return undefined;
    return finiteColumn(
      source,
      name,
      typeof given === "number" ? start.map(() => given) : given,
      start.length,
    );
  });
  const { state, trajectories, warnings } = trajectoriesOf(source, columns, spare, start);
  const all = new Map<Label, Run[]>();
  for (const [id, rows] of trajectories) {
    const [from, to] = [opens?.[rows[0]] ?? -Infinity, closes?.[rows[0]] ?? Infinity];
    if (to <= from) throw badCell(source, "windowEnd", rows[0], to, `above windowStart (${from})`);
    const runs: Run[] = [];
    for (const row of rows) {
      if (end[row] < start[row])
        throw badCell(source, "end", row, end[row], `at least the start (${start[row]})`);
      for (const [name, column] of [
        ["windowStart", opens],
        ["windowEnd", closes],
      ] as const) {
        if (!column || column[row] === column[rows[0]]) continue;
        const rule = `${column[rows[0]]}, as in the rest of its trajectory`;
        throw badCell(source, name, row, column[row], rule);
      }
      const run = {
        state: state[row],
        start: Math.max(start[row], from),
        end: Math.min(end[row], to),
      };
      if (run.end <= run.start) continue;
      const last = runs.at(-1);
      if (
        last &&
        Math.abs(run.start - last.end) > 1e-9 * (run.end - last.start) + 1e-15 * Math.abs(last.end)
      )
        throw badCell(
          source,
          "start",
          row,
          start[row],
          `${last.end}, where the stay before it ends`,
        );
      if (last?.state === run.state) last.end = run.end;
      else runs.push(run);
    }
    if (runs.length === 0)
      throw new DataError(`no stay of this trajectory lies in its window.`, {
        source,
        row: rows[0],
      });
    all.set(id, runs);
  }
  return tabulateWaits(all, {}, 0, warnings);
}

/**
 * The waits in a film. Each lasts from its first frame to the next one's first, and the last ends with
 * the film.
 *
 * @throws DataError if a trajectory has two frames at one time.
 * @example
 * waitsFromFrames({ time: [0, 1, 2, 3, 4], state: ["a", "b", "b", "a", "a"] }).maxWait[1]; // => 3
 */
export function waitsFromFrames(frames: Frames | Table | TableInput): FrameWaits {
  const source = "waitsFromFrames";
  const { columns, spare } = roleColumns(source, frames, ["time", "state"], ["trajectory"]);
  const time = finiteColumn(source, "time", columns.time);
  const { state, trajectories, warnings } = trajectoriesOf(source, columns, spare, time);
  const all = new Map<Label, Run[]>();
  const [least, most]: number[][] = [[], []];
  for (const [id, rows] of trajectories) {
    const runs: Run[] = [];
    const at = (i: number) => time[rows[Math.min(Math.max(i, 0), rows.length - 1)]];
    for (let first = 0, next = 1; next <= rows.length; next++) {
      const more = next < rows.length;
      if (more && at(next) === at(next - 1))
        throw badCell(
          source,
          "time",
          rows[next],
          at(next),
          "unlike the other times of its trajectory",
        );
      if (more && state[rows[next]] === state[rows[first]]) continue;
      runs.push({ state: state[rows[first]], start: at(first), end: at(next) });
      least.push(at(next - 1) - at(first));
      most.push(at(next) - at(first - 1));
      first = next;
    }
    all.set(id, runs);
  }
  const bounds = { minWait: Float64Array.from(least), maxWait: Float64Array.from(most) };
  // A clock that adds up its frame time drifts by more than one rounding.
  return tabulateWaits(all, bounds, MATCH, warnings);
}
