// The bounds that `fit` reports on a life, and which method's come first.
import { NoEstimateError } from "@incerta/core";
import { formatNumber, formatPercent, readAdvice } from "@incerta/core/internal";
import type { ReportTable } from "@incerta/plot";
import type { AnyFit, Bounds, BoundsOptions, CurveBounds } from "@incerta/reliability";
import type { SettingsOf } from "../../declaration/option.js";
import type { options } from "./declare.js";

type Settings = SettingsOf<typeof options>;
type Method = NonNullable<BoundsOptions["method"]>;

export const boundHeads = ({ level }: Pick<Settings, "level">) => [
  `${formatPercent(level)} low`,
  `${formatPercent(level)} high`,
];

/** The B-lives, the mean, and the reliability at any ages that were asked for. */
export function lifeFigures(
  curve: Pick<CurveBounds, "bLives" | "meanBounds" | "sfBounds">,
  { level, side, bounds: method, bLife, age }: Settings,
) {
  const bounds = { level, side, method };
  return {
    bLives: curve.bLives({ ...bounds, percents: bLife }),
    mean: curve.meanBounds(bounds),
    reliability: age?.map((age) => ({ age, ...curve.sfBounds(age, bounds) })),
  };
}

/** With priors, the posterior's medians come before the estimates. */
export function boundsTable(
  heading: string,
  rows: readonly (readonly [label: string, bounds: Bounds])[],
  settings: Settings,
): ReportTable {
  const centres = (["median", "estimate"] as const).filter((name) =>
    rows.some(([, bounds]) => !Number.isNaN(bounds[name] ?? NaN)),
  );
  const cell = (value = NaN) => (Number.isNaN(value) ? "none" : value);
  return {
    header: [heading, ...centres, ...boundHeads(settings)],
    rows: rows.map(([label, bounds]) => [
      label,
      ...centres.map((name) => cell(bounds[name])),
      bounds.low,
      bounds.high,
    ]),
  };
}

export function lifeTables(
  figures: ReturnType<typeof lifeFigures> | undefined,
  settings: Settings,
) {
  if (!figures) return [];
  const { bLives, mean, reliability } = figures;
  const lives = bLives.map((life) => [`B${formatNumber(life.percent, 7)}`, life] as const);
  const atAges = reliability?.map((at) => [formatNumber(at.age, 7), at] as const);
  return [
    boundsTable("life", [...lives, ["mean", mean]], settings),
    ...(atAges ? [boundsTable("reliability at", atAges, settings)] : []),
  ];
}

const sources: Record<Method, string> = {
  fisher: "the Fisher matrix",
  profile: "the profile likelihood",
  rStar: "the profile likelihood with the r* correction",
  posterior: "the posterior",
};

export const boundsNote = ({ side, bounds = "fisher" }: Settings) =>
  `Bounds are ${side === "both" ? "two-sided" : "one-sided"}, from ${sources[bounds]}.`;

const advisedBy = (warning: string) => readAdvice(warning).method;

/** A fit's warnings, without the advice on bounds if it has been taken. `leads` says that the better ones are shown too. */
export const warningsUnder = ({ warnings }: AnyFit, asked: Method | undefined, leads = false) =>
  warnings.map(readAdvice).flatMap(({ doubt, method }) => {
    if (!method || method === asked) return method ? [] : doubt;
    return leads
      ? `${doubt} The posterior's are shown, and \`bounds: "${method}"\` puts them in the JSON too.`
      : `${doubt} For truer ones, give \`bounds: "${method}"\`.`;
  });

/** Its warnings for an analysis that shows no bounds. */
export const withoutAdvice = ({ warnings }: { readonly warnings: readonly string[] }) =>
  warnings.filter((warning) => !advisedBy(warning));

/** A posterior takes some 1,500 passes over the rows, so beyond this many it waits to be asked for. */
const MOST_ROWS = 20_000;

/** Whether no method was named, the fit advises the posterior, and there is one. */
export function leadsWithPosterior(fitted: AnyFit, rows: number, { bounds }: Settings): boolean {
  if (bounds || fitted.kind !== "distribution" || rows > MOST_ROWS) return false;
  if (!fitted.warnings.some((warning) => advisedBy(warning) === "posterior")) return false;
  try {
    return Boolean(fitted.parameterBounds({ method: "posterior" }));
  } catch (error) {
    if (error instanceof NoEstimateError) return false;
    throw error;
  }
}

/** The posterior's tables, each with the last two columns of Fisher's after its own. */
export const besideFisher = (tables: readonly ReportTable[], fisher: readonly ReportTable[]) =>
  tables.map(({ header, rows }, t) => ({
    header: [...header, "Fisher low", "Fisher high"],
    rows: rows.map((row, i) => [...row, ...fisher[t].rows[i].slice(-2)]),
  }));
