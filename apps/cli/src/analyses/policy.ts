import { parseTimeUnit } from "@incerta/io";
import type { Continuous } from "@incerta/core";
import { ageReplacement, oneCycleAgeReplacement, type Policy } from "@incerta/reliability";
import type { Listing, Outcome } from "../output/outcome.js";
import { figure, percent } from "../output/numbers.js";
import { refuse } from "./fit-flags.js";
import { ageText } from "./fit-outcome.js";
import { pick } from "./input.js";
import { describeFleet, loadFleet } from "./policy-fleet.js";
import { loadPolicyModel, type PolicyModel, type PolicyModelFlags } from "./policy-model.js";
import { describeUncertainty, savingOf, type UncertaintyFlags } from "./policy-uncertainty.js";

export interface PolicyFlags extends PolicyModelFlags, UncertaintyFlags {
  readonly failureCost: number;
  readonly preventiveCost: number;
  readonly discountRate?: number;
  readonly currentAge?: number;
  readonly replacementAge?: number;
  readonly oneCycle?: boolean;
  readonly fleet?: string;
  readonly years?: number;
  readonly uncertainty?: boolean;
}

function decision(policy: Policy, flags: PolicyFlags, unit: string): string {
  const [cost, otherwise] = [policy.annualCost(), policy.runToFailureAnnualCost()];
  const [age, saving] = [policy.replacementAge, savingOf(cost, otherwise)];
  const [yearly, at] = [`${figure(cost, 4)} a year`, `at age ${ageText(age, unit)}`];
  if (flags.replacementAge !== undefined && saving <= 0) {
    const loss = saving === 0 ? "the same as" : `${figure(cost - otherwise, 4)} more than`;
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
    flags.replacementAge === undefined
      ? `Replace ${at}${when}. That costs`
      : `Replacing ${at}${when && `${when},`} costs`;
  return `${opening} ${yearly}, against ${figure(otherwise, 4)} for running to failure: a saving of ${figure(otherwise - cost, 4)} a year, or ${percent(saving, 3)}.`;
}

function costTable(policy: Policy): Listing {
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

function doubts(
  { model, timeUnit, source }: PolicyModel,
  policy: Policy,
  flags: PolicyFlags,
): string[] {
  const warnings: string[] = [];
  if (!timeUnit && model.median() > 200 && model.median() < Infinity)
    warnings.push(
      `Times are taken to be years, but the median life is ${figure(model.median(), 4)}. If they are hours or days, give --time-unit.`,
    );
  if (policy.discountRate >= 1)
    warnings.push(
      `The discount rate is ${percent(policy.discountRate)} a year. For 4%, give --discount-rate 0.04.`,
    );
  const { time, lower } = (source?.data ?? {}) as Partial<Record<string, Float64Array>>;
  const oldest = (time ?? lower)?.reduce((most, age) => Math.max(most, age), 0) ?? Infinity;
  if (
    flags.replacementAge === undefined &&
    policy.replacementAge > oldest &&
    policy.replacementAge < Infinity
  )
    warnings.push(
      `The best age lies beyond the oldest unit on record (${figure(oldest, 4)}), so it rests on the family's shape and not on the data.`,
    );
  return warnings;
}

export async function runPolicy(file: string | undefined, flags: PolicyFlags): Promise<Outcome> {
  if (!flags.uncertainty)
    refuse("policy", flags, ["level", "replicates", "seed"], "needs --uncertainty");
  if (flags.fleet === undefined) refuse("policy", flags, ["years"], "needs --fleet");
  if (file === "-" && flags.fleet === "-")
    throw new RangeError("policy: only one file can come from standard input.");
  const loaded = await loadPolicyModel(file, flags);
  const { model, timeUnit, source } = loaded;
  if (!source) refuse("policy", flags, ["uncertainty"], "needs a data file");

  const { failureCost, preventiveCost, discountRate, currentAge, replacementAge } = flags;
  const { unitsPerYear } = parseTimeUnit(timeUnit ?? "years");
  const options = {
    failureCost,
    preventiveCost,
    discountRate,
    currentAge,
    replacementAge,
    unitsPerYear,
  };
  const make: typeof ageReplacement = flags.oneCycle ? oneCycleAgeReplacement : ageReplacement;
  const settle = <Made extends { optimize(): Made }>(made: Made) =>
    replacementAge === undefined ? made.optimize() : made;
  const decide = (life: Continuous) => settle(make({ ...options, model: life }));
  const policy = decide(model);

  // The reading flags describe the main file, where there is one.
  const reading = source ? pick(flags, ["dropMissing", "maxRows", "count"]) : flags;
  const assets = flags.fleet === undefined ? undefined : await loadFleet(flags.fleet, reading);
  const fleetPolicy = assets?.plan((columns) => settle(make({ ...options, ...columns, model })));
  const fleet = fleetPolicy && describeFleet(fleetPolicy, flags.years ?? 20);
  const unit = timeUnit ?? "years";
  const uncertainty =
    source && flags.uncertainty ? describeUncertainty(source.data, decide, flags, unit) : undefined;

  const parts = [
    loaded,
    policy,
    { warnings: doubts(loaded, policy, flags) },
    assets,
    fleetPolicy,
    uncertainty,
  ];
  const warnings = [...new Set(parts.flatMap((part) => part?.warnings ?? []))];
  const [annualCost, runToFailureAnnualCost] = [
    policy.annualCost(),
    policy.runToFailureAnnualCost(),
  ];
  const savingFraction = savingOf(annualCost, runToFailureAnnualCost);
  const discounting =
    policy.discountRate > 0
      ? `discounted at ${percent(policy.discountRate)} a year`
      : "not discounted";
  return {
    json: {
      model,
      policy: policy.kind,
      replacementAge: policy.replacementAge,
      timeToReplacement: policy.timeToReplacement,
      annualCost,
      runToFailureAnnualCost,
      saving: savingFraction && runToFailureAnnualCost - annualCost,
      savingFraction,
      costComponents: policy.costComponents().annualCost,
      failureCost,
      preventiveCost,
      discountRate: policy.discountRate,
      currentAge: policy.currentAge,
      timeUnit: timeUnit ?? "years",
      ...(uncertainty && { uncertainty: uncertainty.json }),
      ...(fleet && { fleet: fleet.json }),
      warnings,
    },
    finding: [decision(policy, flags, unit), uncertainty?.sentence, fleet?.sentence]
      .filter(Boolean)
      .join(" "),
    tables: [costTable(policy), uncertainty?.table, fleet?.table].filter(
      (table) => table !== undefined,
    ),
    charts: ({ plotBootstrap, plotCostCurve, plotYearly }) => [
      () =>
        plotCostCurve(policy, {
          interval: uncertainty?.ageInterval,
          xLabel: `Replacement age (${unit})`,
        }),
      ...(uncertainty
        ? [
            () =>
              plotBootstrap(uncertainty.saving, {
                level: flags.level,
                style: "histogram",
                title: "How sure is the saving?",
                xLabel: "Saving, as a fraction of the cost of running to failure",
              }),
          ]
        : []),
      ...(fleet
        ? [
            () => plotYearly(fleet.forecast),
            () => plotYearly(fleet.forecast, { quantity: "spending" }),
          ]
        : []),
    ],
    seed: uncertainty?.json.seed,
    outTable: fleet?.table,
    inputs: flags.fleet === undefined ? [] : [flags.fleet],
    notes: [
      `Model: ${String(model)}, in ${unit}. Costs are ${discounting}.`,
      ...loaded.notes,
      ...(assets?.notes ?? []),
      ...(uncertainty ? [uncertainty.note] : []),
    ],
    warnings,
  };
}
