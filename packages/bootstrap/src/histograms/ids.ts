// A record's id becomes 64 bits, which with the replicate's number fix its Poisson weight. This map
// is part of the stored format, and must never change.
import { badCell, requireColumn } from "@incerta/core/internal";

const TWO_32 = 0x1_0000_0000;
const WHOLE = /^(?:0|-?[1-9]\d{0,19})$/;

/** FNV-1a in 64 bits, over UTF-16 code units. */
function hashText(text: string, words: Int32Array, at: number): void {
  let low = 0x84222325;
  let high = 0xcbf29ce4;
  for (let i = 0; i < text.length; i++) {
    low = (low ^ text.charCodeAt(i)) >>> 0;
    // The prime is 2^40 + 435.
    const product = low * 435;
    high = (Math.imul(high, 435) + (low << 8) + Math.floor(product / TWO_32)) | 0;
    low = product >>> 0;
  }
  words[at] = low;
  words[at + 1] = high;
}

/**
 * The low and high words of each id. A whole number that fits 64 bits is itself, whether it comes
 * as a number, a bigint or its plain decimal text. Anything else is hashed as text.
 */
export function idWords(source: string, given: unknown, rows: number): Int32Array {
  const ids = requireColumn(source, "id", given, rows);
  const words = new Int32Array(2 * rows);
  for (let row = 0; row < rows; row++) {
    let id = ids[row];
    if (typeof id === "string" && WHOLE.test(id)) id = id.length < 16 ? Number(id) : BigInt(id);
    if (typeof id === "number" && Number.isSafeInteger(id)) {
      words[2 * row] = id;
      words[2 * row + 1] = Math.floor(id / TWO_32);
    } else if (typeof id === "bigint" && id >= -(2n ** 63n) && id < 2n ** 64n) {
      words[2 * row] = Number(BigInt.asIntN(32, id));
      words[2 * row + 1] = Number(BigInt.asIntN(32, id >> 32n));
    } else if (typeof id === "number" && !(Math.abs(id) < 2 ** 53)) {
      throw badCell(
        source,
        "id",
        row,
        id,
        "below 2^53, where numbers lose digits (pass a bigint or a string)",
      );
    } else if (typeof id === "string" || typeof id === "number" || typeof id === "bigint") {
      hashText(String(id), words, 2 * row);
    } else throw badCell(source, "id", row, id, "a number, a bigint or a string");
  }
  return words;
}
