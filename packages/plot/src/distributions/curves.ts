// The curves of a continuous distribution.
import type { Continuous } from "@incerta/core";
import type { ChartOptions } from "../chart/types.js";
import { mapped, type Axis, type Figure, type Mark } from "../chart/figure/figure.js";
import { nameWords, numberText, paramsText, percentText } from "../chart/figure/text.js";
import { axisTopOf, componentsOf, needsLog, rangeOf, sampleAdaptively } from "./grid.js";

/** A function of a distribution that can be drawn. */
export type Curve = "pdf" | "cdf" | "sf" | "hazard" | "cumulativeHazard";

export const CURVES: Record<Curve, { readonly title: string; readonly axis: Axis }> = {
  pdf: { title: "Probability density", axis: { title: "Density", low: 0 } },
  cdf: {
    title: "Cumulative distribution",
    axis: { title: "Probability at or below", format: "percent", low: 0, high: 1.02 },
  },
  sf: {
    title: "Survival function",
    axis: { title: "Probability above", format: "percent", low: 0, high: 1.02 },
  },
  hazard: { title: "Hazard", axis: { title: "Hazard rate", low: 0 } },
  cumulativeHazard: { title: "Cumulative hazard", axis: { title: "Cumulative hazard", low: 0 } },
};

export const curveNames = () => Object.keys(CURVES) as Curve[];

/** Such as "Weibull (shape 2, scale 1,000)". */
export function modelText({ family, params }: Pick<Continuous, "family" | "params">): string {
  const numbers = paramsText(params);
  return numbers ? `${nameWords(family)} (${numbers})` : nameWords(family);
}

function atomsNote(model: Continuous): string[] {
  const atoms = model
    .atoms()
    .map(({ value, probability }) => `${percentText(probability, 3)} at ${numberText(value)}`);
  const text =
    atoms.length > 3
      ? `${atoms.length} values with a probability of their own`
      : atoms.join(" and ");
  return atoms.length > 0 ? [`The curve leaves out ${text}.`] : [];
}

/** Over a logarithmic axis the density is per decade, so that its areas are still probabilities. */
const heightOf = (model: Continuous, curve: Curve, log: boolean) => (x: number) =>
  model[curve](x) * (log && curve === "pdf" ? x * Math.LN10 : 1);

/** A mixture's parts are weighted where they then add up to the whole. */
function componentMarks(
  model: Continuous,
  curve: Curve,
  x: readonly number[],
  log: boolean,
): Mark[] {
  const adds = curve === "pdf" || curve === "cdf" || curve === "sf";
  return componentsOf(model).map(({ model: part, weight }, i) => {
    const share = adds ? weight : undefined;
    return {
      kind: "line",
      role: "component",
      legend: `${i + 1}. ${modelText(part)}${share === undefined ? "" : ` × ${numberText(share, 3)}`}`,
      color: i + 1,
      dashed: true,
      loose: true,
      x,
      y: mapped(mapped(x, heightOf(part, curve, log)), (height) => height * (share ?? 1)),
    };
  });
}

export const CUT_OFF_NOTE = "The curve goes on above the chart.";

export function continuousFigure(
  model: Continuous,
  curve: Curve,
  components: boolean,
  { xRange, xScale, yScale }: ChartOptions,
): Figure {
  const log = xScale ? xScale === "log" : (xRange?.[0] ?? 1) > 0 && needsLog(model);
  const range = xRange ?? rangeOf(model, log);
  // A range that the logarithm cannot take is refused when the figure is styled.
  const { x, y } = sampleAdaptively(model, heightOf(model, curve, log), range, log && range[0] > 0);
  const { title, axis: plain } = CURVES[curve];
  const axis = log && curve === "pdf" ? { ...plain, title: "Density per decade" } : plain;
  const { high, cut } = axisTopOf(x, y, range, log);
  const capped = axis.high === undefined && yScale !== "log";
  const parts = components ? componentMarks(model, curve, x, log) : [];
  const legend = parts.length > 0 ? nameWords(model.family) : undefined;
  const shading: Mark[] =
    curve === "pdf"
      ? [
          {
            kind: "area",
            role: "shading",
            tooltip: false,
            color: 0,
            opacity: 0.12,
            x,
            y,
            y2: x.map(() => 0),
          },
        ]
      : [];
  return {
    title,
    label: modelText(model),
    notes: [
      modelText(model),
      ...(curve === "pdf" || curve === "hazard" ? atomsNote(model) : []),
      ...(cut && capped ? [CUT_OFF_NOTE] : []),
    ],
    x: { title: "Value", log, low: range[0], high: range[1] },
    y: capped ? { ...axis, high } : axis,
    marks: [...shading, { kind: "line", role: "curve", legend, color: 0, x, y }, ...parts],
  };
}
