import { requireChoice } from "@incerta/core/internal";
import { figureChart } from "../chart/chart.js";
import { requireMembers } from "../chart/options.js";
import type { Chart } from "../chart/types.js";
import {
  extent,
  filled,
  spaced,
  swapped,
  type Figure,
  type Mark,
  type Range,
} from "../chart/figure/figure.js";
import { boundedTexts, numberText } from "../chart/figure/text.js";
import { bandMarks, boundsOptions, boundsPoints } from "./bounds.js";
import { acceleratedText, stressText } from "./paper.js";
import type { AcceleratedFitLike, BoundsChartOptions, Confidence } from "./types.js";

/** Options of {@link plotLifeStress}. */
export interface LifeStressChartOptions extends BoundsChartOptions {
  /** Puts life along the bottom and stress up the side. */
  readonly swapAxes?: boolean;
  /** Of two stresses, the name of the one on the axis. Default: the first. The other has a line for each value. */
  readonly stress?: string;
}

const CALLER = "plotLifeStress";
const MOST_LINES = 6;

/** The stresses of the test and of use, with a margin that never reaches 0. */
function stressRange(values: readonly number[]): Range {
  const [low, high] = extent([values]);
  const margin = 0.06 * (high - low || Math.abs(high) || 1);
  return [low > 0 ? Math.max(low - margin, 0.8 * low) : low - margin, high + margin];
}

function lifeStressFigure(
  fitted: AcceleratedFitLike,
  along: number,
  confidence: Confidence | undefined,
  asked: Range | undefined,
  log: boolean,
): Figure {
  const { levels, use, stresses } = fitted;
  const settings = [...levels, ...(use ? [use] : [])].map(({ stress }) => stress);
  const range = asked ?? stressRange(settings.map((stress) => stress[along]));
  const other = stresses.length > 1 ? 1 - along : undefined;
  const otherOf = (stress: readonly number[]) => (other === undefined ? 0 : stress[other]);
  const all = [...new Set(settings.map(otherOf))].sort((a, b) => a - b);
  const inUse = use && otherOf(use.stress);
  const held =
    all.length <= MOST_LINES ? all : [...new Set([all[0], all.at(-1)!, inUse ?? all[0]])];
  const colorOf = (stress: readonly number[]) =>
    other === undefined
      ? "ink"
      : held.includes(otherOf(stress))
        ? held.indexOf(otherOf(stress))
        : "grey";

  const x = spaced(range, confidence ? boundsPoints(confidence) : 61, log && range[0] > 0);
  const curves = held.flatMap((value, color): Mark[] => {
    const at = (stress: number) =>
      other === undefined ? [stress] : along === 0 ? [stress, value] : [value, stress];
    const bounded = confidence && (other === undefined || value === inUse);
    const lives = Array.from(x, (stress) =>
      fitted.lifeBounds(at(stress), bounded ? confidence : undefined),
    );
    const [y, low, high] = (["estimate", "low", "high"] as const).map((name) =>
      lives.map((life) => life[name]),
    );
    const legend =
      other === undefined ? "Fitted life" : `${stresses[other]} ${numberText(value, 6)}`;
    return [
      ...(bounded ? bandMarks(confidence, "", color, { x, y: low, y2: high }) : []),
      { kind: "line", role: "life", legend, color, x, y },
    ];
  });
  const colors = [...new Set(levels.map(({ stress }) => colorOf(stress)))];
  const failures = colors.map((color): Mark => {
    const own = levels.filter(({ stress }) => colorOf(stress) === color);
    return {
      kind: "point",
      role: "failures",
      legend: color === "ink" ? "Failures" : undefined,
      color,
      opacity: 0.7,
      x: own.flatMap(({ stress, plottingPositions: { time } }) => [
        ...filled(time.length, stress[along]),
      ]),
      y: own.flatMap(({ plottingPositions }) => [...plottingPositions.time]),
    };
  });
  const life = use && fitted.lifeBounds(use.stress);
  const service: Mark[] = use
    ? [
        {
          kind: "point",
          role: "use",
          legend: `In use (${stressText(fitted, use.stress)}): life ${boundedTexts(life!.estimate, life!.low, life!.high)[0]}`,
          shape: "diamond",
          color: other === undefined ? 1 : "ink",
          x: [use.stress[along]],
          y: [life!.estimate],
        },
      ]
    : [];
  const meaning =
    { weibull: "scale", lognormal: "median", logLogistic: "median" }[fitted.family] ?? "mean";
  return {
    title: "Life against stress",
    notes: [
      acceleratedText(fitted),
      `The fitted life is the ${meaning}${meaning === "scale" ? ", by which 63.2% fail" : ""}.`,
    ],
    x: { title: stresses[along], log, low: range[0], high: range[1] },
    y: { title: "Life", log: true },
    marks: [...curves, ...failures, ...service],
  };
}

/**
 * Draws life against stress for an accelerated test, with the failures and the life in use.
 *
 * @example
 * const test = fitAcceleratedLife(weibull, { time: [90, 120, 20, 35] }, { stress: [350, 350, 400, 400] });
 * plotLifeStress(test, { swapAxes: true }).title; // => "Life against stress"
 */
export function plotLifeStress(
  fitted: AcceleratedFitLike,
  options: LifeStressChartOptions = {},
): Chart {
  const { confidence, shared } = boundsOptions(CALLER, options, ["swapAxes", "stress"]);
  requireMembers(CALLER, fitted, ["lifeStress", "levels"], "a result of fitAcceleratedLife");
  const { swapAxes = false, stress = fitted.stresses[0] } = options;
  const along = fitted.stresses.indexOf(requireChoice(CALLER, "stress", stress, fitted.stresses));
  // A power law is straight on logarithmic axes.
  const power = /^(power|dualPower)$/.test(fitted.lifeStress);
  return figureChart(CALLER, shared, (view) => {
    const [range, scale] = swapAxes ? [view.yRange, view.yScale] : [view.xRange, view.xScale];
    const figure = lifeStressFigure(
      fitted,
      along,
      confidence,
      range,
      scale ? scale === "log" : power,
    );
    return swapAxes ? swapped(figure) : figure;
  });
}
