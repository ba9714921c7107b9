// Each kind of fit as tables and sentences.
import { familyWords, formatNumber } from "@incerta/core/internal";
import type {
  AcceleratedLifeFit,
  AnyFit,
  Bounds,
  CoxFit,
  Fit,
  RegressionFit,
} from "@incerta/reliability";
import type { SettingsOf } from "../../declaration/option.js";
import type { Outcome, Table } from "../../finding/types.js";
import { boundsNote, lifeFigures, lifeTables, milestones, reliabilityTables } from "./bounds.js";
import { valuesAt } from "../../input/labelled.js";
import type { options } from "./declare.js";
import {
  bounded,
  boundedAge,
  boundHeads,
  boundsText,
  counted,
  exact,
  inUnit,
  percent,
  plain,
  pText,
  pValue,
  within,
  type Writing,
} from "../../finding/figures.js";

export type Settings = SettingsOf<typeof options>;

/** `json` has what the fit's own summary does not. */
type Description = Pick<
  Outcome,
  "json" | "headline" | "tables" | "notes" | "method" | "assumptions"
>;

const boundsOptions = ({ level, side, bounds }: Settings) => ({ level, side, method: bounds });

export const unitsOf = ({ n, failures }: Pick<AnyFit, "n" | "failures">) =>
  `${counted(n, "unit")} with ${counted(failures, "failure")}`;

const aFit = ({ family }: AnyFit) =>
  `${/^[aeio]/.test(family) ? "An" : "A"} ${familyWords(family)}`;

function parameterTable(fitted: AnyFit, bounds: Record<string, Bounds>, settings: Settings): Table {
  const { parameters, params, standardErrors } = fitted;
  return {
    caption: "The model's parameters.",
    header: ["parameter", "estimate", "standard error", ...boundHeads(settings)],
    rows: parameters.map((name) => {
      const error = standardErrors[name];
      if (error === 0) return [name, exact(params[name]), "fixed", "", ""];
      const [estimate, ...ends] = bounded(bounds[name], settings);
      return [name, estimate, within(error, error, settings), ...ends];
    }),
  };
}

/** A log-likelihood or a criterion, of which only differences of about 1 matter. */
export const score = (value: number, writing: Writing) => within(value, 1, writing);

export const criteriaOf = (
  { logLikelihood, aic, bic }: Pick<AnyFit, "logLikelihood" | "aic" | "bic">,
  writing: Writing,
) =>
  `Log-likelihood ${score(logLikelihood, writing)}, AIC ${score(aic, writing)}, BIC ${score(bic, writing)}. These only compare models on the same records, and a lower AIC or BIC is better.`;

export const INDEPENDENT_UNITS =
  "Units fail independently, and one that is still running is no more and no less likely to fail than others of its age.";

export const followsFamily = (family: string) =>
  `Lives follow the ${familyWords(family)} distribution, beyond the ages on record too.`;

export const fittedBy = ({ method }: Pick<Fit, "method">) =>
  method === "maximumLikelihood" ? "maximum likelihood" : `rank regression on ${method.at(-1)}`;

/** `what` is what was fitted. */
const parametric = (fitted: Exclude<AnyFit, CoxFit>, what: string, settings: Settings) => ({
  method: `${aFit(fitted)} ${what} was fitted by ${fittedBy(fitted)}, allowing for units that had not failed. ${boundsNote(settings)}`,
  assumptions: [followsFamily(fitted.family), INDEPENDENT_UNITS],
});

function describeDistribution(fitted: Fit, settings: Settings): Description {
  const { method, model, adjustedAndersonDarling } = fitted;
  const lives = lifeFigures(fitted, settings);
  const by = method === "maximumLikelihood" ? "" : ` by ${fittedBy(fitted)}`;
  return {
    ...parametric(fitted, "distribution", settings),
    json: { adjustedAndersonDarling, ...lives },
    headline: `${aFit(fitted)} fit${by} to ${unitsOf(fitted)}: ${milestones(model, fitted, settings)}.`,
    tables: lifeTables(lives, settings),
    notes: Number.isNaN(adjustedAndersonDarling)
      ? []
      : [
          `The adjusted Anderson-Darling distance from the plotted points is ${plain(adjustedAndersonDarling, settings)}. It only ranks families, and is large wherever many units survive. \`goodnessOfFit\` tests this one.`,
        ],
  };
}

type WithRatios = Pick<RegressionFit, "ratios" | "pValues">;

/** Each ratio with its bounds, from those of its logarithm. */
export const ratiosOf = ({ ratios }: WithRatios, logs: Record<string, Bounds>) =>
  Object.keys(ratios).map((label) => {
    const { low, high } = logs[label];
    return { label, estimate: ratios[label], low: Math.exp(low), high: Math.exp(high) };
  });

