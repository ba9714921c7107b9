import type { Plan } from "@incerta/core/internal";
import type { FileTable } from "@incerta/io";
import type { Declarations, OptionsOf, SettingsOf } from "../declaration/option.js";
import type { Finding, Outcome } from "../finding/types.js";
import type { Contents } from "../input/contents.js";
import type { Files, Input, IsDocument } from "../input/input.js";
import type { Context, Host } from "./host.js";

/** What a host needs to know of an analysis, besides its options. */
export interface AnalysisTraits {
  /** Its name in `analyses`, and its command. */
  readonly name: string;
  /** What it does, in a phrase. */
  readonly summary: string;
  /** What its report is called, unless it is given a `title`. */
  readonly subject: string;
  /** The data that it takes, if it takes any. */
  readonly input?: {
    /** What they are, in a phrase. */
    readonly help: string;
    /** It takes an array of them. */
    readonly many?: boolean;
    /** It can do without. */
    readonly optional?: boolean;
    /** It takes only a document of its own kind, and no table. */
    readonly documentOnly?: boolean;
  };
  /** The arguments of a command that runs on the example files. */
  readonly example: string;
  /** Its findings have a `stored` form, and this flag writes that. */
  readonly stores?: { readonly flag: "save" | "out"; readonly help: string };
  /** Its findings may have a `graph`. */
  readonly graph?: boolean;
  /** It can hand out its replicates to the host's `executor`, or its files to `histogramFromFiles`. Its files, or other parts, can go to threads. */
  readonly shares?: "replicates" | "files" | "parts";
}

/** A kind of file that is not a table, such as a network. */
export interface Document {
  readonly matches: IsDocument;
  contents(text: string, source: string): Pick<Contents, "description"> & Partial<Contents>;
}

export type Run<Options extends Declarations> = (
  inputs: readonly Input[],
  settings: SettingsOf<Options>,
  context: Context<keyof Options & string>,
) => Promise<Outcome>;

export interface Definition<Options extends Declarations = Declarations> extends AnalysisTraits {
  readonly options: Options;
  /** The work, and any `document` that it reads. It is loaded when needed, as it imports the libraries. */
  load(): Promise<{
    readonly run: Run<Options>;
    readonly document?: Document;
    /** The columns that it finds by a rule of its own, by their options. */
    readonly ownRoles?: (table: FileTable, options: never) => object;
    /** Makes again, on a thread, the plan that `run` shares. */
    readonly planOf?: (input: never, files?: Files) => Plan<unknown>;
  }>;
}

/**
 * A question, asked of `data`: a table in any form, or a file's contents as a `File`, bytes or text.
 * An analysis that reads a stored fit, network or histogram also takes the thing itself.
 */
export type Analysis<Options = Readonly<Record<string, unknown>>> = (
  data: object | string | undefined,
  ...rest: object extends Options
    ? [options?: Options, host?: Host]
    : [options: Options, host?: Host]
) => Promise<Finding>;

const definitions = /* @__PURE__ */ new WeakMap<object, unknown>();

export const definitionOf = (analysis: object) => definitions.get(analysis) as Definition;

export function defineAnalysis<Options extends Declarations>(definition: Definition<Options>) {
  async function analysis(data: unknown, options: unknown = {}, host: Host = {}) {
    const { perform } = await import("./perform.js");
    return perform(definitionOf(analysis), data, options, host);
  }
  definitions.set(analysis, definition);
  // Mapped again, so that editors and the reference show the options, and not their declarations.
  type Given = OptionsOf<Options>;
  return analysis as unknown as Analysis<{ [Name in keyof Given]: Given[Name] }>;
}
