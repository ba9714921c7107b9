import { accessSync, constants, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Command } from "commander";
import { analysis } from "./analysis.js";

const REPORT = "incerta-demo.html";

/** Here, or in a folder of its own if nothing may be written here. */
function defaultReport(): string {
  try {
    accessSync(".", constants.W_OK);
    return REPORT;
  } catch {
    return join(mkdtempSync(join(tmpdir(), "incerta-")), REPORT);
  }
}

export function addDemo(program: Command): void {
  const command = program
    .command("demo")
    .description(`analyse the example data, and write the report ${REPORT}`);
  analysis(
    command,
    "incerta demo",
    async (flags: { report?: string }) => (await import("../analyses/demo.js")).runDemo(flags),
    { out: "none" },
  );
  command.option("--no-report", "write no report").hook("preAction", () => {
    const { report = defaultReport() } = command.opts<{ report?: string | false }>();
    command.setOptionValue("report", report === false ? undefined : report);
  });
}
