// What a chart shows, before any size or colour is chosen. Everything stands at numbers, and the
// columns have fixed names, so a user's text is never a field name.

export type Range = readonly [low: number, high: number];
export type Numbers = ArrayLike<number>;

/** Heights on probability paper. */
export interface PaperHeights {
  y(fraction: number): number;
  cdf(height: number): number;
}

export interface Axis {
  readonly title: string;
  readonly log?: boolean;
  readonly format?: "percent" | "integer";
  /** An end that is left out follows the marks. */
  readonly low?: number;
  readonly high?: number;
  /** Names for the places 0, 1, 2 and so on. Down the side, the first is at the top. */
  readonly categories?: readonly string[];
  /** Where a plain axis must have its ticks. */
  readonly ticks?: readonly number[];
  readonly paper?: PaperHeights;
  readonly hidden?: boolean;
}

/** A place in the palette, or one of the theme's neutral colours. */
export type Color = number | "ink" | "grey" | "paper";

export interface Mark {
  /** A rule with only `x` or only `y` crosses the whole chart. NaN breaks a line or an area. */
  readonly kind: "line" | "area" | "point" | "rect" | "rule" | "text";
  /** What it is, as the spec names it. */
  readonly role: string;
  /** Its entry in the legend. */
  readonly legend?: string;
  readonly color: Color;
  readonly x?: Numbers;
  readonly y?: Numbers;
  readonly x2?: Numbers;
  readonly y2?: Numbers;
  readonly text?: readonly string[];
  /** What each row says under the pointer, in place of its position. `false` for a guide, which says nothing. */
  readonly tooltip?: readonly string[] | false;
  /** Fields by which a page can find each row's shape, in its datum and as `data-` attributes. */
  readonly keys?: readonly Readonly<Record<string, string>>[];
  /** A rectangle is a box with round corners and an edge of this colour. */
  readonly outline?: Color;
  /** A point is only an outline, which hides nothing. */
  readonly hollow?: boolean;
  /** Only its x has a meaning. */
  readonly rug?: boolean;
  /** Level rules are intervals, with their ends marked. */
  readonly capped?: boolean;
  /** Which way each point's shape is turned, in degrees clockwise. */
  readonly angle?: Numbers;
  /** A line is a B-spline, with its rows as control points. */
  readonly smooth?: boolean;
  /** Shades each rectangle on the figure's `shade` scale. */
  readonly value?: Numbers;
  /** Each height holds until the next x. */
  readonly step?: boolean;
  readonly dashed?: boolean;
  readonly thin?: boolean;
  readonly opacity?: number;
  readonly shape?: "diamond" | "tick" | "circle" | "square" | "triangle-up" | "triangle-down";
  readonly align?: "left" | "right";
  /** It may run off the chart, so the axes take no account of it. */
  readonly loose?: boolean;
}

export interface Figure {
  readonly title: string;
  /** Sentences under the title. */
  readonly notes?: readonly string[];
  /** What the legend calls it among other charts. */
  readonly label?: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly marks: readonly Mark[];
  readonly shade?: { readonly title: string; readonly high: number };
  /** The size that its rows or cells need. */
  readonly width?: number;
  readonly height?: number;
  /** It is laid out in pixels, and can have no other size. */
  readonly rigid?: boolean;
}

export const BAND_OPACITY = 0.2;

export const filled = (length: number, value: number) => new Float64Array(length).fill(value);

export function mapped(values: Numbers, change: (value: number, i: number) => number) {
  const changed = new Float64Array(values.length);
  for (let i = 0; i < changed.length; i++) changed[i] = change(values[i], i);
  return changed;
}

export const places = (length: number) => mapped(new Float64Array(length), (_, i) => i);

/** The least and the greatest of the finite values above `floor`, or `[Infinity, -Infinity]`. */
export function extent(columns: readonly (Numbers | undefined)[], floor = -Infinity): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const column of columns) {
    for (let i = 0; column && i < column.length; i++) {
      const value = column[i];
      if (!(value > floor && value < Infinity)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return [low, high];
}

/** Evenly spaced numbers, or with `log` evenly spaced logarithms, with both ends exact. */
export function spaced([low, high]: Range, count: number, log = false): Float64Array {
  return Float64Array.from({ length: count }, (_, i) => {
    const share = i / (count - 1);
    if (i === 0 || i === count - 1) return i === 0 ? low : high;
    return log ? low ** (1 - share) * high ** share : low + (high - low) * share;
  });
}

/** The same figure with its axes exchanged. */
export function swapped(figure: Figure): Figure {
  const marks = figure.marks.map((mark) => ({
    ...mark,
    x: mark.y,
    y: mark.x,
    x2: mark.y2,
    y2: mark.x2,
  }));
  return { ...figure, x: figure.y, y: figure.x, marks };
}

/** The height that gives each of some named rows a line of its own. */
export const rowsHeight = (rows: number) => Math.max(60, rows * (rows > 20 ? 17 : 26));
