// The charts of each kind of fit, and of a comparison.
import type { AcceleratedLifeFit, AnyFit, Fit, FitRanking } from "@incerta/reliability";
import type { Charts } from "../output/outcome.js";
import { percent } from "../output/numbers.js";
import type { ReportFlags } from "./fit-outcome.js";
import type { loadRecords } from "./fit-flags.js";

type Records = Pick<Awaited<ReturnType<typeof loadRecords>>, "used" | "timeUnit">;

/** The file's own name for its times, with their unit unless the name has it. */
function timeLabel({ used, timeUnit }: Records): string {
  const name = used.time === undefined || used.time === "time" ? "Time" : used.time;
  return timeUnit && !/[([]/.test(name) && !name.toLowerCase().includes(timeUnit)
    ? `${name} (${timeUnit})`
    : name;
}

export function fitCharts(fitted: AnyFit, records: Records, flags: ReportFlags): Charts {
  const { level = 0.95, side, bounds: method, at } = flags;
  const [bounds, time] = [{ level, side, method }, timeLabel(records)];
  return (plot) => {
    if (fitted.kind === "distribution") {
      // With a threshold, the paper's axis says what was taken from the times.
      const xLabel = fitted.paper.threshold === 0 ? time : undefined;
      return [
        () => plot.plotProbability(fitted, { ...bounds, xLabel }),
        () => plot.plotFit(fitted, { ...bounds, xLabel: time }),
      ];
    }
    if (fitted.kind === "acceleratedLife") {
      return [
        () => plot.plotProbability(fitted, { ...bounds, xLabel: time }),
        ...fitted.stresses.map(
          (stress) => () => plot.plotLifeStress(fitted, { ...bounds, stress, yLabel: time }),
        ),
      ];
    }
    function ratios() {
      const [names, ends] =
        fitted.kind === "regression"
          ? [fitted.covariates, fitted.parameterBounds(bounds)]
          : [fitted.parameters, fitted.parameterBounds({ level, side })];
      const what =
        fitted.kind === "regression" && fitted.type === "acceleratedFailureTime"
          ? "Life"
          : "Hazard";
      const rows = names.map((label) => {
        const { estimate, low, high } = ends[label];
        return { label, estimate: Math.exp(estimate), low: Math.exp(low), high: Math.exp(high) };
      });
      return plot.plotIntervals(rows, {
        title: `${what} ratios, with ${percent(level)} bounds`,
        xLabel: `${what} ratio for a unit of the covariate`,
        yLabel: "Covariate",
        xScale: "log",
        reference: 1,
      });
    }
    if (!at) return [ratios];
    const title = `Survival at ${Object.entries(at)
      .map((pair) => pair.join(" = "))
      .join(", ")}`;
    return [
      ratios,
      () =>
        plot.plotDistribution(fitted.at(at), { curve: "sf", title, subtitle: "", xLabel: time }),
    ];
  };
}

export function comparisonCharts(
  result: Pick<FitRanking<Fit | AcceleratedLifeFit>, "criterion" | "ranking">,
  records: Records,
): Charts {
  const xLabel = timeLabel(records);
  const plain = result.ranking[0].kind === "distribution";
  return ({ plotComparison }) => [
    ...(plain ? [() => plotComparison(result, { xLabel })] : []),
    () => plotComparison(result, { style: "criterion" }),
    () => plotComparison(result, { style: "paper", top: plain ? 6 : 2 }),
  ];
}
