// The data that come with the command.
import { existsSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { quoteWord } from "@incerta/analysis/internal";

/** Built files all lie in dist/, beside examples/. */
export const example = (name: string) =>
  fileURLToPath(new URL(`../examples/${name}`, import.meta.url));

/** A word as it must be typed in a shell. */
export const shellWord = (word: string) => quoteWord(word, process.platform === "win32");

/** A command line with the way to each example file that it names, so that it runs from here. */
export function runnable(line: string): string {
  return line.replace(/(?<= )[\w-]+\.\w+(?= |$)/g, (name) => {
    if (!existsSync(example(name))) return name;
    const near = relative(process.cwd(), example(name));
    return shellWord(near.startsWith("..") ? example(name) : near);
  });
}
