// The names that chooseFamily takes, for the compiler. A test holds them to the registry.
import type { LifetimeFamily } from "./choice.js";

type WithForms =
  | "exponential"
  | "weibull"
  | "gamma"
  | "lognormal"
  | "normal"
  | "logLogistic"
  | "gompertz"
  | "gumbel"
  | "frechet";
type Suffix =
  | ""
  | "Threshold"
  | "Defective"
  | "DS"
  | "ZeroInflated"
  | "ZI"
  | "DefectiveZeroInflated"
  | "DSZI"
  | "Mixture"
  | "CompetingRisks";
type BuiltIn = `${WithForms}${Suffix}` | "beta";

type Kind<Name> = Name extends string
  ? Record<never, never> extends Record<Name, true>
    ? "any text"
    : "literal"
  : never;
type Known<Name> = Name extends string
  ? Lowercase<Name> extends Lowercase<BuiltIn>
    ? Name
    : never
  : never;

/**
 * The name of a built-in family, perhaps with a form, in any letter case. A misspelt literal does not
 * compile. Any `string` does, and is checked when the program runs.
 */
export type FamilyName<Name = string> =
  | BuiltIn
  // Unlike a conditional type, a look-up also accepts a caller's own type parameter.
  | (Name & string & { "any text": unknown; literal: Known<Name> }[Kind<Name>]);

/** Families, or their names. */
export type FamilyList = readonly (LifetimeFamily | string)[];
