// The installed libraries in Chromium: bundled by esbuild, and as they are, through an import map.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expectClose } from "@incerta/testing";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../../../tools/release/packages.mjs";
import { launchChromium } from "../../browser/tests/harness/chromium.js";
import { serve } from "../../browser/tests/harness/server.js";
import { SHAPE } from "./project.js";

/** The import map that the manual gives for the scoped packages. */
function documentedMap() {
  const page = readFileSync(join(root, "docs/installing.md"), "utf8");
  return /<script type="importmap">[^]*?<\/script>/.exec(page)[0];
}

async function expectFindings(folder, scripts) {
  writeFileSync(join(folder, "index.html"), `<!doctype html>${scripts}`);
  const [browser, server] = await Promise.all([launchChromium(), serve(folder)]);
  onTestFinished(() => browser.close().then(server.close));
  const page = await browser.newPage();
  const found = new Promise((resolve, reject) => {
    page.on("pageerror", reject);
    page.on("requestfailed", (request) => reject(new Error(`${request.url()} did not load.`)));
    page
      .exposeFunction("report", resolve)
      .then(() => page.goto(server.origin))
      .catch(reject);
  });
  const { shape, survival, ...rest } = await found;
  expectClose([shape, survival], [SHAPE, Math.exp(-1)], { relative: 1e-6 });
  expect(rest).toEqual({
    columnar: [450.5, 450.5, 450.5],
    seven: "1/6",
    entropy: 3,
    threads: { agree: true, warnings: [] },
    pictures: ["<svg", "<svg", "PNG"],
  });
}

export function testInBrowser(folder, prefix) {
  const scoped = prefix === "@incerta/";
  const source = readFileSync(new URL("../fixtures/page.mjs", import.meta.url), "utf8").replaceAll(
    "@incerta/",
    prefix,
  );

  test("in a browser, bundled by esbuild with no options", async () => {
    const { warnings } = await build({
      stdin: { contents: source, resolveDir: folder },
      bundle: true,
      outfile: join(folder, "bundle.js"),
    });
    expect(warnings).toEqual([]);
    await expectFindings(folder, '<script src="bundle.js"></script>');
  });

  test("in a browser, from a plain module script", async () => {
    const byPath = source.replace(/"incerta\/(\w+)"/g, '"./node_modules/incerta/dist/lib/$1.js"');
    await expectFindings(
      folder,
      `${scoped ? documentedMap() : ""}<script type="module">${byPath}</script>`,
    );
  });
}
