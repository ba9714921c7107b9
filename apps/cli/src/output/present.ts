import type { Command } from "commander";
import { plainText } from "./failure.js";
import { withFlags } from "./flags.js";
import type { Outcome } from "./outcome.js";
import { asText } from "./text.js";

/** The flags that say how an outcome is given. */
export interface OutputFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly plot?: string;
  readonly report?: string;
}

/** JSON has no infinities or NaN, and would silently write `null` for them. Warnings name flags. */
function jsonValue(key: string, value: unknown, reword: (text: string) => string): unknown {
  if (value instanceof Float64Array) return Array.from(value);
  if (key === "warnings" && Array.isArray(value))
    return value.map((item: unknown) => (typeof item === "string" ? reword(item) : item));
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

export function present(outcome: Outcome, flags: OutputFlags, command: Command): void {
  const reword = (text: string) => withFlags(text, command);
  const json = () => JSON.stringify(outcome.json, (key, value) => jsonValue(key, value, reword), 2);
  process.stdout.write(`${flags.json ? json() : asText(outcome, reword)}\n`);
  for (const warning of outcome.warnings)
    process.stderr.write(`warning: ${plainText(reword(warning))}\n`);
}
