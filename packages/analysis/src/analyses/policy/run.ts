import { NoEstimateError, randomStream, type Continuous } from "@incerta/core";
import { formatPercent } from "@incerta/core/internal";
import { parseTimeUnit } from "@incerta/io";
import {
  ageReplacement,
  oneCycleAgeReplacement,
  type LifetimeInput,
  type Policy,
} from "@incerta/reliability";
import { planPolicyUncertainty } from "@incerta/reliability/internal";
import { joinOutcomes } from "../../finding/finding.js";
import type { Outcome, Table } from "../../finding/types.js";
import { pick } from "../../input/input.js";
import type { Run } from "../../running/analysis.js";
import { priorRanges } from "../fit/posterior.js";
import type { options } from "./declare.js";
import { describeFleet } from "./fleet.js";
import { loadModel, type PolicyModel, type Settings } from "./model.js";
import { credibleText, describeUncertainty } from "./uncertainty.js";
import {
  aged,
  exact,
  inMoney,
  inUnit,
  money,
  percent,
  plain,
  type Kind,
} from "../../finding/figures.js";
import { MOST_ROWS } from "../fit/bounds.js";
import type { Context } from "../../running/host.js";
import { modelWords } from "../../input/model.js";

export { document } from "./model.js";

type Shown = Settings & { readonly timeUnit: string };

/** Ages and costs rest on a model, and seldom deserve more than three digits. */
const rough = (value: number, settings: Shown, kind?: Kind) => plain(value, settings, kind, 3);

function decision(policy: Policy, settings: Shown): string {
  const [cost, otherwise] = [policy.annualCost(), policy.runToFailureAnnualCost()];
  const [age, saving] = [policy.replacementAge, policy.savingFraction()];
  const amount = (value: number) => money(rough(value, settings), settings);
  const span = (time: number) => aged(rough(time, settings), settings);
  const [yearly, at] = [`${amount(cost)} a year`, `at age ${span(age)}`];
  if (settings.replacementAge !== undefined && saving <= 0) {
    const loss = saving === 0 ? "the same as" : `${amount(cost - otherwise)} more than`;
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
        ? `, ${span(wait)} from now`
        : "";
  const opening =
    settings.replacementAge === undefined
      ? `Replace ${at}${when}. That costs`
      : `Replacing ${at}${when && `${when},`} costs`;
  return `${opening} ${yearly}, against ${amount(otherwise)} for running to failure: a saving of ${amount(otherwise - cost)} a year, or ${percent(saving, settings)}.`;
}

function costTable(policy: Policy, settings: Shown): Table {
  const row = (name: string, each: Policy) => {
    const { failure, preventive } = each.costComponents().annualCost;
    return [
      name,
      rough(each.replacementAge, settings, "age"),
      ...[each.annualCost(), failure, preventive].map((cost) => rough(cost, settings)),
    ];
  };
  return {
    caption: "What each policy costs in a year, for one asset.",
    header: [
      "policy",
      inUnit("replacement age", settings),
      inMoney("annual cost", settings),
      "on failures",
      "on planned",
    ],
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
      `Times are taken to be years, but the median life is ${plain(model.median(), {})}. If they are hours or days, give \`timeUnit\`.`,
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
      `The best age lies beyond the oldest unit on record (${plain(oldest, {})}), so it rests on the family's shape and not on the data.`,
    );
  return warnings;
}

function describePolicy(policy: Policy, loaded: PolicyModel, settings: Shown) {
  const unit = settings.timeUnit;
  const [failure, preventive] = [policy.failureCost, policy.preventiveCost].map((cost) =>
    money(exact(cost), settings),
  );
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
    headline: decision(policy, settings),
    tables: [costTable(policy, settings)],
    method: settings.oneCycle
      ? "The cost is that expected up to the first replacement, spread over the years until then."
      : "The cost is the long-run yearly cost of replacing at failure or at a set age, whichever comes first (renewal-reward theory).",
    assumptions: [
      "The life model holds at every age, beyond those on record too.",
      "A replacement is as good as new and takes no time, and the costs stay as they are.",
    ],
    inputs: { "Failure cost": failure, "Preventive cost": preventive },
    data: loaded.table,
    notes: [
      `A failure costs ${failure}, and a planned replacement ${preventive}. Costs are ${discounting}.`,
      `The life, in ${unit}, is ${modelWords(loaded.model, settings)}.`,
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

const GLANCE = { bounds: "posterior", replicates: 400, seed: 1 } as const;

/** A rough interval for the headline, where the records have a posterior that is quick to find. */
async function glanceAt(asked: Parameters<typeof planOf>[0], { share }: Context) {
  const { settings } = asked;
  const question = { ...asked, settings: { ...settings, ...GLANCE } };
  try {
    return await share("Resampling", planOf(question), question);
  } catch (error) {
    if (error instanceof NoEstimateError || error instanceof RangeError) return undefined;
    throw error;
  }
}

export const run: Run<typeof options> = async ([input], settings, context) => {
  const loaded = await loadModel(input, settings, context);
  const { model, records, timeUnit: unit = "years" } = loaded;
  if (!records) context.refuse(["uncertainty"], "needs a data file");

  const { terms, make, settle, decide } = deciding(settings, unit);
  const policy = decide(model);
  const shown = { ...settings, timeUnit: unit };

  // The options of reading describe the records, where there are some.
  const reading = records ? pick(settings, ["maxRows"]) : settings;
  const assets =
    settings.fleet === undefined ? undefined : await context.open(settings.fleet).table(reading);
  const fleet =
    assets &&
    describeFleet(assets, (columns) => settle(make({ ...terms, ...columns, model })), shown);
  // Every thread must draw by the same seed. The fleet may be a file, which only this one can read.
  const seeded = { ...settings, seed: settings.seed ?? randomStream().seed, fleet: undefined };
  const question =
    records && settings.uncertainty ? { records, settings: seeded, unit } : undefined;
  const found = question && (await context.share("Resampling", planOf(question), question));

  const glance =
    !found &&
    context.host.readable !== false &&
    records &&
    loaded.table!.rowCount <= MOST_ROWS &&
    (await glanceAt({ records, settings: seeded, unit }, context));
  const sure = found || glance || undefined;
  const interval = sure && { ...sure.replacementAge, level: sure.level };
  const own = describePolicy(policy, loaded, shown);
  const main: Outcome = {
    ...own,
    headline: glance ? `${own.headline} ${credibleText(glance, shown)}` : own.headline,
    notes: glance
      ? [
          ...own.notes,
          `The interval is from ${GLANCE.replicates} fixed draws of the posterior. \`uncertainty\` gives it in full.`,
        ]
      : own.notes,
    charts: (plot) => [
      [
        "The yearly cost of replacing at each age. Where the curve is flat, the exact age matters little.",
        () =>
          plot.plotCostCurve(policy, {
            interval,
            xLabel: `Replacement age (${unit})`,
            yLabel: settings.currency && `Cost per year (${settings.currency})`,
          }),
      ],
    ],
  };
  const parts = [main, found && describeUncertainty(found, shown), fleet].filter(
    (part) => part !== undefined,
  );
  return { ...joinOutcomes(parts), mainTable: () => (fleet ?? main).tables[0], seed: found?.seed };
};
