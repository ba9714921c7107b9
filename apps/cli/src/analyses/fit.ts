import { weibull } from "@incerta/core";
import { withFileLocation } from "@incerta/io";
import { fit, type LifetimeData } from "@incerta/reliability";
import type { Outcome } from "../output/outcome.js";
import { figure } from "../output/text.js";
import { loadLifetimes, type LifetimeFlags } from "./input.js";

export interface FitFlags extends LifetimeFlags {
  readonly family: string;
}

export async function runFit(file: string, flags: FitFlags): Promise<Outcome> {
  if (flags.family.toLowerCase() !== weibull.name) {
    throw new RangeError(`fit: unknown family "${flags.family}". Choose from "weibull".`);
  }
  const columns = await loadLifetimes(file, flags);
  const { model, ...fitted } = withFileLocation(columns.table, () =>
    fit(weibull, columns.data as LifetimeData),
  );
  const warnings = [...columns.warnings, ...fitted.warnings];
  const names = ["shape", "scale"] as const;
  return {
    json: { ...fitted, columns: columns.used, warnings },
    finding: `A Weibull fit to ${fitted.n} units with ${fitted.failures} failures: 10% fail by ${figure(model.bLife(10), 4)}, and half by ${figure(model.median(), 4)}.`,
    tables: [
      {
        header: ["parameter", "estimate", "standard error"],
        rows: names.map((name) => [name, fitted.params[name], fitted.standardErrors[name]]),
      },
    ],
    notes: [
      `Log-likelihood ${figure(fitted.logLikelihood)}, AIC ${figure(fitted.aic)}, BIC ${figure(fitted.bic)}.`,
      ...columns.notes,
    ],
    warnings,
  };
}
