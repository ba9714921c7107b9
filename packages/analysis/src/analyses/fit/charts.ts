import { formatPercent } from "@incerta/core/internal";
import type { AnyFit } from "@incerta/reliability";
import type { Outcome } from "../../finding/types.js";
import { placeOf, ratiosOf, type Settings } from "./describe.js";

export const PAPER =
  "The failures on probability paper, where the model is a line. It suits the records if the points follow that line.";

/** `time` is what an axis calls the ages. */
export function fitCharts(fitted: AnyFit, time: string, settings: Settings): Outcome["charts"] {
  const { level, side, bounds: method } = settings;
  const bounds = { level, side, method };
  return (plot) => {
    if (fitted.kind === "distribution") {
      // With a threshold, the paper's axis says what was taken from the times.
      const xLabel = fitted.paper.threshold === 0 ? time : undefined;
      const free = Object.values(fitted.standardErrors).filter((error) => error !== 0);
      const hasContours =
        settings.goodnessOfFit &&
        fitted.method === "maximumLikelihood" &&
        free.length === 2 &&
        free.every(Number.isFinite);
      return [
        [PAPER, () => plot.plotProbability(fitted, { ...bounds, xLabel })],
        [
          "The share of units that outlive each age: the model with its bounds, and in steps the records alone.",
          () => plot.plotFit(fitted, { ...bounds, xLabel: time }),
        ],
        ...(hasContours
          ? [
              [
                "The parameters that the records allow lie within the contours.",
                () => plot.plotContours(fitted),
              ] as const,
            ]
          : []),
        ...(settings.goodnessOfFit ? (["qq", "pp"] as const) : []).map(
          (style) =>
            [
              "The records against the model. They agree where the points follow the diagonal.",
              () => plot.plotAgreement(fitted, { style }),
            ] as const,
        ),
      ];
    }
    if (fitted.kind === "acceleratedLife") {
      return [
        [PAPER, () => plot.plotProbability(fitted, { ...bounds, xLabel: time })],
        ...fitted.stresses.map(
          (stress) =>
            [
              "Life against stress, from the test down to service.",
              () => plot.plotLifeStress(fitted, { ...bounds, stress, yLabel: time }),
            ] as const,
        ),
      ];
    }
    const withRatios = fitted;
    function draw() {
      const logs = withRatios.parameterBounds(fitted.kind === "cox" ? { level, side } : bounds);
      const what =
        fitted.kind === "regression" && fitted.type === "acceleratedFailureTime"
          ? "Life"
          : "Hazard";
      return plot.plotIntervals(ratiosOf(withRatios, logs), {
        title: `${what} ratios, with ${formatPercent(level)} bounds`,
        xLabel: `${what} ratio for a unit of the covariate`,
        yLabel: "Covariate",
        xScale: "log",
        reference: 1,
      });
    }
    const ratios = ["An effect is clear where its interval leaves out 1.", draw] as const;
    const at = placeOf(fitted, settings);
    if (!at) return [ratios];
    const title = `Survival at ${Object.entries(at)
      .map((pair) => pair.join(" = "))
      .join(", ")}`;
    return [
      ratios,
      [
        "The share of such units that outlive each age.",
        () =>
          plot.plotDistribution(fitted.at(at), {
            curve: "sf",
            title,
            subtitle: "",
            yLabel: "Share surviving",
            xLabel: time,
          }),
      ],
    ];
  };
}
