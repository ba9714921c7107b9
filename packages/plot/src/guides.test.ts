// A guide's pictures, docs/charts/guide-*.svg, are snapshots of the `chart` or `charts` in its first example.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { layoutFaults } from "./testing/layout.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const docs = path("../../../docs");
const guides = readdirSync(docs)
  .filter((page) => page.endsWith(".md"))
  .map((page) => {
    const text = readFileSync(join(docs, page), "utf8");
    const pictures = text.match(/charts\/guide-[\w-]+\.svg/g);
    return { page, pictures, code: /```ts\n([^]*?)```/.exec(text)?.[1] };
  })
  .filter(({ pictures, code }) => pictures && /^const charts? =/m.test(code));

/** The twin that the site shows on a phone. */
const narrow = (picture) => picture.replace(".svg", "-narrow.svg");

const start = process.cwd();
let folder;
beforeAll(() => {
  folder = mkdtempSync(path("generated/guides-"));
  process.chdir(path("../../../apps/cli/examples"));
});
afterAll(() => {
  process.chdir(start);
  rmSync(folder, { recursive: true });
});

test.each(guides)("$page shows what its code draws", async ({ page, pictures, code }) => {
  const file = join(folder, `${page}.ts`);
  writeFileSync(file, code.replace(/^const charts? =/m, "export default"));
  const charts = [(await import(file)).default].flat();
  expect(charts).toHaveLength(pictures.length);
  for (const [i, chart] of charts.entries()) {
    await expect(await chart.toSvg()).toMatchFileSnapshot(join(docs, pictures[i]));
    const phone = chart.with({ maxWidth: 340 });
    await expect(await phone.toSvg()).toMatchFileSnapshot(join(docs, narrow(pictures[i])));
    expect([...(await layoutFaults(chart)), ...(await layoutFaults(phone))]).toEqual([]);
  }
});

test("every picture of a guide is drawn by one", () => {
  const stored = readdirSync(join(docs, "charts")).filter((name) => name.startsWith("guide-"));
  const drawn = guides.flatMap(({ pictures }) => [...pictures, ...pictures.map(narrow)]);
  expect(stored.filter((name) => !drawn.includes(`charts/${name}`))).toEqual([]);
});
