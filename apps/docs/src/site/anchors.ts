import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

const valuesOf = (html: string, attribute: RegExp) =>
  Array.from(html.matchAll(attribute), ([, value]) => value);

/** The links to a page or heading that does not exist. `pages` has each page's HTML by its path. */
export function deadLinks(pages: ReadonlyMap<string, string>): string[] {
  const ids = new Map(
    Array.from(pages, ([path, html]) => [path, new Set(valuesOf(html, /<\w[^<>]* id="([^"]*)"/g))]),
  );
  return Array.from(pages).flatMap(([from, html]) => {
    const dead = valuesOf(html, /<a [^<>]*?href="([^":]*)"/g).filter((href) => {
      const [path, anchor] = decodeURIComponent(href).split("#");
      const page = path.replace(/\/$/, "/index.html");
      const target = page ? posix.resolve(posix.dirname(from), page) : from;
      if (!target.endsWith(".html")) return false;
      return !(anchor ? ids.get(target)?.has(anchor) : ids.has(target));
    });
    return Array.from(new Set(dead), (href) => `${from}: ${href}`);
  });
}

/** Fails the build on what VitePress does not check: links to headings, and those of the menus. */
export function checkAnchors(site: string, base: string): void {
  const pages = readdirSync(site, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".html"))
    .map(
      (name) =>
        [`${base}${name.replaceAll("\\", "/")}`, readFileSync(join(site, name), "utf8")] as const,
    );
  const dead = deadLinks(new Map(pages));
  if (dead.length > 0) throw new Error(`Dead links:\n${dead.join("\n")}`);
}
