import { joinBytes } from "../read/chunks.js";
import type { Reading } from "../read/reading.js";
import type { Part } from "../table/cells.js";
import { Body } from "./body.js";
import { readHead } from "./head.js";
import { LF } from "./scanner.js";

/** Turns text, given a chunk at a time, into parts of a table. */
export interface PartReader {
  push(chunk: Uint8Array): Part[];
  /** The last parts, of which there is at least one. */
  end(): Part[];
}

/** A reader of delimited text. It scans once it has `batchBytes`. */
export function csvReader(reading: Reading, batchBytes = 2 ** 19): PartReader {
  let pending: Uint8Array[] = [];
  let size = 0;
  let wanted = batchBytes;
  let body: Body | undefined;

  function take(bytes: Uint8Array, final: boolean): Part[] {
    const head = body ? undefined : readHead(reading, bytes, final);
    if (head) body = new Body(reading, head);
    const parts = body?.take(bytes, head?.start ?? 0, final) ?? [];
    pending = [bytes.subarray(body?.stoppedAt ?? 0)];
    size = pending[0].length;
    // Doubling keeps the work linear when one row outgrows many chunks.
    wanted = Math.max(batchBytes, 2 * size);
    return parts;
  }

  return {
    push(chunk) {
      pending.push(chunk);
      size += chunk.length;
      return size < wanted ? [] : take(joinBytes(pending), false);
    },
    end() {
      const bytes = joinBytes([...pending, Uint8Array.of(LF)]);
      // DOS's end-of-file mark.
      if (bytes.at(-2) === 0x1a) bytes[bytes.length - 2] = LF;
      return take(bytes, true);
    },
  };
}
