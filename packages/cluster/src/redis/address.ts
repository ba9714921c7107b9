import { isIP } from "node:net";
import type { ConnectionOptions } from "node:tls";

/** Where Redis is. Host and port are always set, so that the client never supplies its own. */
export interface Address {
  readonly host: string;
  readonly port: number;
  readonly db: number;
  readonly username?: string;
  readonly password?: string;
  readonly tls?: ConnectionOptions;
  /** The URL without its user and password: the only form that may be printed. */
  readonly shown: string;
}

/** No refusal quotes the URL, since in a malformed one there is no telling where the password is. */
export function readAddress(source: string, given: unknown, tls?: ConnectionOptions): Address {
  const form = "Write it as redis://[USER:PASSWORD@]HOST:PORT[/DATABASE], or rediss:// for TLS";
  if (typeof given !== "string" && !(given instanceof URL))
    throw new TypeError(`${source}: a Redis URL is needed, and there is no default. ${form}.`);
  const refuse = (fault: string) => new RangeError(`${source}: the Redis URL ${fault}. ${form}.`);
  const escapes = "(in a password, percent-encode each of / ? # and %)";
  if (!/^\s*rediss?:\/\//i.test(String(given))) throw refuse("has no scheme that Redis uses");
  if (!URL.canParse(String(given))) throw refuse(`is malformed ${escapes}`);
  const url = new URL(given);
  if (url.search || url.hash || !/^(\/\d{0,9})?$/.test(url.pathname))
    throw refuse(`has more than a database's number after its port ${escapes}`);
  if (!url.hostname) throw refuse("has no host");
  if (!Number(url.port)) throw refuse("has no port (Redis usually listens on 6379)");
  const secure = url.protocol === "rediss:";
  if (tls && !secure) throw refuse("is not a TLS one, but the tls option is given");

  function decode(part: string): string | undefined {
    try {
      return decodeURIComponent(part) || undefined;
    } catch {
      throw refuse(`is malformed ${escapes}`);
    }
  }
  const [username, password] = [decode(url.username), decode(url.password)];
  if (username && !password)
    throw refuse("has a user but no password (a password follows a colon)");
  const host = url.hostname.replace(/^\[(.*)\]$/, "$1");
  const port = Number(url.port);
  return {
    host,
    port,
    db: Number(url.pathname.slice(1)),
    username,
    password,
    // Hosted servers choose their certificate by name, which Node does not send unasked.
    tls: secure ? { servername: isIP(host) ? undefined : host, ...tls, host, port } : undefined,
    shown: `${url.protocol}//${url.host}${url.pathname.replace(/^\/$/, "")}`,
  };
}

/** Redis quotes the arguments of a command that it does not know, and AUTH may be one. */
export function withoutPassword({ password }: Address, text: string): string {
  const cut = text.replace(/,? with args beginning with.*/s, "");
  return password ? cut.replaceAll(password, "***") : cut;
}
