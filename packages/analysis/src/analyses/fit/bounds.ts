// The bounds that `fit` reports on a life, and which method's come first.
import { NoEstimateError, type Continuous } from "@incerta/core";
import { readAdvice } from "@incerta/core/internal";
import type { AnyFit, Bounds, BoundsOptions, CurveBounds } from "@incerta/reliability";
import type { SettingsOf } from "../../declaration/option.js";
import type { options } from "./declare.js";
import {
  bounded,
  boundedAge,
  boundHeads,
  exact,
  inUnit,
  percent,
  type Kind,
  type Writing,
} from "../../finding/figures.js";
import type { Table } from "../../finding/types.js";

type Settings = SettingsOf<typeof options>;
type Method = NonNullable<BoundsOptions["method"]>;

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
  [heading, caption]: readonly [string, string],
  rows: readonly (readonly [label: string, bounds: Bounds])[],
  settings: Writing,
  kind?: Kind,
): Table {
  const centres = (["median", "estimate"] as const).filter((name) =>
    rows.some(([, bounds]) => !Number.isNaN(bounds[name] ?? NaN)),
  );
  return {
    caption,
    header: [heading, ...centres, ...boundHeads(settings)],
    rows: rows.map(([label, bounds]) => {
      const about = (name: "median" | "estimate") =>
        bounded({ ...bounds, estimate: bounds[name] ?? NaN }, settings, kind);
      return [
        label,
        ...centres.map((name) => about(name)[0]),
        ...about(centres[0] ?? "estimate").slice(1),
      ];
    }),
  };
}

export function reliabilityTables(
  figures: readonly (Bounds & { age: number })[] | undefined,
  settings: Writing,
): Table[] {
  const rows = figures?.map((at) => [String(exact(at.age)), at] as const);
  const heading = [
    inUnit("reliability at", settings),
    "The share of units that outlive each age.",
  ] as const;
  return rows ? [boundsTable(heading, rows, settings)] : [];
}

export function lifeTables(
  figures: ReturnType<typeof lifeFigures> | undefined,
  settings: Writing,
): Table[] {
  if (!figures) return [];
  const lives = figures.bLives.map((life) => [`B${exact(life.percent)}`, life] as const);
  const caption =
    "The ages by which some of the units fail (B10 is that for 10%), and the mean life.";
  const table = boundsTable([inUnit("life", settings), caption], lives, settings, "age");
  const mean = boundsTable(["", ""], [...lives, ["mean", figures.mean]], settings).rows.at(-1)!;
  return [
    { ...table, rows: [...table.rows, mean] },
    ...reliabilityTables(figures.reliability, settings),
  ];
}

/** When a tenth and a half of the units have failed, with bounds. */
export function milestones(
  model: Pick<Continuous, "cdf">,
  curve: Pick<CurveBounds, "timeBounds">,
  settings: Writing & Pick<Partial<Settings>, "bounds">,
): string {
  const { level, side, bounds: method } = settings;
  const share = model.cdf(Infinity);
  const ever = `only ${percent(share, settings)} ever fail`;
  const by = (p: number) =>
    boundedAge(curve.timeBounds(p, { level, side, method }), settings, p > 0.1);
  return share <= 0.1
    ? ever
    : `10% fail by ${by(0.1)}, and ${share <= 0.5 ? ever : `half by ${by(0.5)}`}`;
}

const sources: Record<Method, string> = {
  fisher: "the Fisher matrix",
  profile: "the profile likelihood",
  rStar: "the profile likelihood with the r* correction",
  posterior: "the posterior",
};

export const boundsNote = ({ side, bounds = "fisher" }: Pick<Settings, "side" | "bounds">) =>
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
export const MOST_ROWS = 20_000;

/** Whether no method was named, the fit advises the posterior, and there is one. */
export function leadsWithPosterior(
  fitted: AnyFit,
  rows: number,
  { bounds }: Partial<Pick<Settings, "bounds">>,
): boolean {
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
export const besideFisher = (tables: readonly Table[], fisher: readonly Table[]) =>
  tables.map(({ caption, header, rows }, t) => ({
    caption: `${caption} The first bounds are the posterior's, and the last two Fisher's.`,
    header: [...header, "Fisher low", "Fisher high"],
    rows: rows.map((row, i) => [...row, ...fisher[t].rows[i].slice(-2)]),
  }));
