import { requirePositiveCount } from "@incerta/core/internal";
import { extent } from "./figure/figure.js";
import { titleOf } from "./figure/panel.js";
import { PADDING, SPACING } from "./figure/theme.js";
import { createChart, originOf } from "./chart.js";
import { innerView, requireCharts } from "./layer.js";
import { checkOptions, merged } from "./options.js";
import type { Chart, ChartOptions } from "./types.js";

/** Options of {@link gridCharts}. The title and subtitle are the grid's, and the rest each panel's. */
export interface GridOptions extends ChartOptions {
  /** Panels in a row. Default 2, or 3 for more than four charts. */
  readonly columns?: number;
}

/** The room that a panel's axis and spacing take beside it. */
const PANEL_MARGIN = 70;
/** With that room. */
const NARROWEST_PANEL = 290;

/**
 * Lays charts out in rows, each with its own axes and legend.
 *
 * @example
 * const life = weibull({ shape: 2, scale: 10 });
 * gridCharts([plotDistribution(life), plotDistribution(life, { curve: "sf" })]).toSpec().columns; // => 2
 */
export function gridCharts(charts: readonly Chart[], options: GridOptions = {}): Chart {
  requireCharts("gridCharts", charts);
  checkOptions("gridCharts", options, ["columns"]);
  const { columns: asked = charts.length > 4 ? 3 : 2, ...shared } = options;
  const most = Math.min(requirePositiveCount("gridCharts", "columns", asked), charts.length);
  const parts = charts.map((chart) => originOf("gridCharts", chart));
  const channels = ["color", "fill", "shape", "opacity"];
  return createChart(
    {
      view({ title = "", subtitle = "", label: _label, ...each }, { share }) {
        const across = (each.maxWidth ?? Infinity) - 2 * PADDING + SPACING;
        const columns = Math.max(1, Math.min(most, Math.floor(across / NARROWEST_PANEL)));
        const size = { width: [560, 360][columns - 1] ?? 260, height: columns > 2 ? 180 : 240 };
        const setting = { ...size, share: share / Math.max(parts.length, 1.01) };
        // A panel has its part of the room, as if it were a picture with padding of its own.
        const maxWidth = each.maxWidth && across / columns - SPACING + 2 * PADDING;
        const theme = each.theme ?? "light";
        const views = (width?: number) =>
          parts.map(({ drawing, options: own }) =>
            innerView(drawing.view(merged(merged(own, each), { maxWidth, theme, width }), setting)),
          );
        // Panels are aligned, so the one with the widest labels sets the width of all that are fitted.
        const alone = views();
        const [narrowest] = extent([alone.map(({ width }) => Number(width))]);
        const room = columns * ((each.width ?? size.width) + PANEL_MARGIN) - PANEL_MARGIN;
        return {
          ...titleOf(title, [subtitle], Math.min(room, across - SPACING), {
            fontSize: 16,
            offset: 20,
          }),
          columns,
          concat: maxWidth && narrowest < Infinity ? views(narrowest) : alone,
          resolve: { scale: Object.fromEntries(channels.map((name) => [name, "independent"])) },
        };
      },
    },
    merged({ theme: parts[0].options.theme }, shared),
  );
}
