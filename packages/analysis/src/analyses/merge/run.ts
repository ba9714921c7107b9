import { histogramFromJSON, type Histogram } from "@incerta/bootstrap";
import { DataError } from "@incerta/core";
import { formatCount } from "@incerta/core/internal";
import type { Document, Run } from "../../running/analysis.js";
import { describeHistogram } from "../hist/describe.js";
import type { options } from "./declare.js";

export const document: Document = {
  matches: (start) => /^\s*\{/.test(start) && /"format"\s*:\s*"incerta\.histogram"/.test(start),
  contents: () => ({ description: "a stored histogram" }),
};

/** The same for parts that hold the same records, which ids let through the check of streams. */
async function fingerprint(part: Histogram): Promise<string> {
  const numbers = new Blob([`${part.entries}`, ...(part.replicates({ flow: true }) as BlobPart[])]);
  return new Uint32Array(await crypto.subtle.digest("SHA-256", await numbers.arrayBuffer())).join();
}

export const run: Run<typeof options> = async (inputs, { maxEntries, digits }, { progress }) => {
  const seen = new Map<string, string>();
  let total: Histogram | undefined;
  for (const [i, input] of inputs.entries()) {
    await progress("Merging", i / inputs.length);
    const source = input.name;
    const text = await input.text();
    try {
      const part = histogramFromJSON(text, { maxEntries });
      const print =
        inputs.length > 1 &&
        part.std({ flow: true }).some((std) => std > 0) &&
        (await fingerprint(part));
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
  return describeHistogram(total!, formatCount(inputs.length, "part"), [], [], { digits });
};
