// Options as a command line spells them. It imports nothing, so that the command's help can load it.
import type { OptionDescription } from "./option.js";

/** An option as it is typed: `asOf` is `--as-of`, and `count: false` is `--no-count`. */
export function flagOf(name: string, value?: string | false): string {
  const words = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return value === false ? `--no-${words}` : `--${words}${value ? ` ${value}` : ""}`;
}

/** A word as it must be typed in a POSIX shell, or in Windows's. */
export function quoteWord(word: string, windows = false): string {
  if (windows) return /^[\w./\\:=+-]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`;
  return /^[\w./:,=+@%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

const listItem = (item: unknown) =>
  /^$|^\s|\s$|[",]/.test(String(item)) ? `"${String(item).replaceAll('"', '""')}"` : String(item);

const pairsOf = (named: unknown) => Object.entries(named as object).map((pair) => pair.join("="));

/** The arguments that `parseOptions` reads back as these options. A further file is given by its path. */
export function flagWords(
  declared: Readonly<Record<string, OptionDescription>>,
  options: Readonly<Record<string, unknown>>,
): string[] {
  return Object.entries(options).flatMap(([name, value]) => {
    if (typeof value === "boolean") return value ? flagOf(name) : flagOf(name, false);
    const { type, many } = declared[name];
    const items = many === "named" ? pairsOf(value) : [value].flat();
    const texts =
      type === "evidence" ? pairsOf(value) : [many ? items.map(listItem).join(",") : String(value)];
    // Apart from its flag, a value such as --help would be taken for another.
    return texts.flatMap((text) =>
      text.startsWith("-") ? `${flagOf(name)}=${text}` : [flagOf(name), text],
    );
  });
}
