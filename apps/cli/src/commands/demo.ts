import type { Command } from "commander";
import { analysis } from "./shared.js";

export function addDemo(program: Command): void {
  const command = program
    .command("demo")
    .description("analyse the example data that come with incerta");
  analysis(command, "incerta demo", async () => (await import("../analyses/demo.js")).runDemo(), {
    out: "none",
  });
}
