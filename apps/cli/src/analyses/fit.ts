import { weibull } from "@incerta/core";
import { lifetimeColumns, withFileLocation, type LifetimeRole } from "@incerta/io";
import { readTable } from "@incerta/io/node";
import { fit } from "@incerta/reliability";
import type { Outcome } from "../output/outcome.js";
import { figure } from "../output/text.js";

export interface FitFlags extends Partial<Record<LifetimeRole, string>> {
  readonly family: string;
}

export async function runFit(file: string, flags: FitFlags): Promise<Outcome> {
  if (flags.family.toLowerCase() !== weibull.name) {
    throw new RangeError(`fit: unknown family "${flags.family}". Choose from "weibull".`);
  }
  const table = await readTable(file);
  const columns = lifetimeColumns(table, flags);
  const { model, ...fitted } = withFileLocation(table, () => fit(weibull, columns.data));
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
      `Columns used: ${Object.entries(columns.used)
        .map(([role, name]) => (role === name ? name : `${name} as ${role}`))
        .join(", ")}.`,
    ],
    warnings,
  };
}
