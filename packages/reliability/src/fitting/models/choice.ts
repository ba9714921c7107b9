import type { Continuous, ParameterRange } from "@incerta/core";
import {
  capitalized,
  familyWords,
  fittingOf,
  isRecord,
  lifetimeFamilies,
  requireChoice,
  show,
  suggest,
} from "@incerta/core/internal";
import type { AnyFamily } from "./model.js";

/** Any family, such as `weibull` or one from `defineFamily`, whatever its parameters. */
export interface LifetimeFamily {
  (params: never): Continuous;
  /** The family's name. */
  readonly name: string;
  /** The range of each parameter. */
  readonly parameters: Readonly<Record<string, ParameterRange>>;
}

/**
 * The ways in which `fit` can build on a family.
 *
 * | Option | Name | Parameters | For |
 * | --- | --- | --- | --- |
 * | `threshold: true` | `weibullThreshold` | adds `threshold` | Families whose lives run from 0 without end |
 * | `form: "defective"` | `weibullDefective` | adds `failingFraction` | The same |
 * | `form: "zeroInflated"` | `weibullZeroInflated` | adds `zeroFraction` | The same |
 * | `form: "defectiveZeroInflated"` | `weibullDefectiveZeroInflated` | adds both | The same |
 * | `form: "mixture"` | `weibullMixture` | `shape1`, `scale1`, `shape2`, `scale2`, `weight1` | Weibull |
 * | `form: "competingRisks"` | `weibullCompetingRisks` | `shape1`, `scale1`, `shape2`, `scale2` | Weibull |
 *
 * A threshold makes the three-parameter Weibull and its kin. `defective` is the mixture cure model,
 * or limited failure population, whose cure fraction is 1 − `failingFraction`.
 */
export type LifetimeForm =
  "mixture" | "competingRisks" | "defective" | "zeroInflated" | "defectiveZeroInflated";

const forms = [
  "mixture",
  "competingRisks",
  "defective",
  "zeroInflated",
  "defectiveZeroInflated",
] as const;

/** A family, and what is built on it. */
export interface Choice {
  readonly family: AnyFamily;
  readonly form?: LifetimeForm | "threshold";
}

export function nameOf({ family, form }: Choice): string {
  return form ? `${family.name}${capitalized(form)}` : family.name;
}

/** Why a form cannot be built on a family, if it cannot. */
function objectionTo({ family, form }: Choice): string | undefined {
  const { pairs, support } = fittingOf(family) ?? {};
  if (isPair({ family, form }) && !pairs) {
    const titles = lifetimeFamilies().flatMap((other) =>
      fittingOf(other)?.pairs ? familyWords(other.name) : [],
    );
    return `the ${form} form is for the ${titles.join(" or ")} family, got ${family.name}.`;
  }
  return (
    form &&
    support &&
    `the ${form} form needs lives that run from 0 without end, and ${family.name} lives do not.`
  );
}

const choicesOf = (families: readonly AnyFamily[]): Choice[] =>
  ([undefined, "threshold", ...forms] as const).flatMap((form) =>
    families.map((family) => ({ family, form })),
  );

/**
 * Every name that `fit` takes: the built-in families, and then the forms that each can have.
 *
 * @example
 * familyNames().includes("weibullMixture"); // => true
 */
export function familyNames(): string[] {
  return choicesOf(lifetimeFamilies())
    .filter((choice) => !objectionTo(choice))
    .map(nameOf);
}

/** The customary abbreviations of the forms. */
const shortForms: Record<string, string> = {
  defective: "ds",
  zeroInflated: "zi",
  defectiveZeroInflated: "dszi",
};

/** The family that a function or a name, in any letter case, stands for. */
export function chooseFamily(
  caller: string,
  given: unknown,
  own: readonly AnyFamily[] = [],
): Choice {
  if (typeof given === "function" && isRecord((given as AnyFamily).parameters))
    return { family: given as AnyFamily };
  if (typeof given !== "string") {
    throw new TypeError(
      `${caller}: the family must be one such as weibull (not a member of it), or its name, got ${show(given)}.`,
    );
  }
  const wanted = given.toLowerCase();
  for (const family of [...own, ...lifetimeFamilies()]) {
    const name = family.name.toLowerCase();
    if (!wanted.startsWith(name)) continue;
    const rest = wanted.slice(name.length);
    const form = (["threshold", ...forms] as const).find(
      (form) => rest === form.toLowerCase() || rest === shortForms[form],
    );
    if (form || rest === "") return { family, form };
  }
  // The hint lists the families, and the forms of those that take them all.
  const listed = [...own, ...lifetimeFamilies()].map(({ name }) => name);
  const paired = choicesOf(lifetimeFamilies().filter((family) => fittingOf(family)?.pairs));
  const hint = suggest(given, new Set([...listed, ...paired.map(nameOf)]));
  throw new RangeError(`${caller}: unknown family ${show(given)}. ${hint}`);
}

export const isPair = ({ form }: Choice) => form === "mixture" || form === "competingRisks";
export const hasZeroGroup = ({ form }: Choice) =>
  form === "zeroInflated" || form === "defectiveZeroInflated";

/** The family and form that the arguments ask for. */
export function choiceOf(
  caller: string,
  family: unknown,
  options: { readonly threshold?: unknown; readonly form?: unknown },
): Choice {
  const named = chooseFamily(caller, family);
  const { threshold = false } = options;
  if (typeof threshold !== "boolean") {
    throw new TypeError(
      `${caller}: threshold must be true or false, got ${show(threshold)}. For a known one, add fixed: { threshold }.`,
    );
  }
  const form =
    options.form === undefined ? undefined : requireChoice(caller, "form", options.form, forms);
  const asked = new Set([named.form, form, threshold ? ("threshold" as const) : undefined]);
  asked.delete(undefined);
  if (asked.size > 1)
    throw new RangeError(`${caller}: ${[...asked].join(" and ")} cannot be combined.`);
  const choice = { family: named.family, form: [...asked][0] };
  const objection = objectionTo(choice);
  if (objection) throw new RangeError(`${caller}: ${objection}`);
  return choice;
}
