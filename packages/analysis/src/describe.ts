// What hosts build their flags, help and forms from.
import { analyses } from "./analyses/registry.js";
import { choicesOf, type Declaration, type OptionDescription } from "./declaration/option.js";
import type { Contents } from "./input/contents.js";
import type { Reading } from "./input/input.js";
import { definitionOf, type AnalysisTraits } from "./running/analysis.js";
import type { Host } from "./running/host.js";

/** An analysis and its options, as plain data. */
export interface AnalysisDescription extends AnalysisTraits {
  /** By name, in the order in which they are shown. */
  readonly options: Readonly<Record<string, OptionDescription>>;
}

const definitions = () => Object.values(analyses).map(definitionOf);

async function describeOption({ feeds: _feeds, ...option }: Declaration) {
  const { type, many } = option;
  const noun = { column: "column", choice: "name", data: "file" }[type as string] ?? type;
  const value = many === "named" ? "name=value" : many ? `${noun}s` : noun;
  return { value, ...option, choices: await choicesOf(option) };
}

/**
 * Describes every analysis as plain data, with the lists of families and statistics that the libraries
 * have. Flags, help and forms can be built from it, ahead of time if they are to appear at once.
 *
 * @example
 * (await describeAnalyses())[0].options.level.default; // => 0.95
 */
export async function describeAnalyses(): Promise<AnalysisDescription[]> {
  const described: AnalysisDescription[] = [];
  for (const { load: _load, options: declared, ...traits } of definitions()) {
    const options: Record<string, OptionDescription> = {};
    for (const [name, option] of Object.entries(declared))
      options[name] = await describeOption(option);
    described.push({ ...traits, options });
  }
  return described;
}

/**
 * Says what some data hold, and which analyses can read them. `reading` has any options of reading a file.
 *
 * @throws DataError if they cannot be read.
 * @example
 * (await describeData("time,event\n5,1\n8,0")).description; // => "2 rows of 2 columns"
 * const { roles } = await describeData("Hours,Status\n450,F\n460,S");
 * (await roles?.("fit"))?.columns.event; // => ["Status"]
 */
export async function describeData(
  data: object | string,
  reading: Reading = {},
  { files, nameOption }: Pick<Host, "files" | "nameOption"> = {},
): Promise<Contents> {
  const { openInput } = await import("./input/input.js");
  const { tableContents } = await import("./input/contents.js");
  const { rolesIn } = await import("./input/roles.js");
  const { wording } = await import("./running/wording.js");
  const all = await Promise.all(
    definitions().map(async (each) => ({ ...each, ...(await each.load()) })),
  );
  const input = openInput(data, files);
  const readersOf = (text: string) =>
    all.filter(({ document }) => document?.matches(text, input.name));
  function worded(error: unknown, { name, options }: (typeof all)[number]) {
    if (error instanceof Error)
      error.message = wording(options, nameOption).rewordError(error, name, [input.name]);
    return error;
  }
  const read = await input
    .textOrTable(reading, (start) => readersOf(start).length > 0)
    .catch((error: unknown) => Promise.reject(worded(error, all[0])));
  const isTable = typeof read !== "string";
  const readers = isTable
    ? all.filter(({ input }) => input && !input.documentOnly)
    : readersOf(read);
  const contents = isTable ? tableContents(read) : readers[0].document!.contents(read, input.name);
  const names = readers.map(({ name }) => name);
  const described = {
    isTable,
    variables: [],
    notes: [],
    warnings: [],
    ...contents,
    analyses: names,
  };
  if (!isTable) return described;
  return {
    ...described,
    async roles(analysis, options = {}) {
      const { requireChoice, requireOptions } = await import("@incerta/core/internal");
      const reader = readers[names.indexOf(requireChoice("roles", "analysis", analysis, names))];
      try {
        requireOptions(analysis, options, Object.keys(reader.options));
        const own = reader.ownRoles?.(read, options as never);
        return rolesIn(read, reader.options, { ...options, ...own });
      } catch (error) {
        throw worded(error, reader);
      }
    },
  };
}
