import { familyWords, formatPercent } from "@incerta/core/internal";
import { withFileLocation } from "@incerta/io";
import { forecastFailures, type ForecastPeriod } from "@incerta/reliability";
import { failureRecords } from "../../input/columns.js";
import type { Run } from "../../running/analysis.js";
import { followsFamily, INDEPENDENT_UNITS, unitsOf } from "../fit/describe.js";
import { posteriorOf, priorNotes } from "../fit/posterior.js";
import type { options } from "./declare.js";
import {
  aged,
  boundHeads,
  closed,
  counted,
  exact,
  inUnit,
  plain,
  within,
} from "../../finding/figures.js";

export const run: Run<typeof options> = async ([input], settings, { progress }) => {
  const { horizon, periods, warranty, level, side } = settings;
  const records = failureRecords(await input.table(settings), settings);
  const { timeUnit } = records;
  await progress("Fitting");
  const posterior = withFileLocation(records.table, () => posteriorOf(records, settings));
  await progress("Forecasting");
  const inService = records.nevada?.inService;
  const forecast = forecastFailures(posterior, {
    horizon,
    periods,
    warranty,
    level,
    side,
    inService,
  });

  const { atRisk, low, high } = forecast;
  const [least, most] = [low, high].map((count) => exact(count));
  const writing = { ...settings, timeUnit };
  const mean = (period: Omit<ForecastPeriod, "end">) =>
    within(
      period.expected,
      Math.max(
        0.5,
        side === "lower" ? period.expected - period.low : period.high - period.expected,
      ),
      writing,
    );
  const range = {
    both: `${least} to ${most}`,
    lower: `at least ${least}`,
    upper: `at most ${most}`,
  }[side];
  const covered = warranty === undefined ? "in service" : "under warranty";
  const row = (start: number, period: ForecastPeriod) => [
    ...[start, period.end].map((time) => plain(time, {}, "age", 6)),
    ...closed([mean(period), exact(period.low), exact(period.high)], settings),
  ];
  return {
    json: {
      ...{ ...forecast, horizon, warranty, timeUnit, columns: records.used },
      ...{ family: posterior.family, n: posterior.n, failures: posterior.failures },
    },
    headline: `Of ${counted(atRisk, "unit")} ${covered}, ${mean(forecast)} are expected to fail in the next ${aged(exact(horizon), writing)}: ${range}, with ${formatPercent(level)} probability.`,
    tables: [
      {
        caption: "The failures in each period from now.",
        header: [inUnit("from", writing), "to", "expected", ...boundHeads(settings)],
        rows: forecast.periods.map((period, k) => row(forecast.periods[k - 1]?.end ?? 0, period)),
      },
    ],
    charts: ({ plotFailureForecast }) => [
      [
        "The failures to expect in each period, with their bounds.",
        () =>
          plotFailureForecast(forecast, {
            xLabel: `Time from now${timeUnit ? ` (${timeUnit})` : ""}`,
          }),
      ],
    ],
    method:
      "Each unit in service has its own chance of failing, given its age. The bounds allow both for that chance and for the doubt in the model, by its posterior.",
    assumptions: [followsFamily(posterior.family), INDEPENDENT_UNITS],
    data: records.taken,
    notes: [
      `From the ${familyWords(posterior.family)} posterior of ${unitsOf(posterior)}. Failed units are not replaced.`,
      ...(periods > 1 ? ["Expected counts add up over the periods, but bounds do not."] : []),
      ...priorNotes(settings),
      ...records.notes,
    ],
    warnings: [...records.warnings, ...forecast.warnings],
  };
};
