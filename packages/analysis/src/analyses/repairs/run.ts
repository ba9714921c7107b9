import { DataError } from "@incerta/core";
import { groupingColumn, isIdName, listed, show } from "@incerta/core/internal";
import { withFileLocation, type FileTable } from "@incerta/io";
import { fitRepairs, type RepairsFit } from "@incerta/reliability";
import type { SettingsOf } from "../../declaration/option.js";
import type { LifetimeSettings } from "../../input/columns.js";
import { labelledRecords } from "../../input/labelled.js";
import type { Run } from "../../running/analysis.js";
import { criteriaOf } from "../fit/describe.js";
import type { options } from "./declare.js";
import {
  aged,
  bounded,
  boundedAge,
  boundHeads,
  counted,
  exact,
  inUnit,
  plain,
  pText,
  pValue,
  withError,
  within,
} from "../../finding/figures.js";

/** More ages of repair than this are in the JSON and the main table alone. */
const MOST_SHOWN = 12;

function idOf({ names, source }: FileTable, taken: readonly string[]): string | undefined {
  const ids = names.includes("id")
    ? ["id"]
    : names.filter((name) => isIdName(name) && !taken.includes(name));
  if (ids.length > 1)
    throw new DataError(`the asset could be any of ${listed(ids)}. Name one with \`id\`.`, {
      source,
    });
  return ids[0];
}

export const ownRoles = (table: FileTable, { id, covariate = [] }: SettingsOf<typeof options>) => ({
  id: id ?? idOf(table, covariate),
});

function trendOf({ trend: { laplace } }: RepairsFit, level: number): string {
  if (!laplace) return "too few to show a trend";
  const verdict =
    laplace.pValue >= 1 - level
      ? "no evidence of a trend"
      : `they are coming ${laplace.statistic > 0 ? "faster" : "more slowly"} with age`;
  return `${verdict} (Laplace ${pText(laplace.pValue)})`;
}

export const run: Run<typeof options> = async ([input], settings, { progress }) => {
  const { model, covariate, baseline, horizon, level, seed } = settings;
  const table = await input.table(settings);
  const { id } = ownRoles(table, settings);
  const records = labelledRecords(table, settings as LifetimeSettings, {
    covariates: covariate,
    labels: id ? [id] : [],
  });
  const { time = new Float64Array(), event = time.map(() => 1) } = records.data;
  const ends = event.filter((repaired) => repaired === 0).length;
  const spare = table.names.filter((name) => !Object.values(records.used).includes(name));
  const likely = id === undefined && groupingColumn(table.column, spare);
  if (likely || (id === undefined && ends > 1))
    throw new DataError(
      `the rows seem to be of several assets. ${likely ? `Give \`id: ${show(likely)}\`, or \`id: false\` if they are of one.` : "Name their column with `id`."}`,
      { source: table.source },
    );
  const log = { ...records.data, time, event, ...(id && { id: records.labels[id] }) };
  await progress("Fitting");
  const covariates = covariate && records.explanatory;
  const fitted = withFileLocation(records.table, () =>
    fitRepairs(log, { model, covariates, baseline }),
  );
  const {
    meanCumulativeFunction: counts,
    mtbfBounds,
    forecast: ahead,
    warnings,
    ...figures
  } = fitted;
  const meanCumulative = Array.from(settings.age ?? counts.times, (age) => ({
    age,
    ...counts.bounds(age, { level }),
  }));
  const [mtbf, forecast] = [
    mtbfBounds({ level }),
    horizon === undefined ? null : ahead({ horizon, level, seed }),
  ];

  const writing = { ...settings, timeUnit: records.timeUnit };
  const heads = boundHeads(settings);
  const all = {
    caption: "The mean number of repairs that an asset has had by each age.",
    header: [inUnit("age", writing), "mean repairs", ...heads],
    rows: meanCumulative.map((at) => [plain(at.age, {}, "age", 6), ...bounded(at, writing)]),
  };
  const stride = settings.age ? 1 : Math.ceil(all.rows.length / MOST_SHOWN);
  const coming =
    forecast &&
    ` Expect ${within(forecast.expected, (forecast.high - forecast.low) / 2, writing)} more (${exact(forecast.low)} to ${exact(forecast.high)}) in the next ${aged(exact(forecast.horizon), writing)}.`;
  const { params, standardErrors } = fitted;
  const oldest = time.reduce((most, age) => Math.max(most, age));
  const doubts = [];
  if (settings.age?.some((age) => age > oldest))
    doubts.push(
      `The records end at age ${plain(oldest, {}, "age", 6)}, so the mean repairs beyond it are too low. Give \`horizon\` for a forecast.`,
    );
  if (
    fitted.assets === 1 &&
    [1, -1].every((sign) => time.some((age, row) => sign * (age - time[row - 1]) > 0))
  )
    doubts.push(
      "The times are not in order, and were taken for the asset's ages. If they are gaps between repairs, give their running sum.",
    );
  const xLabel = records.timeLabel;
  return {
    json: { ...figures, mtbf, meanCumulative, forecast, columns: { ...records.used, id } },
    headline: `${counted(fitted.repairs, "repair")} of ${counted(fitted.assets, "asset")}: ${trendOf(fitted, level)}. The mean time between failures is now ${boundedAge(mtbf, writing)}.${coming ?? ""}`,
    tables: [
      {
        caption: "The model's parameters.",
        header: ["parameter", "estimate", "standard error"],
        rows: fitted.parameters.map((name) => [
          name,
          ...withError(params[name], standardErrors[name] || NaN, writing),
        ]),
      },
      ...(covariate
        ? [
            {
              caption: "What a unit of each covariate multiplies the rate of repairs by.",
              header: ["covariate", "rate ratio", "p-value"],
              rows: Object.entries(fitted.ratios).map(([name, ratio]) => [
                name,
                within(ratio, ratio * standardErrors[name], writing),
                pValue(fitted.pValues[name], writing),
              ]),
            },
          ]
        : []),
      { ...all, rows: all.rows.filter((_, i) => (all.rows.length - 1 - i) % stride === 0) },
    ],
    mainTable: () => all,
    charts: ({ plotRepairs }) => [
      [
        "The repairs that an asset has had by each age. A curve that bends upwards is wear.",
        () => plotRepairs(fitted, { level, xLabel }),
      ],
      [
        "The mean time between the failures so far. A rising line is growth in reliability.",
        () => plotRepairs(fitted, { style: "duane", xLabel }),
      ],
    ],
    method: `${model === "powerLaw" ? "The power law (Crow-AMSAA)" : `Kijima's model ${model === "kijima1" ? "I" : "II"}`} was fitted by maximum likelihood, and a trend is tested by Laplace's test.`,
    assumptions: [
      model === "powerLaw"
        ? "A repair leaves an asset as old as it was."
        : "A repair takes off a fixed share of an asset's age.",
      "The assets are alike, but for any covariates, and repairs take no time.",
    ],
    data: records.taken,
    seed: forecast?.seed,
    notes: [
      "A shape above 1 is wear, and one below 1 is growth in reliability.",
      criteriaOf(fitted, writing),
      ...(ends < fitted.assets
        ? [
            "An asset with no row for the end of its record is taken as watched until its last repair.",
          ]
        : []),
      ...records.notes,
    ],
    warnings: [...records.warnings, ...warnings, ...counts.warnings, ...doubts],
  };
};
