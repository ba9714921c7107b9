// Marks for a height in each of some bins, and for a band around it.
import {
  BAND_OPACITY,
  filled,
  mapped,
  places,
  type Mark,
  type Numbers,
} from "../chart/figure/figure.js";

interface Heights {
  readonly legend?: string;
  readonly y: Numbers;
}

interface Band extends Heights {
  readonly y2: Numbers;
}

/** The place that lies a share of the way across each bin. */
export const across = (edges: Numbers, share: number) =>
  mapped(places(edges.length - 1), (i) => edges[i] + share * (edges[i + 1] - edges[i]));

// An empty bin of an efficiency is NaN, so each bin has both its corners.
const corners = (edges: Numbers) =>
  mapped(places(2 * edges.length - 2), (k) => edges[(k + 1) >> 1]);
const held = (values: Numbers) => mapped(places(2 * values.length), (k) => values[k >> 1]);

export function binSteps(edges: Numbers, { legend, y }: Heights): Mark {
  return { kind: "line", role: "nominal", legend, color: 0, x: corners(edges), y: held(y) };
}

export function bandedSteps(edges: Numbers, heights: Heights, { legend, y, y2 }: Band): Mark[] {
  const band = { x: corners(edges), y: held(y), y2: held(y2) };
  return [
    { kind: "area", role: "spread", legend, color: 0, opacity: BAND_OPACITY, ...band },
    binSteps(edges, heights),
  ];
}

/** Bars over a continuum are `adjacent`, with only a hairline between them. */
export function bandedBars(edges: Numbers, heights: Heights, band: Band, adjacent = false): Mark[] {
  const within = (margin: number) => ({ x: across(edges, margin), x2: across(edges, 1 - margin) });
  const bars = { ...heights, ...within(adjacent ? 0.015 : 0.1), y2: filled(heights.y.length, 0) };
  return [
    { kind: "rect", role: "nominal", color: 0, opacity: 0.55, ...bars },
    { kind: "rect", role: "spread", color: "ink", opacity: 0.6, ...band, ...within(0.45) },
  ];
}
