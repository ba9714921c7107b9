import { LimitError, NoEstimateError } from "@incerta/core";
import type { Document, Run } from "../../running/analysis.js";
import type { options } from "./declare.js";
import { describeSystem } from "./describe.js";
import { isJson, openSystem } from "./open.js";

/** A year in hours. */
const USUAL_MISSION = 8760;

export const document: Document = {
  matches: (start) => (isJson(start) ? /"gates"\s*:\s*\{/ : /<opsa-mef[\s>]/).test(start),
  contents: () => ({ description: "a fault tree" }),
};

export const run: Run<typeof options> = async (inputs, settings, context) => {
  const { progress, refuse } = context;
  const { tree, fromRecords, timeUnit } = await openSystem(inputs, settings, context);
  const { maxOrder, samples, level, seed, missionTime = USUAL_MISSION } = settings;
  const draws = settings.uncertainty ?? fromRecords;
  if (!draws) refuse(["samples", "level", "seed"], "needs `uncertainty`");
  const warnings = [...tree.warnings];
  if (tree.timed && settings.missionTime === undefined) {
    if (timeUnit && timeUnit !== "hours")
      throw new RangeError(`system: give \`missionTime\`, in ${timeUnit} as the fits are.`);
    warnings.push(`No \`missionTime\` was given, so it is ${USUAL_MISSION}, a year in hours.`);
  }

  await progress("Building the decision diagram");
  const probability = tree.probability({ missionTime });
  const importance = tree.importance({ missionTime });
  if (probability === 0)
    warnings.push(
      "The top has the probability 0, so the ratios among the importance measures are NaN.",
    );

  await progress("Counting cut sets");
  let cutSets;
  try {
    cutSets = tree.cutSets({ missionTime, maxOrder });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    warnings.push(error.message);
  }

  if (draws) await progress("Drawing parameters");
  let uncertainty;
  try {
    if (draws) uncertainty = tree.uncertainty({ missionTime, samples, level, seed });
  } catch (error) {
    if (!(error instanceof NoEstimateError) || settings.uncertainty) throw error;
    warnings.push(`There is no interval, since ${error.message.replace(/^\w+: /, "")}`);
  }
  let life;
  try {
    life = tree.timed ? tree.lifetime() : undefined;
  } catch (error) {
    // A system with repair or negation has no life, and all else still holds of it.
    if (!(error instanceof RangeError)) throw error;
  }
  return describeSystem({
    ...{ tree, timeUnit, probability, importance, maxOrder, cutSets, uncertainty, life },
    digits: settings.digits,
    missionTime: tree.timed ? missionTime : undefined,
    warnings: [...warnings, ...(cutSets?.warnings ?? []), ...(uncertainty?.warnings ?? [])],
  });
};
