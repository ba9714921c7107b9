import { requireChoice, requireCount, requireOptions } from "../errors/guards.js";
import { isPlainRecord } from "../values/identity.js";
import type { FormatOptions } from "./types.js";

function showOutcome(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(showOutcome).join(", ")}]`;
  if (!isPlainRecord(value)) return String(value);
  return `{ ${Object.entries(value)
    .map(([name, part]) => `${name}: ${showOutcome(part)}`)
    .join(", ")} }`;
}

/** Lays out values with their probabilities. */
export function formatEntries(
  entries: readonly (readonly [unknown, number])[],
  options: FormatOptions = {},
): string {
  requireOptions("format", options, ["as", "digits", "bars", "layout"]);
  const as = requireChoice("format", "form", options.as ?? "decimal", ["decimal", "percent"]);
  const layout = requireChoice("format", "layout", options.layout ?? "table", ["table", "line"]);
  const digits = requireCount("format", "digits", options.digits ?? 6);
  const barLength = options.bars === true ? 100 : requireCount("format", "bars", options.bars || 0);

  const rows = entries.map(([value, p]) => ({
    value: showOutcome(value),
    chance: as === "percent" ? `${(100 * p).toFixed(digits)} %` : p.toFixed(digits),
    bar: "-".repeat(Math.round(p * barLength)),
  }));
  if (layout === "line")
    return `{ ${rows.map((row) => `${row.value}: ${row.chance}`).join(", ")} }`;
  const width = (field: "value" | "chance") =>
    rows.reduce((most, row) => Math.max(most, row[field].length), 0);
  const [valueWidth, chanceWidth] = [width("value"), width("chance")];
  return rows
    .map((row) =>
      `${row.value.padStart(valueWidth)} : ${row.chance.padStart(chanceWidth)} ${row.bar}`.trimEnd(),
    )
    .join("\n");
}
