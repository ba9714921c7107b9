// Expected fits are from R's survreg, and the clinic's posteriors from summing over its worlds.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { bootstrap } from "@incerta/bootstrap";
import { formatTable, parseCsv } from "@incerta/io";
import { describe, expect, test } from "vitest";
import { playgroundOn } from "./harness/playground.js";

const inRepository = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url));
const estimates = async (app) => Object.fromEntries(await app.rows());

export function testPlayground(visit) {
  const open = async (options?) => playgroundOn(await visit("/playground.html", options));

  describe("the playground's examples", () => {
    test("fits, compares and saves a chart", async () => {
      const app = await open();
      await app.button("Generator fans").click();
      expect(await app.finding()).toBe(
        "A Weibull fit to 70 units with 12 failures: 10% fail by 3137, and half by 18600.",
      );
      expect(await estimates(app)).toMatchObject({
        shape: "1.058446",
        scale: "26296.85",
        B10: "3137.241",
      });
      expect(await app.charts()).toEqual([
        expect.stringContaining("Weibull probability plot"),
        expect.stringContaining("Kaplan-Meier"),
      ]);

      const [download] = await Promise.all([
        app.page.waitForEvent("download"),
        app.button("Save PNG").first().click(),
      ]);
      expect(readFileSync(await download.path()).toString("latin1", 1, 4)).toBe("PNG");

      await app.run({ Compare: true });
      expect(await app.finding()).toContain("the best by BIC is the exponential: 10% fail by 3024");
      expect(await estimates(app)).toMatchObject({
        exponential: "-135.1772",
        lognormal: "-134.5496",
        weibull: "-135.1527",
      });
      expect(await app.charts()).toHaveLength(3);
    });

    test("fits an accelerated test", async () => {
      const app = await open();
      await app.button("Motor insulation").click();
      expect(await estimates(app)).toMatchObject({
        a: "9723.879",
        shape: "3.072723",
        B50: "42086.05",
      });
      expect(await app.charts()).toHaveLength(2);
    });

    test("prices a policy with no file, and a fleet from one", async () => {
      const app = await open();
      const costs = { "Failure cost": "10", "Preventive cost": "2" };
      await app.run({ Policy: true, Model: "weibull:shape=3,scale=40", ...costs });
      expect(await app.finding()).toMatch(/^Replace at age 20\.1 years\./);
      const buffer = Buffer.from("age,count\n0,5\n20,3\n");
      await app.field("Fleet").setInputFiles({ name: "fleet.csv", mimeType: "text/csv", buffer });
      await app.run({ Years: "3" });
      expect(await app.finding()).toContain("The fleet of 8 costs");
    });

    test("bootstraps to the numbers that Node gets", async () => {
      const schools = parseCsv(inRepository("apps/cli/examples/law-schools.csv").toString());
      const columns = [schools.numbers("lsat"), schools.numbers("gpa")];
      function sentence(options) {
        // Where the default interval advises another, the finding shows that one.
        const result = bootstrap(columns, "pearson", options);
        const usual = result.interval();
        const { low, high } = usual.recommended ? result.interval({ method: "auto" }) : usual;
        return `The Pearson correlation of lsat and gpa is 0.776374, with a 95% interval from ${+low.toPrecision(6)} to ${+high.toPrecision(6)}.`;
      }
      const app = await open();
      await app.button("Law schools").click();
      expect(await app.finding()).toBe(sentence({ seed: 1 }));
      expect(await app.charts()).toEqual([
        expect.stringContaining("Pearson correlation of lsat and gpa"),
      ]);

      await app.run({ Method: "bayesian", Replicates: "3000", Seed: "42" });
      expect(await app.finding()).toBe(
        sentence({ method: "bayesian", replicates: 3000, seed: 42 }),
      );

      await app.run({ Replicates: "20" });
      expect(await app.result.getByLabel("Warnings").innerText()).toContain("replicates");
    });

    test("queries a network, by keyboard alone, on a narrow dark screen", async () => {
      const app = await open({ viewport: { width: 360, height: 700 }, colorScheme: "dark" });
      const { keyboard } = app.page;
      async function tabTo(control) {
        await control.waitFor();
        for (let presses = 0; presses < 60; presses++) {
          await keyboard.press("Tab");
          if (await control.evaluate((element) => element === document.activeElement)) return;
        }
        throw new Error(`Tab does not reach ${control}.`);
      }
      await tabTo(app.page.getByLabel("Choose a file"));
      await tabTo(app.button("Chest clinic"));
      await keyboard.press("Enter");
      expect(await app.rows()).toEqual(
        expect.arrayContaining([
          ["tub", "yes", "0.06718311"],
          ["lung", "yes", "0.6459914"],
        ]),
      );
      expect(await app.charts()).toEqual([expect.stringContaining("lung = yes")]);

      await tabTo(app.field("Observed xray"));
      await keyboard.press("Home");
      expect(await app.status.innerText()).toContain("The form has changed");
      await tabTo(app.button("Run"));
      await keyboard.press("Enter");
      expect(await app.rows()).toContainEqual(["lung", "yes", "0.1"]);
      expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    });
  });

  describe("a user's file", () => {
    const pumps = {
      Years: [5, 8, 12, 20],
      Status: ["F", "F", "F", "S"],
      Site: ["a", "a", "b", "b"],
    };

    test("is dropped, fitted, bootstrapped and queried", async () => {
      const app = await open();
      await app.drop("pumps.xlsx", await formatTable(pumps, { format: "xlsx" }));
      await app.run({ Time: "Years" });
      expect(await estimates(app)).toMatchObject({ shape: "1.630623", scale: "14.4385" });
      await app.run({ Bootstrap: true });
      expect(await app.finding()).toContain("The mean of Years is 11.25,");
      await app.run({ Query: true, Target: "Status", "Observed Site": "b" });
      expect(await app.rows()).toEqual([
        ["Status", "F", "0.5"],
        ["Status", "S", "0.5"],
      ]);
    });

    test("may be in any format, gzipped or not", async () => {
      const clinic = inRepository("apps/cli/examples/chest-clinic.bif");
      const files = [
        [
          "pumps.csv.gz",
          gzipSync(await formatTable(pumps, { format: "csv" })),
          "4 rows of 3 columns",
        ],
        ["pumps.json", await formatTable(pumps, { format: "json" }), "4 rows of 3 columns"],
        ["workbook", await formatTable(pumps, { format: "xlsx" }), "4 rows of 3 columns"],
        ["zstd.parquet", inRepository("packages/io/fixtures/zstd.parquet"), "3 rows of 10 columns"],
        [
          "snappy.parquet",
          inRepository("packages/io/fixtures/snappy.parquet"),
          "3 rows of 10 columns",
        ],
        ["lz4.feather", inRepository("packages/io/fixtures/lz4.feather"), "3 rows of 10 columns"],
        ["clinic.bif.gz", gzipSync(clinic), "a network of 8 nodes"],
        ["coin.txt", "BAYES\n1\n2\n1\n1 0\n2\n0.3 0.7\n", "a network of 1 node"],
      ];
      const app = await open();
      for (const [name, contents, description] of files) {
        await app.page.getByLabel("Choose a file").setInputFiles({
          name,
          mimeType: "application/octet-stream",
          buffer: Buffer.from(contents),
        });
        await expect.poll(() => app.file.innerText()).toContain(`${name}: ${description}`);
      }
    });

    test("gets the library's error, and an option that mends it", async () => {
      const app = await open();
      await app.drop("gaps.csv", "time,event\n5,1\nNA,1\n8,1\n12,1\n20,0\n");
      await app.run();
      expect(await app.error.innerText()).toMatch(/^gaps\.csv.*line 3.*missing/);
      await app.run({ "Drop missing": true });
      expect(await estimates(app)).toMatchObject({ shape: "1.630623" });
      expect(await app.result.getByLabel("Warnings").innerText()).toContain("Dropped 1 row of 5");

      await app.drop("bare.csv", "5,1\n8,1\n12,1\n20,0\n");
      expect(await app.error.innerText()).toContain("header");
      await app.page.getByText("Reading options", { exact: true }).click();
      await app.field("Names").fill("time, event");
      await app.page.keyboard.press("Enter");
      await app.run();
      expect(await estimates(app)).toMatchObject({ shape: "1.630623" });
    });

    test("stays text, whatever it says", async () => {
      const [number, label] = ["<img src=x onerror=alert(1)>", "<script>alert(2)</script>{{1+1}}"];
      const app = await open();
      await app.drop("<b>x.csv", `${number},${label},__proto__\n1,<i>a,1\n2,<i>a,1\n6,b,2\n`);
      await app.run({ Bootstrap: true });
      expect(await app.finding()).toContain(`The mean of ${number} is 3,`);
      expect((await app.charts())[0]).toContain("Mean of &lt;img src=x");
      await app.run({ Column: label });
      expect(await app.error.innerText()).toContain(label);
      await app.run({ Query: true, Target: label, "Observed __proto__": "1" });
      expect(await app.rows()).toContainEqual([label, "<i>a", "1"]);
      expect((await app.charts())[0]).not.toMatch(/<script|<i>/);
      expect(await app.page.locator(".playground :is(script, b, i, img[onerror])").count()).toBe(0);
    });
  });

  test("long work shows its progress, leaves the page responsive, and can be cancelled", async () => {
    const app = await open();
    const progress = () => app.page.getByRole("progressbar").evaluate((bar) => bar.position);
    const values = Array.from({ length: 10_001 }, (_, row) => row);
    await app.drop("long.csv", `x\n${values.join("\n")}`);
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
    const { low } = bootstrap(values, "mean", { replicates: 50_000, seed: 1 }).interval();
    expect(await app.finding()).toContain(
      `is 5000, with a 95% interval from ${+low.toPrecision(6)} to`,
    );
  });
}
