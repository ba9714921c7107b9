import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { Skipped } from "./benchmark.js";

/** The text of a file in the folder of reference cases and public data, unzipped if need be. */
export function sharedText(path: string): string {
  const folder = process.env.INCERTA_SHARED;
  if (!folder) throw new Skipped("INCERTA_SHARED does not name the folder of reference cases");
  const bytes = readFileSync(join(folder, path));
  return (path.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString("utf8");
}
