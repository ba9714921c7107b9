/** The base of every error that has a `code`. Bad arguments throw `TypeError` or `RangeError`. */
export abstract class IncertaError extends Error {
  /** Names the kind of error. It stays the same between releases; the message may not. */
  abstract readonly code: string;
}

/** Where in the data a fault lies. */
export interface DataLocation {
  /** The function or file that refused the data. */
  readonly source?: string;
  /** Index of the row, from 0. Messages count rows from 1. */
  readonly row?: number;
  /** Line of the text, from 1. */
  readonly line?: number;
  /** Name of the column. */
  readonly column?: string;
}

function describeLocation({ source, row, line }: DataLocation): string {
  const atLine = line === undefined ? undefined : `line ${line}`;
  const place = row === undefined ? atLine : `row ${row + 1}${atLine ? ` (${atLine})` : ""}`;
  return [source, place].map((part) => (part ? `${part}: ` : "")).join("");
}

/** The data cannot be used: a missing value, a negative time, a malformed file. */
export class DataError extends IncertaError {
  /** The name of the class. */
  override readonly name: string = "DataError";
  override readonly code: string = "BAD_DATA";

  constructor(
    /** The cause alone, without its location. */
    readonly reason: string,
    /** Where the fault lies, as far as that is known. */
    readonly location: DataLocation = {},
  ) {
    super(describeLocation(location) + reason);
  }
}

/** The evidence of a query has probability 0, so nothing can be conditioned on it. */
export class ImpossibleEvidenceError extends IncertaError {
  /** The name of the class. */
  override readonly name = "ImpossibleEvidenceError";
  override readonly code = "IMPOSSIBLE_EVIDENCE";
}

/** The data are valid but determine no estimate, as when a likelihood has no maximum. */
export class NoEstimateError extends IncertaError {
  /** The name of the class. */
  override readonly name = "NoEstimateError";
  override readonly code = "NO_ESTIMATE";
}

/** A numerical method could not reach its tolerance. No doubtful number is returned instead. */
export class ConvergenceError extends IncertaError {
  /** The name of the class. */
  override readonly name = "ConvergenceError";
  override readonly code = "NOT_CONVERGED";
}

/** The work would pass a size limit. It is thrown before the memory is taken. */
export class LimitError extends IncertaError {
  /** The name of the class. */
  override readonly name = "LimitError";
  override readonly code = "LIMIT_EXCEEDED";

  constructor(
    message: string,
    /** The size needed, the size allowed, and the option that sets the limit. */
    readonly details: { readonly needed: number; readonly limit: number; readonly option: string },
  ) {
    super(message);
  }
}
