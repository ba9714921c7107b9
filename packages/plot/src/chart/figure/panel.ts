// Turns a figure into a layered Vega-Lite view.
import { axisEncoding, type Scale } from "./axes.js";
import type { Figure, Mark } from "./figure.js";
import { endMarks } from "./ends.js";
import { fittedScales } from "./fit.js";
import { legendLayer } from "./legend.js";
import { paperRuling } from "./ruling.js";
import { literal, oneLine, wrapped } from "./text.js";
import { colorOf, SIZES, type Theme } from "./theme.js";
import { rowCount, thinned } from "./thin.js";
import { tooltipsOf } from "./tooltip.js";

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** The most pixels across the panel with its axes and words. */
  readonly room: number;
  readonly theme: Theme;
  /** The part of the whole picture that this panel is. */
  readonly share: number;
}

/** The shapes in a whole picture. Each takes about 200 bytes of SVG. */
const MOST_SHAPES = 3000;
/** How many lengths of an axis a path may reach beyond it. Renderers fail on far greater numbers. */
const OVERHANG = 20;
const POSITIONS = ["x", "y", "x2", "y2"] as const;

type Row = Record<string, number | string | null>;

function rowsOf(mark: Mark, x: Scale, y: Scale): Row[] {
  const path = mark.kind === "line" || mark.kind === "area";
  const stretches = mark.kind !== "line" && (mark.x2 ?? mark.y2) !== undefined;
  const tooltip = tooltipsOf(mark, x, y);
  const rows: Row[] = [];
  for (let i = 0; i < rowCount(mark); i++) {
    const row: Row = {};
    for (const name of POSITIONS) {
      const value = mark[name]?.[i];
      if (value === undefined) continue;
      const scale = name[0] === "x" ? x : y;
      const share = scale.share(value);
      const overhang = path ? OVERHANG : 0.1;
      const near = Math.max(-overhang, Math.min(1 + overhang, share));
      const lost = Number.isNaN(share) || (!Number.isFinite(share) && !stretches);
      const place = near === share ? value : scale.valueAt(near);
      row[name] = lost ? null : Math.max(scale.axis.log ? 5e-324 : -1e308, Math.min(1e308, place));
    }
    if (mark.text) row.text = oneLine(mark.text[i]);
    if (mark.value) row.value = mark.value[i];
    if (mark.angle) row.angle = mark.angle[i];
    if (tooltip && reaches([row], "x", x) && reaches([row], "y", y)) row.tooltip = tooltip(i);
    Object.assign(row, mark.keys?.[i]);
    if (!Object.values(row).includes(null)) rows.push(row);
    else if (path && rows.at(-1)?.y != null) rows.push({ x: null, y: null });
  }
  // What lies wholly off the chart is left out. So a point on its edge needs no clipping, and is whole.
  const seen = (group: readonly Row[]) => reaches(group, "x", x) && reaches(group, "y", y);
  return path ? (seen(rows) ? rows : []) : rows.filter((row) => seen([row]));
}

/** Whether some rows are not all off the same end of an axis. */
function reaches(rows: readonly Row[], channel: "x" | "y", scale: Scale): boolean {
  const shares = rows
    .flatMap((row) => [row[channel], row[`${channel}2`]])
    .flatMap((value) => (typeof value === "number" ? scale.share(value) : []));
  return (
    shares.length === 0 || (shares.some((at) => at > -1e-9) && shares.some((at) => at < 1 + 1e-9))
  );
}

