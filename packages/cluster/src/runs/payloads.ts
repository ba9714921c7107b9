// A run's shared data and its results. They lie beside the queue as bytes, since BullMQ's JSON
// would swell them and has no NaN, infinity or typed array.
import { deserialize } from "node:v8";
import type { Link } from "../redis/link.js";
import { fingerprint } from "./fingerprint.js";
import { keyOf, writeIfListed, type Run } from "./registry.js";

/** Small enough to cross a slow network within the timeout, and not to hold up other clients. */
const PIECE_BYTES = 2 ** 22;
/** Redis drops the connection on a value of 512 MB, and the client would send it again for ever. */
const MAX_RESULT_BYTES = 2 ** 28;

/** Stores what all the tasks share, unless an earlier coordinator has. */
export async function storeShared(link: Link, run: Run, serialise: () => Buffer): Promise<void> {
  if (await link.call(link.client.hexists(keyOf(run, "data"), "pieces"))) return;
  const bytes = serialise();
  const names: string[] = [];
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const piece = bytes.subarray(at, at + PIECE_BYTES);
    // Named by content, so that two coordinators cannot mix their pieces.
    names.push(fingerprint(piece));
    if (!(await link.call(link.client.hexists(keyOf(run, "data"), names.at(-1)!))))
      await writeIfListed(link, run, "HSET", "data", names.at(-1)!, piece);
  }
  await writeIfListed(link, run, "HSET", "data", "pieces", names.join(" "));
}

export async function fetchShared(link: Link, run: Run): Promise<Buffer> {
  async function field(name: string): Promise<Buffer> {
    const bytes = await link.call(link.client.hgetBuffer(keyOf(run, "data"), name));
    if (bytes) return bytes;
    throw new Error("the run's data are no longer in Redis.");
  }
  const pieces = [];
  for (const name of (await field("pieces")).toString().split(" ")) pieces.push(await field(name));
  return Buffer.concat(pieces);
}

export async function storeResult(link: Link, run: Run, index: number, result: Buffer) {
  if (result.length > MAX_RESULT_BYTES)
    throw new Error(
      `its result takes ${result.length} bytes, and the limit is ${MAX_RESULT_BYTES}. Use smaller tasks, or fewer bins.`,
    );
  await writeIfListed(link, run, "XADD", "results", "*", String(index), result);
}

/** Reads a run's results from the first on, in the order of their arrival. */
export function resultReader(link: Link, run: Run) {
  let [cursor, count] = ["0", 1];
  /** Gives the next few, after waiting up to `milliseconds` for one. */
  return async (milliseconds: number): Promise<{ index: number; result: unknown }[]> => {
    const key = keyOf(run, "results");
    const reply = await link.call(
      milliseconds > 0
        ? link.client.xreadBuffer("COUNT", count, "BLOCK", milliseconds, "STREAMS", key, cursor)
        : link.client.xreadBuffer("COUNT", count, "STREAMS", key, cursor),
    );
    return (reply?.[0][1] ?? []).map(([id, [index, bytes]]) => {
      cursor = id.toString();
      count = Math.min(1000, Math.ceil(PIECE_BYTES / bytes.length));
      return { index: Number(index.toString()), result: deserialize(bytes) as unknown };
    });
  };
}
