// A custom statistic is known by the contents of its module's file. The queue carries only that
// digest, so it cannot name anything to load, the path may differ from machine to machine, and a
// worker with another version of the file cannot add its numbers to the run.
import { readFile } from "node:fs/promises";
import { basename, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Job } from "@incerta/bootstrap";
import { isRecord, show } from "@incerta/core/internal";
import { fingerprint } from "../runs/fingerprint.js";

async function digestOf(path: string): Promise<string> {
  // A checkout on Windows may have changed the line ends.
  return fingerprint((await readFile(path, "utf8")).replaceAll("\r\n", "\n"));
}

/** The coordinator's side: a bootstrap's shared part, with each module's URL replaced by a label. */
export async function labelModules(source: string, { kind, shared }: Job): Promise<unknown> {
  if (kind !== "bootstrap" || !isRecord(shared)) return shared;
  const labelled = { ...shared };
  for (const role of ["statistic", "sampler"]) {
    const part = shared[role];
    if (!isRecord(part) || typeof part.module !== "string") continue;
    if (!part.module.startsWith("file:"))
      throw new TypeError(
        `${source}: the ${role}'s module must be a file, which the workers are started with, got ${show(part.module)}.`,
      );
    const path = fileURLToPath(part.module);
    labelled[role] = { ...part, module: `${basename(path)}#${await digestOf(path)}` };
  }
  return labelled;
}

/** A worker's modules as absolute paths. Each must be readable, and unlike the others. */
export async function checkModules(source: string, given: unknown): Promise<string[]> {
  if (!Array.isArray(given) || !given.every((one) => typeof one === "string" || one instanceof URL))
    throw new TypeError(`${source}: modules must be a list of paths or URLs, got ${show(given)}.`);
  const paths = given.map((one: string | URL) =>
    String(one).startsWith("file:") ? fileURLToPath(one) : resolve(String(one)),
  );
  const seen = new Map<string, string>();
  for (const path of new Set(paths)) {
    const digest = await digestOf(path).catch(({ code }: NodeJS.ErrnoException) => {
      throw new RangeError(`${source}: the module ${path} cannot be read (${code}).`);
    });
    if (seen.has(digest))
      throw new RangeError(
        `${source}: the modules ${seen.get(digest)} and ${path} have the same contents, so a run could mean either. Name one of them.`,
      );
    seen.set(digest, path);
  }
  return [...seen.values()];
}

/** The worker's side: imports the one of its own modules that has this label's contents. */
export async function loadLabelled(paths: readonly string[], label: string): Promise<unknown> {
  const [, name = label, digest] = /^(.*)#(\w+)$/s.exec(label) ?? [];
  for (const path of paths) {
    if ((await digestOf(path).catch(() => null)) === digest)
      return import(/* @vite-ignore */ pathToFileURL(path).href);
  }
  throw new Error(
    paths.some((path) => basename(path) === name)
      ? `its copy of the module ${show(name)} differs from the coordinator's. Give both the same file.`
      : `it was not started with the module ${show(name)}. Name it with --module.`,
  );
}
