import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pages, root } from "./blocks.js";

const read = (file) => readFileSync(join(root, file), "utf8");

test("every method is where the page of methods says", () => {
  const paths = Array.from(
    read("docs/methods.md").matchAll(/`(\w+\/src\/[^`]+)`/g),
    ([, at]) => at,
  );
  expect(paths.length).toBeGreaterThan(80);
  expect(paths.filter((path) => !existsSync(join(root, "packages", path)))).toEqual([]);
});

test("the README names every page of the manual", () => {
  const manual = pages.filter((page) => /^docs\/(?!index)/.test(page));
  expect(manual.filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});