/** The most covariates that a headline names. */
const MOST_NAMED = 4;

function effects(
  fitted: RegressionFit | CoxFit,
  logs: Record<string, Bounds>,
  what: string,
  settings: Settings,
) {
  const { levels } = fitted;
  const all = ratiosOf(fitted, logs);
  const named = all.slice(0, MOST_NAMED).map((ratio, i) => {
    const { label } = ratio;
    const column = Object.keys(levels).find((column) => label.startsWith(`${column}=`));
    const change = column ? `${label}, against ${levels[column][0]},` : `a unit of ${label}`;
    const figures = bounded(ratio, settings);
    return `${change} multiplies ${what} by ${figures[0]} (${boundsText(figures, settings, i > 0)})`;
  });
  return (
    named.join("; ") +
    (all.length > MOST_NAMED ? `; the table has ${all.length - MOST_NAMED} more` : "")
  );
}

/** The covariates that were asked for, with numbers where they are no labels. */
export const placeOf = ({ levels }: RegressionFit | CoxFit, { at, stratum }: Settings) =>
  at && valuesAt(at, [...Object.keys(levels), stratum]);

const place = (values: Readonly<Record<string, number | string>>) =>
  Object.entries(values)
    .map(
      ([name, value]) => `${name} = ${typeof value === "number" ? formatNumber(value, 15) : value}`,
    )
    .join(", ");

export const ratioTable = (
  fitted: WithRatios,
  logs: Record<string, Bounds>,
  what: string,
  settings: Writing,
): Table => ({
  caption: `What a unit of each covariate multiplies the ${what} by.`,
  header: ["covariate", `${what} ratio`, ...boundHeads(settings), "p-value"],
  rows: ratiosOf(fitted, logs).map((ratio) => [
    ratio.label,
    ...bounded(ratio, settings),
    pValue(fitted.pValues[ratio.label], settings),
  ]),
});

/** Some chi-squared tests, by what each is a test of. */
export const testTable = (
  [heading, caption]: readonly [string, string],
  tests: readonly (readonly [
    string,
    Record<"statistic" | "degreesOfFreedom" | "pValue", number>,
  ])[],
  writing: Writing,
): Table => ({
  caption,
  header: [heading, "chi-squared", "degrees of freedom", "p-value"],
  rows: tests.map(([name, test]) => [
    name,
    plain(test.statistic, writing, "number", 3),
    test.degreesOfFreedom,
    pValue(test.pValue, writing),
  ]),
});

function describeRegression(
  fitted: RegressionFit,
  logs: Record<string, Bounds>,
  settings: Settings,
): Description {
  const { type, origin, coefficients, ratios, pValues, levels } = fitted;
  const at = placeOf(fitted, settings);
  const lives = at && lifeFigures(fitted.boundsAt(at), settings);
  const [words, what] =
    type === "proportionalHazards"
      ? ["proportional hazards", "the hazard"]
      : ["accelerated failure time", "life"];
  return {
    ...parametric(fitted, `${words} model`, settings),
    json: { type, origin, coefficients, ratios, pValues, levels, at, ...lives },
    headline: `${aFit(fitted)} ${words} fit to ${unitsOf(fitted)}: ${effects(fitted, logs, what, settings)}.`,
    tables: [
      ratioTable(fitted, logs, what.replace("the ", ""), settings),
      ...lifeTables(lives, settings),
    ],
    notes: [
      `The family's parameters are those at ${place(origin)}.`,
      ...(at ? [`The B-lives are at ${place(at)}.`] : []),
    ],
  };
}

export const recordsEnd = (oldest: number, group?: string) =>
  `The records${group === undefined ? "" : ` of ${group}`} end at age ${plain(oldest, {}, "age", 6)}. Beyond that the curve is taken to stay level, which overstates life. Fit a family to go further.`;

export function coxWarnings(fitted: CoxFit, ages: Float64Array, { age = [] }: Settings): string[] {
  const test = fitted.proportionality;
  const [[worst]] = Object.entries(test.byCovariate).sort(([, a], [, b]) => a.pValue - b.pValue);
  const oldest = ages.reduce((most, one) => Math.max(most, one));
  const warnings = [];
  if (test.pValue < 0.01)
    warnings.push(
      `The hazards are not proportional (${pText(test.pValue)}), least of all in ${worst}, so each ratio is only an average over age. Give a column of its groups as \`stratum\`.`,
    );
  if (age.some((asked) => asked > oldest)) warnings.push(recordsEnd(oldest));
  return warnings;
}

