import type { Color } from "./figure.js";

/** The colours of a chart. `paper` is its background, and `faint` the low end of a shaded scale. */
export type Theme = { readonly palette: readonly string[] } & Readonly<
  Record<Exclude<Color, number> | "muted" | "grid" | "faint", string>
>;

export const THEMES: Readonly<Record<"light" | "dark", Theme>> = {
  light: {
    // Okabe and Ito's colours without their yellow, then two of Tol's. All suit colour-blind readers.
    palette: [
      "#0072b2",
      "#d55e00",
      "#009e73",
      "#cc79a7",
      "#e69f00",
      "#56b4e9",
      "#332288",
      "#882255",
    ],
    ink: "#22272e",
    muted: "#57606a",
    grey: "#8b949e",
    grid: "#e8ebee",
    faint: "#f6f9fc",
    paper: "#ffffff",
  },
  dark: {
    // The same hues, made lighter.
    palette: [
      "#56b4e9",
      "#f5883d",
      "#2fc79b",
      "#e29ac3",
      "#f0c04a",
      "#b3e0fa",
      "#9d90f0",
      "#e06c9f",
    ],
    ink: "#e6e8eb",
    muted: "#adb5bf",
    grey: "#7d8590",
    grid: "#33363d",
    faint: "#22262d",
    paper: "#1b1b1f",
  },
};

export const FONT = "DejaVu Sans";
export const SIZES = { title: 15, subtitle: 11, axisTitle: 12, label: 11 };
export const DEFAULT_SIZE = { width: 560, height: 320 };
/** Around the whole picture, and between the panels of a grid. */
export const PADDING = 14;
export const SPACING = 30;

export const colorOf = (color: Color, theme: Theme) =>
  typeof color === "number" ? theme.palette[color % theme.palette.length] : theme[color];

/** The Vega-Lite configuration of every chart. Only the regular weight is embedded for PNG. */
export const themeConfig = ({ palette, ink, muted, grey, grid, paper }: Theme) => ({
  font: `${FONT}, Verdana, sans-serif`,
  background: paper,
  padding: PADDING,
  view: { stroke: null },
  range: { category: [...palette] },
  mark: { color: palette[0] },
  concat: { spacing: SPACING },
  title: {
    anchor: "start",
    color: ink,
    fontSize: SIZES.title,
    fontWeight: "normal",
    offset: 12,
    subtitleColor: muted,
    subtitleFontSize: SIZES.subtitle,
    subtitleLineHeight: 15,
    subtitlePadding: 6,
  },
  axis: {
    domainColor: grey,
    tickColor: grey,
    gridColor: grid,
    labelColor: muted,
    labelFontSize: SIZES.label,
    labelPadding: 4,
    // The title stands clear of the labels only up to this distance, which the longest must not pass.
    maxExtent: 400,
    titleColor: ink,
    titleFontSize: SIZES.axisTitle,
    titleFontWeight: "normal",
    titlePadding: 9,
  },
  legend: {
    labelColor: ink,
    labelFontSize: SIZES.label,
    titleColor: ink,
    titleFontSize: SIZES.label,
    titleFontWeight: "normal",
  },
});
