import { lazy } from "@incerta/core/internal";
import { oneLine, textWidth } from "../figure/text.js";
import { escapeHtml } from "./page.js";

const loadVega = /* @__PURE__ */ lazy(async () => {
  const vega = await import("../generated/vega.js");
  // This copy of Vega is ours alone. With the font's own widths, the layout is the same everywhere.
  vega.textMetrics.width = ({ fontSize = 11, limit = 0 }, text) => {
    const width = textWidth(String(text ?? "").trim(), fontSize);
    // Vega also asks this while it seeks where to cut a text, and must then see that it is too long.
    return limit > 0 ? Math.min(width, limit) : width;
  };
  return vega;
});

/** FNV-1a. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/**
 * Rounds the coordinates, and names each clip path and gradient after the chart, so that charts can
 * share a page and the same chart always gives the same bytes. Text lies outside tags, and stays.
 */
function tidied(svg: string, prefix: string): string {
  const ids = new Map<string, string>();
  const renamed = (id: string) => ids.get(id) ?? ids.set(id, `${prefix}-${ids.size}`).get(id)!;
  // Vega gives each group two paths that paint nothing unless they have a fill or a stroke.
  const unpainted = /<path class="(back|fore)ground"(?![^>]* (fill|stroke)=)[^>]*>/g;
  return svg.replace(unpainted, "").replace(/<[^>]*>/g, (tag) =>
    tag
      .replace(/ (pointer-events="none"|opacity="1")/g, "")
      .replace(/(?<= id="|="url\(#)(clip|gradient_)\d+/g, renamed)
      .replace(/ (d|transform|x2|y2)="[^"]*"/g, (attribute) =>
        attribute.replace(/\d+\.\d{3,}(e-\d+)?/g, (number) => String(+(+number).toFixed(2))),
      ),
  );
}

export async function renderSvg(spec: object, title: string): Promise<string> {
  const { compile, parse, View, expressionInterpreter } = await loadVega();
  const prefix = `c${hashOf(JSON.stringify(spec))}`;
  const faults: unknown[] = [];
  // Vega would print its errors and draw the rest.
  const quiet = () => logger;
  const logger: object = {
    level: () => 1,
    debug: quiet,
    info: quiet,
    warn: quiet,
    error: (fault: unknown) => faults.push(fault),
  };
  const refuse = (address: string) => {
    faults.push(
      new RangeError(
        `toSvg: a chart loads nothing, but names ${JSON.stringify(address)}. Put its data in data.values.`,
      ),
    );
    return Promise.reject(faults.at(-1));
  };
  // The interpreter needs no eval, so charts are drawn under any content security policy.
  const view = new View(parse(compile(spec, { logger }).spec, undefined, { ast: true }), {
    renderer: "none",
    expr: expressionInterpreter,
    loader: { load: refuse, sanitize: refuse },
    logger,
  });
  try {
    const svg = await view.toSVG();
    if (faults.length > 0) throw faults[0];
    const name = `<title>${escapeHtml(oneLine(title || "Chart"))}</title>`;
    return tidied(svg, prefix).replace(">", () => ` role="img">${name}`);
  } finally {
    view.finalize();
  }
}
