import { withFileLocation } from "@incerta/io";
import {
  fitAll,
  fitAllAcceleratedLife,
  type AcceleratedLifeFit,
  type Fit,
  type FitAllAcceleratedLifeOptions,
} from "@incerta/reliability";
import type { Outcome } from "../output/outcome.js";
import { counted, figure } from "../output/numbers.js";
import { comparisonCharts } from "./fit-charts.js";
import { loadRecords, methodOf, refuse, spelt, type ModelFlags } from "./fit-flags.js";
import { familyWords, milestones, unitsOf } from "./fit-outcome.js";

export interface CompareFlags extends ModelFlags {
  readonly family?: readonly string[];
  readonly criterion?: string;
}

type Ranked = Fit | AcceleratedLifeFit;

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
  const { lifeStress, use } = fitted;
  return {
    ...fitted.summary(),
    lifeStress,
    lifeAtUse: use?.life.estimate,
    b10: use?.model.bLife(10),
  };
}

export async function runCompare(file: string, flags: CompareFlags): Promise<Outcome> {
  const { family: families, stress, useStress } = flags;
  if (stress) refuse("compare", flags, ["method"], "cannot be used with --stress");
  else refuse("compare", flags, ["useStress"], "needs --stress");
  const asked = spelt(flags.criterion, Object.keys(headings) as (keyof typeof headings)[], {
    ad: "adjustedAndersonDarling",
  });
  const records = await loadRecords(file, flags, stress);
  const { data, explanatory } = records;
  const { best, criterion, skipped, ...result } = withFileLocation(records.table, () =>
    stress
      ? fitAllAcceleratedLife(data, {
          stress: explanatory,
          useStress,
          families,
          criterion: asked as FitAllAcceleratedLifeOptions["criterion"],
        })
      : fitAll(data, { families, criterion: asked, method: methodOf(flags) }),
  );

  const ranking = result.ranking.map(figuresOf);
  const shown = [...new Set(["logLikelihood", "aic", "bic", criterion] as const)];
  const hasLife = ranking[0].b10 !== undefined;
  const row = (figures: (typeof ranking)[number]) => [
    labelOf(figures),
    ...shown.map((name) => (figures as unknown as Record<string, number>)[name]),
    ...(figures.b10 === undefined ? [] : [figures.b10]),
    Object.entries(figures.params)
      .map(([name, value]) => `${name}=${figure(value, 4)}`)
      .join(" "),
  ];
  const name =
    best.kind === "distribution"
      ? familyWords(best.family)
      : `${familyWords(best.family)} with the ${best.lifeStress} life-stress model`;
  const model = best.kind === "distribution" ? best.model : best.use?.model;
  const warnings = [...records.warnings, ...result.warnings, ...best.warnings];
  return {
    json: { criterion, ranking, skipped, columns: records.used, warnings },
    finding: `Of ${counted(ranking.length, "fit")} to ${unitsOf(best)}, the best by ${headings[criterion]} is the ${name}${model ? `: ${milestones(model, records.timeUnit)}` : ""}.`,
    tables: [
      {
        header: [
          "model",
          ...shown.map((key) => headings[key]),
          ...(hasLife ? ["B10"] : []),
          "parameters",
        ],
        rows: ranking.map(row),
      },
    ],
    charts: comparisonCharts({ criterion, ranking: result.ranking }, records),
    notes: [
      ...skipped.map((entry) => `Skipped ${labelOf(entry)}: ${entry.reason}`),
      ...records.notes,
    ],
    warnings,
  };
}
