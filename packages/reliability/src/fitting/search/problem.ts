import { rowCount, thinRecords, type Records } from "../../data/records.js";
import { condensedTerms, FEW_TERMS } from "../likelihood/condense.js";
import { logLikelihoodOf } from "../likelihood/sum.js";
import { termsOf, type Terms } from "../likelihood/terms.js";
import type { Model } from "../models/model.js";
import type { Objective, Optimum } from "./maximize.js";

/** The log-likelihood of a model for some records. */
export interface Problem extends Objective {
  readonly model: Model;
  readonly records: Records;
  readonly terms: readonly Terms[];
}

/** What a search found, for which model, and its warnings. */
export interface Solution {
  readonly problem: Problem;
  readonly optimum: Optimum;
  readonly warnings: readonly string[];
}

/** From this many rows, a search begins on a sample of them. */
const MANY_ROWS = 50_000;

/** The step at which a search ends. It is still taken, so the error left is about its square. */
export const toleranceFor = (records: Records) => (rowCount(records) < MANY_ROWS ? 1e-9 : 1e-7);

export function problemOf(
  model: Model,
  records: Records,
  terms: readonly Terms[] = termsOf(records),
): Problem {
  const likelihood = model.likelihoodFor?.(records.extras) ?? model.likelihood;
  return {
    model,
    records,
    terms,
    failures: records.failures,
    tolerance: toleranceFor(records),
    evaluate: logLikelihoodOf(likelihood, terms, records.n),
  };
}

/** The same problem on at most `most` rows of each kind, or nothing if it has no more than that. */
function thinnedTo(problem: Problem, most: number): Problem | undefined {
  const records = thinRecords(problem.records, most);
  return records === problem.records ? undefined : problemOf(problem.model, records);
}

/** The problem on condensed terms, whose maxima are the same to several digits. It is itself if the rows are few. */
export function condensedProblem(problem: Problem): Problem {
  const terms = condensedTerms(problem.records);
  return terms ? problemOf(problem.model, problem.records, terms) : problem;
}

/** A subsample for trying many starts, if condensing has left many terms, as it does of intervals. */
export function roughProblem(condensed: Problem): Problem | undefined {
  const isLarge = condensed.terms.some(({ ages }) => ages.length > FEW_TERMS);
  return isLarge ? thinnedTo(condensed, FEW_TERMS) : undefined;
}

/** A smaller problem on a subsample, whose maximum is a warm start, where that saves time. */
export function warmStartProblem(problem: Problem): Problem | undefined {
  const rows = rowCount(problem.records);
  return rows < MANY_ROWS ? undefined : thinnedTo(problem, Math.min(rows >> 7, 1 << 14));
}
