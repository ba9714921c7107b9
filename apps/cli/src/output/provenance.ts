// What a report says so that its result can be had again.
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import manifest from "../../package.json";
import { shellWord } from "../examples.js";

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
  /^(--[\w-]+=)?[\w+]+:\/\//.test(word)
    ? word.replace(/(:\/\/).*@/s, "$1***@").replace(/([?&]password=)[^&]*/gi, "$1***")
    : word;

/** `unseeded` says that the seed was drawn, so that the command needs it added. */
export async function provenanceOf(
  inputs: readonly string[],
  seed?: number | string,
  unseeded = false,
) {
  const [name, ...rest] = process.argv.slice(2).map(withoutSecrets);
  const drawn = unseeded && seed !== undefined ? [`--seed=${seed}`] : [];
  const files = [...new Set(inputs)];
  const facts = [["Command", ["incerta", name, ...drawn, ...rest].map(shellWord).join(" ")]];
  for (const [i, file] of files.entries())
    facts.push([files.length > 1 ? `Input ${i + 1}` : "Input", await describeInput(file)]);
  facts.push(["Seed", seed === undefined ? "none is needed" : String(seed)]);
  facts.push(["Date", new Date().toISOString().slice(0, 10)]);
  facts.push(["Version", `incerta ${manifest.version}, on Node ${process.versions.node}`]);
  return Object.fromEntries(facts) as Record<string, string>;
}