function markStyle(mark: Mark, rows: number, theme: Theme): object {
  const { kind, step, dashed, thin, shape, align = "center", opacity = 1 } = mark;
  const base = {
    type: kind,
    color: colorOf(mark.color, theme),
    opacity: 1,
    ...(opacity < 1 && { fillOpacity: opacity }),
    aria: false,
  };
  const stroke = { strokeWidth: thin ? 1.2 : 2, ...(dashed && { strokeDash: [6, 4] }) };
  const path = {
    order: false,
    invalid: "break-paths-show-domains",
    ...(step && { interpolate: "step-after" }),
    ...(mark.smooth && { interpolate: "basis" }),
    // A path is one shape, so its tooltips belong to points along it that are not seen.
    ...(mark.tooltip !== false && { point: { opacity: 0, size: 150, clip: true, aria: false } }),
  };
  const clipped = { ...base, clip: true };
  if (kind === "line") return { ...clipped, ...stroke, ...path, strokeJoin: "round" };
  if (kind === "area") return { ...clipped, ...path, orient: mark.x2 ? "horizontal" : "vertical" };
  if (kind === "rule")
    return { ...clipped, ...stroke, ...(opacity < 1 && { strokeOpacity: opacity }) };
  if (mark.outline !== undefined)
    return {
      ...base,
      stroke: colorOf(mark.outline, theme),
      strokeWidth: thin ? 1 : 2,
      cornerRadius: 5,
    };
  if (kind === "rect") return clipped;
  if (kind === "text")
    return { ...base, align, fontSize: SIZES.label, dx: { left: 5, center: 0, right: -5 }[align] };
  if (shape === "tick") return { ...base, shape: "M0,-1V1", size: 110, strokeWidth: 1.2 };
  return {
    ...base,
    filled: !mark.hollow,
    ...(mark.hollow && { strokeWidth: 1.4 }),
    shape: shape ?? "circle",
    size:
      shape === "diamond"
        ? 100
        : (rows > 200 ? 14 : 42) * (shape?.startsWith("triangle") ? 1.6 : 1),
  };
}

/** A title with its notes, broken into lines of a width. */
export function titleOf(
  title: string,
  notes: readonly string[],
  width: number,
  look: { fontSize?: number; offset?: number; frame?: "group" } = {},
) {
  const subtitle = notes
    .filter(Boolean)
    .flatMap((note) => wrapped(note, width, SIZES.subtitle))
    .map(literal);
  if (!title && subtitle.length === 0) return {};
  const text = wrapped(title, width, look.fontSize ?? SIZES.title).map(literal);
  return { title: { text, ...look, ...(subtitle.length > 0 && { subtitle }) } };
}

export function panelOf(figure: Figure, layout: Layout) {
  const { height, room, theme, share } = layout;
  const { x, y, left } = fittedScales(figure, layout);
  const [width, shade] = [x.length, figure.shade];
  const marks = [...paperRuling(x, y), ...figure.marks].flatMap((mark) =>
    mark.capped ? [mark, ...endMarks(mark, x)] : mark,
  );
  const crowded = marks.filter((mark) => rowCount(mark) > 50).length;
  const most = Math.max(50, Math.floor((MOST_SHAPES * share) / Math.max(1, crowded)));

  const shading = shade && {
    field: "value",
    type: "quantitative",
    scale: { domain: [0, shade.high], range: [theme.faint, theme.palette[0]], interpolate: "rgb" },
    legend: {
      title: literal(oneLine(shade.title)),
      gradientLength: Math.min(height - 20, 200),
      tickCount: 4,
      format: ".3~g",
    },
  };

  const layer = marks.map((mark) => {
    const values = rowsOf(thinned(mark, x, y, most), x, y);
    const positions = POSITIONS.filter((field) => mark[field]).map((field) => [
      field,
      { field, ...(mark.kind === "area" && field.length === 1 && { stack: null }) },
    ]);
    return {
      description: mark.role,
      ...(mark.keys?.length && {
        usermeta: { keys: [...new Set(mark.keys.flatMap(Object.keys))] },
      }),
      data: { values },
      mark: markStyle(mark, values.length, theme),
      encoding: {
        ...Object.fromEntries(positions),
        ...(mark.text && { text: { field: "text", type: "nominal" } }),
        ...(mark.value && { fill: shading }),
        ...(mark.angle && { angle: { field: "angle", type: "quantitative", scale: null } }),
        ...(values.some((row) => row.tooltip) && {
          tooltip: { field: "tooltip", type: "nominal" },
        }),
      },
    };
  });
  return {
    ...titleOf(
      figure.title,
      figure.notes ?? [],
      share < 1
        ? Math.min(Math.max(width, 160), room - left)
        : Math.min(Math.max(width + 30, 280), room),
      share < 1 ? { fontSize: 13, frame: "group" } : {},
    ),
    width,
    height,
    encoding: { x: axisEncoding(x, "x"), y: axisEncoding(y, "y") },
    layer: [...layer, ...legendLayer(marks, theme, Math.min(Math.max(width, 240), room - left))],
  };
}
