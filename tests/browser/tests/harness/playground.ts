import { readFileSync } from "node:fs";
import axe from "axe-core";

/** The playground as its user sees it: by labels and roles. */
export function playgroundOn(page) {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const field = (label) => page.getByLabel(label, { exact: true });
  const [data, result] = ["Data", "Finding"].map((name) => page.getByRole("region", { name }));
  const status = result.getByRole("status");
  const done = () => status.getByText("Done.").waitFor();
  const cells = (rows) =>
    rows.evaluateAll((rows) =>
      rows.map((row) => Array.from(row.cells, (cell) => cell.textContent)),
    );

  /** Fills in the form, by label, unfolding it where need be. `true` ticks a box. */
  async function fill(settings) {
    for (const [label, value] of Object.entries(settings)) {
      const control = field(label);
      const fold = page.locator("details:not([open])", { has: control });
      const tag = await control.evaluate((element) => element.tagName);
      if (await fold.count()) await fold.locator("summary").click();
      if (value === true) await control.check();
      else if (value.buffer) await control.setInputFiles(value);
      else if (tag === "SELECT") await control.selectOption({ value });
      else await control.fill(value);
    }
  }

  async function download(name) {
    const [saved] = await Promise.all([page.waitForEvent("download"), button(name).click()]);
    return { name: saved.suggestedFilename(), buffer: readFileSync(await saved.path()) };
  }

  return {
    ...{ page, button, field, data, result, status, done, fill, download },
    error: page.getByRole("alert"),
    charts: result.getByRole("application"),
    headline: () => done().then(() => result.locator(".headline").innerText()),
    /** The rows of all the finding's tables. */
    rows: () => done().then(() => cells(result.locator("tbody tr"))),
    /** The preview's names, each with its roles. */
    columns: async () => (await cells(data.locator("thead tr")))[0],
    json: () => done().then(async () => JSON.parse((await download("JSON")).buffer)),

    async example(title) {
      const more = page.locator("details:not([open]) > summary", { hasText: "More examples" });
      if (await more.count()) await more.click();
      await page.getByRole("button", { name: title }).click();
    },

    /** Drops files, given by name, and waits until they are read. */
    async drop(files) {
      const dataTransfer = await page.evaluateHandle(
        (files) => {
          const transfer = new DataTransfer();
          for (const [name, bytes] of files)
            transfer.items.add(
              new File([Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0))], name),
            );
          return transfer;
        },
        Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes).toString("base64")]),
      );
      await data.dispatchEvent("drop", { dataTransfer });
      await status.getByText("Reading").waitFor({ state: "hidden" });
    },

    async run(settings = {}) {
      await fill(settings);
      await button("Run").click();
    },

    async copy(name) {
      await button(name).click();
      await result.getByText("Copied.").waitFor();
      return page.evaluate(() => navigator.clipboard.readText());
    },

    /** What axe finds wrong with the playground, with all of it unfolded. */
    async violations() {
      if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
      return page.evaluate(async () => {
        for (const fold of document.querySelectorAll(".playground details")) fold.open = true;
        const { violations } = await window.axe.run(".playground", { resultTypes: ["violations"] });
        return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      });
    },
  };
}
