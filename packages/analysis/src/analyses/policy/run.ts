import { NoEstimateError, randomStream, type Continuous } from "@incerta/core";
import { parseTimeUnit } from "@incerta/io";
import { ageReplacement, oneCycleAgeReplacement, type LifetimeInput } from "@incerta/reliability";
import { planPolicyUncertainty } from "@incerta/reliability/internal";
import { joinOutcomes } from "../../finding/finding.js";
import type { Outcome } from "../../finding/types.js";
import { pick } from "../../input/input.js";
import type { Run } from "../../running/analysis.js";
import { priorRanges } from "../fit/posterior.js";
import type { options } from "./declare.js";
import { describeFleet } from "./fleet.js";
import { loadModel, type Settings } from "./model.js";
import { credibleText, describeUncertainty } from "./uncertainty.js";
import { describePolicy } from "./describe.js";
import { MOST_ROWS } from "../fit/bounds.js";
import type { Context } from "../../running/host.js";
import { PAPER } from "../fit/charts.js";

export { document } from "./model.js";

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
    unitsPerYear: settings.perYear ?? parseTimeUnit(unit).unitsPerYear,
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
  const own = describePolicy(policy, loaded, shown, terms.unitsPerYear);
  const main: Outcome = {
    ...own,
    headline: glance ? `${own.headline} ${credibleText(glance, shown)}` : own.headline,
    notes: glance
      ? [
          ...own.notes,
          `The interval is from ${GLANCE.replicates} fixed draws of the posterior. \`uncertainty\` with \`bounds: "posterior"\` gives it in full.`,
        ]
      : [
          ...own.notes,
          ...(found
            ? []
            : [
                `The life is taken as known, so there is no interval.${records ? " `uncertainty` gives one." : ""}`,
              ]),
        ],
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
      ...(loaded.fit
        ? [
            [
              PAPER,
              () => plot.plotProbability(loaded.fit!, { xLabel: `Age (${unit})`, bounds: false }),
            ] as const,
          ]
        : []),
    ],
  };
  const parts = [main, found && describeUncertainty(found, shown), fleet].filter(
    (part) => part !== undefined,
  );
  return { ...joinOutcomes(parts), mainTable: () => (fleet ?? main).tables[0], seed: found?.seed };
};
