import type { Settings } from "../protocol.js";

/** The named settings that are filled in, as a library's options. */
export function filledIn<Name extends string>(settings: Settings, names: readonly Name[]) {
  const entries = names.filter((name) => settings[name]).map((name) => [name, settings[name]]);
  return Object.fromEntries(entries) as Partial<Record<Name, string>>;
}

export function numberIn(settings: Settings, name: string): number | undefined {
  const text = settings[name]?.trim();
  if (!text) return undefined;
  if (Number.isNaN(Number(text))) {
    const example = "such as 0.95 or 10000";
    throw new RangeError(`${name} must be a number, ${example}, got ${JSON.stringify(text)}.`);
  }
  return Number(text);
}

/** A setting that may be a number or a word, such as a seed or a sheet. */
export function numberOrTextIn(settings: Settings, name: string): number | string | undefined {
  const text = settings[name]?.trim();
  if (!text) return undefined;
  return String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : text;
}

export const dropsMissing = (settings: Settings) => Boolean(settings.dropMissing);
