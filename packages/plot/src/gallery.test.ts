// Runs each example of the gallery's page by itself. The snapshots of its charts are the manual's pictures.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import * as plot from "./index.js";
import { layoutFaults } from "./testing/layout.js";
import { axisOf } from "./testing/read.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const page = readFileSync(path("../../../docs/gallery.md"), "utf8");
const entries = page
  .split(/^### /m)
  .slice(1)
  .map((text) => ({
    heading: text.split("\n")[0],
    pictures: Array.from(text.matchAll(/\(charts\/(.*)\)/g), ([, name]) => name),
    code: /```ts\n([^]*?)```/.exec(text)[1],
  }));

const start = process.cwd();
let folder;
beforeAll(() => {
  folder = mkdtempSync(path("generated/gallery-"));
  process.chdir(path("../../../apps/cli/examples"));
});
afterAll(() => {
  process.chdir(start);
  rmSync(folder, { recursive: true });
});

async function chartsOf(code) {
  const file = join(folder, `${entries.findIndex((entry) => entry.code === code)}.ts`);
  const keep =
    "export const charts = {}; const writeChart = (name, chart) => (charts[name] = chart);";
  writeFileSync(file, code.replace(/import \{ writeChart \}.*/, keep));
  return (await import(file)).charts;
}

test.each(entries)(
  "$heading: drawn as shown, with axes named, and no text clipped or overlapping even on a phone",
  async ({ code, pictures }) => {
    const charts = await chartsOf(code);
    expect(Object.keys(charts)).toEqual(pictures);
    for (const [name, chart] of Object.entries(charts)) {
      await expect(await chart.toSvg()).toMatchFileSnapshot(`../../../docs/charts/${name}`);
      const phone = chart.with({ maxWidth: 340 });
      expect
        .soft([...(await layoutFaults(chart)), ...(await layoutFaults(phone))], name)
        .toEqual([]);
      expect
        .soft(Number(/ width="(\d+)/.exec(await phone.toSvg())[1]), name)
        .toBeLessThanOrEqual(340);
      const spec = chart.toSpec();
      const panel = spec.concat?.[0] ?? spec;
      // A diagram, such as a fault tree, has no axes at all.
      const drawn = ["x", "y"].filter((channel) => panel.encoding[channel].axis !== null);
      for (const channel of drawn) expect(axisOf(panel, channel).title).toEqual(expect.any(String));
    }
  },
);

test("every function that plots is in the gallery", () => {
  const functions = Object.keys(plot).filter((name) => name.startsWith("plot"));
  expect(functions.filter((name) => !page.includes(`${name}(`))).toEqual([]);
});
