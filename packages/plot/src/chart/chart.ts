import {
  escapeHtml,
  lazy,
  printable,
  requireFunction,
  requireOptions,
  show,
} from "@incerta/core/internal";
import type { Figure } from "./figure/figure.js";
import { panelOf, titleOf } from "./figure/panel.js";
import { DEFAULT_SIZE, PADDING, themeConfig, THEMES } from "./figure/theme.js";
import { page } from "./render/page.js";
import { renderPng } from "./render/png.js";
import { renderSvg } from "./render/svg.js";
import { checkOptions, merged, styled } from "./options.js";
import type { Chart, ChartOptions, ChartSpec } from "./types.js";

/** Where a panel stands: the size that it takes unless it has one, and its part of the picture. */
export interface Setting {
  readonly width: number;
  readonly height: number;
  readonly share: number;
}

/** How a chart is made under any options. Only a single panel that was never edited has a figure. */
export interface Drawing {
  view(options: ChartOptions, setting: Setting): ChartSpec;
  figure?(options: ChartOptions): Figure;
}

const SCHEMA = "https://vega.github.io/schema/vega-lite/v6.json";
const origins = /* @__PURE__ */ new WeakMap<Chart, { drawing: Drawing; options: ChartOptions }>();

function titleText({ title = "" }: ChartSpec): string {
  const text = typeof title === "object" && title && "text" in title ? title.text : title;
  return [text].flat().join(" ").trim();
}

export function createChart(drawing: Drawing, options: ChartOptions): Chart {
  const view = drawing.view(options, { ...DEFAULT_SIZE, share: 1 });
  const text = JSON.stringify({
    $schema: SCHEMA,
    config: themeConfig(THEMES[options.theme ?? "light"]),
    ...view,
  });
  const title = titleText(view);
  const toSpec = () => JSON.parse(text) as ChartSpec;
  const toSvg = lazy(() => renderSvg(toSpec(), title));
  const members: Chart = {
    title,
    toSpec,
    toJSON: toSpec,
    async toSvg(svg = {}) {
      requireOptions("toSvg", svg, ["tooltips"]);
      return svg.tooltips ? renderSvg(toSpec(), title, true) : toSvg();
    },
    toPng: async (png) => renderPng(await toSvg(), png),
    toHtml: async () => page(title || "Chart", `<figure>${await toSvg()}</figure>`),
    async contentsFor(fileName) {
      const extension = /\.(svg|png|html?|json)$/i.exec(fileName)?.[1].toLowerCase();
      if (!extension)
        throw new RangeError(
          `contentsFor: the name must end in .svg, .png, .html or .json, got ${show(fileName)}.`,
        );
      if (extension === "json") return `${JSON.stringify(toSpec(), null, 2)}\n`;
      return extension === "svg" ? toSvg() : extension === "png" ? chart.toPng() : chart.toHtml();
    },
    with(more) {
      checkOptions("with", more);
      return createChart(drawing, merged(options, more));
    },
    edit(change) {
      requireFunction("edit", "change", change);
      const copy = toSpec();
      const result = change(copy);
      // An arrow function that assigns returns what it assigned, which is no specification.
      return createChart(specDrawing("edit", isSpec(result) ? result : copy), {});
    },
  };
  const plain = `Chart ${JSON.stringify(title)}`;
  Object.defineProperties(members, {
    // Deno's kernel waits for a picture. IJavascript cannot, so it passes the notebook the specification.
    [Symbol.for("Jupyter.display")]: {
      value: async () => ({ "image/svg+xml": await toSvg(), "text/plain": plain }),
    },
    _toMime: {
      value: () => ({
        "application/vnd.vegalite.v5+json": { ...toSpec(), $schema: SCHEMA.replace("v6", "v5") },
        "text/html": escapeHtml(plain),
        "text/plain": plain,
      }),
    },
  });
  const chart: Chart = printable(members, () => plain);
  origins.set(chart, { drawing, options });
  return chart;
}

function figureDrawing(caller: string, draw: (options: ChartOptions) => Figure): Drawing {
  const figure = (options: ChartOptions) => styled(caller, draw(options), options);
  return {
    figure,
    view(options, { width, height, share }) {
      const drawn = figure(options);
      const theme = THEMES[options.theme ?? "light"];
      const room = (options.maxWidth ?? Infinity) - 2 * PADDING;
      const asked = drawn.rigid ? drawn : options;
      return panelOf(drawn, {
        width: asked.width ?? drawn.width ?? width,
        height: asked.height ?? drawn.height ?? Math.min(height, Math.round(0.8 * room)),
        room,
        theme: { ...theme, palette: options.colors ?? theme.palette },
        share,
      });
    },
  };
}

/** The chart of a figure. `draw` is called again when `with` or a layering changes the range. */
export const figureChart = (
  caller: string,
  options: ChartOptions,
  draw: (options: ChartOptions) => Figure,
): Chart => createChart(figureDrawing(caller, draw), merged({}, options));

const VIEWS = ["mark", "layer", "concat", "hconcat", "vconcat", "facet", "repeat"];
const isSpec = (value: unknown): value is ChartSpec =>
  typeof value === "object" && value !== null && VIEWS.some((name) => name in value);

function specDrawing(caller: string, given: unknown): Drawing {
  if (!isSpec(given))
    throw new TypeError(
      `${caller}: expected a Vega-Lite specification with a mark, layers or panels, got ${show(given)}.`,
    );
  const spec = JSON.parse(JSON.stringify(given)) as ChartSpec;
  return {
    view({ title, subtitle, width, height, label: _label, theme: _t, maxWidth: _m, ...others }) {
      const [other] = Object.keys(others);
      if (other)
        throw new RangeError(
          `with: ${other} cannot be set on a chart made from a specification. Set it before the edit, or in the specification.`,
        );
      const room = width ?? (typeof spec.width === "number" ? spec.width : DEFAULT_SIZE.width);
      const retitled = (title ?? subtitle) !== undefined && {
        title: undefined,
        ...titleOf(title ?? titleText(spec), [subtitle ?? ""], room),
      };
      return { ...spec, ...retitled, ...(width && { width }), ...(height && { height }) };
    },
  };
}

/** How a chart was made. One from another copy of this package is known by its specification. */
export function originOf(caller: string, chart: Chart) {
  if (typeof chart?.toSpec !== "function")
    throw new TypeError(`${caller}: expected a chart, got ${show(chart)}.`);
  return origins.get(chart) ?? { drawing: specDrawing(caller, chart.toSpec()), options: {} };
}

/**
 * A chart of any Vega-Lite specification with its data inline. It takes the theme unless it has a
 * `config` of its own.
 *
 * @example
 * chartFromSpec({ title: "Mine", data: { values: [{ a: 1 }] }, mark: "point" }).title; // => "Mine"
 */
export function chartFromSpec(spec: object): Chart {
  return createChart(specDrawing("chartFromSpec", spec), {});
}
