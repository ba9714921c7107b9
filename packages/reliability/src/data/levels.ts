// Covariates of text. Each level but the baseline becomes an indicator, named COLUMN=LEVEL.
import { NoEstimateError } from "@incerta/core";
import { finiteColumn, requireChoice, requireOptions, show } from "@incerta/core/internal";
import { indexLabels, type Label } from "./labels.js";

/** For a covariate of text, the level against which the others are measured. */
export type Baselines = Readonly<Record<string, Label>>;

/** The levels of each covariate of text, the baseline first. */
export type Levels = Readonly<Record<string, readonly string[]>>;

const MOST_LEVELS = 200;

export const indicatorName = (column: string, level: string) => `${column}=${level}`;

/** The column that a coefficient comes from. */
export const columnOf = (name: string, levels: Levels) =>
  Object.keys(levels).find((column) =>
    levels[column].some((level) => indicatorName(column, level) === name),
  ) ?? name;

/** Text that is no number, with either decimal mark. */
const isWord = (cell: unknown) =>
  typeof cell === "string" && Number.isNaN(Number(cell.replace(/[,'\s%]/g, "").replace("−", "-")));

/** Whether cells are labels. A few words among numbers are slips, and not levels. */
export function isText(cells: ArrayLike<unknown>): boolean {
  if (ArrayBuffer.isView(cells) || !Array.prototype.some.call(cells, isWord)) return false;
  const distinct = [...new Set(Array.from(cells))];
  return 2 * distinct.filter(isWord).length > distinct.length;
}

/** The covariates as numbers. `failed` has each row's failures. Naming a baseline makes any column one of levels. */
export function codeCovariates(
  source: string,
  columns: readonly (readonly [name: string, cells: ArrayLike<unknown>])[],
  rows: number,
  failed: (row: number) => boolean,
  baseline: Baselines = {},
): { names: string[]; values: Float64Array[]; levels: Levels } {
  requireOptions(
    source,
    baseline,
    columns.map(([name]) => name),
  );
  const levels: [string, string[]][] = [];
  const coded = columns.flatMap(([name, cells]): [string, Float64Array][] => {
    const chosen = Object.hasOwn(baseline, name);
    if (!chosen && !isText(cells)) return [[name, finiteColumn(source, name, cells, rows)]];
    const { labels, places } = indexLabels(source, name, cells, rows);
    if (labels.length === 1 || labels.length > MOST_LEVELS)
      throw new NoEstimateError(
        `${source}: ${name} must have from 2 to ${MOST_LEVELS} levels, got ${labels.length}. Leave it out.`,
      );
    const all = labels.map(String);
    const first = chosen
      ? requireChoice(source, `level of ${name}`, String(baseline[name]), all)
      : all[0];
    const indicators = all.map(() => new Float64Array(rows));
    const failing = new Uint8Array(all.length);
    for (let row = 0; row < rows; row++) {
      indicators[places[row]][row] = 1;
      if (failed(row)) failing[places[row]] = 1;
    }
    const empty = all.find((_, place) => !failing[place]);
    if (empty !== undefined)
      throw new NoEstimateError(
        `${source}: the level ${show(empty)} of ${name} has no failures, so its effect has no estimate. Join it to another level, or leave out its rows.`,
      );
    const others = all.filter((level) => level !== first);
    levels.push([name, [first, ...others]]);
    return others.map((level) => [indicatorName(name, level), indicators[all.indexOf(level)]]);
  });
  return {
    names: coded.map(([name]) => name),
    values: coded.map(([, values]) => values),
    levels: Object.freeze(Object.fromEntries(levels)),
  };
}

/** Values by column, with each level that is named replaced by its indicators. */
export function withIndicators(caller: string, given: object, levels: Levels): object {
  const coded = Object.entries(given).flatMap(([name, value]): [string, unknown][] => {
    if (!Object.hasOwn(levels, name)) return [[name, value]];
    const chosen = requireChoice(caller, `level of ${name}`, String(value), levels[name]);
    return levels[name].slice(1).map((level) => [indicatorName(name, level), level === chosen]);
  });
  for (const [name, [, level]] of Object.entries(levels))
    if (!coded.some(([key]) => key === indicatorName(name, level)))
      requireChoice(caller, `level of ${name}`, undefined, levels[name]);
  return Object.fromEntries(coded);
}
