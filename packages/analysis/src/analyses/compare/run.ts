import { familyWords } from "@incerta/core/internal";
import { withFileLocation } from "@incerta/io";
import { fitAllAcceleratedLife, fitAllRegressions } from "@incerta/reliability";
import type {
  AcceleratedLifeFit,
  Fit,
  FitAllAcceleratedLifeOptions,
  RegressionFit,
} from "@incerta/reliability";
import { planFitAll } from "@incerta/reliability/internal";
import { inKelvin, labelledRecords } from "../../input/labelled.js";
import type { Run } from "../../running/analysis.js";
import { leadsWithPosterior, milestones, withoutAdvice } from "../fit/bounds.js";
import { fittedBy, INDEPENDENT_UNITS, score, unitsOf } from "../fit/describe.js";
import type { options } from "./declare.js";
import { counted, inUnit, plain, within } from "../../finding/figures.js";

type Ranked = Fit | AcceleratedLifeFit | RegressionFit;

const headings = {
  aic: "AIC",
  aicc: "AICc",
  bic: "BIC",
  logLikelihood: "log-likelihood",
  adjustedAndersonDarling: "Anderson-Darling",
};

const labelOf = ({ family, lifeStress }: { family: string; lifeStress?: string }) =>
  lifeStress ? `${family} ${lifeStress}` : family;

function figuresOf(fitted: Ranked) {
  if (fitted.kind === "distribution") {
    const { adjustedAndersonDarling, model } = fitted;
    return { ...fitted.summary(), adjustedAndersonDarling, b10: model.bLife(10) };
  }
  if (fitted.kind === "regression")
    return { ...fitted.summary(), type: fitted.type, b10: undefined };
  const { lifeStress, use } = fitted;
  return {
    ...fitted.summary(),
    lifeStress,
    lifeAtUse: use?.life.estimate,
    b10: use?.model.bLife(10),
  };
}

export const planOf = (input: Parameters<typeof planFitAll>) => planFitAll(...input);

export const run: Run<typeof options> = async ([input], settings, { progress, share }) => {
  const {
    family: families,
    criterion: asked,
    method,
    stress,
    covariate,
    baseline,
    regression: type,
  } = settings;
  const read = labelledRecords(await input.table(settings), settings, {
    covariates: covariate,
    stresses: stress,
  });
  const { records, useStress } = inKelvin(read, settings);
  const byLikelihood = { families, criterion: asked as FitAllAcceleratedLifeOptions["criterion"] };
  await progress("Fitting");
  const { data, explanatory } = records;
  const plainly: Parameters<typeof planFitAll> = [data, { families, criterion: asked, method }];
  const { best, criterion, skipped, differences, indistinct, ...result } = await withFileLocation(
    records.table,
    () =>
      stress
        ? fitAllAcceleratedLife(data, { stress: explanatory, useStress, ...byLikelihood })
        : covariate
          ? fitAllRegressions(data, { covariates: explanatory, baseline, type, ...byLikelihood })
          : share("Fitting", planOf(plainly), plainly),
  );

  const ranking = result.ranking.map((fitted, i) => ({
    ...figuresOf(fitted),
    difference: differences[i],
  }));
  const shown = [...new Set(["logLikelihood", "aic", "bic", criterion] as const)];
  const hasLife = ranking[0].b10 !== undefined;
  const writing = { digits: settings.digits, timeUnit: records.timeUnit };
  const row = (figures: (typeof ranking)[number]) => [
    labelOf(figures),
    ...shown.map((name) => score((figures as unknown as Record<string, number>)[name], writing)),
    score(figures.difference, writing),
    ...(figures.b10 === undefined ? [] : [plain(figures.b10, writing, "age", 3)]),
    Object.entries(figures.params)
      .map(([name, value]) => `${name} ${within(value, figures.standardErrors[name], writing)}`)
      .join(", "),
  ];
  const name =
    best.kind !== "acceleratedLife"
      ? familyWords(best.family)
      : `${familyWords(best.family)} with the ${best.lifeStress} life-stress model`;
  const rows = (data.time ?? data.lower).length;
  const bounds = leadsWithPosterior(best, rows, {}) ? "posterior" : "fisher";
  const life =
    best.kind === "distribution"
      ? milestones(best.model, best, { ...writing, bounds })
      : best.kind === "acceleratedLife" &&
        best.use &&
        milestones(best.use.model, best.boundsAt(best.use.stress), writing);
  const tied =
    indistinct > 1
      ? ` But the data cannot tell the first ${indistinct} apart: they lie within 2 of ${headings[criterion]}.`
      : "";
  const [ranked, isPlain] = [
    { criterion, ranking: result.ranking as readonly Fit[] },
    !stress && !covariate,
  ];
  return {
    json: { criterion, ranking, indistinct, skipped, columns: records.used },
    headline: `Of ${counted(ranking.length, "fit")} to ${unitsOf(best)}, the best by ${headings[criterion]} is the ${name}${life ? `: ${life}` : ""}.${tied}`,
    tables: [
      {
        caption: `The models, best first. Those within about 2 of the best ${headings[criterion]} suit the records as well as it.`,
        header: [
          "model",
          ...shown.map((key) => headings[key]),
          `Δ${headings[criterion]}`,
          ...(hasLife ? [inUnit("B10", writing)] : []),
          "parameters",
        ],
        rows: ranking.map(row),
      },
    ],
    charts: ({ plotComparison }) => [
      ...(isPlain
        ? [
            [
              "The best models beside the records. They differ most where there are none.",
              () => plotComparison(ranked, { xLabel: records.timeLabel }),
            ] as const,
          ]
        : []),
      [
        "How far each model lies behind the best.",
        () => plotComparison(ranked, { style: "criterion" }),
      ],
      ...(covariate
        ? []
        : [
            [
              "The failures on each model's own paper, where they should follow its line.",
              () => plotComparison(ranked, { style: "paper", top: isPlain ? 6 : 2 }),
            ] as const,
          ]),
    ],
    method: `Each model was fitted by ${fittedBy(best)}, and ranked by ${headings[criterion]}. The bounds take the best model as given.`,
    assumptions: [INDEPENDENT_UNITS],
    data: records.taken,
    notes: [
      ...skipped.map((entry) => `Skipped ${labelOf(entry)}: ${entry.reason}`),
      ...records.notes,
    ],
    warnings: [...records.warnings, ...result.warnings, ...withoutAdvice(best)],
  };
};
