import {
  lifetimeColumns,
  withFileLocation,
  type FileTable,
  type LifetimeColumnOptions,
  type LifetimeColumns,
} from "@incerta/io";
import {
  plotComparison,
  plotFit,
  plotLifeStress,
  plotProbability,
  type ReportTable,
} from "@incerta/plot";
import {
  fit,
  fitAcceleratedLife,
  fitAll,
  fitAllAcceleratedLife,
  type AcceleratedLifeFit,
  type CurveBounds,
  type Fit,
  type FitRanking,
} from "@incerta/reliability";
import { counted, figure, percent } from "../figures.js";
import type { Settings } from "../protocol.js";
import type { Outcome } from "./analyse.js";
import { dropsMissing, filledIn, numberIn } from "./settings.js";

type Fitted = Fit | AcceleratedLifeFit;

/** The confidence of the bounds, what the charts call time, and its unit if known. */
interface Shown {
  readonly level: number;
  readonly time: string;
  readonly unit?: string;
}

const columnOptions = [
  ...["time", "event", "censored", "failureValue", "entry", "count", "lower", "upper"],
  ...["rightTruncation", "start", "end", "asOf", "dateOrder", "timeUnit"],
];

const nameOf = ({ family, lifeStress }: { family: string; lifeStress?: string }) =>
  lifeStress ? `${family} with ${lifeStress} life-stress` : family;

const unitsOf = ({ n, failures }: Fitted) =>
  `${counted(n, "unit")} with ${counted(failures, "failure")}`;

function milestones(fitted: Fitted, unit?: string): string {
  const model = fitted.kind === "distribution" ? fitted.model : fitted.use?.model;
  if (!model) return ".";
  const where = fitted.kind === "distribution" ? "" : "in use, ";
  const [tenth, half] = [model.bLife(10), model.median()];
  const age = (time: number) => (unit ? `${figure(time, 4)} ${unit}` : figure(time, 4));
  const ever = `only ${percent(model.cdf(Infinity), 3)} ever fail`;
  if (tenth === Infinity) return `: ${where}${ever}.`;
  return `: ${where}10% fail by ${age(tenth)}, and ${half === Infinity ? ever : `half by ${age(half)}`}.`;
}

function tablesOf(fitted: Fitted, level: number): ReportTable[] {
  const ends = [`${percent(level, 7)} low`, `${percent(level, 7)} high`];
  const bounds = fitted.parameterBounds({ level });
  const parameters = fitted.parameters.map((name) => {
    const error = fitted.standardErrors[name];
    return [
      name,
      fitted.params[name],
      Number.isNaN(error) ? "none" : error,
      bounds[name].low,
      bounds[name].high,
    ];
  });
  const curve: CurveBounds | undefined =
    fitted.kind === "distribution" ? fitted : fitted.use && fitted.boundsAt(fitted.use.stress);
  const lives = curve
    ?.bLives({ level, percents: [1, 10, 50, 90] })
    .map((life) => [`B${life.percent}`, life.estimate, life.low, life.high]);
  return [
    { header: ["parameter", "estimate", "standard error", ...ends], rows: parameters },
    ...(lives ? [{ header: ["life", "estimate", ...ends], rows: lives }] : []),
  ];
}

function describeFit(fitted: Fitted, { level, time, unit }: Shown): Outcome {
  // With a threshold, the paper's axis says what was taken from the times.
  const shifted = fitted.kind === "distribution" && fitted.paper.threshold !== 0;
  return {
    finding: `The ${nameOf(fitted)} fit to ${unitsOf(fitted)}${milestones(fitted, unit)}`,
    tables: tablesOf(fitted, level),
    charts: [
      () => plotProbability(fitted, { level, xLabel: shifted ? undefined : time }),
      () =>
        fitted.kind === "distribution"
          ? plotFit(fitted, { level, xLabel: time })
          : plotLifeStress(fitted, { level, yLabel: time }),
    ],
    notes: [
      `Log-likelihood ${figure(fitted.logLikelihood)}, AIC ${figure(fitted.aic)}, BIC ${figure(fitted.bic)}.`,
      "Bounds are two-sided, from the Fisher matrix.",
    ],
    warnings: fitted.warnings,
  };
}

function describeRanking(ranked: FitRanking<Fitted>, shown: Shown): Outcome {
  const { best, ranking, skipped } = ranked;
  const winner = describeFit(best, shown);
  const rows = ranking.map((one) => [nameOf(one), one.logLikelihood, one.aic, one.bic]);
  const curves = () => plotComparison(ranked, { xLabel: shown.time });
  return {
    finding: `Of ${counted(ranking.length, "fit")} to ${unitsOf(best)}, the best by BIC is ${nameOf(best)}${milestones(best, shown.unit)}`,
    tables: [{ header: ["model", "log-likelihood", "AIC", "BIC"], rows }, ...winner.tables],
    charts: [
      ...(best.kind === "distribution" ? [curves] : []),
      () => plotComparison(ranked, { style: "criterion" }),
      winner.charts[0],
    ],
    notes: [
      "The parameters and lives are those of the best fit.",
      ...winner.notes,
      ...skipped.map((one) => `Skipped ${nameOf(one)}: ${one.reason}`),
    ],
    warnings: [...ranked.warnings, ...winner.warnings],
  };
}

function fitRecords(
  { data, numbers, used, timeUnit }: LifetimeColumns,
  settings: Settings,
): Outcome {
  const { family = "weibull" } = settings;
  const shown = {
    level: numberIn(settings, "level") ?? 0.95,
    time: used.time ?? timeUnit ?? "time",
    unit: timeUnit,
  };
  if (!settings.stress)
    return family === "compare"
      ? describeRanking(fitAll(data), shown)
      : describeFit(fit(family, data), shown);
  const test = {
    stress: { [settings.stress]: numbers[0] },
    useStress: numberIn(settings, "useStress"),
  };
  if (family === "compare") return describeRanking(fitAllAcceleratedLife(data, test), shown);
  const lifeStress = settings.lifeStress as AcceleratedLifeFit["lifeStress"] | undefined;
  return describeFit(fitAcceleratedLife(family, data, { ...test, lifeStress }), shown);
}

export function runFit(file: FileTable, settings: Settings): Outcome {
  const records = lifetimeColumns(file, {
    ...(filledIn(settings, columnOptions) as LifetimeColumnOptions),
    numbers: settings.stress ? [settings.stress] : [],
    dropMissing: dropsMissing(settings),
  });
  const outcome = withFileLocation(records.table, () => fitRecords(records, settings));
  const used = Object.entries(records.used).map(([role, name]) =>
    role === name ? name : `${name} as ${role}`,
  );
  const unit = records.timeUnit ? ` Times are in ${records.timeUnit}.` : "";
  return {
    ...outcome,
    notes: [`Columns used: ${used.join(", ")}.${unit}`, ...file.notes, ...outcome.notes],
    warnings: [...records.warnings, ...outcome.warnings],
  };
}
