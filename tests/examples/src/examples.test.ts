import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, onTestFinished, test } from "vitest";
import { publicEntries } from "../../../tools/release/packages.mjs";
import {
  commentExamples,
  fencedBlocks,
  isCode,
  isShell,
  libraries,
  needsRedis,
  pages,
  root,
} from "./blocks.js";
import { commentProgram, pageProgram } from "./program.js";
import { sandbox } from "./sandbox.js";
import { isShown } from "./shown.js";

function box() {
  const made = sandbox();
  onTestFinished(made.close);
  return made;
}

const local = (page) => fencedBlocks(page).filter((block) => !needsRedis(block));

test.each(pages.filter((page) => local(page).some(isCode)))("the code in %s", async (page) => {
  await expect(box().module(pageProgram(local(page).filter(isCode)))).resolves.toBeUndefined();
});

test.each(pages.filter((page) => local(page).some(isShell)))("the commands in %s", async (page) => {
  const script = local(page)
    .filter(isShell)
    .map(({ code }) => code);
  await expect(box().shell(script.join("\n"))).resolves.toBeUndefined();
});

test("the doc comments' examples", async () => {
  const imports = [];
  for (const { path, folder, file } of publicEntries.filter(({ path }) => path !== "cluster")) {
    for (const name of Object.keys(await import(join(folder, "dist", `${file}.js`))))
      imports.push(`import { ${name} } from "@incerta/${path}";`);
  }
  const blocks = libraries.flatMap(commentExamples).filter((block) => !needsRedis(block));
  expect(blocks.length).toBeGreaterThan(200);
  await expect(box().module(commentProgram(blocks, imports))).resolves.toBeUndefined();
});

test("the pages' code compiles under strict TypeScript", () => {
  const { folder } = box();
  const files = pages.map((page) => {
    const path = join(folder, `${page.replaceAll("/", "-")}.ts`);
    writeFileSync(
      path,
      pageProgram(fencedBlocks(page).filter(({ language }) => language === "ts")),
    );
    return path;
  });
  writeFileSync(join(folder, "shown.d.ts"), "export function checkShown(...all: unknown[]): void;");
  const program = ts.createProgram(files, {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    typeRoots: [join(root, "node_modules/@types")],
  });
  const faults = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const code = file?.text.slice(start, start + 60);
    return `${file?.fileName} at ${code}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
  expect(faults).toEqual([]);
});

test("every block names a language that is run, or is plain text", () => {
  const others = pages.flatMap(fencedBlocks).filter((block) => !isCode(block) && !isShell(block));
  // The import map in HTML is run by the package tests, in a browser.
  expect(
    others.filter(({ language }) => !["text", "json", "md", "html"].includes(language)),
  ).toEqual([]);
});

describe("the runner", () => {
  const block = (code) => ({ file: "page.md", line: 3, language: "ts", code });

  test.each([
    [0.57735, "0.577", true],
    [0.5776, "0.577", false],
    [15.2, "15", false],
    [1.26e-30, "1.3e-30", true],
    [1.2e-30, "1.3e-30", false],
    [Float64Array.of(1, 2.54), "[1, 2.5]", true],
    [[1, 2, 3], "[1, 2]", false],
    [{ 1: 0.5, a: "2.0" }, '{ 1: 0.5, a: "2.0" }', true],
    ["1", "1", false],
    [NaN, "0.5", false],
  ])("%o shown as %s: %s", (value, text, agrees) => expect(isShown(value, text)).toBe(agrees));

  test("names the place of a wrong result", async () => {
    const program = pageProgram([block("const x = 2;\nx + 1;\n// => 4\n")]);
    await expect(box().module(program)).rejects.toThrow("page.md:4 shows 4, but gives 3");
  });

  test("refuses a result that it cannot check", () => {
    expect(() => pageProgram([block("const x = 2; // => 2\n")])).toThrow(/does not follow/);
  });

  test("fails with any line of a script", async () => {
    await expect(box().shell("incerta fit absent.csv\ntrue")).rejects.toThrow(/absent.csv/);
    await expect(box().shell("npm run absent\ntrue")).rejects.toThrow();
  });
});
