import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { playgroundOn } from "./harness/playground.js";
import { useSite } from "./harness/site.js";
import { testPlayground } from "./playground.js";

const visit = useSite();

describe("the manual", () => {
  test("search finds a guide, and an export in the reference", async () => {
    const page = await visit("/");
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill("shared components");
    await page.locator('.result[href="/recipes.html#a-system-with-shared-components"]').waitFor();
    await page.getByRole("searchbox").fill("kaplanMeier");
    await page
      .locator('.result[href="/reference/reliability/functions/kaplanMeier.html#kaplanmeier"]')
      .first()
      .click();
    await expect.poll(() => page.title()).toBe("kaplanMeier() | incerta");
  });

  test("a guide leads to an export's page, and that to the others of its subject", async () => {
    const page = await visit("/lifetimes.html");
    await page.getByRole("link", { name: "BoundsOptions" }).click();
    await page.getByText("Wald bounds, by the delta method").waitFor();
    await page.locator(".VPSidebar").getByRole("link", { name: "Replacement policies" }).click();
    await page
      .locator("#replacement-policies + table")
      .getByRole("link", { name: "runToFailure", exact: true })
      .first()
      .waitFor();
  });

  test("the home page and the guides show a chart, and fit a phone", async () => {
    const page = await visit("/", { viewport: { width: 360, height: 740 } });
    const guides = await page
      .locator("table td:nth-child(2) a")
      .evaluateAll((links) => links.map(({ href }) => href));
    expect(guides.length).toBeGreaterThan(10);
    for (const url of [page.url(), ...guides]) {
      await page.goto(url);
      const chart = page.locator(".vp-doc img").first();
      expect(
        await chart.evaluate((image) => image.decode().then(() => image.naturalWidth)),
        url,
      ).toBeGreaterThan(200);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), url).toBe(360);
    }
  });

  test("the tutorial's steps in the browser give its decision and a report", async () => {
    const user = playgroundOn(await visit("/playground.html"));
    const file = new URL("../../../apps/cli/examples/pump-seals.csv", import.meta.url);
    await user.drop({ "pump-seals.csv": readFileSync(file) });
    await user.page.getByRole("radio", { name: "Policy" }).check();
    await user.fill({ "Failure cost": "5000", "Preventive cost": "800" });
    await user.run({
      Start: "Fitted",
      End: "Removed",
      "As of": "2025-12-31",
      "Drop missing": true,
    });
    expect(await user.headline()).toContain("Replace at age 489 days");
    expect(String((await user.download("Download the report")).buffer)).toContain("489 days");
  });

  test("the gallery shows its charts", async () => {
    const page = await visit("/gallery.html");
    const widths = await page
      .locator("main img")
      .evaluateAll((images) =>
        Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth))),
      );
    expect(widths.length).toBeGreaterThan(25);
    expect(Math.min(...widths)).toBeGreaterThan(200);
  });
});

// Called from here, so that the site is built once.
testPlayground(visit);
