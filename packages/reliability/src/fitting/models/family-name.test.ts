import { readFileSync } from "node:fs";
import { typeErrors } from "@incerta/testing/compile";
import { expect, test } from "vitest";
import { familyNames } from "./choice.js";

test("every family's name compiles, as does any string, and a misspelt name does not", () => {
  const url = new URL("fixtures/named-families.mts", import.meta.url);
  const calls = familyNames().map((name) => `lib.fit("${name}", data);`);
  expect(typeErrors(url, readFileSync(url, "utf8") + calls.join("\n"))).toEqual([]);
});
