// Where `policy` gets its lifetime model: from records, from a saved fit, or from the `model` option.
import type { Continuous } from "@incerta/core";
import { parseTimeUnit, withFileLocation, type TimeUnit } from "@incerta/io";
import {
  fit,
  fitFromJSON,
  lifetimeFromJSON,
  posteriorFromJSON,
  type Fit,
} from "@incerta/reliability";
import type { SettingsOf } from "../../declaration/option.js";
import { valuesAt } from "../../input/labelled.js";
import { failureRecords, lifetimeNames, type Records } from "../../input/columns.js";
import type { Input } from "../../input/input.js";
import type { Document } from "../../running/analysis.js";
import type { Context } from "../../running/host.js";
import { withoutAdvice } from "../fit/bounds.js";
import { unitsOf } from "../fit/describe.js";
import { posteriorOf, priorNotes } from "../fit/posterior.js";
import { options } from "./declare.js";
import { parseModel } from "../../input/model.js";

export type Settings = SettingsOf<typeof options>;

export interface PolicyModel {
  readonly model: Continuous;
  readonly timeUnit?: TimeUnit;
  /** Where the model was fitted here. */
  readonly records?: Records["data"];
  readonly fit?: Fit;
  readonly table?: Records["taken"];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

export const document: Document = {
  matches: (start) =>
    /^\s*\{/.test(start) && /"format"\s*:\s*"incerta\.(fit|distribution|posterior)"/.test(start),
  contents: () => ({ description: "a saved life" }),
};

function openSaved(text: string, at: Settings["at"]): Pick<PolicyModel, "model" | "warnings"> {
  const format = /"format"\s*:\s*"incerta\.(fit|posterior)"/.exec(text)?.[1];
  const saved = format && (format === "fit" ? fitFromJSON(text) : posteriorFromJSON(text));
  if (!saved || saved.kind === "distribution" || saved.kind === "posterior") {
    if (at) throw new RangeError(`policy: \`at\` ${AT_NEEDS}.`);
    return saved || { model: lifetimeFromJSON(text), warnings: [] };
  }
  const { warnings } = saved;
  const { levels = {}, stratum } = saved.toJSON() as {
    levels?: object;
    stratum?: { name: string };
  };
  const labelled = [...Object.keys(levels), stratum?.name];
  if (at) return { model: saved.at(valuesAt(at, labelled) as Record<string, number>), warnings };
  if (saved.kind === "acceleratedLife" && saved.use) return { model: saved.use.model, warnings };
  const what = saved.kind === "acceleratedLife" ? "stress" : "covariates";
  throw new RangeError(
    `policy: the life in this fit depends on its ${what}. Give \`at\` as NAME=VALUE.`,
  );
}

/** The unit that `fit` stored beside the fit. An option cannot convert the fit to another. */
function savedUnit(text: string, given: TimeUnit | undefined): TimeUnit | undefined {
  const { timeUnit: word } = JSON.parse(text) as { timeUnit?: string };
  const stored = word === undefined ? given : parseTimeUnit(word).timeUnit;
  if (given === undefined || given === stored) return stored;
  throw new RangeError(`policy: the fit was saved in ${stored}, but \`timeUnit\` is ${given}.`);
}

/** The fit's advice on bounds, as it bears on a decision. */
const fewFailures = (fitted: { readonly warnings: readonly string[] }) =>
  withoutAdvice(fitted).length < fitted.warnings.length
    ? ["The model rests on few failures. To see how sure the decision is, give `uncertainty`."]
    : [];

const AT_NEEDS = "needs a saved fit with covariates or stresses";

export async function loadModel(
  input: Input | undefined,
  settings: Settings,
  { refuse, progress }: Context<keyof Settings>,
): Promise<PolicyModel> {
  if (!input === (settings.model === undefined))
    throw new RangeError(`policy: give a file or \`model\`${input ? ", not both" : ""}.`);
  const timeUnit =
    settings.timeUnit === undefined ? undefined : parseTimeUnit(settings.timeUnit).timeUnit;
  const ofRecords: (keyof Settings)[] = [
    "family",
    "prior",
    ...lifetimeNames.filter((name) => name !== "timeUnit"),
  ];
  // `count: false` is for the fleet's table too.
  if (settings.count) ofRecords.push("count");

  if (!input || typeof (input.given as Partial<Continuous>).cdf === "function") {
    refuse([...ofRecords, "at"], `cannot be used with ${input ? "a distribution" : "`model`"}`);
    const model = input
      ? (input.given as Continuous)
      : parseModel("policy", "model", settings.model!);
    return { model, timeUnit, notes: [], warnings: [] };
  }
  const contents = await input.textOrTable(settings, document.matches);
  if (typeof contents === "string") {
    refuse(ofRecords, "cannot be used with a saved fit");
    const { model, warnings } = openSaved(contents, settings.at);
    return {
      model,
      timeUnit: savedUnit(contents, timeUnit),
      notes: [`Opened ${input.name}.`],
      warnings: withoutAdvice({ warnings }),
    };
  }
  refuse(["at"], AT_NEEDS);
  const records = failureRecords(contents, settings);
  await progress("Fitting");
  const fitted = withFileLocation(records.table, () =>
    settings.prior ? posteriorOf(records, settings) : fit(settings.family, records.data),
  );
  return {
    model: fitted.model,
    timeUnit: records.timeUnit,
    records: records.data,
    table: records.taken,
    fit: fitted.kind === "distribution" ? fitted : undefined,
    notes: [
      `Fitted to ${unitsOf(fitted)}${settings.prior ? ", at the posterior's medians" : ""}.`,
      ...priorNotes(settings),
      ...records.notes,
    ],
    warnings: [
      ...records.warnings,
      ...withoutAdvice(fitted),
      ...(settings.uncertainty ? [] : fewFailures(fitted)),
    ],
  };
}
