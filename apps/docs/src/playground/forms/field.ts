import type { Settings } from "../protocol.js";

export type Choice = readonly [value: string, label: string];

/** One control of a form: a list if it has `choices`, a tick box if `tick`, and otherwise a text box. */
export interface Field {
  readonly name: string;
  readonly label: string;
  readonly choices?: readonly Choice[];
  readonly tick?: boolean;
  /** Default: the first choice, or empty. */
  readonly initial?: string;
  readonly placeholder?: string;
  /** Folded away until asked for. */
  readonly more?: boolean;
}

export const choicesOf = (values: readonly string[], empty?: string): Choice[] => [
  ...(empty ? [["", empty] as const] : []),
  ...values.map((value) => [value, value] as const),
];

/** What a form shows, which is also what is sent: a setting counts only while its field offers it. */
export function valuesOf(fields: readonly Field[], typed: Settings): Settings {
  const entries = fields.map(({ name, choices, initial }) => {
    const offered = choices ? choices.some(([value]) => value === typed[name]) : name in typed;
    return [name, offered ? typed[name] : (initial ?? choices?.[0]?.[0] ?? "")];
  });
  return Object.fromEntries(entries);
}
