function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const current = [i + 1];
    for (let j = 0; j < b.length; j++) {
      current.push(
        Math.min(previous[j] + (a[i] === b[j] ? 0 : 1), previous[j + 1] + 1, current[j] + 1),
      );
    }
    previous = current;
  }
  return previous[b.length];
}

/** A sentence for a message about an unknown name: the nearest known one, or else the choices. */
export function suggest(name: string, known: Iterable<string>): string {
  const choices = [...known];
  const typed = name.toLowerCase().slice(0, 100);
  let best: string | undefined;
  let bestDistance = Math.min(typed.length, Math.max(3, typed.length / 3 + 1));
  for (const choice of choices) {
    const distance = editDistance(typed, choice.toLowerCase().slice(0, 100));
    if (distance < bestDistance) [best, bestDistance] = [choice, distance];
  }
  if (best !== undefined) return `Did you mean ${JSON.stringify(best)}?`;
  if (choices.length === 0) return "There are none to choose from.";
  // A list of built-in names is given whole, and only the start of a far longer one.
  const most = choices.length > 40 ? 20 : 40;
  const listed = choices.slice(0, most).map((choice) => JSON.stringify(choice));
  const more = choices.length > most ? ` and ${choices.length - most} more` : "";
  return `Choose from ${listed.join(", ")}${more}.`;
}
