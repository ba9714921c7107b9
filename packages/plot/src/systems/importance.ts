import { requireChoice, requirePositiveCount } from "@incerta/core/internal";
import { figureChart } from "../chart/chart.js";
import { extent, places, rowsHeight } from "../chart/figure/figure.js";
import { numberText } from "../chart/figure/text.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { MOST_ROWS, rowBars, rowFigures } from "../distributions/bars.js";

const MEASURES = {
  criticality: "Criticality",
  birnbaum: "Birnbaum importance",
  fussellVesely: "Fussell-Vesely importance",
  riskAchievementWorth: "Risk achievement worth",
  riskReductionWorth: "Risk reduction worth",
};

/** Options of {@link plotImportance}. */
export interface ImportanceChartOptions extends ChartOptions {
  /** What the bars show. Default `"criticality"`. */
  readonly measure?:
    "criticality" | "birnbaum" | "fussellVesely" | "riskAchievementWorth" | "riskReductionWorth";
  /** How many events are shown, up to 60. Default 20. */
  readonly count?: number;
  /** For a tree, the age by which parts with lives may have failed. */
  readonly missionTime?: number;
}

type Measure = NonNullable<ImportanceChartOptions["measure"]>;
type Importances = Readonly<Record<string, Readonly<Record<Measure, number>>>>;

/** What a chart needs of a fault tree. */
interface RankableLike {
  /** The measures of each event. */
  importance(options: { missionTime?: number }): Importances;
}

/**
 * Draws a fault tree's most important events as bars. It takes the tree, or what its `importance()` gave.
 *
 * @example
 * plotImportance(series({ pump: 0.02, valve: 0.01 })).title; // => "What matters most"
 */
export function plotImportance(
  source: RankableLike | Importances,
  options: ImportanceChartOptions = {},
): Chart {
  const caller = "plotImportance";
  checkOptions(caller, options, ["measure", "count", "missionTime"]);
  const { measure = "criticality", count = 20, missionTime, ...shared } = options;
  requireChoice(caller, "measure", measure, Object.keys(MEASURES));
  requirePositiveCount(caller, "count", count);
  const isTree = typeof source?.importance === "function";
  if (!isTree && missionTime !== undefined)
    throw new RangeError(
      `${caller}: missionTime is for a tree. Pass the tree, or give the time to its importance().`,
    );
  const importance = isTree
    ? (source as RankableLike).importance({ missionTime })
    : (source as Importances);
  const all = Object.entries(importance ?? {});
  for (const [, own] of all.length > 0 ? all : [[0, importance]])
    requireMembers(caller, own, [measure], "a fault tree, or what its importance() gives");
  const rows = all
    .map(([name, own]) => ({ name, value: own[measure] }))
    .sort((a, b) => b.value - a.value)
    .slice(0, Math.min(count, MOST_ROWS));
  const values = rows.map(({ value }) => value);
  const [low, most] = extent([values, [0]]);
  const high = most || 1;
  // An infinite worth runs to the end of the longest bar, and its figure says so.
  const ends = values.map((value) => Math.min(value || 0, high));
  const figures = {
    ...rowFigures(ends.map((end) => Math.max(0, end))),
    text: values.map((value) => numberText(value, 3)),
  };
  return figureChart(caller, shared, () => ({
    title: "What matters most",
    notes: rows.length < all.length ? [`The first ${rows.length} of ${all.length} events.`] : [],
    x: { title: MEASURES[measure], low, high: high + 0.18 * (high - low) },
    y: { title: "Event", categories: rows.map(({ name }) => name) },
    height: rowsHeight(rows.length),
    marks: [rowBars(places(rows.length), ends), figures],
  }));
}
