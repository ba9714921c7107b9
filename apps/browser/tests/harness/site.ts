import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "./chromium.js";
import { serve } from "./server.js";

/**
 * Gives a function that opens a page of the built site. A test that uses it fails if the page throws,
 * opens a dialog, or makes any request but a plain GET of one of the site's own files.
 */
export function useSite() {
  let browser, server;
  beforeAll(async () => {
    server = await serve(fileURLToPath(new URL("../../../docs/dist", import.meta.url)));
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  return async function visit(path, options = {}) {
    const context = await browser.newContext(options);
    const page = await context.newPage();
    const faults = [];
    context.on("request", (request) => {
      if (new URL(request.url()).origin !== server.origin) faults.push(request.url());
    });
    page.on("websocket", (socket) => faults.push(socket.url()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
    onTestFinished(async () => {
      await context.close();
      const odd = server.requests
        .splice(0)
        .filter(({ method, url, found }) => method !== "GET" || url.includes("?") || !found);
      expect([...faults, ...odd]).toEqual([]);
    });
    await page.goto(server.origin + path);
    return page;
  };
}
