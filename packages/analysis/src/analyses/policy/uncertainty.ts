import { formatPercent } from "@incerta/core/internal";
import type { Bounds, PolicyUncertainty } from "@incerta/reliability";
import type { Outcome } from "../../finding/types.js";
import {
  aged,
  bounded,
  counted,
  inMoney,
  inUnit,
  money,
  percent,
  type Writing,
} from "../../finding/figures.js";

const ends = ({ low, high }: Bounds) => ({ low, high });

/** The bounds on the best age, or on the cost of a given one, and the chance that replacing pays. */
export function credibleText(found: PolicyUncertainty, writing: Writing): string {
  const { replacementAge: ages, annualCost, level, chanceReplacementPays } = found;
  const [, low, high] = bounded(ages, writing, "age");
  const [, least, most] = bounded(annualCost, writing).map((cost) => money(cost, writing));
  const from = ages.high === Infinity ? aged(low, writing) : low;
  const ranges = [
    ages.low === Infinity && "the best age is never",
    ages.low < ages.high && `the best age is from ${from} to ${aged(high, writing)}`,
    least !== most && `the cost is from ${least} to ${most} a year`,
  ].filter(Boolean);
  const sure =
    ranges.length > 0 ? `With ${formatPercent(level)} credibility ${ranges.join(", and ")}. ` : "";
  // A share of some hundreds of draws has two digits, and shows no certainty.
  const chance =
    chanceReplacementPays > 0.99
      ? "over 99%"
      : chanceReplacementPays < 0.01
        ? "under 1%"
        : percent(chanceReplacementPays, { digits: writing.digits ?? 2 });
  return `${sure}The chance that early replacement pays at all is ${chance}.`;
}

export function describeUncertainty(found: PolicyUncertainty, writing: Writing): Outcome {
  const { replacementAge, annualCost, savingFraction, chanceReplacementPays } = found;
  const { method, level, replicates, seed, warnings } = found;
  const { estimate, low, high } = savingFraction;
  const interval = () => ({ method: "percentile", level, ...ends(savingFraction) });
  return {
    json: {
      uncertainty: {
        ...{ method, level, replacementAge: ends(replacementAge) },
        ...{ annualCost: ends(annualCost), savingFraction: ends(savingFraction) },
        ...{ chanceReplacementPays, replicates, seed },
      },
    },
    headline: credibleText(found, writing),
    tables: [
      {
        caption: "How sure the decision is, given the records.",
        header: [`${formatPercent(level)} interval`, "estimate", "low", "high"],
        rows: [
          [inUnit("replacement age", writing), ...bounded(replacementAge, writing, "age")],
          [inMoney("annual cost", writing), ...bounded(annualCost, writing)],
          [
            "saving (%)",
            ...bounded({ estimate: 100 * estimate, low: 100 * low, high: 100 * high }, writing),
          ],
        ],
      },
    ],
    charts: ({ plotBootstrap }) => [
      [
        "The saving under each life that the records allow.",
        () =>
          plotBootstrap(
            { ...savingFraction, statistic: "saving", method, interval },
            {
              style: "histogram",
              title: "How sure is the saving?",
              xLabel: "Saving, as a fraction of the cost of running to failure",
            },
          ),
      ],
    ],
    method: `The decision was made again for each ${method === "posterior" ? "draw from the life's posterior" : "reweighting of the records (the Bayesian bootstrap)"}.`,
    assumptions: [],
    notes: [
      `${counted(replicates, method === "posterior" ? "posterior draw" : "Bayesian bootstrap replicate")}, seed ${seed}.`,
    ],
    warnings,
  };
}
