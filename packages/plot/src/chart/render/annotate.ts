// Carries rows' tooltips and keys into the SVG. The only field of a row that Vega writes there is its
// description, so each row is described by a number, which is then replaced.
import { escapeHtml } from "@incerta/core/internal";
import type { ChartSpec } from "../types.js";
import { oneLine } from "../figure/text.js";

interface Layer extends ChartSpec {
  data?: { values?: Record<string, unknown>[] };
  mark?: { aria?: boolean; point?: { opacity?: number; aria?: boolean } };
  encoding?: { tooltip?: { field?: string }; description?: object };
  usermeta?: { keys?: string[] };
}

const layersOf = (view: Layer): Layer[] => [
  view,
  ...[view.layer, view.concat].flatMap((views) => (views ?? []).flatMap(layersOf)),
];

const NUMBERED = /<(\w+)([^<>]*?) aria-label="incerta-row-(\d+)"([^<>]*?)(\/?)>/g;
const ARIA = / (role|aria-roledescription)="[^"]*"/g;

/** Changes a specification in place, and gives the function that finishes its SVG. */
export function annotate(spec: ChartSpec, tooltips: boolean): (svg: string) => string {
  const notes: Record<string, unknown>[] = [];
  for (const { data, mark, encoding, usermeta } of layersOf(spec)) {
    if (mark?.aria !== false || !encoding || !data?.values) continue;
    const shown = tooltips && encoding.tooltip?.field === "tooltip";
    if (!shown && mark.point?.opacity === 0) delete mark.point;
    const fields = [...(usermeta?.keys ?? []), ...(shown ? ["tooltip"] : [])];
    if (fields.length === 0) continue;
    (mark.point || mark).aria = true;
    encoding.description = { field: "row" };
    for (const row of data.values) {
      row.row = `incerta-row-${notes.length}`;
      notes.push(Object.fromEntries(fields.map((field) => [field, row[field]])));
    }
  }
  const text = (value: unknown) => escapeHtml(oneLine(String(value)));
  return (svg) =>
    svg.replace(
      NUMBERED,
      (_, name: string, before: string, row: string, after: string, empty: string) => {
        const note = notes[Number(row)] ?? {};
        // An unseen point with nothing to say lies off the chart.
        if (!note.tooltip && empty && (before + after).includes(' opacity="0"')) return "";
        const attributes = Object.entries(note)
          .filter(([field, value]) => /^[a-z]+$/.test(field) && value !== undefined)
          .map(([field, value]) => ` data-${field}="${text(value)}"`);
        const tag = `<${name}${(before + after).replace(ARIA, "")}${attributes.join("")}`;
        if (!note.tooltip) return `${tag}${empty}>`;
        return `${tag}><title>${text(note.tooltip)}</title>${empty && `</${name}>`}`;
      },
    );
}
