import { expect, test } from "vitest";
import { readAddress, withoutPassword } from "./address.js";

test("a URL gives its parts, and is shown without user or password", () => {
  expect(readAddress("f", "rediss://ann:p%40ss@queue.example:7000/3")).toMatchObject({
    ...{ host: "queue.example", port: 7000, db: 3, username: "ann", password: "p@ss" },
    tls: { servername: "queue.example" },
    shown: "rediss://queue.example:7000/3",
  });
  expect(readAddress("f", "redis://[::1]:7000/")).toMatchObject({
    host: "::1",
    db: 0,
    tls: undefined,
  });
});

test.each([
  [undefined, "there is no default"],
  ["", "no scheme"],
  ["s3cret@queue.example:7000", "no scheme"],
  ["redis://", "no host"],
  ["redis://:s3cret@queue.example", "no port"],
  ["redis://:s3cret@queue.example:0", "no port"],
  ["redis://:s3cret@:7000", "malformed"],
  ["redis://:s3cret#1@queue.example:7000", "percent-encode"],
  ["redis://ann:12/s3cret@queue.example:7000", "percent-encode"],
  ["redis://:s3cret%@queue.example:7000", "percent-encode"],
  ["redis://queue.example:7000?password=s3cret", "more than a database"],
  ["redis://s3cret@queue.example:7000", "no password"],
])("%s is refused, and not quoted", (url, cause) => {
  expect(() => readAddress("f", url)).toThrow(cause);
  expect(() => readAddress("f", url)).not.toThrow("s3cret");
});

test("TLS options cannot go with a URL that would be sent in the clear", () => {
  expect(() => readAddress("f", "redis://queue.example:7000", { ca: "" })).toThrow("not a TLS");
});

test("a reply that quotes the password loses it", () => {
  const address = readAddress("f", "redis://:s3cret@queue.example:7000");
  expect(
    withoutPassword(address, "ERR unknown command 'auth', with args beginning with: 's3c'"),
  ).toBe("ERR unknown command 'auth'");
  expect(withoutPassword(address, "bad s3cret")).toBe("bad ***");
});
