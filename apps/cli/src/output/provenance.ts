// What a report says so that its result can be had again.
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import type { Command } from "commander";
import manifest from "../../package.json";
import { shellWord } from "../examples.js";
import type { Outcome } from "./outcome.js";

/** How a command was run. */
export interface Run {
  readonly name: string;
  readonly command: Command;
  /** The files among its arguments. */
  readonly inputs: readonly string[];
  /** It takes `--seed`, and was given none. */
  readonly unseeded: boolean;
}

async function describeInput(path: string): Promise<string> {
  if (path === "-") return "standard input";
  const file = await stat(path).catch(() => undefined);
  // A pipe cannot be read a second time.
  if (!file?.isFile()) return path;
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return `${path}, ${file.size} bytes, SHA-256 ${hash.digest("hex")}`;
}

/** A report is passed around, so it leaves out the user and password of a URL such as Redis's. */
export const withoutSecrets = (word: string) =>
  word.replace(/(:\/\/).*@/s, "$1***@").replace(/([?&]password=)[^&]*/gi, "$1***");

export async function provenanceOf(outcome: Outcome, run: Run): Promise<Record<string, string>> {
  const seed = outcome.seed ?? (outcome.json as { seed?: number | string }).seed;
  const [name, ...rest] = process.argv.slice(2).map(withoutSecrets);
  const drawn = run.unseeded && seed !== undefined ? [`--seed=${seed}`] : [];
  const files = [...new Set([...run.inputs, ...(outcome.inputs ?? [])])];
  const facts = [["Command", ["incerta", name, ...drawn, ...rest].map(shellWord).join(" ")]];
  for (const [i, file] of files.entries())
    facts.push([files.length > 1 ? `Input ${i + 1}` : "Input", await describeInput(file)]);
  facts.push(["Seed", seed === undefined ? "none: nothing was drawn at random" : String(seed)]);
  facts.push(["Version", `incerta ${manifest.version}, on Node ${process.versions.node}`]);
  return Object.fromEntries(facts);
}
