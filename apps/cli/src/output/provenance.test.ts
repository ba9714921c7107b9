import { expect, test } from "vitest";
import { withoutSecrets } from "./provenance.js";

test.each([
  ["--redis=redis://me:p@ss@HOST:1/0", "--redis=redis://***@HOST:1/0"],
  ["redis://HOST?password=x&db=1", "redis://HOST?password=***&db=1"],
  ["me@work.csv", "me@work.csv"],
])("a report writes %s as %s", (word, written) => {
  expect(withoutSecrets(word)).toBe(written);
});
