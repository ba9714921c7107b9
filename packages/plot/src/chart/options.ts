import { numberGuard, requireChoice, requireOptions, show } from "@incerta/core/internal";
import type { Axis, Figure } from "./figure/figure.js";
import { checkColors } from "./colors.js";
import type { ChartOptions } from "./types.js";

const TEXTS = ["title", "subtitle", "xLabel", "yLabel", "label"] as const;
const OTHERS = [
  "width",
  "height",
  "maxWidth",
  "theme",
  "colors",
  "xRange",
  "yRange",
  "xScale",
  "yScale",
];

const requirePixels = /* @__PURE__ */ numberGuard(
  "from 20 to 10000 pixels",
  (x) => x >= 20 && x <= 10_000,
);

const requireRoom = /* @__PURE__ */ numberGuard("at least 280 pixels", (x) => x >= 280);

/** Checks the options that all charts share, and that any others are among `own`. */
export function checkOptions(caller: string, options: ChartOptions, own: readonly string[] = []) {
  requireOptions(caller, options, [...own, ...TEXTS, ...OTHERS]);
  for (const name of TEXTS) {
    if (options[name] !== undefined && typeof options[name] !== "string")
      throw new TypeError(`${caller}: ${name} must be a string, got ${show(options[name])}.`);
  }
  for (const name of ["width", "height"] as const)
    if (options[name] !== undefined) requirePixels(caller, name, options[name]);
  if (options.maxWidth !== undefined) requireRoom(caller, "maxWidth", options.maxWidth);
  if (options.theme !== undefined) requireChoice(caller, "theme", options.theme, ["light", "dark"]);
  if (options.colors !== undefined) checkColors(caller, options.colors);
  for (const channel of ["x", "y"] as const) {
    const [scale, range = [0, 1]] = [options[`${channel}Scale`], options[`${channel}Range`]];
    if (scale !== undefined) requireChoice(caller, `${channel}Scale`, scale, ["linear", "log"]);
    const sound = Array.isArray(range) && range.length === 2 && range.every(Number.isFinite);
    if (!sound || !(range[0] < range[1])) {
      const got = Array.isArray(range) ? `[${range.map(show).join(", ")}]` : show(range);
      throw new RangeError(
        `${caller}: ${channel}Range must be two finite numbers, the lower first, got ${got}.`,
      );
    }
  }
}

/** `over`, with `under` where it says nothing. */
export function merged(under: ChartOptions, over: ChartOptions): ChartOptions {
  const given = Object.entries(over).filter(([, value]) => value !== undefined);
  return { ...under, ...Object.fromEntries(given) };
}

function styledAxis(caller: string, axis: Axis, channel: "x" | "y", options: ChartOptions): Axis {
  const [scale, range] = [options[`${channel}Scale`], options[`${channel}Range`]];
  const { paper, categories } = axis;
  if (scale === "log" && (paper || categories))
    throw new RangeError(
      `${caller}: ${channel}Scale cannot be "log" on an axis of ${paper ? "probability paper" : "names"}.`,
    );
  const log = scale ? scale === "log" : axis.log;
  if (range && (log || paper) && !(range[0] > 0 && (!paper || range[1] < 1))) {
    const rule = paper ? "between 0 and 1 on probability paper" : "above 0 on a logarithmic axis";
    throw new RangeError(`${caller}: ${channel}Range must lie ${rule}, got [${range.join(", ")}].`);
  }
  const [low, high] = range?.map((end) => (paper ? paper.y(end) : end)) ?? [axis.low, axis.high];
  return { ...axis, title: options[`${channel}Label`] ?? axis.title, log, low, high };
}

/** A figure with the user's words, ranges and scales. */
export function styled(caller: string, figure: Figure, options: ChartOptions): Figure {
  return {
    ...figure,
    title: options.title ?? figure.title,
    notes: options.subtitle === undefined ? figure.notes : [options.subtitle],
    label: options.label ?? figure.label,
    x: styledAxis(caller, figure.x, "x", options),
    y: styledAxis(caller, figure.y, "y", options),
  };
}

/** Refuses an argument that lacks what a chart reads. `wanted` completes "expected ...". */
export function requireMembers(caller: string, value: unknown, members: string[], wanted: string) {
  if (typeof value !== "object" || value === null || members.some((name) => !(name in value)))
    throw new TypeError(`${caller}: expected ${wanted}, got ${show(value)}.`);
}
