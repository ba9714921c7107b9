// Expected fits are from R's survreg, and the clinic's posteriors from summing over its worlds.
// Each test also fails if anything leaves the page: see `useSite`.
import { exec, execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { analyses } from "@incerta/analysis";
import { formatTable } from "@incerta/io";
import { describe, expect, onTestFinished, test } from "vitest";
import { playgroundOn } from "./harness/playground.js";

const pathTo = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const inRepository = (path) => readFileSync(pathTo(path));
const upload = (name, contents) => ({ name, mimeType: "", buffer: Buffer.from(contents) });
const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true };
const pumps = { Years: [5, 8, 12, 20], Status: ["F", "F", "F", "S"], Site: ["a", "a", "b", "b"] };
const PUMPS_SHAPE = 1.630623;

export function testPlayground(visit) {
  async function open(options = {}) {
    const permissions = ["clipboard-read", "clipboard-write"];
    return playgroundOn(await visit("/playground.html", { permissions, ...options }));
  }

  describe("the playground's examples", () => {
    test("cover every analysis, and draw all their charts", async () => {
      const app = await open();
      const cards = app.page.getByRole("group", { name: "Examples" }).locator("strong");
      await cards.first().waitFor();
      expect(await app.violations()).toEqual([]);
      const asked = new Set();
      for (const title of await cards.allInnerTexts()) {
        await app.example(title);
        expect(await app.headline(), title).toMatch(/\d/);
        expect(await app.result.innerText(), title).not.toContain("A chart is left out");
        asked.add(await app.page.locator(".analyses :has(:checked)").innerText());
      }
      expect([...asked].map((name) => name.toLowerCase())).toEqual(Object.keys(analyses));
    });

    test("give a report and charts, which have tooltips and follow the theme", async () => {
      const app = await open();
      await app.example("How long do the fans last?");
      const headline = await app.headline();
      expect(await app.violations()).toEqual([]);
      expect((await app.json()).params.shape).toBeCloseTo(1.058446, 5);
      const report = await app.download("Download the report");
      expect(report.name).toBe("generator-fans-fit.html");
      expect(String(report.buffer)).toContain(headline);
      expect(String(report.buffer)).toContain("incerta fit generator-fans.csv");
      expect((await app.download("Save PNG of chart 1")).buffer.toString("latin1", 1, 4)).toBe(
        "PNG",
      );

      const chart = app.charts.first();
      await chart.evaluate((element) => element.scrollIntoView({ block: "center" }));
      const mark = chart.locator('[data-tooltip^="Failures"]').first();
      await mark.hover({ force: true });
      expect(await chart.locator(".tip").innerText()).toContain("Time: 450");

      const background = () => chart.locator("svg > rect").first().getAttribute("fill");
      const light = await background();
      await app.page.getByRole("switch").first().click();
      await expect.poll(background).toBe("#1b1b1f");
      expect(light).not.toBe("#1b1b1f");
      expect(await app.violations()).toEqual([]);
    });

    test("fit a phone, where a touch shows a tooltip", async () => {
      const app = await open(PHONE);
      await app.example("Which family fits the fans best?");
      await app.done();
      for (const svg of await app.charts.locator("svg").all())
        expect(Number(await svg.getAttribute("width"))).toBeLessThanOrEqual(312);
      expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      await app.charts.first().locator("[data-tooltip]").last().tap({ force: true });
      expect(await app.charts.first().locator(".tip").innerText()).toMatch(/\d/);
    });
  });

  describe("a network", () => {
    const state = (app, node, seen) => app.page.locator(`[data-node=${node}][data-state=${seen}]`);
    const lung = async (app) => (await app.json()).posteriors.lung.yes;

    test("takes its evidence from clicks, even evidence that cannot be", async () => {
      const app = await open();
      await app.example("What explains a bad X-ray?");
      await state(app, "smoke", "yes").click();
      expect(await lung(app)).toBeCloseTo(0.6459914, 6);
      expect(await state(app, "lung", "yes").getAttribute("data-tooltip")).toContain("64.6%");
      expect(await app.field("Observed smoke").inputValue()).toBe("yes");
      expect(await app.violations()).toEqual([]);

      await state(app, "lung", "yes").click();
      await state(app, "either", "no").click();
      expect(await app.error.innerText()).toMatch(/impossible|probability 0/);
      for (const [node, seen] of [
        ["either", "no"],
        ["lung", "yes"],
        ["xray", "yes"],
      ])
        await state(app, node, seen).click();
      expect(await lung(app)).toBeCloseTo(0.1, 12);
    });

    test("is queried by keyboard alone, on a narrow dark screen", async () => {
      const app = await open({ ...PHONE, colorScheme: "dark" });
      const { keyboard } = app.page;
      async function tabTo(control, key = "Tab") {
        const wanted = await control.elementHandle();
        for (let presses = 0; presses < 60; presses++) {
          await keyboard.press(key);
          if (await wanted.evaluate((element) => element === document.activeElement)) return;
        }
        throw new Error(`Tab does not reach ${control}.`);
      }
      await tabTo(app.page.getByLabel("Choose files"));
      await tabTo(app.page.getByRole("button", { name: "What explains a bad X-ray?" }));
      await keyboard.press("Enter");
      await tabTo(app.charts.first());
      const order = await app.page
        .locator("[data-state]")
        .evaluateAll((states) => states.map(({ dataset }) => `${dataset.node} ${dataset.state}`));
      for (let i = 0; i <= order.indexOf("smoke yes"); i++) await keyboard.press("ArrowDown");
      expect(await app.page.locator(".tip").innerText()).toContain("smoke");
      await keyboard.press("Enter");
      expect(await app.rows()).toContainEqual(["lung", "yes", "0.6460"]);

      await tabTo(app.field("Observed xray"), "Shift+Tab");
      await keyboard.press("Home");
      expect(await lung(app)).toBeCloseTo(0.1, 12);
      expect(await app.violations()).toEqual([]);
      expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    });
  });

  describe("a user's data", () => {
    test("are pasted, and show their roles before the run", async () => {
      const app = await open();
      await app.data.click({ position: { x: 200, y: 10 } });
      const cells =
        "Life (h)\tStatus\tSite\r\n5,0\tF\ta\r\n8,0\tF\ta\r\n12,0\tF\tb\r\n20,0\tS\tb\r\n";
      await app.page.evaluate((text) => navigator.clipboard.writeText(text), cells);
      await app.page.keyboard.press("ControlOrMeta+V");
      await expect.poll(app.columns).toEqual(["Life (h) time", "Status event", "Site"]);
      await app.button("Run Fit").click();
      expect((await app.json()).params.shape).toBeCloseTo(PUMPS_SHAPE, 5);
      await app.fill({ Survival: true, By: "Site", Event: "\0" });
      await expect.poll(app.columns).toEqual(["Life (h) time", "Status", "Site by"]);
      await app.fill({ Policy: true });
      await expect.poll(app.columns).toEqual(["Life (h) time", "Status", "Site"]);

      await app.button("Paste cells").click();
      await app.page.keyboard.insertText("hours\n3\n4\n");
      await app.button("Use these cells").click();
      await expect.poll(app.columns).toEqual(["hours time"]);
    });

    test("may be in any format, gzipped or not", async () => {
      const clinic = inRepository("apps/cli/examples/chest-clinic.bif");
      const fixture = (name) => [
        name,
        inRepository(`packages/io/fixtures/${name}`),
        "3 rows of 10",
      ];
      const files = [
        ["pumps.csv.gz", gzipSync(await formatTable(pumps, { format: "csv" })), "4 rows of 3"],
        fixture("zstd.parquet"),
        ["pumps.json", await formatTable(pumps, { format: "json" }), "4 rows of 3"],
        fixture("snappy.parquet"),
        ["workbook", await formatTable(pumps, { format: "xlsx" }), "4 rows of 3"],
        fixture("lz4.feather"),
        ["clinic.bif.gz", gzipSync(clinic), "a network of 8 nodes"],
        ["coin.txt", "BAYES\n1\n2\n1\n1 0\n2\n0.3 0.7\n", "a network of 1 node"],
      ];
      const app = await open();
      for (const [name, contents, description] of files) {
        await app.page.getByLabel("Choose files").setInputFiles(upload(name, contents));
        await app.data.getByText(`It holds ${description}`).waitFor();
      }
    });

    test("get the library's error, and the field that mends it", async () => {
      const app = await open();
      await app.drop({ "gaps.csv": "time,event\n5,1\nNA,1\n8,1\n12,1\n20,0\n" });
      await app.run();
      expect(await app.error.innerText()).toMatch(/^gaps\.csv.*line 3.*missing/);
      await app.field("Drop missing").check();
      await app.run();
      expect((await app.json()).params.shape).toBeCloseTo(PUMPS_SHAPE, 5);
      expect(await app.result.getByLabel("Warnings").innerText()).toContain("Dropped 1 row of 5");

      await app.drop({ "bare.csv": "5,1\n8,1\n12,1\n20,0\n" });
      expect(await app.error.innerText()).toContain("“Names”");
      await app.field("Names").fill("time, event");
      await app.page.keyboard.press("Enter");
      await app.run();
      expect((await app.json()).params.shape).toBeCloseTo(PUMPS_SHAPE, 5);

      // The saved fit is a part of a fault tree, and the two are dropped together.
      const saved = await app.download("Save for reuse");
      const tree = { gates: { top: { or: ["pump"] } }, events: { pump: saved.name } };
      await app.drop({ [saved.name]: saved.buffer, "tree.json": JSON.stringify(tree) });
      await app.run({ "Mission time": "14.4385" });
      expect((await app.json()).probability).toBeCloseTo(1 - Math.exp(-1), 4);
    });

    test("stay text, whatever they say", async () => {
      const [number, label] = ["<img src=x onerror=alert(1)>", "<script>alert(2)</script>{{1+1}}"];
      const app = await open();
      await app.drop({ "<b>x.csv": `${number},${label},__proto__\n1,<i>a,1\n2,<i>a,1\n6,b,2\n` });
      await app.run({ Bootstrap: true });
      expect(await app.headline()).toContain(`The mean of ${number} is 3`);
      expect(await app.charts.first().textContent()).toContain("Mean of <img src=x");
      await app.run({ Column: label });
      expect(await app.error.innerText()).toContain(label);
      await app.run({ Query: true, Target: label, "Observed __proto__": "1" });
      expect(await app.rows()).toContainEqual([label, "<i>a", "1"]);
      await app.charts.first().press("ArrowDown");
      expect(await app.page.locator(".tip").innerText()).toContain("<i>a");
      expect(await app.page.locator(".playground :is(script, b, i, img)").count()).toBe(0);
    });
  });

  test("what is copied runs, and gives the same finding", async () => {
    // Under this package, where a program finds the libraries.
    const cwd = mkdtempSync(pathTo("tests/browser/node_modules/.copied-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const app = await open();
    async function repeats(files, settings) {
      for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
      await app.run(settings);
      const headline = await app.headline();
      const command = await app.copy("Copy as a command");
      writeFileSync(join(cwd, "copied.mjs"), await app.copy("Copy as TypeScript"));
      const env = { ...process.env, NODE: process.execPath, MAIN: pathTo("apps/cli/dist/main.js") };
      const printed = await Promise.all([
        promisify(exec)(`incerta() { "$NODE" "$MAIN" "$@"; }; ${command}`, { cwd, env }),
        promisify(execFile)(process.execPath, ["copied.mjs"], { cwd }),
      ]);
      expect(printed[0].stdout.split("\n")[0], command).toBe(headline);
      expect(printed[1].stdout).toBe(printed[0].stdout);
    }

    const rows = Array.from(
      { length: 30 },
      (_, i) => `${(i * 7) % 11};${i};${"ab"[i % 2]};${i % 3}`,
    );
    const awkward = {
      "-Ann's $HOME `x` (1).csv": `"load, ""kN""";--help;a=b;__proto__\n${rows.join("\n")}\n`,
    };
    await app.drop(awkward);
    // No seed is given, so the one that was drawn must be copied.
    const pair = { Column: 'load, "kN"', "Column 2": "--help", Statistic: "pearson" };
    await repeats(awkward, { Bootstrap: true, ...pair, Replicates: "500", Count: "\0" });
    await repeats(
      {},
      { Query: true, Target: "--help", "Observed a=b": "a", "Observed __proto__": "1" },
    );

    await app.page.getByRole("button", { name: /^Close/ }).click();
    const fleet = { "my fleet.csv": "age,count\n0,5\n20,3\n" };
    await repeats(fleet, {
      ...{ Policy: true, Model: "weibull:shape=3,scale=40", Currency: "$" },
      ...{
        "Failure cost": "10",
        "Preventive cost": "2",
        Fleet: upload(...Object.entries(fleet)[0]),
      },
    });
    expect(await app.headline()).toContain("The fleet of 8 costs");

    const parts = { "part 1.csv": "x\n-1\n2\n3\n", "part 2.csv": "x\n4\n5\n" };
    await app.drop(parts);
    await repeats(parts, { Hist: true, Range: "-2, 6", Bins: "2" });
  });

  test("long work shows its progress, leaves the page responsive, and can be cancelled", async () => {
    const app = await open();
    const progress = () => app.page.getByRole("progressbar").evaluate((bar) => bar.position);
    const x = Array.from({ length: 10_001 }, (_, row) => row);
    await app.drop({ "long.csv": `x\n${x.join("\n")}` });
    await app.run({ Bootstrap: true, Replicates: "50000000", Seed: "1" });
    await expect.poll(progress).toBeGreaterThan(0);

    // Minutes of work are left, and meanwhile the page takes typing and draws its frames.
    const before = await progress();
    await app.field("Replicates").fill("");
    await app.field("Replicates").pressSequentially("50000");
    await app.page.evaluate(async () => {
      for (let frame = 0; frame < 30; frame++) await new Promise(requestAnimationFrame);
    });
    await expect.poll(progress).toBeGreaterThan(before);
    expect(await progress()).toBeLessThan(0.5);

    await app.button("Cancel").click();
    expect(await app.status.innerText()).toBe("Cancelled.");
    await expect.poll(() => app.page.workers().length).toBe(0);
    await app.run();
    const finding = await analyses.bootstrap({ x }, { column: "x", replicates: 50_000, seed: 1 });
    expect((await app.json()).interval).toEqual(finding.toJSON().interval);
  });
}
