/** A Vega-Lite specification, as plain JSON. */
export interface ChartSpec {
  /** The marks of a single panel. Each has its rows in `data.values`, and its role in `description`. */
  layer?: ChartSpec[];
  /** The panels of a grid. */
  concat?: ChartSpec[];
  [property: string]: unknown;
}

/** What every chart takes. */
export interface ChartOptions {
  /** In place of the chart's own. `""` for none. */
  readonly title?: string;
  /** In place of the notes under the title. `""` for none. */
  readonly subtitle?: string;
  /** The name of the horizontal axis. */
  readonly xLabel?: string;
  /** The name of the vertical axis. */
  readonly yLabel?: string;
  /** What the legend calls this chart when it is layered with others. */
  readonly label?: string;
  /** Of the plotting area, in pixels. Default 560. In a grid, that of each panel. */
  readonly width?: number;
  /** Of the plotting area, in pixels. Default 320, or what the rows need. */
  readonly height?: number;
  /** The most pixels across the whole picture, from 280. A wider chart is laid out again to fit, as for a phone. */
  readonly maxWidth?: number;
  /** Default `"light"`. */
  readonly theme?: "light" | "dark";
  /** CSS colours, in place of the palette. */
  readonly colors?: readonly string[];
  /** The ends of the horizontal axis. Curves are worked out over them. */
  readonly xRange?: readonly [number, number];
  /** The ends of the vertical axis. On probability paper they are fractions. */
  readonly yRange?: readonly [number, number];
  /** Default: whichever suits the chart. */
  readonly xScale?: "linear" | "log";
  /** Default: whichever suits the chart. */
  readonly yScale?: "linear" | "log";
}

/** Options of {@link Chart.toSvg}. */
export interface SvgOptions {
  /** Gives each mark its values, as a `<title>` that browsers show and as `data-tooltip`. Default false. */
  readonly tooltips?: boolean;
}

/** Options of {@link Chart.toPng}. */
export interface PngOptions {
  /** Pixels of the picture to a pixel of the chart. Default 2. */
  readonly scale?: number;
  /** TrueType or OpenType files, for characters that DejaVu Sans lacks, such as Chinese. */
  readonly fonts?: readonly Uint8Array[];
  /** The most pixels allowed. Default 2^26. */
  readonly maxEntries?: number;
}

/** A chart. It never changes, and loads its renderer only when a picture is asked for. */
export interface Chart {
  /** Its title. */
  readonly title: string;
  /** A fresh copy of its Vega-Lite specification, with the data in it. */
  toSpec(): ChartSpec;
  /** The text of an SVG picture. */
  toSvg(options?: SvgOptions): Promise<string>;
  /** The bytes of a PNG picture. It needs WebAssembly. */
  toPng(options?: PngOptions): Promise<Uint8Array>;
  /** A whole page, which has no script and fetches nothing. */
  toHtml(): Promise<string>;
  /** What a file of this name should hold: `.svg`, `.png`, `.html`, or `.json` for the specification. */
  contentsFor(fileName: string): Promise<string | Uint8Array>;
  /** The same chart with other options. */
  with(options: ChartOptions): Chart;
  /** The chart of an edited specification. `change` gets a copy, to alter in place or to replace. */
  edit(change: (spec: ChartSpec) => ChartSpec | void): Chart;
  /** The same as `toSpec`. */
  toJSON(): ChartSpec;
}
