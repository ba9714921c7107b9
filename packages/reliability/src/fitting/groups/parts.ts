// One fit for each part of some records, where a part that cannot be fitted does not stop the rest.
import { ConvergenceError, NoEstimateError } from "@incerta/core";
import { formatCount, formatParams } from "@incerta/core/internal";
import type { Label } from "../../data/labels.js";
import type { Records } from "../../data/records.js";
import { fitRecords } from "../fit/fit.js";
import type { Fit, FitOptions } from "../fit/types.js";
import type { Choice } from "../models/choice.js";

/** A group or a failure mode, with its fit or the reason that it has none. */
export interface FittedPart {
  /** Its name. */
  readonly label: Label;
  /** Its number of units. */
  readonly n: number;
  /** How many of them failed. */
  readonly failures: number;
  /** Its fit, if it has one. */
  readonly fit?: Fit;
  /** Why it has none. */
  readonly reason?: string;
}

export function fitPart(
  caller: string,
  choice: Choice,
  label: Label,
  records: Records,
  options: FitOptions,
): FittedPart {
  const { n, failures } = records;
  if (failures === 0)
    return Object.freeze({ label, n, failures, reason: "there are no failures." });
  try {
    return Object.freeze({
      label,
      n,
      failures,
      fit: fitRecords(caller, choice, undefined, records, options),
    });
  } catch (error) {
    if (!(error instanceof NoEstimateError || error instanceof ConvergenceError)) throw error;
    return Object.freeze({ label, n, failures, reason: error.message.replace(`${caller}: `, "") });
  }
}

/** The first few labels, as text. */
export const labelsOf = (parts: readonly FittedPart[]) =>
  parts
    .slice(0, 5)
    .map(({ label }) => label)
    .join(", ") + (parts.length > 5 ? ` and ${parts.length - 5} more` : "");

export const describeParts = (parts: readonly FittedPart[]) =>
  parts
    .slice(0, 20)
    .map(
      ({ label, n, failures, fit, reason }) =>
        `  ${label}: ${formatCount(n, "unit")}, ${formatCount(failures, "failure")}, ${fit ? formatParams(fit.params) : reason}`,
    );
