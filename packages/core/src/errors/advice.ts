// A fit's warning may end by naming bounds that hold better. Those who show other bounds, or none, look for that here.

export const adviseBounds = (doubt: string, method: string) =>
  `${doubt} Ask for "${method}" bounds.`;

/** A warning's doubt, and the method that it advises if it does. */
export function readAdvice(warning: string): { doubt: string; method?: string } {
  const [, doubt = warning, method] = /^(.*) Ask for "(\w+)" bounds\.$/.exec(warning) ?? [];
  return { doubt, method };
}
