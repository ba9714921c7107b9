import { randomStream, type Continuous } from "@incerta/core";
import { formatNumber, formatPercent } from "@incerta/core/internal";
import { parseTimeUnit } from "@incerta/io";
import type { ReportTable } from "@incerta/plot";
import {
  ageReplacement,
  oneCycleAgeReplacement,
  type LifetimeInput,
  type Policy,
} from "@incerta/reliability";
import { planPolicyUncertainty } from "@incerta/reliability/internal";
import { joinOutcomes } from "../../finding/finding.js";
import type { Outcome } from "../../finding/types.js";
import { pick } from "../../input/input.js";
import type { Run } from "../../running/analysis.js";
import { ageText } from "../fit/describe.js";
import { priorRanges } from "../fit/posterior.js";
import type { options } from "./declare.js";
import { describeFleet } from "./fleet.js";
import { loadModel, type PolicyModel, type Settings } from "./model.js";
import { describeUncertainty } from "./uncertainty.js";

export { document } from "./model.js";

function decision(policy: Policy, settings: Settings, unit: string): string {
  const [cost, otherwise] = [policy.annualCost(), policy.runToFailureAnnualCost()];
  const [age, saving] = [policy.replacementAge, policy.savingFraction()];
  const [yearly, at] = [`${formatNumber(cost, 4)} a year`, `at age ${ageText(age, unit)}`];
  if (settings.replacementAge !== undefined && saving <= 0) {
    const loss = saving === 0 ? "the same as" : `${formatNumber(cost - otherwise, 4)} more than`;
    return `Replacing ${at} costs ${yearly}, ${loss} running to failure.`;
  }
  if (age === Infinity) return `Run to failure: replacing early never pays. That costs ${yearly}.`;
  if (saving === 0)
    return `Run to failure: replacing ${at} is best in theory, but saves nothing that can be measured. Either costs ${yearly}.`;
  const wait = policy.timeToReplacement;
  const when =
    wait === 0
      ? ", which for this asset means now"
      : policy.currentAge > 0
        ? `, ${ageText(wait, unit)} from now`
        : "";
  const opening =
    settings.replacementAge === undefined
      ? `Replace ${at}${when}. That costs`
      : `Replacing ${at}${when && `${when},`} costs`;
  return `${opening} ${yearly}, against ${formatNumber(otherwise, 4)} for running to failure: a saving of ${formatNumber(otherwise - cost, 4)} a year, or ${formatPercent(saving, 3)}.`;
}

function costTable(policy: Policy): ReportTable {
  const row = (name: string, each: Policy) => {
    const { failure, preventive } = each.costComponents().annualCost;
    return [name, each.replacementAge, each.annualCost(), failure, preventive];
  };
  return {
    header: ["policy", "replacement age", "annual cost", "on failures", "on planned"],
    rows: [
      ...(policy.replacementAge < Infinity ? [row("replace at an age", policy)] : []),
      row("run to failure", policy.replaceAtAge(Infinity)),
    ],
  };
}

function policyWarnings(
  { model, timeUnit, records }: PolicyModel,
  policy: Policy,
  settings: Settings,
): string[] {
  const warnings: string[] = [];
  if (!timeUnit && model.median() > 200 && model.median() < Infinity)
    warnings.push(
      `Times are taken to be years, but the median life is ${formatNumber(model.median(), 4)}. If they are hours or days, give \`timeUnit\`.`,
    );
  if (policy.discountRate >= 1)
    warnings.push(
      `The discount rate is ${formatPercent(policy.discountRate)} a year. For 4%, give \`discountRate\` 0.04.`,
    );
  const oldest =
    (records?.time ?? records?.lower)?.reduce((most, age) => Math.max(most, age), 0) ?? Infinity;
  if (
    settings.replacementAge === undefined &&
    policy.replacementAge > oldest &&
    policy.replacementAge < Infinity
  )
    warnings.push(
      `The best age lies beyond the oldest unit on record (${formatNumber(oldest, 4)}), so it rests on the family's shape and not on the data.`,
    );
  return warnings;
}

