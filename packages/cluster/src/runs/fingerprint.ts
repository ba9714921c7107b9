import { createHash } from "node:crypto";

/**
 * A digest of plain data that depends on their values alone. V8's serialisation would not do: the
 * same number or text comes out in several ways, according to how it happens to be held.
 */
export function fingerprint(data: unknown): string {
  const hash = createHash("sha256");
  let pending = "";
  function flush(): void {
    hash.update(pending);
    pending = "";
  }
  function add(value: unknown): void {
    if (pending.length > 2 ** 16) flush();
    if (typeof value === "string") pending += JSON.stringify(value);
    else if (typeof value !== "object" || value === null)
      pending += `${typeof value} ${Object.is(value, -0) ? "-0" : String(value)};`;
    else if (ArrayBuffer.isView(value)) {
      pending += `${value.constructor.name} ${value.byteLength};`;
      flush();
      const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
      for (let at = 0; at < bytes.length; at += 2 ** 30)
        hash.update(bytes.subarray(at, at + 2 ** 30));
    } else if (value instanceof Date) pending += `date ${value.getTime()};`;
    else {
      pending += `${Object.prototype.toString.call(value)}(`;
      const items = Symbol.iterator in value ? (value as Iterable<unknown>) : fieldsOf(value);
      for (const item of items) add(item);
      pending += ")";
    }
  }
  add(data);
  flush();
  return hash.digest("hex").slice(0, 32);
}

/** An option that is left out and one that is undefined are the same, in any order. */
function fieldsOf(record: object): unknown[] {
  return Object.entries(record)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
}
