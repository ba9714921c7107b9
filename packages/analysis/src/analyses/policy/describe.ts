// A policy in words and figures.
import { formatPercent } from "@incerta/core/internal";
import type { Policy } from "@incerta/reliability";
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
import type { Table } from "../../finding/types.js";
import { modelWords } from "../../input/model.js";
import type { PolicyModel, Settings } from "./model.js";

type Shown = Settings & { readonly timeUnit: string };

/** Ages and costs rest on a model, and seldom deserve more than three digits. */
const rough = (value: number, settings: Shown, kind?: Kind) => plain(value, settings, kind, 3);

/** A smaller share of the cost is lost in its three digits. */
const LEAST_SAVING = 5e-4;

function decision(policy: Policy, settings: Shown): string {
  const [cost, otherwise] = [policy.annualCost(), policy.runToFailureAnnualCost()];
  const [age, saving] = [policy.replacementAge, policy.savingFraction()];
  const amount = (value: number) => money(rough(value, settings), settings);
  const span = (time: number) => aged(rough(time, settings), settings);
  const [yearly, at] = [
    `${amount(cost)} a year for each asset`,
    `at age ${settings.replacementAge === undefined ? span(age) : aged(exact(age), settings)}`,
  ];
  if (settings.replacementAge !== undefined && saving <= 0) {
    const loss = saving === 0 ? "the same as" : `${amount(cost - otherwise)} more than`;
    return `Replacing ${at} costs ${yearly}, ${loss} running to failure.`;
  }
  if (age === Infinity) return `Run to failure: replacing early never pays. That costs ${yearly}.`;
  if (saving < LEAST_SAVING && settings.replacementAge === undefined)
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
  if (policy.failureCost < policy.preventiveCost)
    warnings.push(
      `A failure (${exact(policy.failureCost)}) costs less than a planned replacement (${exact(policy.preventiveCost)}). Check \`failureCost\`: it is the whole cost, with no mark between thousands.`,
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

export function describePolicy(
  policy: Policy,
  loaded: PolicyModel,
  settings: Shown,
  perYear: number,
) {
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
  const terms = [
    `A failure costs ${failure}, and a planned replacement ${preventive}. Costs are ${discounting}.`,
    `The life, in ${unit}, is ${modelWords(loaded.model, settings)}.`,
    ...(perYear === 1 ? [] : [`An asset ages by ${aged(exact(perYear), settings)} in a year.`]),
  ];
  // Ages in days or longer are nearly always those of the calendar.
  const mayIdle = settings.perYear === undefined && perYear > 366;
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
    method: `${loaded.fit ? "The life was fitted to the records by maximum likelihood. " : ""}${
      settings.oneCycle
        ? "The cost is that expected up to the first replacement, spread over the years until then."
        : "The cost is the long-run yearly cost of replacing at failure or at a set age, whichever comes first (renewal-reward theory)."
    }`,
    assumptions: [
      ...terms,
      "The life model holds at every age, beyond those on record too.",
      "A replacement is as good as new and takes no time, and the costs stay as they are.",
    ],
    inputs: { "Failure cost": failure, "Preventive cost": preventive },
    data: loaded.table,
    notes: [
      ...terms,
      ...(mayIdle
        ? [`That is running round the clock. For fewer ${unit} a year, give \`perYear\`.`]
        : []),
      ...loaded.notes,
    ],
    warnings: [...loaded.warnings, ...policy.warnings, ...policyWarnings(loaded, policy, settings)],
  };
}
