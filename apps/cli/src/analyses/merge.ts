import { createHash } from "node:crypto";
import { histogramFromJSON, type Histogram } from "@incerta/bootstrap";
import { DataError } from "@incerta/core";
import { sourceName } from "@incerta/io/node";
import type { Outcome } from "../output/outcome.js";
import { counted } from "../output/numbers.js";
import { describeHistogram } from "./histogram-outcome.js";
import { loadText } from "./input.js";

export interface MergeFlags {
  readonly maxEntries?: number;
}

/** The same for parts that hold the same records, which ids let through the check of streams. */
function fingerprint(part: Histogram): string {
  const hash = createHash("sha256").update(`${part.entries}`);
  for (const bins of part.replicates({ flow: true })) hash.update(bins);
  return hash.digest("hex");
}

export async function runMerge(
  files: readonly string[],
  { maxEntries }: MergeFlags,
): Promise<Outcome> {
  const seen = new Map<string, string>();
  let total: Histogram | undefined;
  for (const file of files) {
    const source = sourceName(file);
    const text = await loadText(file);
    try {
      const part = histogramFromJSON(text, { maxEntries });
      const print = part.std({ flow: true }).some((std) => std > 0) ? fingerprint(part) : undefined;
      total = total?.merge(part) ?? part;
      if (print && seen.has(print))
        throw new DataError(
          `it holds the same records as ${seen.get(print)}, so they would count twice.`,
        );
      if (print) seen.set(print, source);
    } catch (error) {
      throw error instanceof DataError ? new DataError(error.reason, { source }) : error;
    }
  }
  return describeHistogram(total!, `of ${counted(files.length, "part")}`, [], []);
}