function describeCox(
  fitted: CoxFit,
  logs: Record<string, Bounds>,
  settings: Settings,
): Description {
  const { likelihoodRatio, concordance, proportionality, levels } = fitted;
  const { level, side, age, cluster } = settings;
  const at = placeOf(fitted, settings);
  const curve = at && fitted.boundsAt(at);
  const reliability =
    curve && age?.map((age) => ({ age, ...curve.sfBounds(age, { level, side }) }));
  const tests = [...Object.entries(proportionality.byCovariate), ["all", proportionality] as const];
  return {
    json: { levels, concordance, proportionality, at, reliability },
    headline: `A Cox fit to ${unitsOf(fitted)}: ${effects(fitted, logs, "the hazard", settings)}.`,
    tables: [
      ratioTable(fitted, logs, "hazard", settings),
      testTable(
        [
          "proportionality of",
          "Whether each ratio holds at all ages. A small p-value says that it does not.",
        ],
        tests,
        settings,
      ),
      ...reliabilityTables(reliability, settings),
    ],
    method:
      "Cox's proportional hazards model was fitted by partial likelihood, with Wald's bounds and tests.",
    assumptions: [
      "Each covariate multiplies the hazard by the same ratio at every age.",
      INDEPENDENT_UNITS,
    ],
    notes: [
      `Against no effect at all, the likelihood ratio is ${plain(likelihoodRatio.statistic, settings)} (${pText(likelihoodRatio.pValue, settings)}).`,
      `The model orders ${percent(concordance, settings)} of pairs of units rightly (the concordance).${cluster ? ` The errors allow for clusters by ${cluster}.` : ""}`,
    ],
  };
}

/** More levels than this are measurements of a stress and not settings, so they are not printed. */
const MOST_LEVELS = 50;

function describeAccelerated(fitted: AcceleratedLifeFit, settings: Settings): Description {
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
  const life = use && fitted.lifeBounds(use.stress, boundsOptions(settings));
  const lives = use && lifeFigures(fitted.boundsAt(use.stress), settings);
  const optional = (value: unknown, cell: string | number = "") => (value ? [cell] : []);
  const levelTable = {
    caption:
      "The life at each stress of the test: by the model, and from the units at that stress alone.",
    header: [
      ...stresses,
      "units",
      "failures",
      inUnit("life", settings),
      "life alone",
      ...optional(shape, `${shape} alone`),
      ...optional(use, "acceleration"),
    ].map(String),
    rows: levels.map((level) => [
      ...level.stress.map((value) => exact(value)),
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
    `: at ${use.stress.map((value, j) => `${stresses[j]} ${formatNumber(value, 7)}`).join(" and ")}, life is ${boundedAge(life, settings, true)}; ${milestones(use.model, fitted.boundsAt(use.stress), settings)}`;
  const verdict =
    commonShape && (commonShape.pValue < 0.05 ? "do not seem to share" : "agree with sharing");
  return {
    ...parametric(fitted, `distribution with the ${lifeStress} life-stress model`, settings),
    assumptions: [
      followsFamily(fitted.family),
      "The life-stress model holds down to the stress in service, where units fail in the same way as in the test.",
      INDEPENDENT_UNITS,
    ],
    json: {
      lifeStress,
      stresses,
      useStress: use?.stress,
      lifeAtUse: life?.estimate,
      lifeAtUseBounds: life,
      meanAtUse: use?.mean,
      ...lives,
      levels,
      commonShape,
    },
    headline: `${aFit(fitted)} fit with the ${lifeStress} life-stress model to ${unitsOf(fitted)}${inUse ?? ""}.`,
    tables: [...(levels.length <= MOST_LEVELS ? [levelTable] : []), ...lifeTables(lives, settings)],
    notes: [
      ...(commonShape
        ? [
            `The stresses ${verdict} one ${shape} (likelihood-ratio ${pText(commonShape.pValue, settings)}).`,
          ]
        : []),
      ...(use ? [] : ["Give `useStress` for the life in service."]),
    ],
  };
}

function describeKind(
  fitted: AnyFit,
  params: Record<string, Bounds>,
  settings: Settings,
): Description {
  if (fitted.kind === "distribution") return describeDistribution(fitted, settings);
  if (fitted.kind === "regression") return describeRegression(fitted, params, settings);
  return fitted.kind === "cox"
    ? describeCox(fitted, params, settings)
    : describeAccelerated(fitted, settings);
}

export function describeFit(fitted: AnyFit, settings: Settings): Description {
  const { level, side, bounds: method = "fisher" } = settings;
  const params =
    fitted.kind === "cox"
      ? fitted.parameterBounds({ level, side })
      : fitted.parameterBounds({ level, side, method });
  const { json, tables, notes, ...rest } = describeKind(fitted, params, settings);
  return {
    ...rest,
    json: { bounds: { method, level, side, params }, ...json },
    tables: [parameterTable(fitted, params, settings), ...tables],
    notes: [criteriaOf(fitted, settings), ...notes, boundsNote(settings)],
  };
}
