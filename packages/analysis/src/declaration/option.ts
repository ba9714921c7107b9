// How an option is declared. Flags, help, forms, the manual's tables and the option's type all follow from it.

/**
 * What an option holds.
 *
 * - `switch`: true or false.
 * - `number`: whether it is in range is for the library to say.
 * - `text`: any text. Its `choices`, if it has any, are only suggestions.
 * - `choice`: one of its `choices` or `aliases`, in any letter case and with or without dashes.
 * - `column`: the name of a column of the data, or of a node of a network.
 * - `seed`: a number or text.
 * - `evidence`: a state for each of some columns or nodes.
 * - `data`: a further table or file, in any form that the first may take.
 */
export type OptionType =
  "switch" | "number" | "text" | "choice" | "column" | "seed" | "evidence" | "data";

/** What is said of an option, as plain data. */
export interface OptionDescription {
  /** What it holds. */
  readonly type: OptionType;
  /** It holds a list of such values, or one for each of some names. */
  readonly many?: "list" | "named";
  /** What it does, in a phrase. */
  readonly help: string;
  /** What the help calls its value. */
  readonly value?: string;
  /** The value that it has if it is left out. */
  readonly default?: string | number | readonly number[];
  /** What happens if it is left out, where no value says that. */
  readonly usual?: string;
  /** It cannot be left out. */
  readonly required?: boolean;
  /** The names that it takes. */
  readonly choices?: readonly string[];
  /** Other names for some of the choices. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** A regular expression for further names, which are too many to list. */
  readonly pattern?: string;
  /** Its one value may also be `false`, which does this. */
  readonly off?: string;
  /** An option that must be given with it, or `option=value`. */
  readonly needs?: string;
  /** Options, or `option=value`, that cannot go with it. */
  readonly conflicts?: readonly string[];
  /** The heading under which it stands. Those with none are the ones most used. */
  readonly group?: string;
  /** Few need it, so a form folds it away even if it stands under no heading. */
  readonly rare?: boolean;
  /** It says what a table's rows and columns mean, so a form keeps it from one analysis to the next. */
  readonly describesData?: boolean;
  /** It says how a file is read, so `describeData` takes it too. */
  readonly reading?: boolean;
}

export interface Declaration extends Omit<OptionDescription, "choices"> {
  /** A list that a library keeps is fetched only when it is needed, so that declarations load at once. */
  readonly choices?: readonly string[] | (() => Promise<readonly string[]>);
  /**
   * What the libraries' messages call it: the name of their own option, or `name()` for a function all of
   * whose arguments come from it.
   */
  readonly feeds?: readonly string[];
}

export type Declarations = Readonly<Record<string, Declaration>>;

/** Keeps the literal types of some declarations, and gives each of them what is `shared`. */
export function declareOptions<const Options extends Declarations>(
  options: Options,
  shared?: Pick<Declaration, "group" | "reading" | "describesData">,
) {
  const grouped = Object.entries(options).map(([name, option]) => [name, { ...shared, ...option }]);
  return Object.fromEntries(grouped) as Options;
}

export const choicesOf = async ({ choices }: Declaration) =>
  typeof choices === "function" ? choices() : choices;

type Chosen<Option> = Option extends { choices: readonly (infer Name)[] } ? Name : string;
type Alias<Option> = Option extends { aliases: infer Aliases } ? keyof Aliases : never;
type Off<Option> = Option extends { off: string } ? false : never;
type Named<Value> = Readonly<Record<string, Value>>;

interface Checked<Option> {
  switch: boolean;
  number: number;
  text: string;
  choice: Chosen<Option>;
  column: string;
  seed: number | string;
  evidence: readonly string[] | Named<string | number | boolean>;
  data: object | string;
}

interface Given<Option> extends Omit<Checked<Option>, "text" | "choice"> {
  text: string | number;
  choice: Chosen<Option> | Alias<Option>;
}

/** `Alone` is what may stand in place of a list. */
type Shaped<Option, Value, Alone> = Option extends { many: "list" }
  ? readonly Value[] | Alone
  : Option extends { many: "named" }
    ? Named<Value>
    : Value | Off<Option>;

type NamesWith<Options, Trait> = {
  [Name in keyof Options]: Options[Name] extends Trait ? Name : never;
}[keyof Options];

type Requiring<Values, Names extends keyof Values> = Pick<Values, Names> &
  Partial<Omit<Values, Names>>;

/** The options that a caller gives. */
export type OptionsOf<Options extends Declarations> = Requiring<
  {
    readonly [Name in keyof Options]: Shaped<
      Options[Name],
      Given<Options[Name]>[Options[Name]["type"]],
      Given<Options[Name]>[Options[Name]["type"]]
    >;
  },
  NamesWith<Options, { required: true }>
>;

/** The options that an analysis gets: checked, in one spelling, and with their defaults. */
export type SettingsOf<Options extends Declarations> = Requiring<
  {
    readonly [Name in keyof Options]: Shaped<
      Options[Name],
      Checked<Options[Name]>[Options[Name]["type"]],
      never
    >;
  },
  NamesWith<Options, { required: true } | { default: unknown }>
>;
