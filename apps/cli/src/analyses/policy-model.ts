// Where `policy` gets its lifetime model: from records, from a saved fit, or from `--model`.
import * as core from "@incerta/core";
import type { Continuous, Family } from "@incerta/core";
import { parseTimeUnit, withFileLocation, type TimeUnit } from "@incerta/io";
import { sourceName } from "@incerta/io/node";
import {
  fit,
  fitFromJSON,
  lifetimeFromJSON,
  type Fit,
  type LifetimeData,
} from "@incerta/reliability";
import { loadRecords, refuse, type ModelFlags } from "./fit-flags.js";
import { unitsOf } from "./fit-outcome.js";
import { loadTextOrTable } from "./input.js";
import { recordKeys } from "./lifetimes.js";

export interface PolicyModelFlags extends ModelFlags {
  readonly model?: string;
  readonly family?: string;
  readonly at?: Readonly<Record<string, number>>;
}

export interface PolicyModel {
  readonly model: Continuous;
  readonly timeUnit?: TimeUnit;
  /** The records and their fit, where the model came from a data file. */
  readonly source?: { readonly data: LifetimeData; readonly fitted: Fit };
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/** A family's name on the command line is the name that core exports it under. */
const families = Object.values<unknown>(core).filter(
  (value): value is Family => typeof value === "function" && "parameters" in value,
);

function namedNumbers(text: string): Record<string, number> {
  const pairs = text.split(",").map((item) => {
    const [, name, value] = /^\s*([^=]+?)\s*=\s*(\S+)\s*$/.exec(item) ?? [];
    if (name && !Number.isNaN(Number(value))) return [name, Number(value)] as const;
    throw new RangeError(
      `policy: --model takes NAME=NUMBER pairs, such as shape=2, got ${JSON.stringify(item)}.`,
    );
  });
  const twice = pairs.find(([name], i) => pairs.findIndex(([other]) => other === name) < i);
  if (twice) throw new RangeError(`policy: --model gives ${twice[0]} twice.`);
  return Object.fromEntries(pairs);
}

function parseModel(text: string): Continuous {
  const [, name, values] = /^([^:]*):(.+)$/.exec(text) ?? [];
  if (!values)
    throw new RangeError(
      `policy: write --model as in weibull:shape=2,scale=10, got ${JSON.stringify(text)}.`,
    );
  const family = families.find((known) => known.name.toLowerCase() === name.trim().toLowerCase());
  if (!family) {
    const known = families.map((each) => each.name).join(", ");
    throw new RangeError(
      `policy: --model has no family ${JSON.stringify(name)}. Choose from ${known}.`,
    );
  }
  const { threshold, ...params } = namedNumbers(values);
  try {
    const base: Continuous = family(params);
    return threshold === undefined ? base : core.shifted(base, { threshold });
  } catch (error) {
    throw new RangeError((error as Error).message.replace(/^\w+/, "policy: model"), {
      cause: error,
    });
  }
}

function openSaved(
  text: string,
  at: PolicyModelFlags["at"],
): Pick<PolicyModel, "model" | "warnings"> {
  const saved = /"format"\s*:\s*"incerta\.fit"/.test(text) ? fitFromJSON(text) : undefined;
  if (!saved || saved.kind === "distribution") {
    if (at !== undefined)
      throw new RangeError("policy: --at needs a saved fit with covariates or stresses.");
    return saved ?? { model: lifetimeFromJSON(text), warnings: [] };
  }
  const { warnings } = saved;
  if (at !== undefined) return { model: saved.at(at), warnings };
  if (saved.kind === "acceleratedLife" && saved.use) return { model: saved.use.model, warnings };
  const what = saved.kind === "acceleratedLife" ? "stress" : "covariates";
  throw new RangeError(
    `policy: the life in this fit depends on its ${what}. Give --at NAME=NUMBER.`,
  );
}

/** The unit that `fit --save` stored beside the fit. A flag cannot convert the fit to another. */
function savedUnit(text: string, given: TimeUnit | undefined): TimeUnit | undefined {
  const { timeUnit: word } = JSON.parse(text) as { timeUnit?: string };
  const stored = word === undefined ? given : parseTimeUnit(word).timeUnit;
  if (given === undefined || given === stored) return stored;
  throw new RangeError(`policy: the fit was saved in ${stored}, but --time-unit is ${given}.`);
}

const recordFlags = ["family", "weight", ...recordKeys] as const;
const isSaved = (text: string) => /^\s*\{/.test(text) && /"format"\s*:\s*"incerta\./.test(text);

export async function loadPolicyModel(
  file: string | undefined,
  flags: PolicyModelFlags,
): Promise<PolicyModel> {
  if ((file === undefined) === (flags.model === undefined))
    throw new RangeError(
      `policy: give a file or --model${file === undefined ? "" : ", not both"}.`,
    );
  const timeUnit =
    flags.timeUnit === undefined ? undefined : parseTimeUnit(flags.timeUnit).timeUnit;
  // --no-count is for the fleet's file too.
  const forRecords = { ...flags, count: flags.count || undefined };
  if (file === undefined) {
    refuse("policy", forRecords, [...recordFlags, "at"], "cannot be used with --model");
    return { model: parseModel(flags.model!), timeUnit, notes: [], warnings: [] };
  }
  const contents = await loadTextOrTable(file, flags, isSaved);
  if (typeof contents === "string") {
    refuse("policy", forRecords, recordFlags, "cannot be used with a saved fit");
    const { model, warnings } = openSaved(contents, flags.at);
    const notes = [`Opened ${sourceName(file)}.`];
    return { model, timeUnit: savedUnit(contents, timeUnit), notes, warnings };
  }
  refuse("policy", flags, ["at"], "needs a saved fit with covariates or stresses");
  const records = await loadRecords(contents, flags);
  const { data } = records;
  const fitted = withFileLocation(records.table, () => fit(flags.family ?? "weibull", data));
  return {
    model: fitted.model,
    timeUnit: records.timeUnit,
    source: { data, fitted },
    notes: [`Fitted to ${unitsOf(fitted)}.`, ...records.notes],
    warnings: [...records.warnings, ...fitted.warnings],
  };
}
