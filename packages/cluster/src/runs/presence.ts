// What each worker tells a run's coordinator about itself.
import type { Link } from "../redis/link.js";
import { keyOf, writeIfListed, type Run } from "./registry.js";

export interface Presence {
  /** Its machine and process. */
  readonly worker: string;
  /** Rises about once a second. A change shows life, with no need for the clocks to agree. */
  readonly beat: number;
  /** Whether it has opened the job, and takes tasks. */
  readonly serving: boolean;
  /** Why it cannot serve the run. */
  readonly refusal?: string;
}

export function announce(link: Link, run: Run, id: string, presence: Presence): Promise<void> {
  return writeIfListed(link, run, "HSET", "workers", id, JSON.stringify(presence));
}

export async function depart(link: Link, run: Run, id: string): Promise<void> {
  await link.call(link.client.hdel(keyOf(run, "workers"), id));
}

export async function readPresences(link: Link, run: Run): Promise<Map<string, Presence>> {
  const entries = Object.entries(await link.call(link.client.hgetall(keyOf(run, "workers"))));
  return new Map(entries.map(([id, text]) => [id, JSON.parse(text) as Presence]));
}

/** Drops what workers said before now. Those that are alive say it again. */
export async function forgetPresences(link: Link, run: Run): Promise<void> {
  await link.call(link.client.del(keyOf(run, "workers")));
}
