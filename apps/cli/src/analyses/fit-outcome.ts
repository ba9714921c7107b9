// Each kind of fit as tables and sentences.
import type { TimeUnit } from "@incerta/io";
import type {
  AcceleratedLifeFit,
  AnyFit,
  BLife,
  Bounds,
  BoundsOptions,
  CoxFit,
  CurveBounds,
  Fit,
  RegressionFit,
} from "@incerta/reliability";
import type { Listing, Outcome } from "../output/outcome.js";
import { counted, figure, percent } from "../output/numbers.js";

/** The flags that say what is reported of a fit. */
export interface ReportFlags {
  readonly level?: number;
  readonly side?: BoundsOptions["side"];
  readonly bounds?: BoundsOptions["method"];
  readonly bLife?: readonly number[];
  readonly at?: Readonly<Record<string, number>>;
  readonly timeUnit?: TimeUnit;
}

/** `json` has what the fit's own summary does not. */
type Description = Pick<Outcome, "json" | "finding" | "tables" | "notes">;

const boundsOptions = ({ level, side, bounds }: ReportFlags) => ({ level, side, method: bounds });
const boundHeads = ({ level = 0.95 }: ReportFlags) => [
  `${percent(level)} low`,
  `${percent(level)} high`,
];

export const unitsOf = ({ n, failures }: AnyFit) =>
  `${counted(n, "unit")} with ${counted(failures, "failure")}`;

const properNames = /\b(weibull|gompertz|gumbel|cox)\b/g;

/** A family's name as words, such as "Weibull competing risks". */
export function familyWords(family: string): string {
  const words = family
    .replace("logLogistic", "log-logistic")
    .replace("ZeroInflated", " zero-inflated")
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.replace(properNames, (name) => name[0].toUpperCase() + name.slice(1));
}

const aFit = ({ family }: AnyFit) =>
  `${family.startsWith("e") ? "An" : "A"} ${familyWords(family)}`;

function parameterTable(
  fitted: AnyFit,
  bounds: Record<string, Bounds>,
  flags: ReportFlags,
): Listing {
  const { parameters, params, standardErrors } = fitted;
  return {
    header: ["parameter", "estimate", "standard error", ...boundHeads(flags)],
    rows: parameters.map((name) => {
      const error = standardErrors[name];
      if (error === 0) return [name, params[name], "fixed", "", ""];
      return [
        name,
        params[name],
        Number.isNaN(error) ? "none" : error,
        bounds[name].low,
        bounds[name].high,
      ];
    }),
  };
}

const livesOf = (curve: CurveBounds, flags: ReportFlags) =>
  curve.bLives({ ...boundsOptions(flags), percents: flags.bLife ?? [1, 5, 10, 50, 90] });

function lifeTables(bLives: readonly BLife[] | undefined, flags: ReportFlags): Listing[] {
  const rows = bLives?.map(({ percent, estimate, low, high }) => [
    `B${figure(percent)}`,
    estimate,
    low,
    high,
  ]);
  return rows ? [{ header: ["life", "estimate", ...boundHeads(flags)], rows }] : [];
}

/** An age, with its unit if that is known. */
export const ageText = (age: number, timeUnit: string | undefined) =>
  timeUnit ? counted(age, timeUnit.slice(0, -1), 4) : figure(age, 4);

export function milestones(model: Fit["model"], timeUnit: string | undefined): string {
  const [tenth, half] = [model.bLife(10), model.median()];
  const ever = `${percent(model.cdf(Infinity), 3)} ever fail`;
  if (tenth === Infinity) return `only ${ever}`;
  return `10% fail by ${ageText(tenth, timeUnit)}, and ${half === Infinity ? `only ${ever}` : `half by ${ageText(half, timeUnit)}`}`;
}

const criteriaOf = ({ logLikelihood, aic, bic }: AnyFit) =>
  `Log-likelihood ${figure(logLikelihood)}, AIC ${figure(aic)}, BIC ${figure(bic)}.`;

function describeDistribution(fitted: Fit, flags: ReportFlags): Description {
  const { method, model, adjustedAndersonDarling } = fitted;
  const bLives = livesOf(fitted, flags);
  const by = method === "maximumLikelihood" ? "" : ` by rank regression on ${method.at(-1)}`;
  return {
    json: { adjustedAndersonDarling, bLives },
    finding: `${aFit(fitted)} fit${by} to ${unitsOf(fitted)}: ${milestones(model, flags.timeUnit)}.`,
    tables: lifeTables(bLives, flags),
    notes: Number.isNaN(adjustedAndersonDarling)
      ? []
      : [`Adjusted Anderson-Darling ${figure(adjustedAndersonDarling, 4)}.`],
  };
}

const effects = (ratios: readonly (readonly [string, number])[], what: string) =>
  ratios
    .map(([name, ratio]) => `a unit of ${name} multiplies ${what} by ${figure(ratio, 4)}`)
    .join("; ");

