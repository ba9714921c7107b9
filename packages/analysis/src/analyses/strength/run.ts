import { stressStrength } from "@incerta/reliability";
import { chance, exact, plain } from "../../finding/figures.js";
import { modelWords, parseModel } from "../../input/model.js";
import type { Run } from "../../running/analysis.js";
import type { options } from "./declare.js";

/** Beyond a chance this small, hardly any sample can confirm the tails of the two distributions. */
const FAR_TAIL = 1e-4;

export const run: Run<typeof options> = async (_, settings) => {
  const [stress, strength] = (["stress", "strength"] as const).map((option) => {
    const text = settings[option];
    return text.trim() && Number.isFinite(+text) ? +text : parseModel("strength", option, text);
  });
  const probability = stressStrength(stress, strength);
  const words = (given: typeof stress) =>
    typeof given === "number" ? String(exact(given)) : modelWords(given, { digits: 12 });
  const shown = chance(probability, settings);
  const odds =
    probability > 0 && probability < 0.5
      ? `, or 1 in ${plain(1 / probability, settings, "number", 2)}`
      : "";
  const inputs = { Stress: words(stress), Strength: words(strength) };
  return {
    json: { stress, strength, probability },
    headline: `The stress exceeds the strength with the probability ${shown}${odds}.`,
    tables: [
      {
        caption: "The chance that one load fails one unit.",
        header: ["stress", "strength", "probability"],
        rows: [[inputs.Stress, inputs.Strength, shown]],
      },
    ],
    charts: ({ plotStressStrength }) => [
      [
        "Units fail where the two distributions overlap.",
        () => plotStressStrength(stress, strength),
      ],
    ],
    method: "The chance that the load exceeds each strength is integrated over the strengths.",
    assumptions: ["Both distributions are known, and the load is independent of the strength."],
    inputs,
    notes: [],
    warnings:
      probability > 0 && probability < FAR_TAIL
        ? [
            "So small a chance rests on the far tails of the families that were chosen. Try others that suit your data.",
          ]
        : [],
  };
};
