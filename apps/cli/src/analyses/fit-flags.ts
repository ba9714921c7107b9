// What `fit` and `compare` share: their flags as the library's arguments.
import type { FileTable } from "@incerta/io";
import type { FitMethod, LifetimeData } from "@incerta/reliability";
import { flagNamed } from "../output/flags.js";
import { loadLifetimes, type LifetimeFlags } from "./lifetimes.js";

/** What `addModelFlags` declares. */
export interface ModelFlags extends LifetimeFlags {
  readonly method?: string;
  readonly weight?: string;
  readonly stress?: readonly string[];
  readonly useStress?: readonly number[];
}

/** The name that a flag's value stands for, in any letter case or by a short form. The library refuses any other. */
export function spelt<Name extends string>(
  given: string | undefined,
  names: readonly Name[],
  short: Record<string, Name> = {},
): Name | undefined {
  const plain = given?.toLowerCase().replace(/[-_]/g, "");
  const known = [
    ...Object.entries(short),
    ...names.map((name) => [name.toLowerCase(), name] as const),
  ];
  return known.find(([key]) => key === plain)?.[1] ?? (given as Name | undefined);
}

export const methodOf = ({ method }: ModelFlags) =>
  spelt<FitMethod>(
    method,
    ["maximumLikelihood", "rankRegression", "rankRegressionX", "rankRegressionY"],
    {
      mle: "maximumLikelihood",
      ls: "rankRegression",
      rr: "rankRegression",
      rrx: "rankRegressionX",
      rry: "rankRegressionY",
    },
  );

/** Refuses any of some flags, which would otherwise be ignored. `reason` completes "--flag ...". */
export function refuse<Flags extends ModelFlags>(
  command: string,
  flags: Flags,
  keys: readonly (keyof Flags & string)[],
  reason: string,
): void {
  const given = keys.find((key) =>
    key === "method"
      ? (methodOf(flags) ?? "maximumLikelihood") !== "maximumLikelihood"
      : flags[key] !== undefined,
  );
  if (given)
    throw new RangeError(
      `${command}: ${flagNamed(flags[given] === false ? `no-${given}` : given)} ${reason}.`,
    );
}

/** The records, with their weights and with the named columns as `explanatory`. */
export async function loadRecords(
  file: string | FileTable,
  flags: ModelFlags,
  names: readonly string[] = [],
) {
  const numbers = flags.weight === undefined ? names : [...names, flags.weight];
  const loaded = await loadLifetimes(file, flags, { numbers });
  return {
    ...loaded,
    data: { ...loaded.data, weight: loaded.numbers.at(names.length) } as LifetimeData,
    explanatory: Object.fromEntries(names.map((name, j) => [name, loaded.numbers[j]])),
  };
}
