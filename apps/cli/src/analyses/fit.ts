import { withFileLocation } from "@incerta/io";
import { checkOutput, writeOutput } from "@incerta/io/node";
import {
  fit,
  fitAcceleratedLife,
  fitCox,
  fitRegression,
  type AnyFit,
  type LifeStress,
  type RegressionType,
} from "@incerta/reliability";
import type { Outcome } from "../output/outcome.js";
import { fitCharts } from "./fit-charts.js";
import { loadRecords, methodOf, refuse, spelt, type ModelFlags } from "./fit-flags.js";
import { describeFit, type ReportFlags } from "./fit-outcome.js";

export interface FitFlags extends ModelFlags, ReportFlags {
  readonly family: string;
  readonly threshold?: boolean;
  readonly fix?: Readonly<Record<string, number>>;
  readonly lifeStress?: string;
  readonly covariate?: readonly string[];
  readonly regression?: string;
  readonly ties?: string;
  readonly save?: string;
}

const isCox = ({ family }: FitFlags) => family.toLowerCase() === "cox";

function checkFlags(flags: FitFlags): void {
  const { stress, covariate, at, useStress } = flags;
  if (!stress) refuse("fit", flags, ["lifeStress", "useStress"], "needs --stress");
  if (!covariate) refuse("fit", flags, ["regression", "at"], "needs --covariate");
  if (stress || covariate)
    refuse(
      "fit",
      flags,
      ["threshold", "method"],
      `cannot be used with ${stress ? "--stress" : "--covariate"}`,
    );
  if ((stress || covariate) && !at && !useStress)
    refuse("fit", flags, ["bLife"], `needs ${stress ? "--use-stress" : "--at"}`);
  if (!isCox(flags)) return refuse("fit", flags, ["ties"], "needs --family cox");
  if (!covariate) throw new RangeError("fit: --family cox needs --covariate.");
  refuse("fit", flags, ["fix", "regression", "bounds", "at"], "cannot be used with --family cox");
}

function fitFor(
  { data, explanatory }: Awaited<ReturnType<typeof loadRecords>>,
  flags: FitFlags,
): AnyFit {
  const { family, fix: fixed, threshold, useStress } = flags;
  if (isCox(flags))
    return fitCox(data, { covariates: explanatory, ties: spelt(flags.ties, ["efron", "breslow"]) });
  if (flags.covariate) {
    const short = { ph: "proportionalHazards", aft: "acceleratedFailureTime" } as const;
    const type = spelt<RegressionType>(flags.regression, Object.values(short), short);
    return fitRegression(family, data, { covariates: explanatory, type, fixed });
  }
  if (flags.stress) {
    const names = [
      "exponential",
      "eyring",
      "power",
      "dualExponential",
      "powerExponential",
      "dualPower",
    ] as const;
    const lifeStress = spelt<LifeStress>(flags.lifeStress, names, { arrhenius: "exponential" });
    return fitAcceleratedLife(family, data, { stress: explanatory, lifeStress, useStress, fixed });
  }
  return fit(family, data, { method: methodOf(flags), threshold, fixed });
}

export async function runFit(file: string, flags: FitFlags): Promise<Outcome> {
  checkFlags(flags);
  const { save } = flags;
  if (save !== undefined) await checkOutput(save, { inputs: [file] });
  const records = await loadRecords(file, flags, flags.stress ?? flags.covariate);
  const fitted = withFileLocation(records.table, () => fitFor(records, flags));
  const { json, notes, ...described } = describeFit(fitted, {
    ...flags,
    timeUnit: records.timeUnit,
  });
  if (save !== undefined) {
    const stored = { ...fitted.toJSON(), timeUnit: records.timeUnit };
    await writeOutput(save, `${JSON.stringify(stored)}\n`, { inputs: [file] });
  }
  const warnings = [...records.warnings, ...fitted.warnings];
  return {
    ...described,
    json: { ...fitted.summary(), ...json, columns: records.used, warnings },
    charts: fitCharts(fitted, records, flags),
    notes: [...notes, ...records.notes, ...(save === undefined ? [] : [`Saved to ${save}.`])],
    warnings,
  };
}
