import { describe, expect, test } from "vitest";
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
    await page.locator('.result[href="/reference/reliability.html#kaplanmeier"]').first().click();
    await expect.poll(() => page.title()).toBe("@incerta/reliability | incerta");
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
