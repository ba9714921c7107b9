import { NoEstimateError } from "@incerta/core";
import { isIdName } from "@incerta/core/internal";
import { withFileLocation } from "@incerta/io";
import {
  fit,
  fitAcceleratedLife,
  fitCox,
  fitRegression,
  type AnyFit,
  type Posterior,
} from "@incerta/reliability";
import type { Outcome } from "../../finding/types.js";
import {
  inKelvin,
  labelledRecords,
  type LabelledRecords as Records,
} from "../../input/labelled.js";
import type { Run } from "../../running/analysis.js";
import { besideFisher, leadsWithPosterior, warningsUnder } from "./bounds.js";
import { fitCharts } from "./charts.js";
import type { options } from "./declare.js";
import { coxWarnings, describeFit, type Settings } from "./describe.js";
import { groupsOutcome, modesOutcome } from "./parts.js";
import { posteriorOf, posteriorOutcome } from "./posterior.js";

const isCox = ({ family }: Settings) => family.toLowerCase() === "cox";

function fitFor({ data, explanatory, labels }: Records, settings: Settings): AnyFit {
  const { family, fix: fixed, ties, regression: type, origin, lifeStress, useStress } = settings;
  const { baseline, stratum, cluster } = settings;
  if (isCox(settings))
    return fitCox(
      { ...data, ...labels },
      { covariates: explanatory, baseline, ties, stratum, cluster },
    );
  if (settings.covariate)
    return fitRegression(family, data, { covariates: explanatory, baseline, type, origin, fixed });
  if (settings.stress)
    return fitAcceleratedLife(family, data, { stress: explanatory, lifeStress, useStress, fixed });
  return fit(family, data, { method: settings.method, threshold: settings.threshold, fixed });
}

/** The posterior stands in for a fit where there is a prior, or no maximum but still some bounds. */
function fitOrPosterior(records: Records, settings: Settings): AnyFit | Posterior {
  const { prior, bounds, stress, covariate, threshold, method } = settings;
  const isPlain = !stress && !covariate && !threshold && method === "maximumLikelihood";
  const mayBePosterior = isPlain && (bounds ?? "posterior") === "posterior";
  if (prior && !mayBePosterior)
    throw new RangeError(
      'fit: `prior` gives `bounds: "posterior"`, and takes no other `bounds` or `method`.',
    );
  if (prior) return posteriorOf(records, settings);
  try {
    return fitFor(records, settings);
  } catch (error) {
    const isWanted = bounds === "posterior" || /no failures/.test((error as Error).message);
    if (error instanceof NoEstimateError && mayBePosterior && isWanted)
      return posteriorOf(records, settings);
    throw error;
  }
}

/** Where the posterior's bounds lead, the JSON and the main table still have Fisher's. */
function fitOutcome(fitted: AnyFit, records: Records, settings: Settings): Outcome {
  const { bounds, timeUnit } = settings;
  const own = describeFit(fitted, settings);
  const { json, tables } = own;
  const rows = (records.data.time ?? records.data.lower).length;
  const leading = leadsWithPosterior(fitted, rows, settings)
    ? ({ ...settings, bounds: "posterior" } as const)
    : undefined;
  const shown = leading ? describeFit(fitted, leading) : own;
  const { headline } = shown;
  const { replicates, seed } = settings;
  const goodnessOfFit =
    settings.goodnessOfFit && fitted.kind === "distribution"
      ? withFileLocation(records.table, () => fitted.goodnessOfFit({ replicates, seed }))
      : undefined;
  return {
    ...shown,
    data: records.taken,
    json: { ...fitted.summary(), ...json, goodnessOfFit, columns: records.used },
    headline: goodnessOfFit ? `${headline} ${goodnessOfFit}.` : headline,
    seed: goodnessOfFit?.seed,
    tables: leading ? besideFisher(shown.tables, tables) : tables,
    mainTable: () => tables[0],
    charts: fitCharts(fitted, records.timeLabel, leading ?? settings),
    stored: () => ({ ...fitted.toJSON(), timeUnit }),
    notes: [...shown.notes, ...records.notes],
    warnings: [
      ...records.warnings,
      ...warningsUnder(fitted, bounds, !!leading),
      ...(goodnessOfFit?.warnings ?? []),
      ...(fitted.kind === "cox" ? coxWarnings(fitted, records.data.time, settings) : []),
      ...(fitted.kind === "distribution" && (leading ?? settings).bounds === "posterior"
        ? (fitted.timeBounds(0.1, { method: "posterior" }).warnings ?? [])
        : []),
    ],
  };
}

export const run: Run<typeof options> = async ([input], settings, { progress, refuse }) => {
  const { stress, covariate, at, useStress } = settings;
  if (isCox(settings) && !covariate)
    throw new RangeError('fit: `family: "cox"` needs `covariate`.');
  if (stress && !useStress) refuse(["bLife", "age"], "needs `useStress`");
  if (covariate && !at) refuse(["bLife", "age"], "needs `at`");
  if (isCox(settings)) refuse(["bLife"], 'cannot be used with `family: "cox"`');
  const table = await input.table(settings);
  const { by, mode, stratum, cluster } = settings;
  // Cox's fit is shown any complete column of ids, to warn if they repeat.
  const isComplete = (name: string) =>
    isIdName(name) && !covariate?.includes(name) && !table.text(name).includes(null);
  const ids = isCox(settings) && !cluster ? table.names.filter(isComplete) : [];
  const labels = [...new Set([by, stratum, cluster, ...ids])].filter((name) => name !== undefined);
  const read = labelledRecords(table, settings, {
    covariates: covariate,
    stresses: stress,
    labels,
    mode,
  });
  const { records, ...converted } = inKelvin(read, settings);
  const own = { ...settings, ...converted, timeUnit: records.timeUnit };
  await progress("Fitting");
  if (by) return groupsOutcome(records, by, own);
  if (mode) return modesOutcome(records, mode, own);
  const found = withFileLocation(records.table, () => fitOrPosterior(records, own));
  if (found.kind === "posterior")
    refuse(["goodnessOfFit"], "needs a fit, and these records have none");
  if (found.kind === "posterior") return posteriorOutcome(found, records, settings);
  return fitOutcome(found, records, own);
};
