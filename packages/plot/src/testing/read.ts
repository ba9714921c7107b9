// Reads back what a chart plots.
import type { Chart, ChartSpec } from "../chart/types.js";

export type Row = Record<"x" | "y" | "x2" | "y2" | "value", number> & { text: string };

const specOf = (source: Chart | ChartSpec) =>
  typeof source.toSpec === "function" ? (source as Chart).toSpec() : (source as ChartSpec);

/** The rows of each mark that has a role, without their tooltips. */
export const marksOf = (source: Chart | ChartSpec, role: string): Row[][] =>
  specOf(source)
    .layer!.filter(({ description }) => description === role)
    .map(({ data }) =>
      (data as { values: (Row & { tooltip?: string })[] }).values.map(
        ({ tooltip: _tooltip, ...row }) => row,
      ),
    );

/** The rows of the first such mark. */
export function rowsOf(source: Chart | ChartSpec, role: string): Row[] {
  const [rows] = marksOf(source, role);
  if (!rows?.length) throw new Error(`the chart plots no ${role}`);
  return rows;
}

export function axisOf(source: Chart | ChartSpec, channel: "x" | "y") {
  type Guide = {
    scale: { domain: [number, number]; type?: string };
    axis: { title: string; values: number[] };
  };
  const { scale, axis } = (specOf(source).encoding as Record<string, Guide>)[channel];
  return { ...scale, ...axis };
}

const entities: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&amp;": "&" };

/** Each text that the picture shows. */
export async function textsOf(chart: Chart): Promise<string[]> {
  const found = (await chart.toSvg()).matchAll(/<(?:text|tspan)[^>]*>([^<]+)/g);
  return Array.from(found, ([, text]) => text.replace(/&\w+;/g, (entity) => entities[entity]));
}

/** The area under a line. */
export const areaOf = (rows: readonly Row[]) =>
  rows.slice(1).reduce((sum, { x, y }, i) => sum + ((x - rows[i].x) * (y + rows[i].y)) / 2, 0);
