// Reads the reference that TypeDoc has written: a page for each package, which lists a page for each export.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

export interface PackagePage {
  /** As it is imported. */
  readonly name: string;
  /** Its folder within the site. */
  readonly path: string;
  readonly subjects: readonly string[];
  /** The Markdown file of each export, within the site. */
  readonly exports: ReadonlyMap<string, string>;
}

export function readReference(docs: string): PackagePage[] {
  const folders = readdirSync(join(docs, "reference"), { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => name.endsWith("/index.md"))
    .map((name) => `/reference/${posix.dirname(name)}/`);
  return folders.sort().map((path) => {
    const text = readFileSync(join(docs, path, "index.md"), "utf8");
    const rows = text.matchAll(/^\| \[(\w+)\]\(([^)]+)\)/gm);
    return {
      name: /^# (.+)$/m.exec(text)![1],
      path,
      subjects: Array.from(text.matchAll(/^## (.+)$/gm), ([, subject]) => subject),
      exports: new Map(Array.from(rows, ([, name, file]) => [name, posix.join(path, file)])),
    };
  });
}
