// What the calling thread and a worker say to each other. Each message has the number of its run, since a worker that
// started late may still be answering for one that is over.
import {
  ConvergenceError,
  DataError,
  ImpossibleEvidenceError,
  LimitError,
  NoEstimateError,
} from "@incerta/core";
import type { Job } from "./job.js";

/** A worker takes its next task from the shared counter `claims`, or where there is none, is told it as `next`. */
export type Request = { readonly run: number } & (
  { readonly job: Job; readonly claims?: Int32Array } | { readonly next: number }
);

export type Reply = { readonly run: number } & (
  | { readonly started: true }
  | { readonly asks: true }
  | { readonly index: number; readonly result: unknown }
  | { readonly error: SentError }
);

type SentError = Pick<Error, "name" | "message" | "stack">;

/** What was thrown, as data that are sure to survive a structured clone. */
export function packError(thrown: unknown): SentError {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const { name, message, stack } = error;
  const known = Object.entries(error).filter(([key]) =>
    ["code", "reason", "location", "details"].includes(key),
  );
  try {
    return { ...structuredClone(Object.fromEntries(known)), name, message, stack };
  } catch {
    return { name, message, stack };
  }
}

/** The error again, of its own class if that is one of ours or a refusal of an argument. */
export function unpackError(sent: SentError): Error {
  const classes: Record<string, { prototype: object }> = {
    ...{ ConvergenceError, DataError, ImpossibleEvidenceError, LimitError, NoEstimateError },
    ...{ RangeError, TypeError },
  };
  const { prototype } = Object.hasOwn(classes, sent.name) ? classes[sent.name] : Error;
  return Object.setPrototypeOf(Object.assign(new Error(sent.message), sent), prototype) as Error;
}
