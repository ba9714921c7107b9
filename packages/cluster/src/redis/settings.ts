import type { ConnectionOptions } from "node:tls";
import { numberGuard, requireFunction } from "@incerta/core/internal";
import { readAddress, type Address } from "./address.js";

/** How to reach Redis. */
export interface RedisOptions {
  /** `redis://[user:password@]host:port[/database]`, or `rediss://` for TLS. There is no default. */
  readonly url: string | URL;
  /** For `rediss://`: a private authority (`ca`), or a client certificate (`cert` and `key`). */
  readonly tls?: ConnectionOptions;
  /** Seconds for which Redis may stop answering. Default 30 for a run, and 300 for a worker. */
  readonly redisTimeout?: number;
  /** Told what someone watching would want to know, such as that Redis is gone or a run resumes. */
  readonly onNotice?: (message: string) => void;
}

export const redisKeys = ["url", "tls", "redisTimeout", "onNotice"];

export interface RedisSettings {
  readonly address: Address;
  readonly timeout: number;
  readonly notice: (message: string) => void;
}

/** A timer of more than 2^31 ms would fire at once. */
export const requireSeconds = /* @__PURE__ */ numberGuard(
  "a number of seconds above 0 and at most 2000000",
  (seconds) => seconds > 0 && seconds <= 2e6,
);

export function readRedisSettings(
  source: string,
  { url, tls, redisTimeout, onNotice = () => {} }: RedisOptions,
  defaultTimeout: number,
): RedisSettings {
  requireFunction(source, "onNotice", onNotice);
  return {
    address: readAddress(source, url, tls),
    timeout: requireSeconds(source, "redisTimeout", redisTimeout ?? defaultTimeout),
    notice: onNotice,
  };
}
