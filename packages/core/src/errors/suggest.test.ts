import { expect, test } from "vitest";
import { suggest } from "./suggest.js";

const names = (length) => Array.from({ length }, (_, i) => `name${i + 1}`);

test("up to 40 choices are all listed, and of more the first 20", () => {
  expect(suggest("zzzzz", names(40))).toMatch(/"name1", .*"name40"\.$/);
  expect(suggest("zzzzz", names(41))).toMatch(/"name20" and 21 more\.$/);
});
