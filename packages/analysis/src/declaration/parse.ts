import type { OptionDescription } from "./option.js";

/** The items between commas. One in double quotes may hold commas, as in CSV. */
function itemsOf(typed: string): string[] {
  return Array.from(
    `${typed},`.matchAll(/\s*(?:"((?:[^"]|"")*)"\s*|([^,]*)),/g),
    ([, quoted, bare]) => (quoted === undefined ? bare.trim() : quoted.replaceAll('""', '"')),
  );
}

function parse(name: string, { type, many }: OptionDescription, typed: string): unknown {
  const refuse = (rule: string, text: string) =>
    new RangeError(`options: ${name} must be ${rule}, got ${JSON.stringify(text)}.`);
  function one(text: string): unknown {
    const number = text.trim() === "" ? NaN : Number(text);
    // A seed that reads back as the same number is reported as a number.
    if (type === "seed") return Number.isFinite(number) && String(number) === text ? number : text;
    if (type === "number" && Number.isNaN(number))
      throw refuse(
        text.includes(",") ? "a number with no comma, such as 4300 or 0.5" : "a number",
        text,
      );
    return type === "number" ? number : text;
  }
  if (!many) return one(typed);
  const items = itemsOf(typed);
  if (many === "list") return items.map(one);
  const named = new Map<string, unknown>();
  for (const item of items) {
    const [, key, value] = /^(.+?)\s*=\s*([^=]+)$/.exec(item) ?? /^(.+):(.+)$/.exec(item) ?? [];
    if (!key || (type === "number" && Number.isNaN(Number(value))))
      throw refuse(type === "number" ? "NAME=NUMBER pairs" : "NAME=VALUE pairs", item);
    if (type !== "choice" && type !== "evidence" && named.has(key))
      throw new RangeError(`options: ${name} gives ${key} twice.`);
    named.set(key.trim(), one(value.trim()));
  }
  return Object.fromEntries(named);
}

/**
 * Reads options that were typed as text, as on a command line or in a form. A list has commas between
 * its items, of which one with a comma is quoted, and a value for a name is written `name=value`. What is not text is left as it is.
 *
 * @throws RangeError for text that its option cannot hold. `nameOption` says what its message calls it.
 * @example
 * const options = { fix: { type: "number", many: "named", help: "hold a parameter" } } as const;
 * parseOptions(options, { fix: "shape=2" }); // => { fix: { shape: 2 } }
 */
export function parseOptions(
  options: Readonly<Record<string, OptionDescription>>,
  typed: Readonly<Record<string, unknown>>,
  nameOption = (name: string) => name,
): Record<string, unknown> {
  const parsed = Object.entries(typed).map(([name, value]) => [
    name,
    typeof value === "string" && Object.hasOwn(options, name)
      ? parse(nameOption(name), options[name], value)
      : value,
  ]);
  return Object.fromEntries(parsed);
}
