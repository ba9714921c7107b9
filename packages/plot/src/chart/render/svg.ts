import { escapeHtml, lazy } from "@incerta/core/internal";
import { oneLine, textWidth } from "../figure/text.js";
import type { ChartSpec } from "../types.js";
import { annotate } from "./annotate.js";

const loadVega = /* @__PURE__ */ lazy(async () => {
  const vega = await import("../../generated/vega.js");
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

/** Changes the tags alone. Text lies between them, and stays as it is. */
const inTags = (svg: string, change: (tag: string) => string) => svg.replace(/<[^>]*>/g, change);

/** Rounds the coordinates, and drops what paints nothing. */
function tidied(svg: string): string {
  const unpainted = /<path class="(back|fore)ground"(?![^>]* (fill|stroke)=)[^>]*>/g;
  return inTags(svg.replace(unpainted, ""), (tag) =>
    tag
      .replace(/ (pointer-events="none"|opacity="1")/g, "")
      .replace(/ (d|transform|x2|y2)="[^"]*"/g, (attribute) =>
        attribute.replace(/\d+\.\d{3,}(e-\d+)?/g, (number) => String(+(+number).toFixed(2))),
      ),
  );
}

/**
 * Names each clip path and gradient after the picture, so that charts can share a page and the same
 * picture always has the same bytes.
 */
function withOwnIds(svg: string): string {
  const id = /(?<= id="|="url\(#)(clip|gradient_)\d+/g;
  const prefix = `c${hashOf(svg.replace(id, ""))}`;
  const ids = new Map<string, string>();
  const renamed = (old: string) => ids.get(old) ?? ids.set(old, `${prefix}-${ids.size}`).get(old)!;
  return inTags(svg, (tag) => tag.replace(id, renamed));
}

export async function renderSvg(spec: ChartSpec, title: string, tooltips = false): Promise<string> {
  const { compile, parse, View, expressionInterpreter } = await loadVega();
  const annotated = annotate(spec, tooltips);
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
    return annotated(withOwnIds(tidied(svg))).replace(">", () => ` role="img">${name}`);
  } finally {
    view.finalize();
  }
}