function describeRegression(fitted: RegressionFit, flags: ReportFlags): Description {
  const { type, coefficients, ratios } = fitted;
  const { at } = flags;
  const bLives = at && livesOf(fitted.boundsAt(at), flags);
  const [words, what] =
    type === "proportionalHazards"
      ? ["proportional hazards", "the hazard"]
      : ["accelerated failure time", "life"];
  const place = Object.entries(at ?? {}).map(([name, value]) => `${name} = ${figure(value)}`);
  return {
    json: { type, coefficients, ratios, at, bLives },
    finding: `${aFit(fitted)} ${words} fit to ${unitsOf(fitted)}: ${effects(Object.entries(ratios), what)}.`,
    tables: lifeTables(bLives, flags),
    notes: [
      "The family's parameters are those where every covariate is 0.",
      ...(at ? [`The B-lives are at ${place.join(", ")}.`] : []),
    ],
  };
}

function describeCox(fitted: CoxFit): Description {
  const { parameters, hazardRatios, pValues, likelihoodRatio } = fitted;
  return {
    json: {},
    finding: `A Cox fit to ${unitsOf(fitted)}: ${effects(Object.entries(hazardRatios), "the hazard")}.`,
    tables: [
      {
        header: ["covariate", "hazard ratio", "p-value"],
        rows: parameters.map((name) => [name, hazardRatios[name], pValues[name]]),
      },
    ],
    notes: [
      `Against no effect at all, the likelihood ratio is ${figure(likelihoodRatio.statistic, 4)} (p = ${figure(likelihoodRatio.pValue, 3)}).`,
    ],
  };
}

/** More levels than this are measurements of a stress and not settings, so they are not printed. */
const MOST_LEVELS = 50;

function describeAccelerated(fitted: AcceleratedLifeFit, flags: ReportFlags): Description {
  const { lifeStress, stresses, use, commonShape, parameters } = fitted;
  const shape = parameters.find((name) => ["shape", "sigma", "sd"].includes(name));
  const levels = fitted.levels.map(
    ({ stress, n, failures, life, accelerationFactor, ownLife, fit, reason }) => {
      return {
        stress,
        n,
        failures,
        life,
        accelerationFactor,
        ownLife,
        ownShape: shape && fit?.params[shape],
        reason,
      };
    },
  );
  const life = use && fitted.lifeBounds(use.stress, boundsOptions(flags));
  const bLives = use && livesOf(fitted.boundsAt(use.stress), flags);
  const optional = (value: unknown, cell: string | number = "") => (value ? [cell] : []);
  const levelTable = {
    header: [
      ...stresses,
      "units",
      "failures",
      "life",
      "life alone",
      ...optional(shape, `${shape} alone`),
      ...optional(use, "acceleration"),
    ].map(String),
    rows: levels.map((level) => [
      ...level.stress,
      level.n,
      level.failures,
      level.life,
      level.ownLife ?? "",
      ...optional(shape, level.ownShape),
      ...optional(use, level.accelerationFactor),
    ]),
  };
  const inUse =
    use &&
    life &&
    `: at ${use.stress.map((value, j) => `${stresses[j]} ${figure(value)}`).join(" and ")}, life is ${ageText(life.estimate, flags.timeUnit)} (${figure(life.low, 4)} to ${figure(life.high, 4)}); ${milestones(use.model, flags.timeUnit)}`;
  const verdict =
    commonShape && (commonShape.pValue < 0.05 ? "do not seem to share" : "agree with sharing");
  return {
    json: {
      lifeStress,
      stresses,
      useStress: use?.stress,
      lifeAtUse: life?.estimate,
      lifeAtUseBounds: life,
      meanAtUse: use?.mean,
      bLives,
      levels,
      commonShape,
    },
    finding: `${aFit(fitted)} fit with the ${lifeStress} life-stress model to ${unitsOf(fitted)}${inUse ?? ""}.`,
    tables: [...(levels.length <= MOST_LEVELS ? [levelTable] : []), ...lifeTables(bLives, flags)],
    notes: [
      ...(commonShape
        ? [
            `The stresses ${verdict} one ${shape} (likelihood-ratio p = ${figure(commonShape.pValue, 3)}).`,
          ]
        : []),
      ...(use ? [] : ["Give --use-stress for the life in service."]),
    ],
  };
}

function describeKind(fitted: AnyFit, flags: ReportFlags): Description {
  if (fitted.kind === "distribution") return describeDistribution(fitted, flags);
  if (fitted.kind === "regression") return describeRegression(fitted, flags);
  return fitted.kind === "cox" ? describeCox(fitted) : describeAccelerated(fitted, flags);
}

export function describeFit(fitted: AnyFit, flags: ReportFlags): Description {
  const { level = 0.95, side = "both", bounds: method = "fisher" } = flags;
  const params =
    fitted.kind === "cox"
      ? fitted.parameterBounds({ level, side })
      : fitted.parameterBounds({ level, side, method });
  const { json, finding, tables, notes } = describeKind(fitted, flags);
  const how = `Bounds are ${side === "both" ? "two-sided" : "one-sided"}, from the ${method === "fisher" ? "Fisher matrix" : "profile likelihood"}.`;
  return {
    json: { bounds: { method, level, side, params }, ...json },
    finding,
    tables: [parameterTable(fitted, params, flags), ...tables],
    notes: [criteriaOf(fitted), ...notes, how],
  };
}
