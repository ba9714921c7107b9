import { open, stat } from "node:fs/promises";
import { DataError } from "@incerta/core";
import { show } from "@incerta/core/internal";
import { bytesOf, CHUNK_BYTES, type Chunks } from "../reading/chunks.js";
import type { ByteSource } from "../formats/text/gzip.js";

const causes: Record<string, string> = {
  ENOENT: "there is no such file.",
  ENOTDIR: "there is no such file.",
  EISDIR: "this is a folder, not a file.",
  EACCES: "permission to read it was denied.",
};

/**
 * A path as messages give it.
 *
 * @example
 * sourceName("-"); // => "standard input"
 */
export function sourceName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/**
 * Whether a path can be read only once, as standard input and a pipe can.
 *
 * @example
 * await isStream("-"); // => true
 */
export async function isStream(path: string): Promise<boolean> {
  const found = path !== "-" && (await stat(path).catch(() => undefined));
  return found === false || (found !== undefined && !found.isFile() && !found.isDirectory());
}

async function* gunzip(chunks: Chunks): Chunks {
  const [{ pipeline }, { createGunzip }] = [await import("node:stream"), await import("node:zlib")];
  // A failure anywhere in the pipeline is thrown by reading its end.
  const unpacked = pipeline(chunks, createGunzip({ chunkSize: 2 ** 18 }), () => undefined);
  for await (const chunk of unpacked) yield bytesOf("gunzip", chunk as Uint8Array);
}

async function* fileChunks(path: string): Chunks {
  if (path === "-") {
    for await (const chunk of process.stdin) yield bytesOf("readTable", chunk as Uint8Array);
    return;
  }
  const file = await open(path);
  try {
    for (;;) {
      const chunk = new Uint8Array(CHUNK_BYTES);
      const { bytesRead } = await file.read(chunk, 0, chunk.length, null);
      if (bytesRead === 0) return;
      yield bytesRead === chunk.length ? chunk : chunk.slice(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

async function fileSlice(path: string, start: number, end: number): Promise<Uint8Array> {
  const file = await open(path);
  try {
    const bytes = new Uint8Array(end - start);
    return bytes.subarray(0, (await file.read(bytes, 0, bytes.length, start)).bytesRead);
  } finally {
    await file.close();
  }
}

/** The bytes of a file, or of standard input for `-`. */
export async function fileSource(caller: string, path: string): Promise<ByteSource> {
  if (typeof path !== "string")
    throw new TypeError(`${caller}: expected a path, got ${show(path)}.`);
  async function* chunks(): Chunks {
    try {
      yield* fileChunks(path);
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      const reason = causes[code] ?? `it could not be read: ${message}.`;
      throw new DataError(reason, { source: sourceName(path) });
    }
  }
  const file = path === "-" ? undefined : await stat(path).catch(() => undefined);
  const slice = (start: number, end: number) => fileSlice(path, start, end);
  return {
    open: chunks,
    gunzip,
    seekable: file?.isFile() ? { size: file.size, slice } : undefined,
  };
}
