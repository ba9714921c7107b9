const optionsWithFlags = new Set([
  ...[
    "dropMissing",
    "sheet",
    "delimiter",
    "decimal",
    "encoding",
    "skip",
    "names",
    "header",
    "types",
  ],
  ...[
    "missing",
    "maxRows",
    "maxCellBytes",
    "maxUnpackedBytes",
    "time",
    "event",
    "censored",
    "count",
  ],
  ...["failureValue", "lower", "upper", "start", "end", "asOf", "dateOrder", "timeUnit"],
]);

/** The reader's messages name its options. Here "the asOf option" is `--as-of`. */
export function withFlags(message: string): string {
  // Quoted text is the user's, and stays as it is.
  return message.replace(/"(?:[^"\\]|\\.)*"|\bthe (\w+) option\b/g, (phrase, name?: string) =>
    name && optionsWithFlags.has(name)
      ? `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
      : phrase,
  );
}