function describePolicy(policy: Policy, loaded: PolicyModel, settings: Settings, unit: string) {
  const { replacementAge, timeToReplacement, failureCost, preventiveCost, discountRate } = policy;
  const [annualCost, runToFailureAnnualCost] = [
    policy.annualCost(),
    policy.runToFailureAnnualCost(),
  ];
  const savingFraction = policy.savingFraction();
  const discounting =
    discountRate > 0 ? `discounted at ${formatPercent(discountRate)} a year` : "not discounted";
  return {
    json: {
      ...{ model: loaded.model, policy: policy.kind, replacementAge, timeToReplacement },
      ...{ annualCost, runToFailureAnnualCost },
      saving: savingFraction && runToFailureAnnualCost - annualCost,
      savingFraction,
      costComponents: policy.costComponents().annualCost,
      ...{
        failureCost,
        preventiveCost,
        discountRate,
        currentAge: policy.currentAge,
        timeUnit: unit,
      },
    },
    headline: decision(policy, settings, unit),
    tables: [costTable(policy)],
    notes: [
      `Model: ${String(loaded.model)}, in ${unit}. Costs are ${discounting}.`,
      ...loaded.notes,
    ],
    warnings: [...loaded.warnings, ...policy.warnings, ...policyWarnings(loaded, policy, settings)],
  };
}

/** How the policy that the settings ask for is made. */
function deciding(settings: Settings, unit: string) {
  const terms = {
    ...pick(settings, [
      "failureCost",
      "preventiveCost",
      "discountRate",
      "currentAge",
      "replacementAge",
    ]),
    unitsPerYear: parseTimeUnit(unit).unitsPerYear,
  };
  const make: typeof ageReplacement = settings.oneCycle ? oneCycleAgeReplacement : ageReplacement;
  const settle = <Made extends { optimize(): Made }>(made: Made) =>
    settings.replacementAge === undefined ? made.optimize() : made;
  return { terms, make, settle, decide: (model: Continuous) => settle(make({ ...terms, model })) };
}

interface Question {
  readonly records: LifetimeInput;
  readonly settings: Settings;
  readonly unit: string;
}

export const planOf = ({ records, settings, unit }: Question) =>
  planPolicyUncertainty(settings.family, records, deciding(settings, unit).decide, {
    ...pick(settings, ["level", "replicates", "seed"]),
    ...{ method: settings.bounds, prior: priorRanges(settings) },
  });

export const run: Run<typeof options> = async ([input], settings, context) => {
  const loaded = await loadModel(input, settings, context);
  const { model, records, timeUnit: unit = "years" } = loaded;
  if (!records) context.refuse(["uncertainty"], "needs a data file");

  const { terms, make, settle, decide } = deciding(settings, unit);
  const policy = decide(model);

  // The options of reading describe the records, where there are some.
  const reading = records ? pick(settings, ["maxRows"]) : settings;
  const assets =
    settings.fleet === undefined ? undefined : await context.open(settings.fleet).table(reading);
  const fleet =
    assets &&
    describeFleet(assets, (columns) => settle(make({ ...terms, ...columns, model })), settings);
  // Every thread must draw by the same seed. The fleet may be a file, which only this one can read.
  const seeded = { ...settings, seed: settings.seed ?? randomStream().seed, fleet: undefined };
  const question =
    records && settings.uncertainty ? { records, settings: seeded, unit } : undefined;
  const found = question && (await context.share("Resampling", planOf(question), question));

  const interval = found && { ...found.replacementAge, level: found.level };
  const main: Outcome = {
    ...describePolicy(policy, loaded, settings, unit),
    charts: (plot) => [
      () => plot.plotCostCurve(policy, { interval, xLabel: `Replacement age (${unit})` }),
    ],
  };
  const parts = [main, found && describeUncertainty(found, unit), fleet].filter(
    (part) => part !== undefined,
  );
  return { ...joinOutcomes(parts), mainTable: () => (fleet ?? main).tables[0], seed: found?.seed };
};
